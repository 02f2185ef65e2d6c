// The controls that need a map, and the host page's.
import "../area/featureLayers.mjs";
import "../night/dayNight.map.server.mjs";
import { openHostPage } from "../support/hostPage.mjs";
import { mapHosts } from "../support/site.mjs";
import { describeApp, PLACES } from "./app.mjs";
import { asPhone, Phone } from "./Phone.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** In the page: a `map` of the layer "grid", whose points lie from 100°E 30°N to 104.9°E 34.9°N. */
async function addMap() {
  const extent = { xmin: 11.0e6, xmax: 11.9e6, ymin: 3.5e6, ymax: 4.15e6, spatialReference: { wkid: 102100 } };
  const node = window.$("#map");
  const is3x = window.host.version.startsWith("3");
  const [TileLayer] = await load(is3x ? "esri/layers/ArcGISTiledMapServiceLayer" : "esri/layers/TileLayer");
  window.tileLayer = (colour) => {
    const url = `${location.origin}/dayNight/rest/services/${colour}/MapServer`;
    return new TileLayer(is3x ? url : { url });
  };
  if (is3x) {
    const [EsriMap, Extent, GraphicsLayer] = await load(
      "esri/map",
      "esri/geometry/Extent",
      "esri/layers/GraphicsLayer",
    );
    const map = (window.map = new EsriMap(node, { extent: new Extent(extent), slider: false, logo: false }));
    const loaded = new Promise((resolve) => map.on("load", () => resolve()));
    map.addLayer(Object.assign(new GraphicsLayer(), { spatialReference: map.extent.spatialReference }));
    await loaded;
  } else {
    const [EsriMap, MapView] = await load("esri/Map", "esri/views/MapView");
    const { spatialReference } = extent;
    window.map = new MapView({ container: node, map: new EsriMap(), extent, spatialReference, ui: { components: [] } });
    await window.map.when();
  }
}

function overlayTests(app) {
  for (const name of ["DayNight", "day-night"]) {
    it(`switches the basemap and the shade of ${name}`, async () => {
      const { page, phone } = app;
      await page.evaluate(async (name) => {
        const [dayBasemap, nightBasemap] = ["yellow", "blue"].map(window.tileLayer);
        await window.show(name, { map: window.map, mode: "day", shadeButton: true, dayBasemap, nightBasemap });
      }, name);
      const state = () => [window.widget.mode, window.widget.shade];
      await phone.tap("pierce/.dayNightButton");
      await phone.shows(state, ["night", true]);
      await phone.tap("pierce/.dayNightShadeButton");
      await app.endsWith([]);
      assert.deepEqual(await page.evaluate(state), ["night", false]);
    });
  }

  for (const name of ["TimeZones", "time-zones"]) {
    it(`unfolds the legend of ${name}, and follows its link`, async () => {
      const { page, phone } = app;
      await page.evaluate((name) => window.show(name, { map: window.map, time: "2024-07-04T09:00Z" }), name);
      const isFolded = () => (window.widget.shadowRoot ?? document).querySelector(".timeZonesLegend").hidden;
      for (const folded of [false, true]) {
        await phone.tap("pierce/.timeZonesLegendButton");
        await phone.shows(isFolded, folded);
      }
      await page.$eval("pierce/.timeZonesCredit", (link) =>
        link.addEventListener("click", (event) => {
          window.heard.push(event.isTrusted);
          event.preventDefault();
        }),
      );
      await phone.tap("pierce/.timeZonesCredit");
      await app.endsWith([true]);
      assert.isTrue(await page.evaluate(isFolded));
    });
  }
}

