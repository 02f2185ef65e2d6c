// A web map with filtered layers, and what a user does on a setting page.
import { readParameters, sendJson } from "../../demo/server/geoservices.mjs";
import { reply } from "../../demo/server/serve.mjs";
import { origin, routes } from "../support/site.mjs";
import { openApp, openSettings } from "./webAppBuilderApp.mjs";

export const CITIES = "/layers/cities/FeatureServer/0";
export const FIRES = "/layers/wildfires/FeatureServer/0";
export const ATLAS = "/wabPages/rest/services/Atlas/MapServer";

const filtered = (definitionExpression) => ({ layerDefinition: { definitionExpression } });

/** A file that was added to the web map. */
const UPLOAD = {
  id: "upload",
  title: "Depots",
  layerType: "ArcGISFeatureLayer",
  visibility: false,
  featureCollection: {
    layers: [
      {
        layerDefinition: {
          name: "Depots",
          geometryType: "esriGeometryPoint",
          objectIdField: "FID",
          fields: [
            { name: "FID", type: "esriFieldTypeOID" },
            { name: "NAME", type: "esriFieldTypeString" },
          ],
        },
        featureSet: {
          geometryType: "esriGeometryPoint",
          features: [
            {
              attributes: { FID: 1, NAME: "Lima" },
              geometry: { x: -8574940, y: -1350260, spatialReference: { wkid: 102100 } },
            },
          ],
        },
      },
    ],
  },
};

function operationalLayers(base) {
  const hidden = { visibility: false, opacity: 1 };
  const featureLayer = (id, title, url, more) => ({
    id,
    title,
    url: base + url,
    layerType: "ArcGISFeatureLayer",
    mode: 1,
    ...hidden,
    ...more,
  });
  return [
    {
      id: "atlas",
      title: "Atlas",
      url: base + ATLAS,
      layerType: "ArcGISMapServiceLayer",
      layers: [{ id: 1, ...filtered("NAME = 'Kathmandu'") }],
      ...hidden,
    },
    UPLOAD,
    featureLayer("fires", "Wildfires", FIRES, filtered("AREA_ > 100")),
    featureLayer("asia", "Asian cities", CITIES, filtered("NAME = 'Shanghai' OR NAME = 'Kathmandu'")),
    featureLayer("america", "American cities", CITIES, filtered("NAME = 'Los Angeles' OR NAME = 'Las Vegas'")),
  ];
}

async function answer(request, response, url, json) {
  const { callback } = await readParameters(request, url);
  if (callback) reply("text/javascript", `${callback}(${JSON.stringify(json)})`)(request, response);
  else sendJson(response, json);
}

/** A map service whose layer 1, within a group, is that of the cities. */
routes["/wabPages/*"] = (request, response, url) => {
  const [, sublayer, rest] = /MapServer(\/1)?(.*)/.exec(url.pathname) ?? [];
  if (sublayer) return routes["/layers/*"](request, response, new URL(CITIES + rest + url.search, url));
  const spatialReference = { wkid: 102100 };
  const extent = { xmin: -2e7, ymin: -2e7, xmax: 2e7, ymax: 2e7, spatialReference };
  return answer(request, response, url, {
    currentVersion: 10.81,
    mapName: "Atlas",
    singleFusedMapCache: false,
    supportedImageFormatTypes: "PNG32,PNG",
    capabilities: "Map,Query",
    spatialReference,
    initialExtent: extent,
    fullExtent: extent,
    layers: [
      { id: 0, name: "Settlements", parentLayerId: -1, subLayerIds: [1], defaultVisibility: true },
      { id: 1, name: "Towns", parentLayerId: 0, subLayerIds: null, defaultVisibility: true },
    ],
  });
};

/** Opens an app in the builder, on the web map above. */
export async function openBuilder(options) {
  const base = await origin();
  const portal = routes["/wabPortal/*"];
  const url = `${base}/dayNight/rest/services/yellow/MapServer`;
  const webMap = {
    version: "2.14",
    spatialReference: { wkid: 102100 },
    baseMap: {
      title: "Yellow",
      baseMapLayers: [{ id: "yellow", layerType: "ArcGISTiledMapServiceLayer", url, visibility: true, opacity: 1 }],
    },
    operationalLayers: operationalLayers(base),
  };
  routes["/wabPortal/*"] = (request, response, url) =>
    /\/data\/?$/.test(url.pathname) ? answer(request, response, url, webMap) : portal(request, response, url);
  try {
    return await openApp({ inBuilder: true, ...options });
  } finally {
    routes["/wabPortal/*"] = portal;
  }
}

const control = (name) => `.clockSettingPage [data-name="${name}"]`;

/** The user of `page`. A field goes by its key, and must be in sight. */
export function userOf(page) {
  const waitFor = (probe, ...args) => page.waitForFunction(probe, { polling: 50 }, ...args);
  const find = (name) => page.waitForSelector(control(name), { visible: true });
  const closed = () => waitFor(() => !document.querySelector(".jimu-popup"));
  const options = (name) =>
    page.$$eval(`${control(name)} :is(option, label)`, (nodes) => nodes.map((node) => node.textContent));
  const offered = (name, caption) => page.waitForSelector(`::-p-xpath(//*[@data-name="${name}"]/*[. = "${caption}"])`);
  return {
    waitFor,
    options,
    offered,
    open: (name, inPool = true) => openSettings(page, name, { inPool }),
    value: (name) => page.$eval(control(name), (node) => node.selectedOptions?.[0].textContent ?? node.value),
    click: async (name) => (await find(name)).click(),
    unfold: (section) => page.click(`.clockSettingPage details:not([open]):has([data-group="${section}"]) summary`),
    tick: async (name, caption) => (await offered(name, caption)).click(),

    async choose(name, caption) {
      const value = await (await offered(name, caption)).evaluate((option) => option.value);
      await (await find(name)).select(value);
    },

    /** Replaces a field's text, and leaves the field. */
    async type(name, text) {
      const field = await find(name);
      await field.evaluate((node) => (node.focus(), node.select()));
      await page.keyboard.press("Backspace");
      if (text) await page.keyboard.sendCharacter(text);
      await field.evaluate((node) => node.blur());
    },

    async upload(file) {
      const [chooser] = await Promise.all([page.waitForFileChooser(), (await find("file")).click()]);
      await chooser.accept([file]);
    },

    /** Waits for a message at a field. */
    async message(name) {
      const node = await page.waitForSelector(
        `.clockSettingPage [data-field="${name}"] .clockSettingsError:not(:empty)`,
      );
      return node.evaluate(({ textContent }) => textContent);
    },

    async save() {
      await page.click(".dialogOk");
      await closed();
      return page.evaluate(() => window.savedConfig);
    },

    async cancel() {
      await page.evaluate(() => window.dialog.content.onCancel());
      await closed();
    },

    /** Presses OK, and gives the message of the field that then has the focus. */
    async refused() {
      await page.click(".dialogOk");
      await waitFor(() => !window.savedConfig && document.activeElement.matches('[aria-invalid="true"]'));
      return page.evaluate(
        () => document.getElementById(document.activeElement.getAttribute("aria-describedby")).textContent,
      );
    },
  };
}
