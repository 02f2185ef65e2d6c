// Serves copies of Experience Builder as they are, but with the SDK from npm, a mock portal and a config of the suite's.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { reply, serve } from "../../demo/server/serve.mjs";
import { findApps } from "../support/apps.mjs";
import {
  arcgis4,
  dist,
  folders as siteFolders,
  oldArcgis4Hosts,
  openUrl,
  routes as siteRoutes,
} from "../support/site.mjs";
import { unpacked } from "../support/unpacked.mjs";
import { answer, answerInPage, ITEMS, TILE_ROUTES, USER } from "./experienceBuilderPortal.mjs";

const MODULES = "tests/components/node_modules";
const read = (file) => readFileSync(file, "utf8");
const json = (value) => reply("application/json", JSON.stringify(value));

/** `root` is the folder with `jimu-core`. */
function describeCopy(root, index) {
  const [, major, minor] = /arcgis\.com\/(\d)\.(\d+)/.exec(read(index));
  const sdk = major * 100 + +minor;
  const version =
    /exbVersion: ?"(\d+\.\d+)/.exec(read(`${root}/jimu-core/init.js`))?.[1] ?? `for SDK ${major}.${minor}`;
  // npm has no AMD after 4.31.
  const amd = sdk > 431 ? undefined : (sdk < 427 && oldArcgis4Hosts[0]) || arcgis4;
  const lacking = amd || existsSync(MODULES) ? undefined : "SDK 5 is a heavy install: run npm ci in tests/components";
  return { root, index, version, sdk, amd, lacking };
}

const exported = findApps("EXB_HOME", "experience-builder", "cdn");
const editions = findApps("EXB_HOME", "experience-builder", "client/dist/builder/index.html");

/** Apps that were downloaded from the Developer Edition, and copies of that. */
export const APPS = {
  ...exported,
  copies: exported.homes.map((home) =>
    describeCopy(`${home}/cdn/${readdirSync(`${home}/cdn`)[0]}`, `${home}/index.html`),
  ),
};
export const BUILDERS = {
  ...editions,
  copies: editions.homes.map((home) => describeCopy(`${home}/client/dist`, `${home}/client/dist/builder/index.html`)),
};

/** What `@arcgis/core` needs to be loaded as from Esri's CDN: `require` and `$arcgis.import` for each module that the copies name. */
async function bundleSdk() {
  const parts = [
    "jimu-core",
    "jimu-arcgis",
    "jimu-data-source",
    "widgets/arcgis/arcgis-map/dist/runtime",
    "widgets/common/timeline/dist/runtime",
  ];
  const sources = [...APPS.copies, ...BUILDERS.copies]
    .filter(({ amd }) => !amd)
    .flatMap(({ root }) => parts.map((part) => `${root}/${part}`))
    .concat(`${dist}/element`, `${dist}/element/chunks`)
    .filter(existsSync)
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => file.endsWith(".js"))
        .map((file) => read(`${folder}/${file}`)),
    );
  const ids = [...new Set(sources.flatMap((source) => source.match(/(?<="esri\/)[\w/]+(?=")/g) ?? []))].filter((id) =>
    existsSync(`${MODULES}/@arcgis/core/${id}.js`),
  );
  const contents = `
    import config from "@arcgis/core/config.js";
    config.assetsPath = location.origin + "/core/assets";
    const modules = { ${ids.map((id) => `"${id}": () => import("@arcgis/core/${id}.js")`)} };
    const load = async (id) => (await modules[id.replace(/^(esri|@arcgis.core).|.js$/g, "")]?.().then((module) => module.default ?? module)) ?? {};
    window.require = (ids, use) => void Promise.all(ids.map(load)).then((loaded) => use(...loaded));
    (window.$arcgis ??= {}).import = (ids) => (Array.isArray(ids) ? Promise.all(ids.map(load)) : load(ids));`;
  // It takes a while, so it is kept for the next run.
  const outdir = `.build/sdk-${createHash("sha256")
    .update(contents + read(`${MODULES}/@arcgis/core/package.json`))
    .digest("hex")
    .slice(0, 8)}`;
  if (existsSync(outdir)) return outdir;
  const draft = `.build/${process.pid}/sdk`;
  await build({
    stdin: { contents, resolveDir: "tests/components" },
    outdir: draft,
    bundle: true,
    splitting: true,
    format: "esm",
    minifyWhitespace: true,
    logLevel: "error",
  });
  try {
    renameSync(draft, outdir);
  } catch (error) {
    // The other lane may have been quicker.
    if (!existsSync(outdir)) throw error;
  }
  return outdir;
}
let bundledSdk;

