// The requests of the widgets that need the ArcGIS API.
import { describeLayer, queryLayer } from "../../demo/server/geoservices.mjs";
import { reply } from "../../demo/server/serve.mjs";
import { arcgis3Hosts, arcgis4, hostHtml, NO_COPY } from "../support/site.mjs";
import { busy, failWith, FAULTS, hang, uncachedPage, webPage } from "./faults.mjs";
import { endVisits, pathsOf, visit } from "./visit.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const MAP = '<div id="map"></div>';

/** Runs in the page: the time zones on a map around Blaine, whose labels also go into the page. */
async function showZones(width) {
  const [Map, Extent, Layer, TimeZones] = await load(
    "esri/map",
    "esri/geometry/Extent",
    "esri/layers/GraphicsLayer",
    "custom/TimeZones",
  );
  const labels = document.body.appendChild(document.createElement("p"));
  CanvasRenderingContext2D.prototype.fillText = (text) => labels.append(`${text} `);
  const [x, y, spatialReference] = [-13664000, 6274000, { wkid: 102100 }];
  const extent = new Extent({ xmin: x - width / 2, xmax: x + width / 2, ymin: y - 1, ymax: y + 1, spatialReference });
  const map = new Map("map", { extent });
  map.addLayer(Object.assign(new Layer(), { spatialReference: extent.spatialReference }));
  new TimeZones({ map, time: "2026-01-15T20:00Z", hourCycle: "h23" }).placeAt(document.body).startup();
}

describe("the time zones", () => {
  afterEach(endVisits);
  const [host] = arcgis3Hosts;

  for (const [what, width] of Object.entries({ "an overview": 2e7, "a tile": 2e4 })) {
    const setting = host && {
      html: hostHtml(host, { body: MAP }),
      start: (page) => page.evaluate(showZones, width),
      healed: /12:00/,
    };
    for (const [kind, fault] of Object.entries(FAULTS)) {
      it(`say that ${what} is missing, and recover from ${kind}`, async (test) => {
        if (!host) test.skip(NO_COPY);
        const path = (await pathsOf(setting)).find((each) => each.includes("/borders/"));
        const site = await visit(setting, path, fault);
        await site.outlasts(fault);
        assert.deepEqual(site.errors, []);
      });
    }
  }
});

const LAYER = "/rest/services/Offices/FeatureServer/0";
const offices = () => ({
  type: "FeatureCollection",
  metadata: { name: "Offices", idField: "OBJECTID", maxRecordCount: 1000 },
  features: [
    {
      type: "Feature",
      properties: { OBJECTID: 1, name: "Depot", timeZone: "Asia/Tokyo" },
      geometry: { type: "Point", coordinates: [139.7, 35.7] },
    },
  ],
});
/** Runs in the page. 3.x measures a request's time limit by the real time, and waits a minute by default. */
async function shortenTimeLimit() {
  const [config] = await load("esri/config");
  if (config.defaults?.io) config.defaults.io.timeout = 2000;
}
const startWith = (fault, show, path) => async (page) => {
  if (fault === hang) await page.evaluate(shortenTimeLimit);
  await page.evaluate(show, path);
};

/** 3.x aborts a request that has failed, which takes its headers away. */
const faultsFor = (host) => Object.entries(FAULTS).filter(([, fault]) => fault !== busy || host === arcgis4);

const json = (answer) => (request, response, url) =>
  reply("application/json", JSON.stringify(answer(Object.fromEntries(url.searchParams))))(request, response);

/** Runs in the page. */
async function showBoard(layer) {
  const [ClockBoard] = await load("custom/ClockBoard");
  new ClockBoard({ layer: location.origin + layer, time: "2026-01-15T03:00Z" }).placeAt(document.body).startup();
}

