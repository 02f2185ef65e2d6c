/* global layer */
import { execFile } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import "../dates/incidents.mjs";
import { builtArcgis3, NO_BUILT_COPY } from "../support/apps.mjs";
import { dist, mapHosts, openHost, openHtml, plainDojo } from "../support/site.mjs";
import { snippetsOf } from "../support/snippets.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const INSTANT = "2024-07-04T18:30:00Z";
const TOKYO = [139.69, 35.69];
/** On the two banks of the Guadiana. */
const AYAMONTE = [-7.404, 37.214];
const VILA_REAL = [-7.418, 37.194];

const [POPUPS, TABLE, SLIDER, IMPORT] = snippetsOf("docs/local-time.md").map(({ code }) => code);
const plain = (text) => text.replace(/\s/g, " ");

/** Each gives a page in a language, with a global `at`. */
const ROUTES = {
  async "custom/localTime"(locale, prepare) {
    const page = await openHost(plainDojo[0] ?? mapHosts[0], { config: { locale }, prepare });
    await page.evaluate(async () => void (window.at = (await load("custom/localTime"))[0].at));
    return page;
  },
  async "local-time.js"(locale, prepare) {
    const page = await openHtml(`<!doctype html><html lang="${locale}"><meta charset="utf-8">`, { prepare });
    await page.evaluate(`import("/dist/element/local-time.js").then(({ at }) => void (window.at = at))`);
    return page;
  },
};

/** The answer, or `{ error }`, with plain spaces. */
const ask = async (page, ...question) =>
  JSON.parse(
    plain(
      JSON.stringify(
        await page.evaluate((all) => window.at(...all).catch(({ message }) => ({ error: message })), question),
      ),
    ),
  );

const failing = (pattern) => async (page) => {
  await page.setRequestInterception(true);
  page.on("request", (request) => (pattern.test(request.url()) ? request.abort() : request.continue()));
};