async function offerSdk({ amd }, folders, routes) {
  if (amd) {
    const { packages } = amd.config;
    const setUp = `var dojoConfig = ${JSON.stringify({ async: true, baseUrl: "/", packages })};
      var esriConfig = { ...window.esriConfig, assetsPath: location.origin + "${amd.assetsPath}" };`;
    routes["/sdk/init.js"] = reply("text/javascript", setUp + read(`${siteFolders[packages[0].location]}/dojo.js`));
    folders["/sdk"] = `${siteFolders[`/lib/${amd.name}`]}/assets`;
    return;
  }
  const components = `${MODULES}/@esri/calcite-components/dist/cdn`;
  routes["/sdk/core.js"] = reply("text/javascript", 'import "/bundle/stdin.js";');
  routes["/sdk/init.js"] = reply(
    "text/javascript",
    `{
    const loading = import("/bundle/stdin.js");
    window.require = (...args) => void loading.then(() => window.require(...args));
  }`,
  );
  routes["/calcite/calcite.esm.js"] = reply("text/javascript", 'import "./index.js";');
  Object.assign(folders, {
    "/bundle": await (bundledSdk ??= bundleSdk()),
    "/core": `${MODULES}/@arcgis/core`,
    "/calcite": components,
    "/sdk/map-components": `${MODULES}/@arcgis/map-components/dist/cdn`,
    "/sdk": `${MODULES}/@arcgis/core/assets`,
  });
}

/** A page of the app, with loopback for the hosts of Esri's, and as if it had been downloaded with German. */
const localPage = (file, origin) =>
  read(file)
    .replace(/(?<="downloadLocales": )\[.*?\]/, '["en", "de"]')
    .replace(/(?<="arcgisJsApiUrl": ")[^"]+/, `${origin}/sdk/`)
    .replace(/(?<="calciteComponentsUrl": ")[^"]+/, `${origin}/calcite/`);

export const box = (left, top, width, height) => ({
  left: `${left}px`,
  top: `${top}px`,
  width: `${width}px`,
  height: `${height}px`,
});

