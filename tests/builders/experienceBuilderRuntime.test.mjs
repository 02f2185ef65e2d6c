// Runs the built widgets in apps that were downloaded from Experience Builder.
import { setTimeout as pause } from "node:timers/promises";
import { screenshot } from "../support/apps.mjs";
import { appIn, APPS, basemapOf, box, openApp, shadesOf, zoneOf } from "./experienceBuilderApps.mjs";
import { answer, ITEMS } from "./experienceBuilderPortal.mjs";

const { describe, it, before, after, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const useMapWidgetIds = ["map"];
const clock = (bbox, config, more) => ({ uri: "widgets/map-clock/", bbox, config, ...more });
const dayNight = (bbox, config, more = { useMapWidgetIds }) => ({
  uri: "widgets/day-and-night/",
  bbox,
  config,
  ...more,
});

const BAD_ITEMS = { missing: ITEMS.missing, private: ITEMS.private, pdf: ITEMS.pdf, mistyped: "dark-gray" };

const WIDGETS = {
  clock: clock(box(570, 0, 200, 280), {}, { useMapWidgetIds }),
  alone: clock(box(780, 0, 480, 140), { timeZone: "Asia/Kolkata", label: "Pune", keyOfALaterRelease: 1 }),
  wrong: clock(box(780, 150, 240, 280), { timeZone: "Mars/Olympus" }),
  toggle: dayNight(
    box(400, 10, 90, 110),
    { item: `https://example.com/home/item.html?id=${ITEMS.blue}`, mode: "day", shadeButton: true },
    { useMapWidgetIds, setting: { autoProps: { width: "AUTO", height: "AUTO" } } },
  ),
  empty: dayNight(box(1030, 150, 240, 130), { shade: false }),
  lost: dayNight(box(1030, 300, 240, 130), { item: ITEMS.blue }, {}),
  ...Object.fromEntries(
    Object.entries(BAD_ITEMS).map(([id, item], index) => [
      id,
      dayNight(box(index * 270, 460, 260, 200), { item, mode: "night", shade: false }),
    ]),
  ),
};

/** In Los Angeles. */
const [NOON, MIDNIGHT] = [Date.UTC(2024, 5, 20, 19), Date.UTC(2024, 5, 21, 7)];

/** The first web map, saved with a time extent. */
function savedWithTime(server) {
  const data = answer(`/items/${ITEMS.losAngeles}/data`, server);
  data.initialState.timeExtent = [NOON, MIDNIGHT];
  return { [ITEMS.losAngeles]: { item: { type: "Web Map" }, data } };
}

/** A scene in its place, with the camera above Tokyo. */
function sceneOfTokyo(server) {
  const { baseMap, spatialReference } = answer(`/items/${ITEMS.tokyo}/data`, server);
  const camera = { position: { x: 15_550_000, y: 4_257_000, z: 1e7, spatialReference }, heading: 0, tilt: 0 };
  const data = {
    version: "1.26",
    viewingMode: "global",
    spatialReference,
    baseMap,
    ground: { layers: [] },
    operationalLayers: [],
    initialState: { viewpoint: { camera }, environment: { atmosphereEnabled: false, starsEnabled: false } },
  };
  return { [ITEMS.losAngeles]: { item: { type: "Web Scene" }, data } };
}

if (!APPS.copies.length)
  describe("the widgets in Experience Builder", () => it("run in a downloaded app", (test) => test.skip(APPS.missing)));

for (const copy of APPS.copies)
  describe(`the widgets in Experience Builder ${copy.version}`, () => {
    if (copy.lacking) return void it("run in a downloaded app", (test) => test.skip(copy.lacking));
    let page, app;
    const shoot = (name) =>
      process.env.SCREENSHOTS && pause(1500).then(() => screenshot(page, `experience-builder-${copy.version}-${name}`));
    const open = async (config) => (app = appIn((page = await openApp(copy, config))));

    /** As the Timeline widget does, which a downloaded app has only if it uses it. */
    const filterByTime = (time) =>
      page.evaluate(async (time) => {
        const map = (await window.SystemJS.import("jimu-core")).DataSourceManager.getInstance().getDataSource(
          "losAngeles",
        );
        await map.childDataSourcesReady?.();
        map.getChildDataSources()[0].updateQueryParams({ time }, "timeline");
      }, time);

    describe("beside a Map widget", () => {
      let releaseMap;
      before(async (suite) => {
        suite.timeout = 180_000;
        await open({
          widgets: WIDGETS,
          items: savedWithTime,
          mapIsDue: new Promise((resolve) => (releaseMap = resolve)),
        });
      });
      after(() => page?.close());

      it("run without a map, wait for one that is not ready, and then follow it", async () => {
        try {
          await app.until("alone", (element, text) => [element.resolvedTimeZone, text("label"), element.error], [
            "Asia/Kolkata",
            "Pune",
            "",
          ]);
          await page.waitForSelector(app.inWidget("toggle", "[class*=donut]"));
          await app.until("clock", ({ map, live }) => [map, live], [null, true]);
          await shoot("loading");
        } finally {
          releaseMap();
        }
        await app.until("clock", zoneOf, "America/Los_Angeles");
        await app.until("toggle", shadesOf, 1);
        assert.isNull(await page.$(app.inWidget("toggle", "[class*=donut]")));
        assert.isFalse(await page.evaluate(() => !!customElements.get("time-zones")), "the overlay stays unloaded");
      });

      it("stay live on a web map that was saved with a time", async () => {
        if (copy.sdk >= 431) await app.until("clock", ({ map }) => +map.timeExtent?.end, MIDNIGHT);
        await app.until("clock", ({ live }) => live);
        await app.until("toggle", (element, text) => [Date.now() - element.time < 1000, text("note")], [true, ""]);
      });

      it("let a visitor turn the shade off and on", async () => {
        // The toggle comes once its basemap is checked, and moves the switch down.
        await app.until("toggle", ({ shadowRoot }) => !shadowRoot.querySelector("button").hidden);
        const button = await page.$(app.inWidget("toggle", "day-night >>> [part=shade-button]"));
        for (const shades of [0, 1]) {
          await button.click();
          await app.until("toggle", shadesOf, shades);
        }
      });

      it("have a help page where the ? of their settings leads", async () => {
        const base = page.requests.find((url) => url.includes("/widgets/map-clock/")).split("map-clock/")[0];
        for (const [name, title] of [
          ["map-clock", "Clock"],
          ["day-and-night", "Day and night"],
        ]) {
          const html = await (await fetch(`${base}${name}/doc`)).text();
          assert.include(html, `<h1>${title}</h1>`);
          assert.include(html, "<h2>Use it with a Timeline</h2>");
        }
      });

      it("fit their frames", async () => {
        await app.until("alone", ({ shadowRoot }) => shadowRoot.querySelector("[part~=clock]").dataset.fit, "beside");
        const { height } = await app.get("alone", ({ shadowRoot }) =>
          shadowRoot.querySelector("[part~=dial]").getBoundingClientRect().toJSON(),
        );
        assert.closeTo(height, 135, 5);
      });

      it("say what is wrong with their settings, ask nobody to sign in, and leave the map as it was", async () => {
        await app.until("wrong", (element, text) => text("error").includes("Mars/Olympus"));
        for (const [id, item] of Object.entries(BAD_ITEMS)) await app.says(id, `“${item}” is no basemap`);
        assert.equal(await app.get("toggle", basemapOf), "yellow");
        assert.isNull(await page.$("[class*=esri-identity]"));
      });

      it("do not ask a visitor for a setting that is missing", async () => {
        await app.until("empty", ({ map }) => !!map);
        await app.until("lost", ({ map }) => map, null);
        for (const id of ["empty", "lost"])
          assert.equal(await page.$eval(app.inWidget(id, "[lang]"), ({ innerText }) => innerText.trim()), "");
      });

      it("show the other basemap's picture before the first click, and toggle between the two", async () => {
        await app.until(
          "toggle",
          ({ shadowRoot }) => [...shadowRoot.querySelector("canvas").getContext("2d").getImageData(64, 64, 1, 1).data],
          [0, 0, 255, 255],
        );
        await shoot("day");
        const button = await page.$(app.inWidget("toggle", "day-night >>> button"));
        await button.click();
        await app.until("toggle", basemapOf, "blue");
        await shoot("night");
        await button.click();
        await app.until("toggle", basemapOf, "yellow");
      });

      it("follow a time filter on the map's layers, and go by the sun", async () => {
        await app.get("toggle", (element) => void (element.mode = "auto"));
        for (const [epochMs, digital, basemap] of [
          [NOON, "12:00 PM", "yellow"],
          [MIDNIGHT, "12:00 AM", "blue"],
        ]) {
          await filterByTime([NOON - 1, epochMs]);
          await app.until("clock", (element, text) => [text("digital").replace(/\s/g, " "), text("note")], [
            digital,
            "Map time, not live",
          ]);
          await app.until("toggle", basemapOf, basemap);
          // The shade has joined the clock, which speaks for both.
          await app.until("toggle", ({ time }, text) => [+time, text("note")], [epochMs, ""]);
        }
        await shoot("timeline");
        await filterByTime(null);
        await app.until("clock", ({ live }) => live);
      });

      it("follow a drag of the map, with the border tiles of the widget's own folder", async () => {
        const georgia = await app.get(
          "clock",
          ({ map }) => map.toScreen(Object.assign(map.center.clone(), { longitude: -82.5, latitude: 33.5 })).x,
        );
        await page.mouse.move(georgia - 90, 220);
        await page.mouse.down();
        // The map takes hold only after the first move.
        await page.mouse.move(georgia - 100, 220);
        await page.mouse.move(181, 220, { steps: 4 });
        // A map that is let go in motion glides on.
        await pause(400);
        await page.mouse.move(180, 220);
        await page.mouse.up();
        await app.until("clock", zoneOf, "America/New_York");
        // The towns face each other across the Colorado.
        for (const [center, zone] of [
          [[-114.56, 35.14], "America/Phoenix"],
          [[-114.59, 35.165], "America/Los_Angeles"],
        ]) {
          await app.get("clock", `({ map }) => void map.goTo({ center: [${center}] }, { animate: false })`);
          await app.until("clock", (element, text) => [element.resolvedTimeZone, text("note")], [zone, ""]);
        }
        assert.isNotEmpty(page.requests.filter((url) => url.includes("/widgets/map-clock/dist/borders/")));
      });

      it("go over to the widget's other map, and leave the first as it was", async () => {
        await app.get(
          "toggle",
          (element) => void (window.first = { map: Object.assign(element, { mode: "night" }).map }),
        );
        await page.evaluate(
          async () =>
            void (await window.SystemJS.import("jimu-arcgis")).MapViewManager.getInstance()
              .getJimuMapViewGroup("map")
              .switchMap(),
        );
        await app.until("clock", ({ map }) => map?.map.portalItem.id, ITEMS.tokyo);
        await app.until(
          "toggle",
          `(element) => [element, window.first].flatMap((each) => [(${basemapOf})(each), (${shadesOf})(each)])`,
          ["blue", 1, "yellow", 0],
        );
        await app.get("clock", ({ map }) => void map.goTo({ center: [139.69, 35.69] }, { animate: false }));
        await app.until("clock", zoneOf, "Asia/Tokyo");
        await shoot("second-map");
        assert.deepEqual(page.problems, []);
      });
    });

    describe("with the time zones turned on", () => {
      const frame = { useMapWidgetIds, setting: { autoProps: { width: "AUTO", height: "AUTO" } } };
      const config = { timeZones: true, toggle: false, shadeButton: true };
      const widgets = { zones: dayNight(box(330, 10, 90, 110), config, frame) };
      const zonesAre = (probe, ...args) =>
        page.waitForSelector("time-zones").then((element) => app.waitFor(probe, element, ...args));
      before((suite) => void (suite.timeout = 180_000));
      afterEach(() => page?.close());

      it("draw them from the widget's own borders, at the Timeline's time", async () => {
        await open({ widgets });
        await app.until("zones", shadesOf, 2);
        // An older app drops a filter that comes before the map's layers are drawn.
        await app.until("zones", ({ map }) => map.layerViews.length === map.map.layers.length && !map.updating);
        await filterByTime([NOON, MIDNIGHT]);
        await zonesAre(({ time, error }, epochMs) => +time === epochMs && !error, MIDNIGHT);
        const isBorder = (url) => url.includes("/widgets/day-and-night/dist/borders/");
        if (!page.requests.some(isBorder)) await page.waitForResponse((response) => isBorder(response.url()));
        await shoot("time-zones");
        assert.deepEqual(page.problems, []);
      });

      it("say that a scene cannot show them", async () => {
        await open({ widgets, scene: true, items: sceneOfTokyo });
        await zonesAre(({ shadowRoot }) =>
          shadowRoot.querySelector("[part=error]").innerText.includes("need a 2D map"),
        );
        await shoot("time-zones-scene");
      });
    });

    describe("beside a 3D Map widget", () => {
      before(async (suite) => {
        suite.timeout = 180_000;
        await open({ scene: true, items: sceneOfTokyo, widgets: { clock: WIDGETS.clock, toggle: WIDGETS.toggle } });
      });
      after(() => page?.close());

      it("follow the scene, toggle its basemap, and say why it has no shade", async () => {
        await app.until("clock", ({ map, resolvedTimeZone }) => [map?.type, resolvedTimeZone], ["3d", "Asia/Tokyo"]);
        await app.until("toggle", ({ error, shadowRoot }) => [error, shadowRoot.querySelector("button").hidden], [
          "The night shade needs a 2D map in Web Mercator or WGS84.",
          false,
        ]);
        await app.get("toggle", (element) => element.toggle());
        await app.until("toggle", basemapOf, "blue");
        await app.get("clock", ({ map }) => void map.goTo({ center: [-104.99, 39.74] }, { animate: false }));
        await app.until("clock", zoneOf, "America/Denver");
        await shoot("scene");
      });
    });

    describe("in an app of another language, theme and time zone", () => {
      const [theme, appVariables] =
        copy.sdk < 430
          ? [
              { darkTheme: true, colors: { white: "#102030", black: "#f0f0e0", primary: "#ffb000" } },
              ["--white", "--black", "--primary"],
            ]
          : [
              { sys: { color: { mode: "dark" } } },
              ["--sys-color-surface-paper", "--sys-color-surface-paper-text", "--sys-color-primary-main"],
            ];
      // An older downloaded app asks for a widget's item before it knows its portal.
      const takesItems = copy.sdk > 431;
      const registered = takesItems && { uri: "widgets/registered/", itemId: ITEMS.widget };
      before(() =>
        open({
          query: "?locale=de",
          attributes: { timezone: { type: "SPECIFIC", value: "Pacific/Auckland" } },
          theme,
          widgets: {
            map: null,
            clock: clock(box(0, 0, 240, 320), { time: NOON, showDate: true, dateStyle: "long" }, registered),
            wrong: dayNight(box(500, 0, 240, 130), { item: "Nacht" }),
            registered: takesItems && clock(box(250, 0, 240, 320), { location: [-114.56, 35.14] }, registered),
          },
        }),
      );
      after(() => page?.close());

      it("take all three", async () => {
        await app.until(
          "clock",
          (element, text) => [text("digital"), text("date").includes("21. Juni"), text("note")],
          ["7:00", true, "Nicht live"],
        );
        await app.says("wrong", "„Nacht“ ist keine Grundkarte, die sich öffnen lässt.");
        const valuesOf = (names) =>
          page.$eval(
            "analog-clock",
            (element, names) => names.map((name) => getComputedStyle(element).getPropertyValue(name).trim()),
            names,
          );
        assert.deepEqual(
          await valuesOf(["--clock-face", "--clock-ink", "--clock-accent"]),
          await valuesOf(appVariables),
        );
        assert.equal(await app.get("clock", ({ colorScheme }) => colorScheme), "dark");
        await shoot("german");
      });

      if (takesItems)
        it("load from another origin, as a portal item", async () => {
          const isTile = (url) => /^https:.*\/hosted\/map-clock\/dist\/borders\//.test(url);
          if (!page.requests.some(isTile)) await page.waitForResponse((response) => isTile(response.url()));
          await app.until("registered", (element, text) => [element.resolvedTimeZone, text("note")], [
            "America/Phoenix",
            "",
          ]);
          assert.deepEqual(page.problems, []);
        });
    });
  });