for (const [name, open] of Object.entries(ROUTES)) {
  describe(`at() of ${name}`, () => {
    it("tells the zone, time and date at a place, on land, by a border and at sea", async () => {
      const page = await open("en-us");
      assert.deepEqual(await ask(page, TOKYO, INSTANT), {
        timeZone: "Asia/Tokyo",
        offsetMinutes: 540,
        zoneName: "Japan Standard Time",
        timeText: "3:30 AM",
        dateText: "Fri, Jul 5, 2024",
        approximate: false,
      });
      assert.include(await ask(page, AYAMONTE, INSTANT), { timeZone: "Europe/Madrid", timeText: "8:30 PM" });
      assert.include(await ask(page, VILA_REAL, INSTANT), { timeZone: "Europe/Lisbon", timeText: "7:30 PM" });
      assert.include(await ask(page, [-30, 20], INSTANT), { offsetMinutes: -120, zoneName: "Nautical time" });
      assert.include(await ask(page, [87.62, 43.82], 0), { timeZone: "Asia/Shanghai", otherTimeZone: "Asia/Urumqi" });
      assert.include(await ask(page, "40.71 N, 74.01 W", "2024-01-15 14:30"), {
        offsetMinutes: -300,
        timeText: "2:30 PM",
      });
      assert.isUndefined(await page.evaluate(() => customElements.get("analog-clock")));
      assert.deepEqual(page.problems, []);
      await page.close();
    });

    it("takes no time for now, and the clock's options", async () => {
      const page = await open("en-us");
      await page.evaluate((nowMs) => void (Date.now = () => nowMs), Date.parse(INSTANT));
      assert.include(await ask(page, TOKYO), { timeText: "3:30 AM", dateText: "Fri, Jul 5, 2024" });
      assert.include(await ask(page, TOKYO, null, { hourCycle: "h23", zoneName: "city" }), {
        timeText: "03:30",
        zoneName: "Tokyo",
      });
      assert.include(
        await ask(page, TOKYO, INSTANT, { timeFormat: "HHmmss", dateFormat: "yyyy-MM-dd", zoneName: "short" }),
        {
          timeText: "033000",
          dateText: "2024-07-05",
          zoneName: "JST",
        },
      );
      await page.close();
    });

    it("takes a zone in place of the location's, and warns of an option that it does not know", async () => {
      const page = await open("en-us");
      assert.include(await ask(page, TOKYO, INSTANT, { timeZone: "UTC" }), { timeZone: "UTC", timeText: "6:30 PM" });
      assert.include(await ask(page, null, "2024-01-15 14:30", { timeZone: "Chicago" }), {
        timeZone: "America/Chicago",
        offsetMinutes: -360,
        timeText: "2:30 PM",
      });
      assert.match(
        (await ask(page, null, INSTANT, { timeZone: "map" })).error,
        /^“map” does not work as timeZone[^“]*$/,
      );
      assert.include(await ask(page, TOKYO, INSTANT, { time_zone: "UTC" }), {
        timeZone: "Asia/Tokyo",
        warning: "“time_zone” does not work as options. Try: timeZone",
      });
      await page.close();
    });

    it("reads, writes and refuses in the app's language, or in that of `lang`", async () => {
      const page = await open("de");
      assert.include(await ask(page, TOKYO, "3. Oktober 2024 14:30"), {
        timeText: "14:30",
        dateText: "Do., 3. Okt. 2024",
      });
      assert.match((await ask(page, "nirgends")).error, /^„nirgends“/);
      assert.match((await ask(page, "nowhere", null, { lang: "en" })).error, /^“nowhere” does not work as location/);
      assert.include(await ask(page, TOKYO, INSTANT, { lang: "fr" }), { dateText: "ven. 5 juil. 2024" });
      await page.close();
    });

    it("rejects bad input with the clock's message, and warns of doubtful input", async () => {
      const page = await open("en-us");
      for (const [question, message] of [
        [[], /does not work as location/],
        [[[10, 95]], /^“\[10,95\]” does not work as location/],
        [[TOKYO, "soon"], /^“soon” does not work as time/],
        [[TOKYO, "2024-07-04 14:30 CST"], /is ambiguous as time/],
        [[TOKYO, INSTANT, "de"], /^“de” does not work as options/],
        [[TOKYO, INSTANT, { hourCycle: "h25" }], /^“h25” does not work as hourCycle. Try: auto · h12 · h23$/],
        [[TOKYO, INSTANT, { dateFormat: "YYYY-MM-DD" }], /Try: yyyy-MM-dd$/],
      ])
        assert.match((await ask(page, ...question)).error, message);
      assert.match((await ask(page, TOKYO, 1720117800)).warning, /looks like seconds. Try: 1720117800000/);
      assert.match((await ask(page, "40.71, -74.01", INSTANT)).warning, /may be swapped/);
      const zulu = { timeFormat: "HHmm'Z'" };
      assert.match((await ask(page, TOKYO, INSTANT, zulu)).warning, /marks the time as UTC/);
      assert.notProperty(await ask(page, TOKYO, INSTANT, { ...zulu, timeZone: "UTC" }), "warning");
      await page.close();
    });

    it("marks a guess without the border tiles, and rejects without their index", async () => {
      const withoutTiles = await open("en-us", failing(/\/borders\//));
      assert.include(await ask(withoutTiles, AYAMONTE, INSTANT), { approximate: true });
      await withoutTiles.close();
      const page = await open("en-us");
      await failing(/\/dist\//)(page);
      assert.deepEqual(await ask(page, TOKYO, INSTANT), { error: "The time zone borders did not load." });
      await page.close();
    });
  });
}

describe("the snippets of docs/local-time.md", () => {
  it("print in Node what their comment says", async () => {
    const script = IMPORT.replace(
      "arcgis-clock-widget/local-time",
      pathToFileURL(path.resolve(dist, "element/local-time.js")),
    );
    const nearBorder = `console.log((await at(${JSON.stringify(AYAMONTE)})).approximate);`;
    const { stdout } = await promisify(execFile)(process.execPath, [
      "--input-type=module",
      "--eval",
      script + nearBorder,
    ]);
    assert.deepEqual(stdout.trim().split("\n").map(plain), [/\/\/ (.*)/.exec(IMPORT)[1], "true"]);
  });

  /** Gives the page a `map` with one feature in its middle, and `isReady()`. */
  async function showFeature(is3x, time) {
    const geometry = { x: 15550220, y: 4258050, spatialReference: { wkid: 102100 } };
    const { x, y, spatialReference } = geometry;
    const extent = { xmin: x - 1e5, ymin: y - 1e5, xmax: x + 1e5, ymax: y + 1e5, spatialReference };
    if (is3x) {
      const [EsriMap, Extent, GraphicsLayer, Graphic] = await load(
        "esri/map",
        "esri/geometry/Extent",
        "esri/layers/GraphicsLayer",
        "esri/graphic",
      );
      const map = (window.map = new EsriMap("mapNode", { extent: new Extent(extent) }));
      window.layer = Object.assign(new GraphicsLayer(), { spatialReference: map.extent.spatialReference });
      map.addLayer(layer);
      const symbol = { type: "esriSMS", style: "esriSMSCircle", size: 30, color: [200, 0, 0, 255] };
      const infoTemplate = { title: "Event", content: "${time:DateFormat(datePattern: 'M/d/y')}" };
      layer.add(new Graphic({ geometry, symbol, attributes: { time }, infoTemplate }));
      window.isReady = () => map.loaded && !!map.popupManager && !!layer.graphics[0].getShape();
      return;
    }
    const [EsriMap, MapView, FeatureLayer] = await load("esri/Map", "esri/views/MapView", "esri/layers/FeatureLayer");
    window.layer = new FeatureLayer({
      source: [{ geometry: { type: "point", ...geometry }, attributes: { id: 1, time } }],
      objectIdField: "id",
      popupTemplate: { content: "{time}" },
      fields: [
        { name: "id", type: "oid" },
        { name: "time", type: "date" },
      ],
    });
    const view = new MapView({ container: "mapNode", map: new EsriMap({ layers: [layer] }), extent, spatialReference });
    window.map = view;
    await view.whenLayerView(layer);
    window.isReady = () => !view.updating;
  }

  it("convert a table, and label a slider in the zone of a clock", async (test) => {
    if (!builtArcgis3) test.skip(NO_BUILT_COPY);
    const page = await openHost(builtArcgis3, {
      body: '<div id="table" style="height: 300px"></div><div id="slider"></div>',
    });
    await page.evaluate(async () => {
      const [FeatureTable, FeatureLayer, TimeSlider, ClockWidget] = await load(
        "esri/dijit/FeatureTable",
        "esri/layers/FeatureLayer",
        "esri/dijit/TimeSlider",
        "custom/ClockWidget",
      );
      const featureLayer = new FeatureLayer(`${location.origin}/incidents/points/FeatureServer/0`, {
        outFields: ["*"],
      });
      window.featureTable = new FeatureTable({ featureLayer }, "table");
      window.timeSlider = new TimeSlider({}, "slider");
      window.timeSlider.setTimeStops([new Date("2024-07-04T12:00Z"), new Date("2024-07-04T13:00Z")]);
      const clock = new ClockWidget({ id: "clock", timeZone: "Asia/Tokyo" }).placeAt(document.body);
      for (const widget of [window.featureTable, window.timeSlider, clock]) widget.startup();
    });
    for (const content of [TABLE, SLIDER]) await page.addScriptTag({ content });
    await page.waitForFunction(() =>
      [/7\/4\/24, 8:00\sPM MST/, /9:00\sPM\s+Jul 4 · JST/].every((text) => text.test(document.body.innerText)),
    );
    assert.deepEqual(page.problems, []);
    await page.close();
  });

  for (const host of mapHosts) {
    it(`show a clicked feature's local time in the popup of ${host.name}`, async () => {
      const is3x = host.version.startsWith("3");
      const page = await openHost(host, {
        config: { locale: "en-us" },
        body: '<div id="mapNode" style="position: absolute; top: 0; left: 0; width: 600px; height: 500px"></div>',
      });
      await page.evaluate(showFeature, is3x, Date.parse(INSTANT));
      await page.addScriptTag({ content: POPUPS });
      await page.waitForFunction(async () => (await load("custom/localTime")) && window.isReady());
      await page.mouse.click(300, 250, { delay: 20 });
      await page.waitForFunction(() => /7\/5\/2024, 3:30\sAM JST/.test(document.body.innerText));
      assert.deepEqual(page.problems, []);
      await page.close();
    });

    it(`can be given a point in UTM on ${host.name}, or say why not`, async () => {
      const page = await openHost(host, { config: { locale: "en-us" } });
      await page.evaluate(async () => void (window.at = (await load("custom/localTime"))[0].at));
      const answer = await ask(page, { x: 391800, y: 5820100, spatialReference: { wkid: 32633 } }, INSTANT);
      // The projection engine came with 3.24.
      if (host.version === "3.14") assert.match(answer.error, /cannot be converted to degrees/);
      else assert.include(answer, { timeZone: "Europe/Berlin", timeText: "8:30 PM" });
      await page.close();
    });
  }
});
