import { readEmbedQuery, writeEmbedQuery } from "../../custom/element/embedQuery.ts";
import { screenshot } from "../support/apps.mjs";
import { openHost, openUrl, origin, plainDojo } from "../support/site.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the query of the page to embed", () => {
  it("is read as people type it", () => {
    const { attributes, unknown } = readEmbedQuery(
      "?timeZone=UTC+5:30&amp;TIME=2024-07-04+14:30+02:00&until=2024-07-04+18:00&label=A+1&show_date&zone=x",
    );
    assert.deepEqual(Object.fromEntries(attributes), {
      "time-zone": "UTC+5:30",
      time: "2024-07-04 14:30+02:00",
      until: "2024-07-04 18:00",
      label: "A 1",
      "show-date": "",
    });
    assert.deepEqual(unknown, ["zone"]);
  });

  it("ignores what mailers and hosts add", () => {
    const foreign = `utm_source utm_medium utm_zone fbclid gclid msclkid mc_cid mc_eid _ga _gl _hsenc mkt_tok ref source
      id sid uid v t _ cb timestamp token locale embed amp site type state session redirect data name onclick`;
    for (const name of foreign.split(/\s+/))
      assert.deepEqual(readEmbedQuery(`?dial=24&${name}=x`), { attributes: [["dial", "24"]], unknown: [] }, name);
  });

  it("reports a near miss, a guess, and a real name that the page cannot take", () => {
    const meant = `timzone time-zome tiem lable untill loaction colour-scheme show-dates showsecond tz zone timezoneId lat
      date seconds:none Asia/Tokyo map follow mapTime zone-data time-server reference-element`;
    for (const name of meant.split(/\s+/))
      assert.deepEqual(readEmbedQuery(`?${name}=x&utm_source=mail`), { attributes: [], unknown: [name] }, name);
    assert.deepEqual(readEmbedQuery("?time-zone%3DAsia%2FTokyo").unknown, ["time-zone=Asia/Tokyo"]);
  });

  it("is read through stray marks", () => {
    for (const search of [
      "?dial=24&?",
      "??dial=24",
      "?&&dial=24&",
      "?dial=24?",
      "?=&dial=24&=x&%&%E0%A4",
      "?x&?dial=24",
      "?dial=24?utm_source=mail",
      "?utm_source=mail?dial=24",
      "?x&amp;amp;dial=24",
      "?x&amp%3Bdial=24",
    ])
      assert.deepEqual(readEmbedQuery(search), { attributes: [["dial", "24"]], unknown: [] }, search);
    assert.deepEqual(readEmbedQuery("?label=Open?+100%=yes&?").attributes, [["label", "Open? 100%=yes"]]);
  });

  it("reports settings that a # has cut off, and no other fragment", () => {
    assert.deepEqual(readEmbedQuery("?label=Room", "#4&time-zone=UTC").unknown, ["#4&time-zone=UTC"]);
    for (const hash of ["#", "#time", "#xtor=RSS-1"]) assert.deepEqual(readEmbedQuery("", hash).unknown, [], hash);
  });

  it("is written without what the page refuses", () => {
    assert.equal(
      writeEmbedQuery({ timeZone: "UTC+2", label: "A & B", timeServer: "/", showZone: false }),
      "?time-zone=UTC%2B2&label=A%20%26%20B&show-zone=false",
    );
    assert.equal(writeEmbedQuery({ timeZone: "map", follow: "click" }), "");
  });
});