/** One page with a Map widget called "map", which has two web maps or a `scene`, and `widgets`, each with its `bbox`. */
function appConfig({ version }, portalUrl, { widgets = {}, attributes, scene }) {
  const exbVersion = `${version}.0`;
  const maps = scene ? ["losAngeles"] : ["losAngeles", "tokyo"];
  const map = {
    uri: "widgets/arcgis/arcgis-map/",
    bbox: box(0, 0, 560, 440),
    config: { toolConifg: {}, initialMapDataSourceID: maps[0] },
    useDataSources: maps.map((id) => ({ dataSourceId: id, mainDataSourceId: id })),
    layouts: { MapFixedLayout: { LARGE: "onMap" } },
  };
  const all = Object.entries({ map, ...widgets }).filter(([, widget]) => widget);
  const content = all.map(([widgetId, { bbox, setting = {} }], index) => ({
    id: `${index}`,
    type: "WIDGET",
    widgetId,
    bbox,
    setting,
  }));
  return {
    exbVersion,
    mainSizeMode: "LARGE",
    theme: "themes/own/",
    attributes: { portalUrl, clientId: "test", ...attributes },
    pages: {
      home: {
        id: "home",
        label: "Home",
        type: "NORMAL",
        mode: "FIT_WINDOW",
        isDefault: true,
        isVisible: true,
        layout: { LARGE: "layout" },
      },
    },
    pageStructure: [{ home: [] }],
    layouts: {
      layout: {
        id: "layout",
        type: "FIXED",
        parent: { type: "pages", id: "home" },
        order: content.map(({ id }) => id),
        content: { ...content },
      },
      ...(widgets.map !== null && {
        onMap: { id: "onMap", type: "FIXED", parent: { type: "widgets", id: "map" }, order: [], content: {} },
      }),
    },
    widgets: Object.fromEntries(
      all.map(([id, widget]) => [
        id,
        {
          id,
          label: id,
          version: /^widgets\/(arcgis|common)\//.test(widget.uri) ? exbVersion : "1.0.0",
          ...widget,
          bbox: undefined,
          setting: undefined,
        },
      ]),
    ),
    dataSources: Object.fromEntries(
      maps.map((id) => [
        id,
        { id, type: scene ? "WEB_SCENE" : "WEB_MAP", sourceLabel: id, itemId: ITEMS[id], portalUrl },
      ]),
    ),
    views: {},
    sections: {},
    dialogs: {},
    messageConfigs: {},
    widgetsManifest: {},
    forBuilderAttributes: {},
  };
}

/** `theme` has the variables of the app's theme. */
async function startServer(copy, base, theme) {
  const folders = {};
  // A service worker would stand between the page and the mock portal.
  const routes = {
    "/favicon.ico": siteRoutes["/favicon.ico"],
    ...TILE_ROUTES,
    "/service-worker.js": reply("text/javascript", ""),
  };
  for (const name of ["map-clock", "day-and-night"])
    folders[`${base}/widgets/${name}`] = `${unpacked("experience-builder")}/${name}`;
  for (const entry of readdirSync(copy.root, { withFileTypes: true })) {
    if (entry.isDirectory()) folders[`${base}/${entry.name}`] = `${copy.root}/${entry.name}`;
    else if (entry.name.endsWith(".js"))
      routes[`${base}/${entry.name}`] ??= reply("text/javascript", read(`${copy.root}/${entry.name}`));
  }
  routes[`${base}/themes/own/manifest.json`] = json({
    name: "own",
    type: "theme",
    exbVersion: `${copy.version}.0`,
    isNewTheme: !!theme?.sys,
    styleFiles: {},
  });
  routes[`${base}/themes/own/variables.json`] = json(theme ?? {});
  await offerSdk(copy, folders, routes);
  Object.assign(folders, siteFolders);
  // The Developer Edition serves its widgets with koa-static, which answers folders in this way.
  const server = await serve({ folders, routes, folderIndex: true });
  return { ...server, routes, portalUrl: `${server.origin.replace("http:", "https:")}/portal` };
}

async function open(server, url, portal, prepare) {
  const page = await openUrl(server.origin + url, {
    async prepare(tab) {
      await answerInPage(tab, { ...server, ...portal });
      await prepare?.(tab);
    },
  });
  return page.once("close", () => server.close());
}

/** Opens a downloaded app with a config. `items` gives items that replace the portal's, from the server's addresses. */
export async function openApp(copy, { query = "", mapIsDue, theme, items, ...config }) {
  const base = `/cdn/${path.basename(copy.root)}`;
  const server = await startServer(copy, base, theme);
  server.routes["/"] = reply("text/html", localPage(copy.index, server.origin));
  server.routes[`${base}/config.json`] = json(appConfig(copy, server.portalUrl, config));
  return open(server, `/${query}`, { mapIsDue, more: items?.(server), hosted: unpacked("experience-builder") });
}

