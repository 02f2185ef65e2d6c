import { readFile } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findCopies } from "./copies.mjs";
import { downloadRoutes } from "./downloads.mjs";
import { earthquakeRoutes } from "./earthquakes.mjs";
import { arcgis3, arcgis4, canRun } from "./hosts.mjs";
import { placeRoutes } from "./places.mjs";
import { reply } from "./serve.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CDN = { version: "3.46", built: true, url: "https://js.arcgis.com/3.46" };

/** Read for each request, so that an edit shows on reload. */
const file = (type, name) => async (request, response) =>
  reply(type, await readFile(path.join(ROOT, name)), { "Cache-Control": "no-cache" })(request, response);

/** The APIs that the page can run on, best first, as the page sees them: without this machine's paths. */
function describeApis(hosts) {
  return hosts.map(({ version, loader, config, styles, assetsPath }) => {
    const remote = URL.canParse(loader);
    const source = remote ? new URL(loader).host : assetsPath ? "npm" : "local copy";
    return { version, source, remote, loader, config, styles, assetsPath };
  });
}

/** The `routes` and `folders` of the host page, for `serve()`. */
export function hostPageSite({ copies = findCopies().filter(canRun), dist = process.env.CLOCK_DIST ?? "dist" } = {}) {
  const hosts = [...(copies.length ? copies : [CDN]).map(arcgis3), arcgis4];
  const routes = {
    "/": file("text/html", "index.html"),
    "/index.html": file("text/html", "index.html"),
    "/dojoConfig.js": file("text/javascript", "dojoConfig.js"),
    "/apis.js": reply("text/javascript", `window.demo = ${JSON.stringify({ apis: describeApis(hosts) })};`),
    "/lib/topojson-client.js": file("text/javascript", "node_modules/topojson-client/dist/topojson-client.min.js"),
    "/lib/suncalc.js": file("text/javascript", "node_modules/suncalc/index.js"),
    "/data/countries-50m.json": file("application/json", "node_modules/world-atlas/countries-50m.json"),
    "/data/countries-10m.json": file("application/json", "node_modules/world-atlas/countries-10m.json"),
    "/data/us-10m.json": file("application/json", "node_modules/vega-datasets/data/us-10m.json"),
    ...placeRoutes,
    ...earthquakeRoutes,
    ...downloadRoutes(path.resolve(ROOT, dist)),
  };
  const folders = Object.assign(
    { "/demo/app": "demo/app", "/dist/custom": path.join(dist, "custom"), "/dist/element": path.join(dist, "element") },
    ...hosts.map((host) => host.folders),
  );
  for (const prefix in folders) folders[prefix] = path.resolve(ROOT, folders[prefix]);
  return { routes, folders };
}
