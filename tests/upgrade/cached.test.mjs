// A browser has cached files of one release, and the server has those of the next.
import { readFileSync } from "node:fs";
import { reply } from "../../demo/server/serve.mjs";
import { routes } from "../support/site.mjs";
import { Deployment, errorsOf, open, shows } from "./Deployment.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const TIME = "2026-01-15T03:00:00Z";
const CLOCK = { timeZone: "Asia/Tokyo", time: TIME };
const ELEMENT = `<analog-clock time-zone="Asia/Tokyo" time="${TIME}" lang="de"></analog-clock>`;
const BOARD = { places: [{ name: "Delhi", timeZone: "Asia/Kolkata" }], time: TIME };
/** Noon in Tokyo, and the note of a held clock, whose string has another key in each release. */
const NOON = /12:00.*(Nicht live|Not live)|(Nicht live|Not live).*12:00/s;

const MISFIT = /does not provide an export/;

const PAGES = {
  "the dijit in the app's locale": (site) => site.dijits({ ClockWidget: CLOCK }, { locale: "de" }),
  "the dijit on the legacy loader": (site) => site.dijits({ ClockWidget: CLOCK }, { async: false }),
  "the dijit with a language of its own": (site) => site.dijits({ ClockWidget: { ...CLOCK, lang: "de" } }),
  "the element": (site) => site.elements(["analog-clock"], ELEMENT),
  "the embed page": (site) => site.embed({ "time-zone": "Asia/Tokyo", time: TIME, lang: "de" }),
};

/** Opens a page before and after an upgrade, and holds it to `pattern` both times. Gives the files of the first load. */
async function visitTwice(pageAt, isCached, pattern = NOON, when = "") {
  const site = new Deployment({ isCached });
  const visit = async () => {
    const page = await open(pageAt(site));
    await shows(page, pattern, when);
    await page.waitForNetworkIdle({ idleTime: 50 });
    const text = await shows(page, pattern, when);
    assert.notInclude(text, "undefined", `${when}: ${text}`);
    // The embed page answers a module that does not fit with the script that holds all its code.
    const hasFallenBack = site.asked.includes("element/chunks/embedWhole.js");
    assert.deepEqual(
      errorsOf(page).filter((error) => !(hasFallenBack && MISFIT.test(error))),
      [],
      when,
    );
    await page.close();
    return site.asked.splice(0);
  };
  const before = await visit();
  site.upgrade();
  return { before, after: await visit() };
}

describe("a cached file beside new ones", () => {
  for (const [name, pageAt] of Object.entries(PAGES)) {
    it(`leaves ${name} working, whichever file it is`, async () => {
      const { before: files } = await visitTwice(pageAt, () => true);
      assert.isAtLeast(files.length, 3);
      for (const cached of files) await visitTwice(pageAt, (file) => file === cached, NOON, `${cached} is cached`);
      for (const fresh of files) {
        await visitTwice(pageAt, (file) => file !== fresh, NOON, `only ${fresh} is new`);
      }
    });
  }

  it("really comes from the cache", async () => {
    const { after } = await visitTwice(PAGES["the element"], (file) => file === "element/analog-clock.js");
    assert.notInclude(after, "element/analog-clock.js");
    assert.include(after, "element/chunks/clock-current.js");
  });

  it("gives a new board beside a cached clock, and a cached board beside a new clock", async () => {
    const pageAt = (site) =>
      site.dijits({ ClockWidget: { ...CLOCK, id: "clock" }, ClockBoard: { ...BOARD, time: "", clock: "clock" } });
    const isOfClock = (file) => /ClockWidget|clock-current/.test(file);
    await visitTwice(pageAt, isOfClock, /12:00.*Delhi.*8:30/s);
    await visitTwice(pageAt, (file) => !isOfClock(file), /12:00.*Delhi.*8:30/s);
  });

  it("gives a new <day-night> beside a cached clock", async () => {
    const site = new Deployment({ isCached: () => true });
    await shows(await open(site.elements(["analog-clock"], ELEMENT)), NOON);
    site.upgrade();
    const page = await open(
      site.elements(["analog-clock", "day-night"], `${ELEMENT}<day-night mode="dusk"></day-night>`),
    );
    await shows(page, /12:00.*dusk/s);
    assert.deepEqual(errorsOf(page), []);
  });

  it("never lets a cached <day-night> run on the code of another release", async () => {
    const site = new Deployment({ isCached: (file) => !file.includes("clock-current") });
    const path = site.elements(["analog-clock", "day-night"], ELEMENT);
    await shows(await open(path), NOON);
    site.upgrade();
    const page = await open(path);
    await shows(page, NOON);
    assert.match(errorsOf(page).join(), MISFIT);
  });

  for (const file of ["ClockWidget.js", "6a4b384/ClockWidget.js", "4b64850/ClockWidget.js"]) {
    it(`gives today's clock for the released ${file}`, async () => {
      const site = new Deployment();
      site.upgrade();
      const serve = routes[`${site.path}/*`];
      const released = reply("text/javascript", readFileSync(`tests/fixtures/released/${file}`));
      routes[`${site.path}/*`] = (request, response, url) =>
        (url.pathname.endsWith("/custom/ClockWidget.js") ? released : serve)(request, response, url);
      const page = await open(site.dijits({ ClockWidget: { time: TIME, location: "139.7,35.7" } }));
      await shows(page, NOON);
      assert.deepEqual(page.problems, []);
    });
  }
});

describe("the clock's chunk under its two names", () => {
  it("runs once, so that a board's cards are the app's ClockWidget", async () => {
    const site = new Deployment();
    site.upgrade();
    const page = await open(site.dijits({ ClockWidget: CLOCK, ClockBoard: BOARD }));
    await shows(page, /Delhi/);
    assert.isTrue(
      await page.evaluate(() => window.widgets[1].get("clocks")[0] instanceof window.widgets[0].constructor),
    );
  });
});
