// Browsers print without backgrounds unless the user asks for them, which leaves light letters on white paper.
import { inflateSync } from "node:zlib";
import "../area/featureLayers.mjs";
import { luminanceIn, preferScheme } from "../support/pixels.mjs";
import { arcgis4, openHost } from "../support/site.mjs";

const { describe, it, before, after, beforeEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const DARK_APP = "--clock-face: #123; --clock-ink: #fff; --clock-soft: #ccd; --clock-accent: #fa8";

function addHelpers() {
  window.stage = () => document.getElementById("stage");
  window.show = async (name, options) => {
    const all = { time: "2024-07-04T12:00:00Z", ...options };
    if (name.includes("-")) {
      await import(`/dist/element/${name}.js`);
      return window.stage().appendChild(Object.assign(document.createElement(name), all)).shadowRoot;
    }
    const [Widget] = await load(`custom/${name}`);
    window.widget = new Widget(all).placeAt(window.stage());
    window.widget.startup();
    return window.widget.domNode;
  };
  window.showQuery = async (layer, style) => {
    const node = await window.show("AreaQuery", { url: `/layers/${layer}/FeatureServer/0`, style });
    await window.widget.query({ xmin: -179, ymin: -80, xmax: 179, ymax: 80 });
    return node;
  };
  /** The toggle and the caption hide until they have a map, which has no bearing on their colours. */
  window.showWithoutMap = async (name) => {
    for (const node of (await window.show(name)).querySelectorAll("[hidden]")) node.hidden = false;
  };
}

async function showClocks(name) {
  const all = { timeZone: "Asia/Tokyo", location: [139.7, 35.7], label: "Tokyo", until: "2024-07-04T12:02:00Z" };
  for (const colorScheme of ["light", "dark", "auto", "sun"])
    await window.show(name, { ...all, colorScheme, showDate: true, showMoon: true });
}

const SCENES = {
  ClockWidget: showClocks,
  "analog-clock": showClocks,
  ClockSettings: (name) => window.show(name, { value: { label: "Office", timeZone: "Nowhere" } }),
  TimeScrubber: (name) => window.show(name),
  AreaQuery: () => window.showQuery("cities"),
  DayNight: (name) => window.showWithoutMap(name),
  "day-night": (name) => window.showWithoutMap(name),
  TimeZones: (name) => window.showWithoutMap(name),
  "time-zones": (name) => window.showWithoutMap(name),
};

/** The colours with which a print of the page fills its shapes and letters, the paper's white aside. */
async function printedColors(page, printBackground) {
  const pdf = Buffer.from(await page.pdf({ printBackground })).toString("latin1");
  const drawing = Array.from(pdf.matchAll(/FlateDecode[^>]*>>\s*stream\r?\n([^]*?)\r?\nendstream/g), ([, bytes]) =>
    inflateSync(Buffer.from(bytes, "latin1")).toString("latin1"),
  ).join("\n");
  return [...new Set(drawing.match(/[\d.]+ [\d.]+ [\d.]+(?= rg\b)/g))].filter((color) => color !== "1 1 1").sort();
}

describe("in print", () => {
  let page;
  before(async () => {
    page = await openHost(arcgis4, {
      body: '<div id="stage"></div>',
      async prepare(page) {
        await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 2 });
        await page.evaluateOnNewDocument(addHelpers);
      },
    });
  });
  after(() => page?.close());
  beforeEach(async () => {
    await page.emulateMediaType("print");
    await page.evaluate(async () => {
      const [registry] = await load("dijit/registry");
      for (const widget of registry.findWidgets(window.stage())) widget.destroyRecursive();
      window.stage().replaceChildren();
      window.stage().style.cssText = "";
    });
  });

  for (const [look, scheme, style] of [
    ["on a light system", "light", ""],
    ["on a dark system", "dark", ""],
    ["in an app's dark colours", "light", DARK_APP],
  ])
    for (const [name, show] of Object.entries(SCENES))
      it(`${name} has the same colours without backgrounds as with them, ${look}`, async () => {
        await preferScheme(page, scheme);
        await page.evaluate((style) => void (window.stage().style.cssText = style), style);
        await page.evaluate(`(${show})("${name}").then(() => {})`);
        await page.waitForNetworkIdle({ idleTime: 100 });
        // On a slow machine, a part of a widget can arrive between two prints.
        let [earlier, later, without] = [undefined, await printedColors(page, true)];
        while (`${earlier}` !== `${later}`) {
          without = await printedColors(page, false);
          [earlier, later] = [later, await printedColors(page, true)];
        }
        assert.isNotEmpty(later);
        assert.deepEqual(without, later);
      });

  for (const ink of ["#fff", "#000"])
    it(`a clock with a clear face and ink of ${ink} stands out from the paper`, async () => {
      const boxes = await page.evaluate(async (ink) => {
        const style = `--clock-face: transparent; --clock-ink: ${ink}`;
        const node = await window.show("ClockWidget", { timeZone: "UTC", size: 300, style });
        const numeral = node.querySelector("text");
        const { x, y, width, height } = numeral.getExtentOfChar(2);
        const { a: scale, e: left, f: top } = numeral.getScreenCTM();
        return [
          window.widget.digitalNode.getBoundingClientRect().toJSON(),
          { x: left + x * scale, y: top + y * scale, width: width * scale, height: height * scale },
        ];
      }, ink);
      for (const { least, greatest } of await luminanceIn(page, boxes))
        assert.isAbove((greatest + 0.05) / (least + 0.05), 15);
    });

  it("the area query shows every row and column of its page", async () => {
    const cutOff = await page.evaluate(async () => {
      const node = await window.showQuery("dense", "width: 200px; --clock-table-height: 100px");
      const [table, widget] = [node.querySelector("table"), node].map((each) => each.getBoundingClientRect());
      return [table.right > widget.right, table.bottom > widget.bottom, node.querySelectorAll("tbody tr").length];
    });
    assert.deepEqual(cutOff, [false, false, 6]);
  });
});
