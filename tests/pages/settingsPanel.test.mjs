// The host page's settings, as a new user tries them.
import { goTo, openHostPage, settled, started } from "../support/hostPage.mjs";
import { openUrl } from "../support/site.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the host page's settings", () => {
  let page;
  before(async () => {
    page = await openHostPage({ prepare: (opened) => opened.setViewport({ width: 1366, height: 650 }) });
    await page.evaluate(async () => void (await window.demo.openPanel("settings")));
    await settled(page);
    await goTo(page, [12.5, 41.9], 5);
  });
  after(() => page?.close());

  async function enter(name, text) {
    await page.$eval(`[data-name=${name}]`, (input) => (input.focus(), input.select()));
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  const copied = (name) => page.$eval(`[data-output=${name}] textarea`, (box) => box.value);
  const HOUSTON = { timeZone: "America/Chicago", location: [-95.36, 29.76], follow: "none" };

  it("give Houston's clock without the page's own settings, also after a reload", async () => {
    await enter("timeZone", "Houston");
    for (const reloads of [false, true]) {
      if (reloads) await page.reload().then(() => started(page));
      await page.waitForSelector("[data-output=json] textarea");
      const expected = { ...HOUSTON, showDate: true, showSun: true, colorScheme: "auto" };
      assert.deepEqual(JSON.parse(await copied("json")), expected);
      assert.notMatch(await copied("markup"), /size|editable|timeServer|mapTime|lang/);
    }
  });

  it("give an address whose clock fits its frame, and runs on after a click", async () => {
    const embedded = await openUrl(await copied("embed"));
    const clock = await embedded.waitForSelector("analog-clock[data-fit]");
    await clock.click();
    const state = await clock.evaluate(({ live, resolvedTimeZone, error }) => [live, resolvedTimeZone, error]);
    assert.deepEqual(state, [true, "America/Chicago", ""]);
    assert.equal(await embedded.evaluate(() => document.documentElement.scrollHeight - innerHeight), 0);
    await embedded.close();
    await page.bringToFront();
  });

  it("keep the whole clock on the map, and its dial large, at any size", async () => {
    for (const size of ["320", "Fit the frame", "900"]) {
      await enter("size", size);
      await page.waitForFunction(() => {
        const [stage, dial, text] = ["#stage", "#clock .analogClockDial", "#clock .analogClockText"].map((selector) =>
          document.querySelector(selector).getBoundingClientRect(),
        );
        return text.bottom < stage.bottom - 40 && dial.left > stage.width / 2 && dial.width > 190;
      });
    }
  });

  it("follow the map again with the automatic zone", async () => {
    await enter("timeZone", "Automatic");
    await page.waitForFunction(() => window.demo.clock.get("resolvedTimeZone") === "Europe/Rome");
    assert.deepEqual(page.problems, []);
  });

  /** Answers requests for `file` with `failure`, until the function that it gives is called. */
  async function failing(file, failure) {
    await page.setRequestInterception(true);
    const answer = (request) => (request.url().includes(file) ? request.respond(failure) : request.continue());
    page.on("request", answer);
    return async () => {
      page.off("request", answer);
      await page.setRequestInterception(false);
    };
  }

  it("lie beside a Download panel that says when its code or its list has not come, and recovers", async () => {
    const told = (text) => page.waitForSelector(`#downloadsPanel [role=alert]::-p-text(${text})`);
    let mend = await failing("panels/downloads.js", { status: 503 });
    await page.click("#downloadsButton");
    await told("This panel did not load");
    await mend();
    mend = await failing("release/index.json", { status: 200, body: "<h1>Sign in</h1>" });
    await Promise.all([page.waitForNavigation(), page.click("#downloadsPanel [role=alert] button")]);
    await told("The list of downloads did not load");
    await mend();
    await page.waitForSelector("#downloadsPanel li");
    assert.isNull(await page.$("#downloadsPanel [role=alert]"));
  });
});
