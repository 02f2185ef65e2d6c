// What the host page keeps over a reload. The storage is the tab's own, so none of it reaches another test.
import { goTo, openHostPage, started } from "../support/hostPage.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const NAMES = ["clock", "language", "timeZones", "panel", "view", "basemap", "wallScheme", "places"];
const FIRST = {
  follow: "center",
  language: "en",
  zones: true,
  mode: "day",
  label: "",
  showSun: true,
  live: true,
  zone: "Europe/Rome",
};

describe("a reload of the host page", () => {
  let page;
  const boardHas = (count) => page.waitForFunction((count) => window.demo.board?.places.length === count, {}, count);
  const openPanel = (name) => page.evaluate(async (name) => void (await window.demo.openPanel(name)), name);
  const upload = async () => (await page.$("#placesFile")).uploadFile("tests/fixtures/places.csv");

  async function assertState(expected) {
    await page.waitForFunction((zone) => window.demo.clock.resolvedTimeZone === zone, { polling: 100 }, expected.zone);
    const state = await page.evaluate(() => {
      const { clock, timeZones, dayNight } = window.demo;
      return {
        follow: document.getElementById("follow").value,
        language: document.getElementById("language").value,
        zones: timeZones.get("visible"),
        mode: dayNight.get("mode"),
        label: clock.get("label"),
        showSun: clock.get("showSun"),
        live: clock.get("live"),
        zone: clock.get("resolvedTimeZone"),
      };
    });
    assert.deepEqual(state, expected);
    assert.deepEqual(page.problems, []);
  }

  /** `prepare` runs in the new page before its own scripts. */
  async function reload(prepare, ...values) {
    const script = prepare && (await page.evaluateOnNewDocument(prepare, ...values));
    await page.reload({ timeout: 120_000 });
    await started(page);
    if (script) await page.removeScriptToEvaluateOnNewDocument(script.identifier);
  }

  before(async () => {
    page = await openHostPage({ prepare: (tab) => tab.setViewport({ width: 1000, height: 600 }) });
  });
  after(() => page?.close());

  it("keeps the settings, the place and a loaded list, and opens on the present", async (test) => {
    test.timeout = 300_000;
    await openPanel("settings");
    await page.evaluate(() => {
      const { settings, dayNight } = window.demo;
      const changes = { label: "<b>Depot</b>", showSun: false, until: "06:00, 18:00", time: "2020-02-02 02:02" };
      settings.set("value", { ...settings.get("value"), ...changes });
      dayNight.toggle();
    });
    await goTo(page, [138, 36], 5);
    await page.waitForFunction(() => window.demo.clock.resolvedTimeZone === "Asia/Tokyo");
    await page.select("#follow", "click");
    await page.select("#language", "de");
    await page.click("#timeZones");
    await openPanel("board");
    await upload();
    await boardHas(4);

    const changes = { follow: "click", language: "de", zones: false, mode: "night", zone: "Asia/Tokyo" };
    // The second time, the settings form has not been opened.
    for (let count = 0; count < 2; count++) {
      await reload();
      await assertState({ ...FIRST, ...changes, label: "<b>Depot</b>", showSun: false });
      await boardHas(4);
      const { behindMs, lang, zoom, pinShows } = await page.evaluate(() => {
        const { clock, map } = window.demo;
        return {
          behindMs: Date.now() - clock.get("time"),
          lang: clock.get("lang"),
          zoom: map.getZoom?.() ?? map.zoom,
          pinShows: document.querySelector(".page-pin").getBoundingClientRect().top > 0,
        };
      });
      assert.closeTo(behindMs, 0, 120_000);
      assert.deepEqual([lang, zoom, pinShows], ["de", 5, true]);
    }
    await openPanel("settings");
    assert.equal(await page.evaluate(() => window.demo.settings.get("value").until), "06:00, 18:00");
  });

  it("forgets all of it with Reset", async () => {
    await Promise.all([page.waitForNavigation({ timeout: 120_000 }), page.click("#reset")]);
    await started(page);
    await assertState(FIRST);
    await openPanel("board");
    await boardHas(6);
  });

  it("does not keep what an earthquake has set", async () => {
    await openPanel("earthquakes");
    await page.evaluate(async () => {
      await window.demo.areaQuery.query({ xmin: 120, ymin: 22, xmax: 123, ymax: 26 });
    });
    await page.click(".areaQuery tbody button");
    await page.waitForFunction(() => window.demo.clock.get("follow") === "none");
    await reload();
    assert.deepEqual(await page.evaluate(() => ["follow", "live"].map((name) => window.demo.clock.get(name))), [
      "center",
      true,
    ]);
  });

  it("starts afresh from storage that is corrupt", async () => {
    const stored = {
      ...Object.fromEntries(NAMES.map((name) => [name, '{"cut off'])),
      clock: JSON.stringify({
        follow: "everywhere",
        location: [1, "x"],
        form: { showSun: true, size: {}, domNode: 1, live: false, time: "2020-02-02T02:02Z" },
      }),
      view: '{"longitude":null,"latitude":900,"zoom":"4"}',
      language: "7",
      panel: '"../boot"',
      places: "[null, 3]",
    };
    await reload((stored) => {
      for (const name in stored) sessionStorage.setItem(`clockPage.${name}`, stored[name]);
    }, stored);
    await assertState(FIRST);
    await openPanel("board");
    await boardHas(6);
  });

  it("works where storage is blocked, and says that a list will be lost", async () => {
    await reload(() =>
      Object.defineProperty(window, "sessionStorage", {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      }),
    );
    await openPanel("board");
    await upload();
    await boardHas(4);
    await page.waitForSelector("#placesStatus::-p-text(a reload will lose it)");
    await assertState(FIRST);
  });
});
