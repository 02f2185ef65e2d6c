import { existsSync } from "node:fs";
import { findCopies } from "../../demo/server/copies.mjs";
import { arcgis3, arcgis4, arcgis4From, canRun, plainDojo as everyDojo } from "../../demo/server/hosts.mjs";
import { reply, serve } from "../../demo/server/serve.mjs";
import { launch } from "./browser.mjs";

/** Whether this run keeps to the main hosts: the newest Dojo, and the newest 3.x copy or else 4.31. */
export const mainOnly = process.env.CLOCK_HOSTS === "main";
/** The reason for skipping a test on another host, browser or app in such a run, and otherwise false. */
export const leftToAll = mainOnly && "it runs with --all";
const inThisRun = (hosts) => (mainOnly ? hosts.slice(0, 1) : hosts);

export { arcgis4 };
export const dist = process.env.CLOCK_DIST ?? "dist";
const everyArcgis3 = findCopies().filter(canRun).map(arcgis3);
const OLD_SDK = "tests/sdk4/node_modules/arcgis-js-api";
export const oldArcgis4Hosts = existsSync(OLD_SDK) ? [arcgis4From("4.24", OLD_SDK)] : [];
export const allHosts = [...everyDojo, ...everyArcgis3, arcgis4, ...oldArcgis4Hosts];
export const plainDojo = inThisRun(everyDojo);
export const arcgis3Hosts = inThisRun(everyArcgis3);
export const mapHosts = inThisRun([...everyArcgis3, arcgis4]);
/** Other people's code does not change during a run, so browsers may keep it. */
export const LIBRARIES = /^\/(lib|node_modules)\//;
export const NO_OTHER_HOSTS = "Dojo 1.10, dojox and Bootstrap are a heavy install: run npm ci in tests/hosts";
export const NO_COPY = findCopies().every(canRun)
  ? "no copy of ArcGIS 3.x: set ARCGIS_API or fill ~/.cache/arcgis-js-api/"
  : "a bare copy of ArcGIS 3.x needs dojox: run npm ci in tests/hosts";

/** What the test server offers. A suite adds its own entries. */
export const routes = { "/favicon.ico": (request, response) => response.writeHead(204).end() };
export const folders = Object.assign(
  { "/dist": dist, "/node_modules": "node_modules", "/fixtures": "tests/fixtures" },
  ...allHosts.map((host) => host.folders),
);

let server;
let pageCount = 0;
const browsers = {};
const openPages = new Set();

export const origin = async () => (await (server ??= serve({ folders, routes, unchanging: LIBRARIES }))).origin;

/** A page that loads `host`, with the package as `custom`. `window.host` describes the host. */
export function hostHtml(host, { config = {}, head = "", body = "" } = {}) {
  const { name, version, assetsPath } = host;
  const packages = [
    ...(host.config.packages ?? []),
    ...(config.packages ?? [{ name: "custom", location: "/dist/custom" }]),
  ];
  return `<!doctype html><html><meta charset="utf-8"><title>${name}</title>
    ${host.styles.map((href) => `<link rel="stylesheet" href="${href}">`).join("")}${head}
    <script>
      var host = ${JSON.stringify({ name, version })};
      var dojoConfig = ${JSON.stringify({ async: true, locale: "en-us", ...host.config, ...config, packages })};
      ${assetsPath ? `var esriConfig = { assetsPath: location.origin + "${assetsPath}" };` : ""}
      var load = (...ids) => new Promise((resolve) => require(ids, (...modules) => resolve(modules)));
    </script>
    <script src="${host.loader}"></script>
    <body class="claro">${body}</body></html>`;
}

/**
 * Opens `url` in a new tab. `page.problems` collects uncaught errors and failed responses, and
 * `page.requests` every URL asked for. `prepare(page)` runs before the page loads.
 */
export async function openUrl(url, { browser = "chrome", prepare } = {}) {
  const page = await (await (browsers[browser] ??= launch(browser))).newPage();
  openPages.add(page);
  page.once("close", () => openPages.delete(page));
  page.problems = [];
  page.requests = [];
  page.on("pageerror", (error) => page.problems.push(String(error?.message ?? error)));
  page.on("request", (request) => page.requests.push(request.url()));
  page.on(
    "response",
    (response) => response.status() >= 400 && page.problems.push(`${response.status()} ${response.url()}`),
  );
  await prepare?.(page);
  await page.goto(url, { timeout: 120_000 });
  return page;
}

/** Like `openUrl`, for a page given as text. `headers` go into its response. */
export async function openHtml(html, options = {}) {
  const path = `/page-${++pageCount}.html`;
  routes[path] = reply("text/html", html, options.headers);
  return openUrl((await origin()) + path, options);
}

/** Opens `hostHtml(host, options)`. In the page, `await load(...ids)` gives an array of AMD modules. */
export const openHost = (host, options) => openHtml(hostHtml(host, options), options);

/** A page that a failed test has left open would slow down all later ones. */
export const closePages = () => Promise.allSettled([...openPages].map((page) => page.close()));

export async function closeAll() {
  await Promise.allSettled(Object.values(browsers).map(async (browser) => (await browser).close()));
  (await server)?.close();
}
