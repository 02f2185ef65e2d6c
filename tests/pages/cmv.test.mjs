// Runs the entries of docs/cmv.md, as printed, in a real copy of CMV.
import { readFileSync } from "node:fs";
import { reply } from "../../demo/server/serve.mjs";
import "../area/featureLayers.mjs";
import "../night/dayNight.map.server.mjs";
import { withAftermathIn } from "../support/aftermath.mjs";
import { builtArcgis3, findCmv, NO_BUILT_COPY, screenshot } from "../support/apps.mjs";
import { dist, folders, openUrl, origin, routes } from "../support/site.mjs";
import { snippetsOf } from "../support/snippets.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const {
  homes: [home],
  missing,
} = findCmv();

/** The app as it is, but for the addresses of outside hosts and for a configuration that has none. */
function serveCmv() {
  const [packageEntry, widgetEntries] = snippetsOf("docs/cmv.md").map(({ code }) => code);
  const read = (file) => readFileSync(`${home}/viewer/${file}`, "utf8");
  const api = builtArcgis3.loader.replace("init.js", "");
  Object.assign(folders, { "/cmv/js/custom": `${dist}/custom`, "/cmv": `${home}/viewer` });
  routes["/cmv/index.html"] = reply(
    "text/html",
    read("index.html")
      .replace(/https:\/\/js\.arcgis\.com\/[^/]+\/(?=")/, builtArcgis3.loader)
      .replace(/https:\/\/js\.arcgis\.com\/[^/]+\//, api)
      .replace(/<link[^>]*https:[^>]*>/g, "")
      .replace("async: true", `async: true, baseUrl: "${api}dojo"`),
  );
  routes["/cmv/js/config/app.js"] = reply(
    "text/javascript",
    read("js/config/app.js").replace("packages: [", `$&${packageEntry}`),
  );
  routes["/cmv/js/config/viewer.js"] = reply(
    "text/javascript",
    `define([], function () {
    var tiles = function (colour) { return { baseMapLayers: [{ url: location.origin + "/dayNight/rest/services/" + colour + "/MapServer" }] }; };
    return {
      isDebug: true, defaultMapClickMode: "identify", titles: {}, layout: {}, operationalLayers: [],
      mapOptions: { basemap: tiles("yellow"), center: [-118, 36], zoom: 0 },
      widgets: {
        identify: {
          include: true, id: "identify", type: "invisible", path: "gis/dijit/Identify",
          options: { map: true, mapClickMode: true, identifyLayerInfos: true, identifies: {}, draggable: false }
        },
        ${widgetEntries}
      }
    };
  });`,
  );
}

describe("the widgets in CMV", () => {
  if (!home || !builtArcgis3)
    return void it("run as docs/cmv.md has them", (test) => test.skip(home ? NO_BUILT_COPY : missing));
  const IDS = ["clock", "dayNight", "timeZones", "scrubber", "areaQuery", "board", "clockSettings"];
  let page;
  const waitFor = (probe, ...args) => page.waitForFunction(probe, { polling: 50 }, ...args);
  const pixelOf = (position) =>
    page.evaluate(([longitude, latitude]) => {
      const { map } = window.app;
      const { x, y } = map.toScreen(new (require("esri/geometry/Point"))(longitude, latitude));
      const { left, top } = map.root.getBoundingClientRect();
      return [left + x, top + y];
    }, position);

  before(async () => {
    serveCmv();
    page = await openUrl(`${await origin()}/cmv/index.html`, {
      prepare: (tab) => tab.setViewport({ width: 1280, height: 1000 }),
    });
    // CMV makes the widget of a closed pane when that opens.
    await page.waitForSelector("#clockSettings_parent");
    await page.evaluate(() => require("dijit/registry").byId("clockSettings_parent").set("open", true));
    await waitFor((ids) => [...ids, "identify"].every((id) => window.app?.widgets?.[id]?.id), IDS);
    await page.evaluate(() => {
      window.identified = 0;
      require("dojo/aspect").before(
        window.app.widgets.identify,
        "createIdentifyParams",
        () => void window.identified++,
      );
    });
  });
  after(() => page?.close());

  it("start without a complaint, and follow the map and the scrubber", async () => {
    await waitFor(() => window.app.widgets.clock.get("resolvedTimeZone") === "America/Los_Angeles");
    await page.evaluate(() => void window.app.widgets.scrubber.set("time", 0));
    assert.deepEqual(
      await page.evaluate(() =>
        ["clock", "dayNight", "timeZones", "board"].map((id) => +window.app.widgets[id].get("time")),
      ),
      [0, 0, 0, 0],
    );
    await waitFor(() =>
      ["dayNightShade", "timeZones"].every((name) => document.querySelector(`[data-drawing=${name}]`)),
    );
    assert.deepEqual(
      await page.evaluate((ids) => ids.map((id) => window.app.widgets[id].get("error")).join(""), IDS),
      "",
    );
    await screenshot(page, "cmv");
  });

  it("keep Identify from a drawing and from a result's popup", async () => {
    await page.click(".areaQueryDraw");
    await page.waitForSelector(".areaQueryDrawing");
    for (const corner of [
      [-150, 20],
      [-80, 20],
    ])
      await page.mouse.click(...(await pixelOf(corner)));
    await page.mouse.click(...(await pixelOf([-120, 60])), { count: 2 });
    await waitFor(
      () => window.app.widgets.areaQuery.bodyNode.rows.length && window.app.mapClickMode.current === "identify",
    );
    assert.equal(await page.evaluate(() => window.identified), 0);
    await withAftermathIn(page, async () => {
      await page.mouse.click(...(await pixelOf([-117, 34])));
      await page.waitForSelector(".esriPopup .areaQueryPopup", { visible: true });
    });
    assert.isNotNull(await page.$(".esriPopup .areaQueryPopup"));
    await screenshot(page, "cmv-results");
  });

  it("stop drawing when the pane closes", async () => {
    await page.click(".areaQueryDraw");
    await waitFor(() => window.app.mapClickMode.current === "areaQuery");
    await page.click("#areaQuery_parent .dijitTitlePaneTextNode");
    await waitFor(() => !window.app.widgets.areaQuery.get("drawing") && window.app.mapClickMode.current === "identify");
    assert.deepEqual(page.problems, []);
  });
});