/** Opens an app in the builder, signed in to the mock portal. This stands in for the Developer Edition's server. */
export async function openBuilder(copy, config) {
  const server = await startServer(copy, "");
  const { origin, portalUrl, routes } = server;
  const app = {
    item: { type: "Web Experience", typeKeywords: ["EXB Experience", `version:${copy.version}.0`], portalUrl },
    data: appConfig(copy, portalUrl, config),
  };
  const portal = { ...server, signedIn: true, more: { [ITEMS.app]: app } };
  const listed = ["map-clock", "day-and-night"].map((name) => ({
    name,
    manifest: JSON.parse(read(`${unpacked("experience-builder")}/${name}/manifest.json`)),
    i18nLabel: {},
    i18nDescription: {},
    uri: `widgets/${name}/`,
    icon: `widgets/${name}/icon.svg`,
    order: 700,
    group: 7,
  }));
  const own = JSON.parse(read(`${copy.root}/widgets/widgets-info.json`)).filter(({ name }) =>
    ["arcgis-map", "timeline", "controller"].includes(name),
  );
  routes["/widgets/widgets-info.json"] = routes["/widgets//widgets-info.json"] = json([...own, ...listed]);
  routes["/builder/setting.json"] = json({ devEnv: { prod: { portalUrl, clientId: "test" } } });
  routes["/builder/"] = reply("text/html", localPage(copy.index, origin));
  routes[`/experience/${ITEMS.app}/`] = reply("text/html", localPage(`${copy.root}/experience/index.html`, origin));
  routes["/sharing/*"] = (request, response, url) => json(answer(url.pathname, portal))(request, response);
  routes[`/apps/${ITEMS.app}/info.json`] = json(answer(`/items/${ITEMS.app}`, portal));
  routes["/apps/*"] = json(app.data);
  return open(server, `/builder/?id=${ITEMS.app}`, portal, async (tab) => {
    await tab.setViewport({ width: 1500, height: 950 });
    await tab.evaluateOnNewDocument(
      (session) => localStorage.setItem("exb_auth", JSON.stringify({ ...session, expires: Date.now() + 864e5 })),
      { token: "mock", email: USER.username, customBaseUrl: portalUrl.replace("https://", "") },
    );
  });
}

/** What the suites ask of the page or the frame that an app runs in. `id` is a widget's. */
export function appIn(frame) {
  const inWidget = (id, selector = "") => `[data-widgetid="${id}"] ${selector}`;
  const waitFor = (probe, ...args) => frame.waitForFunction(probe, { polling: 100, timeout: 60_000 }, ...args);
  /** `probe` gets the widget's element, and the text of one of its parts. */
  const ask = (id, probe) => `(() => {
    const element = document.querySelector('${inWidget(id, ":is(analog-clock, day-night)")}');
    return element && (${probe})(element, (part) => element.shadowRoot.querySelector("[part~=" + part + "]").textContent);
  })()`;
  return {
    inWidget,
    waitFor,
    get: (id, probe) => frame.evaluate(ask(id, probe)),
    /** Waits until `probe` answers `expected`. */
    async until(id, probe, expected = true) {
      await waitFor(`JSON.stringify(${ask(id, probe)}) === ${JSON.stringify(JSON.stringify(expected))}`).catch(
        async () => {
          throw new Error(
            `${id}: ${probe} is ${JSON.stringify(await frame.evaluate(ask(id, probe)))}, not ${JSON.stringify(expected)}`,
          );
        },
      );
    },
    says: (id, text) =>
      waitFor((selector, text) => document.querySelector(selector)?.innerText.includes(text), inWidget(id), text),
  };
}

export const zoneOf = (clock) => clock.resolvedTimeZone;
export const basemapOf = ({ map: view }) => view?.map.basemap.baseLayers.getItemAt(0)?.id;
export const shadesOf = ({ map: view }) => view?.map.layers.filter(({ id }) => id !== "storms").length;
