// Pastes the first examples of the README, the guides and the docs, as printed, into a page like Esri's samples.
import { readFileSync } from "node:fs";
import "../area/featureLayers.mjs";
import "../night/dayNight.map.server.mjs";
import { arcgis3Hosts, dist, folders, NO_COPY, openHtml, origin, plainDojo, routes } from "../support/site.mjs";
import { snippetsOf } from "../support/snippets.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

Object.assign(folders, { "/libs": dist, "/data": "tests/fixtures" });
routes["/arcgis/rest/services/Wildfires/*"] = (request, response, url) =>
  routes["/layers/*"](request, response, new URL(url.href.replace(/\/arcgis.*Wildfires/, "/layers/wildfires")));

const API = '<script src="https://js.arcgis.com/3.46/"></script>';
const firstOf = (file, language) => snippetsOf(file).find((snippet) => snippet.language === language)?.code;
const [README_HEAD, README_BODY] = firstOf("README.md", "html").split(API);

/** The indented blocks of a guide. */
const blocksOf = (name) =>
  readFileSync(`build/release/guides/${name}.txt`, "utf8")
    .split(/\r?\n\r?\n/)
    .filter((block) => /^ +(var|<|require|document)/.test(block));
const [GUIDE_CONFIG, GUIDE_MARKUP, GUIDE_CODE, GUIDE_ZONE] = blocksOf("3x");

/** `markup` goes into the body, and `code` on the line after the map. `zone` is the one that the first clock has to show. */
const EXAMPLES = {
  "the README": { markup: README_BODY, zone: "Asia/Tokyo" },
  "the guide's markup": { head: `<script>${GUIDE_CONFIG}</script>`, markup: GUIDE_MARKUP, zone: "Asia/Tokyo" },
  "the guide's code": { head: `<script>${GUIDE_CONFIG}</script>`, code: GUIDE_CODE, zone: "Asia/Tokyo" },
  "the guide's clock in one zone": { head: `<script>${GUIDE_CONFIG}</script>`, markup: GUIDE_ZONE },
  "the way to reach a clock of the markup": {
    markup: README_BODY.replace("<div", '<div id="clock"'),
    code: snippetsOf("docs/clock-widget.md").find(({ code }) => code.includes("dojo/ready")).code,
    text: "Here",
  },
};
const PAGES = "clock-widget together place-and-time day-night time-zones clock-board time-scrubber clock-settings wall";
for (const page of [...PAGES.split(" "), "area-query"]) {
  const [markup, code] = ["html", "js"].map((language) => firstOf(`docs/${page}.md`, language));
  if (markup?.includes("data-dojo-type")) EXAMPLES[`the first markup of ${page}.md`] = { markup };
  if (code) EXAMPLES[`the first code of ${page}.md`] = { code };
}

/** `isLate` makes the map as a web map's would be: long after the parser has run. */
const sample = ({ head = README_HEAD, markup = "", code = "" }, isLate) => `<!doctype html>
  <html><head><meta charset="utf-8"><title>Simple Map</title>
    <style>html, body, #map { height: 100%; margin: 0; padding: 0; }</style>
    ${head}${API}
    <script>
      var map;
      require(["esri/map", "dojo/domReady!"], function (Map) {
        window.makeMap = function () {
          var tiles = { baseMapLayers: [{ url: location.origin + "/dayNight/rest/services/yellow/MapServer" }] };
          map = new Map("map", { basemap: tiles, center: [139.3, 36.2], zoom: 0 });
          ${code}
        };
        ${isLate ? "" : "makeMap();"}
      });
    </script>
  </head><body>
    <div id="map"></div>
    ${markup}${[...code.matchAll(/[}(],? ?"(\w+)"\)\.?(?!set)/g)].map(([, id]) => (markup.includes(id) ? "" : `<div id="${id}"></div>`)).join("")}
  </body></html>`;

/** The page's request for Esri's CDN is answered here, with a local host's loader. */
async function open(html, { loader, config }, async) {
  const local = JSON.parse(JSON.stringify(config).replaceAll('"/lib/', `"${await origin()}/lib/`));
  const body = `(function (local) {
      dojoConfig.async = ${async};
      dojoConfig.baseUrl = local.baseUrl || "/";
      dojoConfig.packages = dojoConfig.packages.concat(local.packages || []);
    })(${JSON.stringify(local)});
    ${await (await fetch((await origin()) + loader)).text()}`;
  return openHtml(html, {
    async prepare(page) {
      // Puppeteer's own interception would pause each of the API's requests, and switch the cache off.
      const session = await page.createCDPSession();
      session.on("Fetch.requestPaused", ({ requestId }) =>
        session.send("Fetch.fulfillRequest", {
          requestId,
          responseCode: 200,
          responseHeaders: [{ name: "Content-Type", value: "text/javascript; charset=utf-8" }],
          body: Buffer.from(body).toString("base64"),
        }),
      );
      await session.send("Fetch.enable", { patterns: [{ urlPattern: "https://js.arcgis.com/*" }] });
    },
  });
}

