// A page stays open while the server gets the next release, and then needs a file that has gone.
import { origin } from "../support/site.mjs";
import { Deployment, errorsOf, open, shows } from "./Deployment.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const TIME = "2026-01-15T03:00:00Z";
const TOKYO = "139.7,35.7";
/** Near the border of Canada, so it needs a tile. */
const BLAINE = "-122.747,48.994";
const RELOAD = /The server has a new version\. Reload this page\./;
const UTC = /3:00/;

/** Each page has a clock without a place. `moveTo` runs in the page. */
const PAGES = {
  "the dijit": {
    pageAt: (site) => site.dijits({ ClockWidget: { time: TIME } }),
    moveTo: (location) => void window.widgets[0].set("location", location),
  },
  "the element": {
    pageAt: (site) => site.elements(["analog-clock"], `<analog-clock time="${TIME}"></analog-clock>`),
    moveTo: (location) => document.querySelector("analog-clock").setAttribute("location", location),
  },
};
const { moveTo } = PAGES["the element"];

async function openBeforeUpgrade(site, path, pattern = UTC) {
  const page = await open(path);
  await shows(page, pattern);
  site.upgrade();
  return page;
}

describe("a page that was opened before an upgrade", () => {
  for (const [name, { pageAt, moveTo }] of Object.entries(PAGES)) {
    for (const homePage of [false, true]) {
      const server = homePage ? "its home page" : "404";
      it(`has ${name} ask for a reload, which mends it, where a missing file gets ${server}`, async () => {
        const site = new Deployment({ isCached: () => true, homePage });
        const page = await openBeforeUpgrade(site, pageAt(site));
        await page.evaluate(moveTo, TOKYO);
        await shows(page, RELOAD);
        await page.waitForNetworkIdle({ idleTime: 100 });
        await page.reload();
        await shows(page, UTC);
        await page.evaluate(moveTo, TOKYO);
        assert.notMatch(await shows(page, /12:00/), RELOAD);
        assert.deepEqual(errorsOf(page), []);
      });
    }
  }

  it("asks for a reload also from another origin, which hides the status", async () => {
    const site = new Deployment();
    const path = site.dijits({ ClockWidget: { time: TIME } }, {}, (await origin()).replace("127.0.0.1", "localhost"));
    const page = await openBeforeUpgrade(site, path);
    await page.evaluate(PAGES["the dijit"].moveTo, TOKYO);
    await shows(page, RELOAD);
  });

  it("has a board ask for a reload when the reader for its file has gone", async () => {
    const site = new Deployment();
    const places = [{ name: "Delhi", timeZone: "Asia/Kolkata" }];
    const page = await openBeforeUpgrade(site, site.dijits({ ClockBoard: { places } }), /Delhi/);
    await page.evaluate(() => void window.widgets[0].set("url", "data:text/csv,name%2Czone%0AOslo%2CEurope/Oslo"));
    assert.match(await shows(page, RELOAD), /Delhi/);
  });

  it("has a clock ask for a reload when the borders have changed", async () => {
    const site = new Deployment();
    const path = site.dijits({ ClockWidget: { time: TIME, location: TOKYO } });
    const page = await openBeforeUpgrade(site, path, /12:00/);
    site.isMissing = (file) => file.includes("/borders/");
    await page.evaluate(PAGES["the dijit"].moveTo, BLAINE);
    assert.match(await shows(page, RELOAD), /Approximate zone/);
  });

  it("is not blamed for a file that its own release lacks", async () => {
    const site = new Deployment();
    site.isMissing = (file) => file.includes("zoneLookup");
    const page = await open(site.dijits({ ClockWidget: { time: TIME, location: TOKYO } }));
    assert.notMatch(await shows(page, /borders did not load/), RELOAD);
  });

  it("learns of the upgrade although it came upon the folder while that was away", async () => {
    const site = new Deployment();
    const page = await openBeforeUpgrade(site, PAGES["the dijit"].pageAt(site));
    site.isMissing = () => true;
    await page.evaluate(PAGES["the dijit"].moveTo, TOKYO);
    await shows(page, /borders did not load/);
    site.isMissing = () => false;
    await shows(page, RELOAD);
  });

  describe("to embed", () => {
    const loadsOf = (site) => site.asked.filter((file) => file === "element/embed.html").length;

    it("reloads by itself", async () => {
      const site = new Deployment({ isCached: () => true });
      const page = await openBeforeUpgrade(site, site.embed({ time: TIME }));
      await Promise.all([page.waitForNavigation(), page.evaluate(moveTo, TOKYO)]);
      await shows(page, UTC);
      await page.evaluate(moveTo, TOKYO);
      await shows(page, /12:00/);
      assert.deepEqual([loadsOf(site), errorsOf(page)], [2, []]);
    });

    it("shows its place when all but the borders' code comes from the cache", async () => {
      const site = new Deployment({ isCached: (file) => !file.includes("zoneLookup") });
      const path = site.embed({ time: TIME, location: TOKYO });
      await openBeforeUpgrade(site, path, /12:00/);
      await shows(await open(path), /12:00/);
      assert.equal(loadsOf(site), 2);
    });

    it("does not reload over and over while some cache keeps the old page", async () => {
      const site = new Deployment();
      site.isHeldBack = (file) => !/zoneLookup|build\.js/.test(file);
      site.upgrade();
      const page = await open(site.embed({ time: TIME, location: TOKYO }));
      const isReloaded = () => performance.getEntriesByType("navigation")[0].type === "reload";
      await page.waitForFunction(isReloaded);
      await shows(page, RELOAD);
      // A page that had reloaded again would be at its first attempt.
      await page.waitForRequest((request) => /zoneLookup.*retry/.test(request.url()), { timeout: 120_000 });
      assert.equal(loadsOf(site), 2);
    });
  });
});
