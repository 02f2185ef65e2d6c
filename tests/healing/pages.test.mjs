// Fails each request that a page makes after its first load, in turn.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { reply, serve } from "../../demo/server/serve.mjs";
import { arcgis3Hosts, dist, folders, hostHtml, NO_COPY, openUrl, plainDojo } from "../support/site.mjs";

const { describe, it, before, after, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const BLAINE = "-122.747,48.994";
const CLOCK = { location: BLAINE, lang: "de", time: "2026-01-15T20:00:00Z" };
const ATTRIBUTES = `location="${BLAINE}" lang="de" time="${CLOCK.time}"`;
/** Noon in Blaine, and the German for "Not live". */
const HEALED_CLOCK = /12:00.*Nicht live|Nicht live.*12:00/s;
const MISSING = /did not load|nicht geladen|Approximate zone|Ungefähre/;
const TRUSTED_TYPES = {
  "Content-Security-Policy": "script-src 'self'; require-trusted-types-for 'script'; trusted-types arcgis-clock-widget",
};

/** Runs in the page. Long waits never end by themselves: `skip(ms)` brings them forward. */
function fakeLongWaits() {
  const [now, set, clear] = [performance.now.bind(performance), setTimeout, clearTimeout];
  const waits = new Map();
  let skippedMs = 0;
  performance.now = () => now() + skippedMs;
  window.setTimeout = (action, ms, ...rest) => {
    if (!(ms > 1000)) return set(action, ms, ...rest);
    const id = set(() => {});
    waits.set(id, { action, atMs: performance.now() + ms });
    return id;
  };
  window.clearTimeout = (id) => waits.delete(id) || clear(id);
  window.skip = (ms) => {
    skippedMs += ms;
    for (const [id, { action, atMs }] of [...waits]) if (atMs <= performance.now() && waits.delete(id)) action();
  };
  window.shownText = () =>
    [document.body, ...document.querySelectorAll("analog-clock, day-night")]
      .flatMap((node) => [...(node.shadowRoot ?? node).children])
      .map((node) => (node.matches("script, style") ? "" : node.innerText))
      .join("\n");
}

const dijit = (name, options) =>
  hostHtml(plainDojo[0], {
    body: `<script>
      require.on("error", (error) => reportError(error));
      require(["custom/${name}"], (Widget) => (widget = new Widget(${JSON.stringify(options)})).placeAt(document.body).startup());
    </script>`,
  });
const element = (script, tag = `<analog-clock ${ATTRIBUTES}></analog-clock>`) =>
  `<!doctype html><meta charset="utf-8"><script type="module" src="${script}"></script>${tag}`;

/** Runs in the page: the time zones on a map around Blaine, whose labels go to `window.labels`. */
async function showZones(width) {
  const [Map, Extent, Layer, TimeZones] = await load(
    "esri/map",
    "esri/geometry/Extent",
    "esri/layers/GraphicsLayer",
    "custom/TimeZones",
  );
  window.labels = [];
  CanvasRenderingContext2D.prototype.fillText = (text) => window.labels.push(text);
  const [x, y, spatialReference] = [-13664000, 6274000, { wkid: 102100 }];
  const extent = new Extent({ xmin: x - width / 2, xmax: x + width / 2, ymin: y - 1, ymax: y + 1, spatialReference });
  const map = new Map("map", { extent });
  map.addLayer(Object.assign(new Layer(), { spatialReference: extent.spatialReference }));
  new TimeZones({ map, time: "2026-01-15T20:00Z", hourCycle: "h23" }).placeAt(document.body).startup();
}

const LATE = /\/(late|borders|towns|data)\/|\/(element|bundled)\/(nls\/|.*(zoneLookup|exactZones|de-))/;

/** `late` is how many requests follow the first load. */
const PAGES = {
  "the clock dijit": { html: dijit("ClockWidget", CLOCK), late: 3 },
  "the clock dijit with zoneData": { html: dijit("ClockWidget", { ...CLOCK, zoneData: "/data" }), late: 5 },
  "the board": {
    html: dijit("ClockBoard", { url: "/data/places.csv", lang: "de", time: CLOCK.time }),
    late: 5,
    healed: /Blaine.*12:00/s,
  },
  "a board of towns": {
    html: dijit("ClockBoard", { places: [{ name: "Depot", city: "Blaine, WA, USA" }], time: CLOCK.time }),
    late: 2,
    healed: /Depot.*12:00/s,
  },
  "the element under Trusted Types": {
    html: element("/dist/element/analog-clock.js"),
    headers: TRUSTED_TYPES,
    late: 3,
  },
  "the element in an app's bundle": { html: element("/bundled/analog-clock.js"), late: 3 },
  "the embed page": { url: `/dist/element/embed.html?${new URLSearchParams(CLOCK)}`, late: 3 },
};

describe("healing", () => {
  const routes = {};
  let server, page, bundled;
  before(async () => {
    bundled = mkdtempSync(path.join(tmpdir(), "clock-healing-"));
    const entryPoints = [`${dist}/element/analog-clock.js`];
    await build({ entryPoints, outdir: bundled, bundle: true, splitting: true, format: "esm" });
    const own = { "/bundled": bundled, "/borders": `${dist}/element/borders`, "/data": "node_modules/geo-tz/data" };
    server = await serve({ folders: { ...folders, ...own }, routes });
  });
  after(() => {
    server.close();
    rmSync(bundled, { recursive: true });
  });
  afterEach(async () => {
    await page?.close();
    page = undefined;
  });

  /** Opens a page on which the first request for the path `failing` is answered with `status`. */
  async function open({ html = "", headers, url = "/page.html" }, failing, status = 503) {
    await page?.close();
    for (const key of Object.keys(routes)) delete routes[key];
    routes["/page.html"] = reply("text/html", html, headers);
    routes["/data/places.csv"] = reply("text/csv", `name,longitude,latitude\nBlaine,${BLAINE}`);
    const sound = routes[failing];
    routes[failing] = (request, response) => {
      if (request.method === "HEAD") return response.end();
      if (sound) routes[failing] = sound;
      else delete routes[failing];
      response.writeHead(status).end();
    };
    page = await openUrl(server.origin + url, { prepare: (page) => page.evaluateOnNewDocument(fakeLongWaits) });
  }

  const paths = () => page.requests.map((url) => new URL(url).pathname);
  const errors = () => page.problems.filter((problem) => !/^\d{3} /.test(problem));
  const until = (what, test, ...args) =>
    page.waitForFunction(test, { polling: 20, timeout: 20_000 }, ...args).catch(async () => {
      assert.fail(`${what}: ${await page.evaluate(() => window.shownText())} ${page.problems}`);
    });
  const saysWhatIsMissing = (what) =>
    until(`no message for ${what}`, (missing) => RegExp(missing).test(window.shownText()), MISSING.source);
  /** `stepMs` of faked time pass each time that it looks. */
  const heals = (what, healed = HEALED_CLOCK, stepMs = 0) =>
    until(
      `not healed after ${what}`,
      (healed, missing, stepMs) => {
        window.skip(stepMs);
        return RegExp(healed, "s").test(window.shownText()) && !RegExp(missing).test(window.shownText());
      },
      healed.source,
      MISSING.source,
      stepMs,
    );
  /** Waits until the page has had the failure, and then until it says so. */
  async function fails(failing) {
    await until(
      `no request for ${failing}`,
      (failing) => performance.getEntriesByType("resource").some(({ name }) => name.includes(failing)),
      failing,
    );
    await saysWhatIsMissing(failing);
  }

  for (const [name, setting] of Object.entries(PAGES)) {
    it(`${name} says what is missing and recovers, whichever request fails`, async () => {
      await open(setting);
      await heals("no failure", setting.healed);
      const late = [...new Set(paths().filter((each) => LATE.test(each)))];
      assert.lengthOf(late, setting.late, late.join());
      for (const failing of late) {
        await open(setting, failing);
        await fails(failing);
        await heals(failing, setting.healed, 50);
        assert.deepEqual(errors(), [], failing);
        assert.notStrictEqual(await page.evaluate(() => window.require?.idle()), false, "the app's loader is idle");
      }
    });
  }

  for (const [name, failing] of [
    ["the clock dijit", "/dist/custom/late/zoneLookup.js"],
    ["the element under Trusted Types", "/dist/element/chunks/zoneLookup.js"],
    ["the board", "/data/places.csv"],
  ]) {
    it(`${name} recovers at once when the browser comes online, but leaves a 404 alone`, async () => {
      const comeOnline = () => page.evaluate(() => dispatchEvent(new Event("online")));
      await open(PAGES[name], failing);
      await fails(failing);
      await comeOnline();
      await heals(failing, PAGES[name].healed);

      await open(PAGES[name], failing, 404);
      await fails(failing);
      await page.waitForNetworkIdle({ idleTime: 100 });
      await page.evaluate(() => window.skip(3600e3));
      await comeOnline();
      await page.waitForNetworkIdle({ idleTime: 100 });
      assert.equal(paths().filter((each) => each === failing).length, 1);
    });
  }

  it("the embed page recovers when its first load fails", async () => {
    for (const file of ["embed.js", "analog-clock.js", "chunks/clock.js"]) {
      await open(PAGES["the embed page"], `/dist/element/${file}`);
      await heals(file);
      assert.include(page.problems.join(), `503 ${server.origin}/dist/element/${file}`);
    }
  });

  it("a board drops its retry when it is given another list", async () => {
    await open(PAGES["the board"], "/data/places.csv");
    await fails("/data/places.csv");
    await page.evaluate(() => {
      window.widget.set("places", [{ name: "Tokyo", timeZone: "Asia/Tokyo" }]);
      window.skip(3000);
    });
    await page.waitForNetworkIdle({ idleTime: 100 });
    await heals("another list", /Tokyo/);
    assert.equal(paths().filter((each) => each === "/data/places.csv").length, 1);
  });

  for (const [what, width] of Object.entries({ "an overview": 2e7, "a tile": 2e4 })) {
    it(`the time zones say that ${what} is missing, and recover`, async (test) => {
      const [host] = arcgis3Hosts;
      if (!host) test.skip(NO_COPY);
      const show = async (failing) => {
        await open({ html: hostHtml(host, { body: '<div id="map"></div>' }) }, failing);
        await page.evaluate(showZones, width);
      };
      const isLabelled = () => until("no label", () => (window.skip(500), window.labels.includes("12:00")));
      await show();
      await isLabelled();
      const failing = paths().find((each) => each.includes("/borders/"));
      await show(failing);
      await saysWhatIsMissing(failing);
      await heals(failing, /Time zones/, 500);
      await isLabelled();
      assert.deepEqual([paths().filter((each) => each === failing).length, errors()], [2, []]);
    });
  }

  it("the area query recovers from the failure of one of Esri's modules", async (test) => {
    const host = arcgis3Hosts.find(({ version }) => version !== "3.14");
    if (!host) test.skip(NO_COPY);
    await open({ html: hostHtml(host, { config: { has: { "dojo-undef-api": true } }, body: '<div id="map"></div>' }) });
    await page.evaluate(async () => {
      const [Map, Extent, Layer] = await load("esri/map", "esri/geometry/Extent", "esri/layers/GraphicsLayer");
      const extent = new Extent({ xmin: 0, ymin: 0, xmax: 1e6, ymax: 1e6, spatialReference: { wkid: 102100 } });
      window.map = new Map("map", { extent });
      window.map.addLayer(new Layer());
      [window.AreaQuery] = await load("custom/AreaQuery");
    });
    const failing = await page.evaluate(() => new URL(require.toUrl("esri/toolbars/draw.js"), location).pathname);
    routes[failing] = (request, response) => {
      delete routes[failing];
      response.writeHead(503).end();
    };
    await page.evaluate(() => void new window.AreaQuery({ map: window.map }).placeAt(document.body).startup());
    await saysWhatIsMissing(failing);
    await page.evaluate(() => window.skip(2000));
    await heals(failing, /./);
    assert.equal(paths().filter((each) => each === failing).length, 2);
  });
});