describe("the page to embed", () => {
  const clockOf = (page, name) => page.$eval("analog-clock", (clock, property) => clock[property], name);

  it("shows the clock of the settings form's address, as large as the window allows", async () => {
    const value = {
      location: [-122.747, 48.994],
      label: '<img src="x"> & +',
      messages: { notLive: "Held" },
      time: "2024-01-15T12:00:00.000Z",
    };
    const form = await openHost(plainDojo[0]);
    const address = await form.evaluate(async (given) => {
      const [ClockSettings] = await load("custom/ClockSettings");
      const { domNode } = new ClockSettings({ value: given, outputs: "embed" }).placeAt(document.body);
      return [...domNode.querySelectorAll("textarea")]
        .filter((box) => box.offsetWidth)
        .map((box) => box.value)
        .join("\n");
    }, value);
    await form.close();
    const page = await openUrl(address);
    await page.waitForFunction(() =>
      /4:00.*Held$/.test(
        document.querySelector("analog-clock")?.shadowRoot.querySelector(".analogClockText").textContent,
      ),
    );
    // The dial and the text below it share the window's height, from the frame after the text has changed.
    await page.waitForFunction(() => {
      const box = (part) =>
        document.querySelector("analog-clock").shadowRoot.querySelector(part).getBoundingClientRect();
      const [dial, text] = [box("[part=dial]"), box(".analogClockText")];
      const fits = document.documentElement.scrollHeight === innerHeight;
      return fits && dial.height > innerHeight / 2 && text.bottom - dial.top > 0.9 * innerHeight;
    });
    assert.deepEqual(
      [await clockOf(page, "label"), await page.title(), await clockOf(page, "error")],
      [value.label, value.label, ""],
    );
    assert.deepEqual(page.problems, []);
    await screenshot(page, "embed");
    await page.close();
  });

  const SHIFTS = {
    timeZone: "Europe/Berlin",
    time: "2024-03-28T04:50:00.000Z",
    until: "Mon-Fri 06:00, 14:00",
    warnMinutes: 15,
    showChange: true,
    showDate: true,
    timeFormat: "HH'h'mm",
    dateFormat: "EEE d MMM, 'week' #w",
  };
  for (const [how, query] of Object.entries({
    "as the form writes them": writeEmbedQuery(SHIFTS),
    "as people type them":
      "?timeZone=Europe/Berlin&time=2024-03-28+05:50&until=Mon-Fri+06:00,+14:00&warn-minutes=15&show-change&show-date" +
      "&time-format=HH'h'mm&dateFormat=EEE d MMM, 'week' %23w",
  })) {
    it(`shows a schedule, a warning, patterns and a notice ${how}`, async () => {
      const page = await openUrl(`${await origin()}/dist/element/embed.html${query}`);
      const text = () => document.querySelector("analog-clock")?.shadowRoot.querySelector(".analogClockText").innerText;
      await page.waitForFunction(`/left[^]*Clocks go/.test((${text})())`);
      assert.match(
        await page.evaluate(text),
        /05h50\s+Thu 28 Mar, week #13[^]*10:00 left\s+Clocks go forward .* Mar 31/,
      );
      assert.isTrue(await page.$eval("analog-clock", (clock) => !!clock.shadowRoot.querySelector("[data-soon]")));
      assert.deepEqual(
        [await clockOf(page, "error"), await page.$eval("[role=alert]", (node) => node.textContent), page.problems],
        ["", "", []],
      );
      await page.close();
    });
  }

  it("fetches no URL that it is given, and says which names it does not take", async () => {
    const page = await openUrl(
      `${await origin()}/dist/element/embed.html?location=8,47&zone-data=/given&timeServer=/given&onclick=x&reference-element=x`,
    );
    // The clock has its zone only after it would have asked for the data.
    await page.waitForFunction(() => document.querySelector("analog-clock")?.resolvedTimeZone === "Europe/Zurich");
    await page.waitForNetworkIdle();
    assert.deepEqual(
      page.requests.filter((url) => new URL(url).pathname.includes("given")),
      [],
    );
    assert.include(
      await page.$eval("[role=alert]", (node) => node.textContent),
      "zone-data, timeServer, reference-element",
    );
    assert.equal(await clockOf(page, "resolvedTimeZone"), "Europe/Zurich");
    await page.close();
  });
});
