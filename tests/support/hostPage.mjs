import { readFileSync } from "node:fs";
import { serve } from "../../demo/server/serve.mjs";
import { hostPageSite } from "../../demo/server/site.mjs";
import { arcgis3Hosts, arcgis4, LIBRARIES, openUrl } from "./site.mjs";

const servers = new Map();

/** Pages share a server, as a browser's cache is for one address. */
function serverFor(copies) {
  const key = JSON.stringify(copies);
  if (!servers.has(key)) servers.set(key, serve({ ...hostPageSite({ copies }), unchanging: LIBRARIES }));
  return servers.get(key);
}

/**
 * Opens index.html, and waits for `demo.ready`.
 * `api` is a version such as "3.43", `query` holds more URL parameters, and `copies` replaces the 3.x copies found.
 * Other options go to `openUrl`.
 */
export async function openHostPage({ api, query, copies, ...options } = {}) {
  // Without a copy, the page would first try the CDN.
  if (!copies && !arcgis3Hosts.length) api ??= arcgis4.version;
  const server = await serverFor(copies);
  const page = await openUrl(`${server.origin}/?${new URLSearchParams({ ...(api && { api }), ...query })}`, options);
  await started(page);
  return page;
}

/** Waits for `demo.ready`. */
export async function started(page) {
  // Unlike evaluate(), this outlives the navigation of a fallback.
  const outcome = await page.waitForFunction(
    () =>
      window.demo?.ready?.then(
        () => "ready",
        (error) => error.message,
      ),
    { timeout: 120_000, polling: 100 },
  );
  const message = await outcome.jsonValue();
  if (message !== "ready") throw new Error(`The host page did not start: ${message}`);
}

/** Clicks one of the header's controls, which on a small screen are in the menu. */
export async function clickInHeader(page, selector) {
  if (!(await page.$eval(selector, (node) => node.offsetWidth))) await page.click("#menuButton");
  await page.click(selector);
}

/** Waits until the map has the size of its node, and has come to rest where the page puts it. */
export async function settled(page) {
  await page.evaluate(async () => {
    const { map } = window.demo;
    const node = document.getElementById("map");
    const look = () => JSON.stringify([node.getBoundingClientRect(), map.extent.xmin, map.extent.ymax]);
    const isAtRest = () =>
      Math.abs(map.width - node.clientWidth) + Math.abs(map.height - node.clientHeight) < 2 &&
      // A 3.x map has no public sign that it is moving.
      (map.stationary ?? !(map.__panning || map.__zooming || map._panAnim || map._zoomAnim));
    for (let still = 0, last; still < 3; last = look()) {
      await new Promise(requestAnimationFrame);
      still = isAtRest() && look() === last ? still + 1 : 0;
    }
  });
}

/** Waits until the map has stopped moving and drawing. */
export const mapAtRest = (page) =>
  page.waitForFunction(
    () => {
      const { map } = window.demo;
      return !map.updating && map.stationary !== false;
    },
    { timeout: 60_000, polling: 100 },
  );

/** Centres the map on `[longitude, latitude]` at a zoom level, and waits until it is drawn. */
export async function goTo(page, center, zoom) {
  await page.evaluate(
    async (center, zoom) => {
      const { map } = window.demo;
      await (map.goTo ? map.goTo({ center, zoom }, { animate: false }) : map.centerAndZoom(center, zoom));
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    },
    center,
    zoom,
  );
  await mapAtRest(page);
}

/** What axe-core finds on the page, Esri's map aside. */
export async function axeViolations(page) {
  await page.evaluate(`((define) => { ${readFileSync("node_modules/axe-core/axe.min.js", "utf8")} })()`);
  const results = await page.evaluate(() => window.axe.run({ exclude: ["#map"] }, { preload: false }));
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
