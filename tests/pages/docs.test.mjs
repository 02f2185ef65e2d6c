// Runs each html and js snippet of the docs as printed. One marked `<!-- run by another suite -->` needs a setting of its own.
import { readdirSync, readFileSync } from "node:fs";
import "../area/featureLayers.mjs";
import { openHostPage } from "../support/hostPage.mjs";
import { arcgis3Hosts, arcgis4, dist, folders, openHost, openHtml, plainDojo, routes } from "../support/site.mjs";
import { snippetsOf } from "../support/snippets.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

// The places where the snippets expect things.
Object.assign(folders, { "/libs": dist, "/geo-tz": "node_modules/geo-tz/data", "/data": "tests/fixtures" });
routes["/arcgis/rest/services/Wildfires/*"] = (request, response, url) =>
  routes["/layers/*"](
    request,
    response,
    new URL(url.href.replace("/arcgis/rest/services/Wildfires", "/layers/wildfires")),
  );

/** A part of an app that has a global `map` if the snippet mentions one, and an element for each id that it names. */
async function openPart({ language, code }) {
  const usesMap = /\bmap\b/.test(code);
  const host = usesMap ? (arcgis3Hosts.find((copy) => !copy.loader.includes("://")) ?? arcgis4) : plainDojo[0];
  const ids = [...code.matchAll(/[}(],? ?"(\w+)"\)/g)].map(([, id]) => `<div id="${id}"></div>`);
  const page = await openHost(host, {
    body: `<div id="mapNode" style="height: 300px"></div>${language === "html" ? code : ids.join("")}`,
  });
  if (usesMap) {
    await page.evaluate(async () => {
      if (host.version === "4.31") {
        const [EsriMap, MapView] = await load("esri/Map", "esri/views/MapView");
        window.map = new MapView({
          container: "mapNode",
          map: new EsriMap(),
          spatialReference: { wkid: 3857 },
          center: [8, 47],
          scale: 1e7,
        });
        return;
      }
      const [EsriMap, Extent, GraphicsLayer] = await load(
        "esri/map",
        "esri/geometry/Extent",
        "esri/layers/GraphicsLayer",
      );
      window.map = new EsriMap("mapNode", {
        extent: new Extent({ xmin: 0, ymin: 5e6, xmax: 2e6, ymax: 7e6, spatialReference: { wkid: 102100 } }),
      });
      window.map.addLayer(Object.assign(new GraphicsLayer(), { spatialReference: window.map.spatialReference }));
    });
  }
  // Some snippets go on from a board that the reader has made.
  if (code.startsWith("board.")) {
    await page.evaluate(async () => {
      const [ClockBoard] = await load("custom/ClockBoard");
      window.board = new ClockBoard().placeAt(document.body);
      window.fileInput = { files: [new File(["name,timeZone\nOslo,Europe/Oslo"], "places.csv")] };
    });
  }
  if (language === "js") await page.addScriptTag({ content: code });
  else await page.evaluate(async () => void (await load("dojo/parser"))[0].parse());
  return page;
}

async function assertWorks(page) {
  await page.waitForSelector("[widgetid]");
  await page.waitForNetworkIdle({ idleTime: 300 });
  const errors = await page.evaluate(() =>
    require("dijit/registry")
      .toArray()
      .filter((widget) => /^custom/.test(widget.declaredClass))
      .map((widget) => widget.get("error") ?? ""),
  );
  assert.isNotEmpty(errors, "the snippet makes one of our widgets");
  assert.deepEqual([...page.problems, ...errors.filter(Boolean)], []);
  await page.close();
}

describe("the docs", () => {
  const files = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];

  for (const file of files) {
    for (const snippet of snippetsOf(file).filter(
      ({ language, elsewhere }) => /^(html|js)$/.test(language) && !elsewhere,
    )) {
      const name = `have a working snippet at ${file}:${snippet.line}`;
      if (/\bdemo\./.test(snippet.code)) {
        it(name, async () => {
          const page = await openHostPage();
          await page.evaluate(`(async () => { ${snippet.code} })()`);
          await assertWorks(page);
        });
        continue;
      }
      if (snippet.code.includes("analog-clock.js")) {
        it(name, async () => {
          const page = await openHtml(`<!doctype html><meta charset="utf-8"><body>${snippet.code}`);
          await page.waitForFunction(() =>
            /\d:\d\d/.test(document.querySelector("analog-clock")?.shadowRoot?.textContent),
          );
          assert.deepEqual([...page.problems, await page.$eval("analog-clock", (clock) => clock.error)], [""]);
          await page.close();
        });
        continue;
      }
      if (snippet.code.includes("custom/arcade")) {
        it(name, async () => {
          const page = await openHost(plainDojo[0]);
          await page.evaluate(() => void (console.log = (text) => (window.logged = (window.logged ?? "") + text)));
          await page.addScriptTag({ content: snippet.code });
          await page.waitForFunction(() => /FeatureSet.*<svg/s.test(window.logged));
          await page.close();
        });
        continue;
      }
      // firstPage.test.mjs runs the example that loads the API itself.
      if (!snippet.code.includes("https://js.arcgis.com/")) it(name, async () => assertWorks(await openPart(snippet)));
    }
  }

  it("link only to files that exist", () => {
    for (const file of files) {
      for (const [, target] of readFileSync(file, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
        assert.doesNotThrow(
          () => readFileSync(new URL(target, new URL(`../../${file}`, import.meta.url))),
          undefined,
          undefined,
          `${file}: ${target}`,
        );
      }
    }
  });
});
