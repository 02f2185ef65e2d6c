// Helpers for AreaQuery's suites on real maps.
import { isShown, onCleanUp, pause, show, stage, textOf, until } from "../support/clocks.js";
import { is3x } from "../support/maps.js";

const WORLD_METRES = 2 * Math.PI * 6378137;

export const layerUrl = (name) => `/layers/${name}/FeatureServer/0`;

/** A layer whose queries a test can list and hold up. `watch(state)` gives the `time` of each so far. */
export function watchedLayer(name) {
  const key = crypto.randomUUID();
  const watch = async (state) => (await fetch(`/layerWatch/${key}${state ? `?state=${state}` : ""}`)).json();
  onCleanUp(() => watch("open"));
  return { url: layerUrl(`${name},watched=${key}`), watch };
}

/** Puts a layer on the map as an app would, with a popup that has the feature's name as its title. */
export async function addAppLayer(map, path) {
  const url = location.origin + path;
  const [FeatureLayer, InfoTemplate] = await load("esri/layers/FeatureLayer", ...(is3x ? ["esri/InfoTemplate"] : []));
  const options = { outFields: ["*"] };
  const layer = is3x
    ? new FeatureLayer(url, { ...options, mode: 0, infoTemplate: new InfoTemplate("App: ${NAME}", "The app’s own") })
    : new FeatureLayer({ ...options, url, popupTemplate: { title: "App: {NAME}", content: "The app’s own" } });
  if (is3x) map.addLayer(layer);
  else map.map.add(layer);
  onCleanUp(() => (is3x ? map.removeLayer(layer) : map.map.remove(layer)));
  const view = !is3x && (await map.whenLayerView(layer));
  await until(
    async () => (is3x ? layer.graphics.length : !view.updating && (await view.queryFeatureCount())),
    "the app's layer is drawn",
  );
  return layer;
}

export const chosenOf = (widget) => widget.bodyNode.querySelector('[aria-current="true"]')?.textContent;

export async function areaQuery(options) {
  const [AreaQuery] = await load("custom/AreaQuery");
  return show(new AreaQuery(options), stage("left: 820px; width: 420px"));
}

export const layersOf = (map) => (is3x ? map.graphicsLayerIds.map((id) => map.getLayer(id)) : map.map.layers.toArray());
export const graphicsOf = (layer) => (is3x ? layer.graphics : layer.graphics.toArray());
export const symbolOf = (layer) => graphicsOf(layer)[0].symbol ?? layer.renderer.symbol;
export const jsonOf = (thing) => thing.toJson?.() ?? thing.toJSON();
export const isPopupOpen = (map) => !!(is3x ? map.infoWindow.isShowing : map.popup?.visible);
export const closePopup = (map) =>
  is3x ? map.infoWindow.hide() : map.closePopup ? map.closePopup() : map.popup.close();
export const popupContent = () => [...document.querySelectorAll(".areaQueryPopup")].find(isShown);
export const cellsOf = (widget) => [...widget.bodyNode.rows].map((row) => [...row.cells].map(textOf));
export const finished = (widget) => until(() => !widget.get("drawing") && !widget.get("loading"), "the query ends");

/** Where a Web Mercator point is on the page, whichever world the map has panned to. */
export function pixelOf({ extent, width, height }, { x, y }) {
  x += WORLD_METRES * Math.round((extent.xmin - x) / WORLD_METRES);
  return [
    ((x - extent.xmin) / (extent.xmax - extent.xmin)) * width,
    ((extent.ymax - y) / (extent.ymax - extent.ymin)) * height,
  ].map(Math.round);
}

export async function press(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  await drive("mouse.click", x + width / 2, y + height / 2);
  await pause(20);
}

/** A view takes a touch of over 300 ms for no tap, and on a busy machine a scripted one can last that long. */
export async function tap(map, at) {
  if (is3x) return drive("touchscreen.tap", ...at);
  let taken = false;
  const taps = map.on("immediate-click", ({ native }) => (taken ||= native.isTrusted));
  for (let tries = 0; !taken && tries < 10; tries++) {
    await drive("touchscreen.tap", ...at);
    await pause(50);
  }
  return taps.remove();
}

export const sketching = () =>
  until(() => document.querySelector(".areaQueryDrawing"), "the map is ready to be drawn on");

export async function drawWithMouse(corners) {
  await sketching();
  for (const corner of corners.slice(0, -1)) {
    await drive("mouse.click", ...corner);
    await pause(20);
  }
  await drive("mouse.click", ...corners.at(-1), { count: 2 });
}

/** Waits until the map has drawn its graphics, and takes clicks again after a drawing. */
export async function drawn(map) {
  await pause(450);
  await until(() => !map.updating, "the map is drawn");
}
