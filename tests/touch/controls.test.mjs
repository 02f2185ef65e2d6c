// The controls that need no map. The copies of 3.x that are built bring a Dojo of their own.
import { arcgis3Hosts, plainDojo } from "../support/site.mjs";
import { describeApp, PLACES } from "./app.mjs";

const { it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

function clockTests(app) {
  for (const name of ["ClockWidget", "analog-clock"]) {
    it(`sets ${name} by its hands, its numerals and its Now button`, async () => {
      const { page, phone } = app;
      await page.evaluate(async (name) => {
        await window.show(name, { editable: true, size: 200, timeZone: "UTC", time: "2024-07-04T09:00Z" });
        const hear = ({ time, live }) => window.heard.push(live ? "live" : time.toISOString().slice(11, 16));
        if (window.widget.on) window.widget.on("change", hear);
        else window.widget.addEventListener("change", ({ detail }) => hear(detail));
      }, name);
      const [x, y] = await phone.find("pierce/.analogClockDial");
      await phone.drag([x, y - 70], [x + 50, y - 50], [x + 70, y]);
      await phone.shows(() => window.heard, ["09:15"]);
      await phone.drag([x - 40, y - 5], [x - 30, y - 30], [x + 5, y - 40]);
      await phone.shows(() => window.heard.at(-1), "12:15");
      await phone.tap([x + 36, y + 48]);
      await phone.shows(() => window.heard.at(-1), "17:15");
      await phone.tap("pierce/.analogClockNow");
      await app.endsWith(["09:15", "12:15", "17:15", "live"]);
    });
  }
}

function scrubberTests(app) {
  const create = () =>
    app.page.evaluate(async () => {
      await window.show("TimeScrubber", { timeZone: "UTC", time: "2024-07-04T09:00Z" });
      window.hear("time", (time) => (window.widget.get("live") ? "live" : time.toISOString().slice(0, 16)));
    });
  const isOpen = () => !!window.$("#stage [aria-expanded=true]");

  it("turns the scrubber's calendar by months and years, and picks a day", async () => {
    const { phone } = app;
    await create();
    await phone.tap(".timeScrubberDate .timeScrubberArrow");
    for (const month of ["August 2024", "August 2025", "July 2025", "July 2024", "June 2024"]) {
      await phone.tap(`.timeScrubberMonth [aria-label="${month}"]`);
      await phone.shows(() => window.$(".timeScrubberMonth span").textContent, month);
    }
    await phone.tap(".timeScrubberCalendar [aria-label*='June 12']");
    await phone.shows(isOpen, false);
    await app.endsWith(["2024-06-12T09:00"]);
  });

  it("scrolls the scrubber's list of times without choosing, and picks a time", async () => {
    const { page, phone } = app;
    await create();
    await phone.tap(".timeScrubberTime .timeScrubberArrow");
    await phone.find(".timeScrubberListItemSelected");
    await page.$eval(".timeScrubberListPopup", (list) => {
      list.addEventListener("scrollend", () => (list.dataset.scrolled = "yes"));
    });
    await phone.swipe(".timeScrubberListItemSelected", 0, -90);
    await phone.shows(() => window.$(".timeScrubberListPopup").dataset.scrolled, "yes");
    assert.deepEqual([await page.evaluate(isOpen), await page.evaluate(() => window.heard)], [true, []]);
    // The list has four times an hour.
    await phone.tap(".timeScrubberListItem:nth-child(43)");
    await phone.shows(isOpen, false);
    await app.endsWith(["2024-07-04T10:30"]);
  });

  it("closes a drop-down at its arrow or elsewhere, and asks for the keyboard only in the text", async () => {
    const { page, phone } = app;
    const keyboard = () => document.activeElement.matches("input") && document.activeElement.inputMode !== "none";
    await create();
    for (const [box, text] of [
      [".timeScrubberDate", "8/1/2024"],
      [".timeScrubberTime", "3pm"],
    ]) {
      for (const opens of [true, false]) {
        await phone.tap(`${box} .timeScrubberArrow`);
        await phone.shows(isOpen, opens);
        assert.isFalse(await page.evaluate(keyboard));
      }
      await phone.tap(`${box} input`);
      await phone.shows(keyboard);
      await phone.type(text);
      await page.keyboard.press("Enter");
    }
    await phone.tap(".timeScrubberDate .timeScrubberArrow");
    await phone.shows(isOpen);
    await app.endsWith(["2024-08-01T09:00", "2024-08-01T15:00"]);
    await phone.shows(isOpen, false);
  });

  it("chooses nothing by the tap that opens a drop-down over its own arrow", async () => {
    const { page, phone } = app;
    await create();
    for (const box of [".timeScrubberDate", ".timeScrubberTime"]) {
      // dijit puts it there on a screen that has no room for it above or below.
      const [x, y] = await phone.find(`${box} .timeScrubberArrow`);
      const style = await page.addStyleTag({
        content: `.timeScrubberCalendarPopup, .timeScrubberListPopup { left: ${x + 20}px !important; top: ${y - 140}px !important; translate: -100% }`,
      });
      await phone.tap([x, y]);
      await phone.shows(isOpen);
      await app.endsWith([]);
      await style.evaluate((node) => node.remove());
    }
  });

  it("moves the scrubber's slider, and goes back to now", async () => {
    const { page, phone } = app;
    await create();
    const [x, y] = await phone.find(".timeScrubberHandle");
    const [left, width] = await page.$eval(".timeScrubberTrack", (track) => [
      track.getBoundingClientRect().left,
      track.offsetWidth,
    ]);
    await phone.drag([x, y], [x + 20, y + 20], [x + 40, y + 30], [left + width * 0.75, y + 30]);
    await phone.shows(() => window.heard.at(-1), "2024-07-04T18:00");
    await page.evaluate(() => void (window.heard = []));
    await phone.tap([left + width * 0.25, y]);
    await phone.shows(() => window.heard, ["2024-07-04T06:00"]);
    await phone.tap(".timeScrubberNow");
    await phone.shows(() => window.heard.at(-1), "live");
    // A live scrubber goes on telling the time.
    await page.evaluate(() => window.widget.destroy());
    await page.evaluate(() => void (window.heard = [...new Set(window.heard)]));
    await app.endsWith(["2024-07-04T06:00", "live"]);
  });
}

function settingsTests(app) {
  const create = () =>
    app.page.evaluate(async () => {
      await window.show("ClockSettings", {});
      window.hear("value");
    });
  const section = (name) => `details:has([data-name=${name}]) > summary`;

  it("opens a section of the settings, and works a switch by itself and by its caption", async () => {
    const { phone } = app;
    await create();
    await phone.tap(section("showDate"));
    await phone.tap("[data-name=showDate]");
    await phone.shows(() => window.heard.length, 1);
    await phone.tap("[data-name=showDate] ~ label");
    await phone.shows(() => window.heard.length, 2);
    await phone.tap(section("showDate"));
    await phone.shows(() => window.$("#stage details[open]"), null);
    await app.endsWith([{ showDate: true }, {}]);
  });

  it("scrolls a list of the settings without choosing, and picks from it", async () => {
    const { page, phone } = app;
    const list = "[role=listbox]:not([hidden])";
    await create();
    await phone.tap("[data-name=timeZone]");
    await phone.swipe(list, 0, -90);
    await phone.shows(() => window.$("[role=listbox]:not([hidden])").scrollTop > 0);
    await phone.type("Kathmandu");
    await phone.tap(`${list} [data-zone="Asia/Kathmandu"]`);
    await phone.shows(() => window.heard.map(({ timeZone }) => timeZone), ["Asia/Kathmandu"]);
    await page.evaluate(() => void (window.heard = []));
    await phone.tap("[data-name=size]");
    await phone.tap(`${list} [data-size="320"]`);
    await phone.shows(() => window.heard.length, 1);
    await page.evaluate(() => void (window.heard = window.heard.map(({ size }) => size)));
    await app.endsWith([320]);
  });

  it("opens a select of the settings, and copies a text", async () => {
    const { page, phone } = app;
    await create();
    await page.evaluate(() => {
      navigator.clipboard.writeText = async (text) => void window.heard.push(JSON.parse(text));
    });
    await phone.tap("select[data-name=colorScheme]");
    await phone.shows(() => window.$("[data-name=colorScheme]").matches(":open"));
    // The browser's own list of choices is no part of the page.
    await page.evaluate(() => document.activeElement.blur());
    await phone.shows(() => window.$("[data-name=colorScheme]").matches(":open"), false);
    await phone.tap("[data-output=json] button");
    await app.endsWith([{}]);
  });
}

function boardTests(app) {
  it("closes a board's note, unfolds its faults, filters it and scrolls it", async () => {
    const { phone } = app;
    await app.page.evaluate(async () => {
      const many = (count, place) => Array.from({ length: count }, (_, index) => place(index + 1));
      const places = [
        { name: "Depot", timeZone: "Asia/Dubai", longitude: 70, latitude: 30 },
        ...many(30, (number) => ({ name: `Site ${number}`, timeZone: "UTC" })),
        ...many(8, (number) => ({ name: `Lost ${number}`, timeZone: `Nowhere ${number}` })),
      ];
      await window.show("ClockBoard", { places, clockProps: { showDial: false }, time: "2024-07-04T09:00Z" });
    });
    await phone.tap(".clockBoardDoubt button");
    await phone.shows(() => window.$(".clockBoardDoubt"), null);
    for (const isOpen of [true, false]) {
      await phone.tap(".clockBoardMore summary");
      await phone.shows(() => window.$(".clockBoardMore").open, isOpen);
    }
    await phone.tap(".clockBoardFilter input");
    await phone.shows(() => document.activeElement.type, "search");
    await phone.type("site 2");
    await phone.shows(() => window.$(".clockBoardCard").textContent.includes("Site 2"));
    await phone.find(".clockBoardCard");
    await app.page.evaluate(() => void (window.scrolledTo = window.stage.scrollTop));
    await phone.swipe(".clockBoardCard", 0, -90);
    await phone.shows(() => window.stage.scrollTop > window.scrolledTo);
    await app.endsWith([]);
  });
}

const hasOwnDojo = ({ loader }) => !plainDojo.some((host) => host.loader === loader);

for (const host of [...plainDojo, ...arcgis3Hosts.filter(hasOwnDojo)]) {
  for (const place of Object.keys(PLACES))
    describeApp(host, place, (app) =>
      [clockTests, scrubberTests, settingsTests, boardTests].forEach((add) => add(app)),
    );
}
