import { existsSync } from "node:fs";
import { build } from "esbuild";
import "../dates/incidents.mjs";
import { folders, leftToAll, openHtml } from "../support/site.mjs";
import { snippetsOf } from "../support/snippets.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("<analog-clock> with the SDK 5 map components", () => {
  if (leftToAll || !existsSync("tests/components/node_modules")) {
    return void it("follows an <arcgis-map>", (test) =>
      test.skip(leftToAll || "they are a heavy install: run npm ci in tests/components"));
  }
  let page;
  const logged = [];
  const inZone = (selector, zone) =>
    page.waitForFunction(
      (selector, zone) => document.querySelector(selector).resolvedTimeZone === zone,
      { timeout: 45_000, polling: 100 },
      selector,
      zone,
    );

  before(async (suite) => {
    suite.timeout = 300_000;
    const outdir = `.build/${process.pid}/components`;
    await build({
      entryPoints: ["tests/components/app.js"],
      outdir,
      bundle: true,
      format: "esm",
      loader: { ".woff2": "empty" },
    });
    Object.assign(folders, { "/components": "tests/components", "/app": outdir, "/libs": folders["/dist"] });
    const { code } = snippetsOf("docs/analog-clock.md").find((snippet) => snippet.code.includes("<arcgis-map"));
    page = await openHtml(`<!doctype html><html lang="en"><style>arcgis-map { height: 400px }</style>
      <link rel="stylesheet" href="/components/node_modules/@esri/calcite-components/dist/cdn/main.css"><link rel="stylesheet" href="/app/app.css">
      <script type="module" src="/libs/element/analog-clock.js"></script><script type="module" src="/app/app.js"></script>${code}`);
    page.on("console", (message) => logged.push(message.text()));
  });
  after(() => page?.close());

  const setUp = (id, center, wkid = 3857) =>
    page.evaluate(
      (id, center, wkid) => {
        const properties = { spatialReference: { wkid }, center, scale: 5e6, map: window.newMap() };
        Object.assign(document.getElementById(id), properties);
      },
      id,
      center,
      wkid,
    );

  it("follows the map that it sits in, and one that it names, from before the components are defined", async () => {
    assert.isNull(await page.$eval("analog-clock", (clock) => clock.map));
    await page.evaluate(() => window.defineComponents());
    await setUp("world", [139.69, 35.69]);
    await inZone("arcgis-map > analog-clock", "Asia/Tokyo");
    await inZone("[reference-element]", "Asia/Tokyo");
    await page.$eval("#world", (map) => map.goTo({ center: [2.35, 48.85] }, { animate: false }).then(() => {}));
    await inZone("arcgis-map > analog-clock", "Europe/Paris");
    const box = await (await page.$("arcgis-map > analog-clock")).boundingBox();
    assert.isAbove(box.x, 1000, "it is in its slot");
  });

  it("shows the map's time", async () => {
    await page.$eval("#world", (map) => void (map.timeExtent = { start: new Date(0), end: new Date(60_000) }));
    await page.waitForFunction(() => +document.querySelector("[map-time]").time === 60_000);
  });

  it("has <day-night> beside it, which shades the map that it sits in", async () => {
    const { code } = snippetsOf("docs/day-night.md").find((snippet) => snippet.code.includes("<day-night"));
    await page.$eval(
      "#world",
      async (map, [, module], [element]) => {
        map.insertAdjacentHTML("beforeend", element);
        await import(module);
      },
      /src="(.*?)"/.exec(code),
      /<day-night.*/.exec(code),
    );
    await page.waitForFunction(() => document.querySelector("#world").view.layerViews.length === 1, { polling: 100 });
    assert.deepEqual(await page.$eval("day-night", (element) => [element.opacity, element.error]), [0.6, ""]);
  });

  it("has <time-zones> beside it, which tints the map lightly", async () => {
    const { code } = snippetsOf("docs/time-zones.md").find((snippet) => snippet.code.includes("<time-zones"));
    await page.$eval(
      "#world",
      async (map, [, module], [element]) => {
        map.querySelector("day-night")?.remove();
        map.view.background = { color: "black" };
        map.insertAdjacentHTML("beforeend", element);
        await import(module);
      },
      /src="(.*?)"/.exec(code),
      /<time-zones.*/.exec(code),
    );
    await page.waitForFunction(
      async () => {
        const area = { x: 600, y: 100, width: 1, height: 1 };
        const { data } = await document.querySelector("#world").view.takeScreenshot({ area });
        const brightest = Math.max(...data.data.slice(0, 3));
        return brightest > 10 && brightest <= 0.2 * 255;
      },
      { polling: 200 },
    );
    assert.equal(await page.$eval("time-zones", (element) => element.error), "");
  });

  it("has localTime.show beside it, which keeps a layer's own format for a field", async () => {
    await page.$eval("#world", async (map) => {
      map.timeExtent = null;
      (await import("/libs/element/local-time.js")).show(map);
      const layer = await window.newLayer({
        url: `${location.origin}/incidents/points/FeatureServer/0`,
        fieldConfigurations: [
          {
            name: "OPENED",
            alias: "Began",
            fieldFormat: { type: "date-time", dateStyle: "medium", timeStyle: "long" },
          },
        ],
        popupTemplate: { content: [{ type: "fields", fieldInfos: [{ fieldName: "OPENED" }] }] },
      });
      map.map.add(layer);
      const { features } = await layer.queryFeatures({ objectIds: [1], outFields: ["*"], returnGeometry: true });
      await map.openPopup({ features, location: map.center });
    });
    const cell = await page.waitForSelector("#world >>> td", { visible: true, timeout: 60_000 });
    const row = await cell.evaluate((node) => node.closest("tr").textContent.replace(/\s+/g, " "));
    assert.match(row, /^Began ?Jul 4, 2024, 8:00:00 PM MST$/);
  });

  it("follows a new view under the same id, in another projection", async () => {
    await page.$eval("#world", async (map) => {
      map.replaceWith(Object.assign(document.createElement("arcgis-map"), { id: "world" }));
      await map.destroy();
    });
    await setUp("world", { x: 667000, y: 4004000, spatialReference: { wkid: 32611 } }, 32611);
    await inZone("[reference-element]", "America/Los_Angeles");
    assert.deepEqual(page.problems, []);
    assert.deepEqual(
      logged.filter((text) => /deprecated/i.test(text)),
      [],
    );
  });
});