for (const host of [...arcgis3Hosts.slice(0, 1), arcgis4]) {
  describe(`a board's layer on ${host.name}`, () => {
    afterEach(endVisits);
    const setting = {
      html: hostHtml(host),
      routes: {
        [LAYER]: json(() => describeLayer(offices())),
        [`${LAYER}/query`]: json((parameters) => queryLayer(offices(), parameters)),
      },
      healed: /Depot.*12:00/s,
    };
    for (const [kind, fault] of faultsFor(host)) {
      it(`is said to be missing, and recovers from ${kind}`, async () => {
        const path = fault === webPage ? `${LAYER}/query` : LAYER;
        const site = await visit({ ...setting, start: startWith(fault, showBoard, LAYER) }, path, fault);
        await site.outlasts(fault);
        assert.deepEqual(site.errors, []);
      });
    }
  });
}

const BASEMAP = "/rest/services/Night/MapServer";

/** Runs in the page. It says "Checked" once the toggle is shown. */
async function showToggle(path) {
  const [Map, Extent, Layer, basemaps, DayNight] = await load(
    "esri/map",
    "esri/geometry/Extent",
    "esri/layers/GraphicsLayer",
    "esri/basemaps",
    "custom/DayNight",
  );
  const extent = new Extent({ xmin: 0, ymin: 0, xmax: 1e6, ymax: 1e6, spatialReference: { wkid: 102100 } });
  const map = new Map("map", { extent });
  map.addLayer(Object.assign(new Layer(), { spatialReference: extent.spatialReference }));
  basemaps.own = { title: "Own", baseMapLayers: [{ url: location.origin + path }] };
  const widget = new DayNight({ map, mode: "day", shade: false, nightBasemap: "own" }).placeAt(document.body);
  widget.startup();
  const sign = document.body.appendChild(document.createElement("p"));
  setInterval(() => (sign.textContent = widget.domNode.querySelector("button")?.offsetWidth ? "Checked" : ""), 20);
}

describe("the check of a basemap", () => {
  afterEach(endVisits);
  const [host] = arcgis3Hosts;
  // The API would load the basemap itself from a page in the cache.
  const faults = { "a 503": failWith(503), "a sign-in page": uncachedPage, "a request that hangs": hang };

  for (const [kind, fault] of Object.entries(faults)) {
    it(`says that it failed, and recovers from ${kind}`, async (test) => {
      if (!host) test.skip(NO_COPY);
      const setting = {
        html: hostHtml(host, { body: MAP }),
        routes: { [BASEMAP]: json(() => ({ tileInfo: { spatialReference: { wkid: 102100 } } })) },
        start: startWith(fault, showToggle, BASEMAP),
        healed: /Checked/,
      };
      const site = await visit(setting, BASEMAP, fault);
      await site.outlasts(fault);
      assert.deepEqual(site.errors, []);
    });
  }
});

/** Runs in the page. */
async function prepareQuery() {
  const [Map, Extent, Layer] = await load("esri/map", "esri/geometry/Extent", "esri/layers/GraphicsLayer");
  const extent = new Extent({ xmin: 0, ymin: 0, xmax: 1e6, ymax: 1e6, spatialReference: { wkid: 102100 } });
  window.map = new Map("map", { extent });
  window.map.addLayer(new Layer());
  [window.AreaQuery] = await load("custom/AreaQuery");
}

describe("the area query", () => {
  afterEach(endVisits);
  const host = arcgis3Hosts.find(({ version }) => version !== "3.14");

  for (const [kind, fault] of Object.entries({ "a 503": failWith(503), "a sign-in page": uncachedPage })) {
    it(`recovers from ${kind} in place of one of Esri's modules`, async (test) => {
      if (!host) test.skip(NO_COPY);
      const site = await visit({
        html: hostHtml(host, { config: { has: { "dojo-undef-api": true } }, body: MAP }),
        start: (page) => page.evaluate(prepareQuery),
        healed: /./,
      });
      const { page } = site;
      site.fail(await page.evaluate(() => new URL(require.toUrl("esri/toolbars/draw.js"), location).pathname), fault);
      await page.evaluate(() => void new window.AreaQuery({ map: window.map }).placeAt(document.body).startup());
      await site.outlasts(fault);
    });
  }
});
