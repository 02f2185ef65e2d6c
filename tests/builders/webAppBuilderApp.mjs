// Serves a real copy of Web AppBuilder's app with the widgets installed, and a portal for it on loopback.
import { readFileSync } from "node:fs";
import { readParameters, sendJson } from "../../demo/server/geoservices.mjs";
import { reply } from "../../demo/server/serve.mjs";
import "../area/featureLayers.mjs";
import "../night/dayNight.map.server.mjs";
import { builtArcgis3, findWebAppBuilder, NO_BUILT_COPY } from "../support/apps.mjs";
import { folders, openUrl, origin, routes } from "../support/site.mjs";
import { unpacked } from "../support/unpacked.mjs";

import { LAND_URL } from "./landTiles.mjs";

const {
  homes: [home],
  missing,
} = findWebAppBuilder();

/** Why the app cannot run here, if it cannot. */
export const cannotRun = home ? !builtArcgis3 && NO_BUILT_COPY : missing;
export const NAMES = ["AnalogClock", "DayNight", "ClockBoard", "AreaQuery"];
/** The span that the web map gives the Time Slider, in steps of a day. */
export const SLIDER_START_MS = Date.UTC(2012, 11, 20, 12);
const DAY_MS = 86_400_000;

const MAP_ID = "a".repeat(32);
/** The same web map on a basemap that shows the land. */
const LAND_MAP_ID = "b".repeat(32);
const read = (file) => readFileSync(`${home}/client/stemapp/${file}`, "utf8");
let appCount = 0;

const webMap = (base, id) => ({
  version: "2.14",
  spatialReference: { wkid: 102100 },
  baseMap: {
    title: "Yellow",
    baseMapLayers: [
      {
        id: "yellow",
        layerType: "ArcGISTiledMapServiceLayer",
        url: base + (id === LAND_MAP_ID ? LAND_URL : "/dayNight/rest/services/yellow/MapServer"),
        visibility: true,
        opacity: 1,
      },
    ],
  },
  operationalLayers: [
    {
      id: "quakes",
      title: "Earthquakes",
      layerType: "ArcGISFeatureLayer",
      url: `${base}/arcgis/rest/services/Earthquakes/FeatureServer/0`,
      mode: 1,
      visibility: false,
      opacity: 1,
    },
  ],
  widgets: {
    timeSlider: {
      properties: {
        startTime: SLIDER_START_MS,
        endTime: SLIDER_START_MS + 4 * DAY_MS,
        thumbCount: 1,
        thumbMovingRate: 2000,
        timeStopInterval: { interval: 1, units: "esriTimeUnitsDays" },
      },
    },
  },
});

routes["/wabPortal/*"] = async (request, response, url) => {
  const base = await origin();
  const path = url.pathname.replace(/\/+$/, "");
  const id = path.includes(LAND_MAP_ID) ? LAND_MAP_ID : MAP_ID;
  const item = {
    id,
    type: "Web Map",
    title: "Map",
    owner: "nobody",
    access: "public",
    extent: [
      [-150, 10],
      [-86, 58],
    ],
  };
  const self = {
    id: "portal",
    name: "Portal",
    isPortal: true,
    allSSL: false,
    units: "metric",
    helperServices: { geocode: [] },
    portalHostname: `${request.headers.host}/wabPortal`,
  };
  const answer = path.endsWith("/data")
    ? webMap(base, id)
    : path.endsWith(id)
      ? item
      : path.endsWith("/self")
        ? self
        : {};
  const { callback } = await readParameters(request, url);
  if (callback) reply("text/javascript", `${callback}(${JSON.stringify(answer)})`)(request, response);
  else sendJson(response, answer);
};
routes["/webappbuilder/help/exists"] = reply("application/json", "{}");

/** Within the builder, an app waits to be given its config, and to have its loading screen taken away. */
async function giveConfig(page) {
  await page.waitForFunction(() => window._widgetManager, { polling: 50 });
  await page.evaluate(
    () =>
      void require("jimu/ConfigLoader")
        .getInstance()
        .loadConfig()
        .then((config) => {
          require("dojo/topic").publish("builder/setAppConfig", { ...config, mode: "config" });
          document.getElementById("main-loading").style.display = "none";
        }),
  );
}

/** The widgets of a theme's layout, with `added` on its placeholders as the builder leaves them. */
function withPlaceholders(widgets, added) {
  const left = [...added];
  return widgets.map((widget) =>
    widget.uri || !left.length ? widget : { ...widget, closeable: true, ...left.shift() },
  );
}

/**
 * Opens an app with `onScreen` and `pool` as its widgets, besides the theme's controller. Nothing of its own config.json is used, as that
 * names outside hosts. `library: false` makes it an app from before the widgets were installed, and `inBuilder` runs it as the builder does.
 * With `placed`, it has all the controls of the theme's layout, those widgets on its placeholders, and `docked` in the layout's own panels.
 */