const waitFor = (page, probe, ...args) => page.waitForFunction(probe, { polling: 50, timeout: 60_000 }, ...args);

async function assertWorks(page, { markup = "", code = "", zone, text = "" }) {
  const mapCount = (markup + code).match(/\bmap(="|: )|\bclock(="|: )(?!"\/)/g)?.length ?? 0;
  await waitFor(
    page,
    () =>
      window.map?.loaded &&
      document.querySelector(
        "[widgetid][id^=custom], [widgetid].analogClock, .areaQuery, .dayNight, .timeZones, .clockBoard",
      ),
  );
  await page.evaluate(() => {
    window.ours = () =>
      require("dijit/registry")
        .toArray()
        .filter(({ declaredClass }) => /^custom/.test(declaredClass));
  });
  // The scrubber has a clock but no map.
  const withMap = mapCount - (markup.match(/TimeScrubber" clock/g)?.length ?? 0);
  await waitFor(page, (count) => window.ours().filter(({ map }) => map === window.map).length === count, withMap);
  if (zone) await waitFor(page, (zone) => window.ours()[0].get("resolvedTimeZone") === zone, zone);
  await waitFor(page, (text) => document.body.innerText.includes(text), text);
  await page.waitForNetworkIdle({ idleTime: 100 });
  const errors = await page.evaluate(() => window.ours().map((widget) => widget.get("error")));
  assert.deepEqual([...page.problems, ...errors.filter(Boolean)], []);
}

for (const [loader, async] of Object.entries({ "the legacy loader": false, "the asynchronous loader": true })) {
  describe(`a first page with ${loader}`, () => {
    it("shows the README's clock before there is any map", async () => {
      const page = await open(
        `<!doctype html><meta charset="utf-8">${firstOf("README.md", "html")}`,
        plainDojo[0],
        async,
      );
      await waitFor(page, () => /\d:\d\d/.test(document.querySelector(".analogClock")?.textContent));
      assert.deepEqual(page.problems, []);
      await page.close();
    });

    const hosts = arcgis3Hosts.filter(({ loader }) => loader.startsWith("/"));
    if (!hosts.length) it("follows a 3.x map", (test) => test.skip(NO_COPY));
    // A built copy is what the CDN serves, and it starts soonest.
    const fullHost = hosts.find(({ config }) => config.baseUrl) ?? hosts[0];

    for (const host of hosts) {
      it(`has the README's clock in sight over a ${host.version} map that comes late`, async () => {
        const example = EXAMPLES["the README"];
        const page = await open(sample(example, true), host, async);
        await waitFor(page, () => window.makeMap && document.querySelector(".analogClock"));
        await page.evaluate(() => window.makeMap());
        await assertWorks(page, example);
        const isOnTop = await page.$eval(".analogClockDial", (dial) => {
          const { x, y, width } = dial.getBoundingClientRect();
          return dial.contains(document.elementFromPoint(x + width / 2, y + width / 2));
        });
        assert.isTrue(isOnTop);
        await page.close();
      });

      for (const [name, example] of Object.entries(EXAMPLES).slice(0, host === fullHost ? Infinity : 1)) {
        it(`works with ${name} on ${host.version}`, async () => {
          const page = await open(sample(example), host, async);
          await assertWorks(page, example);
          await page.close();
        });
      }
    }
  });
}

describe("a first page without Dojo", () => {
  it("shows the clock of the elements' guide", async () => {
    folders["/element"] = `${dist}/element`;
    const page = await openHtml(
      `<!doctype html><meta charset="utf-8">${readFileSync("build/release/guides/elements.txt", "utf8").match(/<script[^]*?<\/analog-clock>/)[0]}`,
    );
    await waitFor(page, () => document.querySelector("analog-clock").resolvedTimeZone === "Asia/Tokyo");
    assert.deepEqual(page.problems, []);
    await page.close();
  });
});