function areaTests(app) {
  const create = (layer) =>
    app.page.evaluate(async (layer) => {
      await window.show("AreaQuery", { map: window.map, url: `/layers/${layer}/FeatureServer/0`, maxFeatures: 30 });
      window.widget.on("select", () => window.heard.push("select"));
    }, layer);
  const button = (name) => `[data-dojo-attach-point=${name}Button]`;
  const rowCount = () => window.widget.bodyNode.rows.length;

  it("queries the view, and sorts, pages, chooses, downloads and clears the rows", async () => {
    const { page, phone } = app;
    const range = () => window.widget.rangeNode.textContent.match(/\d+/)?.[0];
    await create("grid");
    await page.evaluate(() => {
      HTMLAnchorElement.prototype.click = () => window.heard.push("download");
    });
    await phone.tap(button("extent"));
    await phone.shows(() => !window.widget.get("loading") && window.widget.bodyNode.rows.length > 0);
    for (const order of ["ascending", "descending"]) {
      await phone.tap(".areaQuery th");
      await phone.shows(() => window.$(".areaQuery th").ariaSort, order);
    }
    await phone.tap(button("next"));
    await phone.shows(range, "26");
    await phone.tap(button("previous"));
    await phone.shows(range, "1");
    await phone.tap(button("download"));
    await phone.tap(".areaQuery tbody tr:nth-child(2) td:nth-child(2)");
    await phone.shows(() => window.$(".areaQuery tbody [aria-current=true]")?.closest("tr").sectionRowIndex, 1);
    await phone.tap(button("clear"));
    await phone.shows(rowCount, 0);
    await app.endsWith(["download", "select"]);
  });

  it("cancels a query, and tries it again", async () => {
    const key = crypto.randomUUID();
    const holdQueries = (state) =>
      app.page.evaluate((url) => fetch(url).then(() => {}), `/layerWatch/${key}?state=${state}`);
    await create(`grid,watched=${key}`);
    await holdQueries("held");
    await app.phone.tap(button("extent"));
    await app.phone.tap(button("cancel"));
    await app.phone.find(button("retry"));
    await holdQueries("open");
    await app.phone.tap(button("retry"));
    await app.phone.shows(() => window.widget.bodyNode.rows.length > 0);
    await app.endsWith([]);
  });

  it("draws an area", async () => {
    const { page, phone } = app;
    await create("grid");
    await page.evaluate(() => {
      window.widget.query = ({ rings }) => window.heard.push(new Set(rings[0].map(String)).size);
      window.taps = 0;
      window.counter?.remove();
      window.counter = window.map.on(window.map.ui ? "immediate-click" : "click", () => window.taps++);
    });
    await phone.tap(button("draw"));
    await phone.shows(() => !!window.$(".areaQueryDrawing"));
    for (const [index, corner] of [
      [80, 60],
      [260, 70],
    ].entries()) {
      await phone.tap(corner);
      await phone.shows(() => window.taps, index + 1);
    }
    await phone.tap([170, 200], 2);
    await phone.shows(() => window.widget.get("drawing"), false);
    await app.endsWith([3]);
  });
}

function boardTests(app) {
  it("takes the map to a board's card", async () => {
    await app.page.evaluate(async () => {
      const places = [{ name: "Camp", timeZone: "Asia/Shanghai", longitude: 102, latitude: 32 }];
      await window.show("ClockBoard", { map: window.map, places });
      const move = window.map.goTo ? "goTo" : "centerAt";
      window.map[move] = async () => {
        delete window.map[move];
        window.heard.push("moved");
      };
    });
    await app.phone.tap(".clockBoardCard");
    await app.phone.shows(() => window.heard.length, 1);
    await app.endsWith(["moved"]);
  });
}

for (const host of mapHosts) {
  // A modal dialog keeps the finger from the map.
  for (const place of Object.keys(PLACES).filter((name) => !name.includes(" a Dialog"))) {
    describeApp(host, place, (app) => {
      before(() => app.page.evaluate(addMap));
      for (const add of [overlayTests, areaTests, boardTests]) add(app);
    });
  }
}

describe("touch on the host page", () => {
  it("opens the board's chooser of files", async () => {
    const page = await openHostPage({ prepare: asPhone });
    const phone = await Phone.of(page);
    await page.evaluate(async () => void (await window.demo.openPanel("board")));
    const [chooser] = await Promise.all([page.waitForFileChooser(), phone.tap(".page-file")]);
    await chooser.accept(["tests/fixtures/places.csv"]);
    await phone.shows(() => !window.demo.board.get("url") && window.demo.board.get("places").length > 0);
    await page.close();
  });
});