export async function openApp({
  theme = "FoldableTheme",
  style = "default",
  onScreen = [],
  placed,
  docked = [],
  groups = [],
  pool = [],
  locale = "en",
  viewport = { width: 1280, height: 800 },
  land = false,
  library = true,
  inBuilder = false,
}) {
  const [base, root] = [await origin(), `/wab${++appCount}`];
  const layout = JSON.parse(read(`themes/${theme}/layouts/default/config.json`));
  const controller = layout.widgetOnScreen.widgets.filter(({ uri }) => uri?.endsWith("Controller/Widget"));
  const config = {
    theme: { name: theme, styles: [style] },
    portalUrl: `${base}/wabPortal`,
    geometryService: `${base}/wabPortal/Geometry/GeometryServer`,
    httpProxy: { useProxy: false },
    title: "Clocks",
    subtitle: "",
    logo: "images/app-logo.png",
    links: [],
    keepAppState: false,
    wabVersion: JSON.parse(read("config.json")).wabVersion,
    map: {
      "2D": true,
      "3D": false,
      position: layout.map.position,
      itemId: land ? LAND_MAP_ID : MAP_ID,
      portalUrl: `${base}/wabPortal`,
      mapOptions: {},
    },
    widgetOnScreen: { widgets: [...controller, ...onScreen] },
    widgetPool: { panel: layout.widgetPool?.panel, widgets: pool, groups },
  };
  if (placed) {
    config.layoutDefinition = layout.layoutDefinition;
    config.mobileLayout = layout.mobileLayout;
    config.widgetPool.widgets = [...(layout.widgetPool?.widgets ?? []), ...pool];
    config.widgetOnScreen = {
      ...layout.widgetOnScreen,
      widgets: [...withPlaceholders(layout.widgetOnScreen.widgets, placed), ...onScreen],
      groups: layout.widgetOnScreen.groups?.map((group, index) =>
        docked[index] ? { ...group, visible: true, widgets: [docked[index]] } : group,
      ),
    };
  }
  for (const name of NAMES) folders[`${root}/widgets/${name}`] = `${unpacked("web-appbuilder")}/widgets/${name}`;
  if (library) folders[`${root}/libs/arcgis-clock`] = `${unpacked("web-appbuilder")}/libs/arcgis-clock`;
  Object.assign(folders, { [`${root}/builder`]: `${home}/client/builder`, [root]: `${home}/client/stemapp` });
  routes[`${root}/config.json`] = reply("application/json", JSON.stringify(config));
  routes[`${root}/env.js`] = reply(
    "text/javascript",
    read("env.js")
      .replace("apiUrl = null", `apiUrl = "${base}${builtArcgis3.loader.replace("init.js", "")}"`)
      .replace("isXT = false", "isXT = true"),
  );
  const page = await openUrl(`${base}${root}/index.html?locale=${locale}${inBuilder ? "&mode=config" : ""}`, {
    async prepare(tab) {
      tab.errors = [];
      tab.on("console", (message) => message.type() === "error" && tab.errors.push(message.text()));
      await tab.setViewport(viewport);
    },
  });
  if (inBuilder) await giveConfig(page);
  await page.waitForFunction(
    (hasController) =>
      window._viewerMap?.loaded && (!hasController || window._widgetManager?.getControllerWidgets()[0]?.started),
    { polling: 50 },
    controller.length > 0,
  );
  await page.evaluate(() => {
    window.load = (...ids) => new Promise((resolve) => require(ids, (...modules) => resolve(modules)));
    window.widget = (name) => window._widgetManager.getWidgetsByName(name)[0];
  });
  await page.waitForSelector("#main-loading", { hidden: true });
  return page;
}

/**
 * Opens the builder's own dialog for the widget `name`, as picking it does, or for the one that the app has. Its OK gives the widget
 * to the app by the builder's topics: an on-screen one takes the first free place, and one `inPool` joins the controller's.
 */
export const openSettings = (page, name, { inPool = false } = {}) =>
  page
    .evaluate(
      async (name, inPool) => {
        require({ packages: [{ name: "builder", location: `${window.path}builder` }] });
        const [topic, Popup, ConfigManager, SettingPage] = await load(
          "dojo/topic",
          "jimu/dijit/Popup",
          "jimu/ConfigManager",
          "builder/plugins/widget-config/WidgetSettingPage",
        );
        const appConfig = ConfigManager.getInstance().getAppConfig();
        let [setting] = appConfig.getConfigElementsByName(name);
        const isNew = !setting;
        if (isNew) {
          const place = inPool ? {} : appConfig.widgetOnScreen.widgets.find(({ uri }) => !uri);
          setting = await new Promise((resolve) =>
            window._widgetManager.loadWidgetManifest({ ...place, uri: `widgets/${name}/Widget` }).then(resolve),
          );
        }
        const content = new SettingPage({
          setting,
          appConfig,
          nls: { widgetLabel: "Label", more: "More", changeIcon: "Change icon" },
        });
        const saved = topic.subscribe("widgetSettingPageOk", (done) => {
          window.savedConfig = done.config;
          if (!isNew || !inPool) return topic.publish("builder/widgetChanged", done);
          const controllerId = window._widgetManager.getControllerWidgets()[0].id;
          return topic.publish("builder/widgetPoolChanged", {
            controllerId,
            widgets: [...appConfig.widgetPool.widgets, done],
            groups: [],
          });
        });
        window.savedConfig = undefined;
        // The stylesheet that sizes it belongs to the builder's page.
        content.domNode.style.height = "100%";
        content.widgetSettingNode.style.cssText = "clear: both; overflow: auto";
        content.iconNode.style.cssText = "width: 24px; background: #444";
        content.popup = window.dialog = new Popup({
          titleLabel: setting.label,
          content,
          width: 1000,
          height: 720,
          onClose: () => saved.remove(),
          buttons: [{ label: "OK", classNames: ["dialogOk"], onClick: () => content.onOk() }],
        });
        content.startup();
      },
      name,
      inPool,
    )
    .then(() => page.waitForSelector('[data-widget-loaded="true"]'));
