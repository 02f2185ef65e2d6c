// Real maps for the suites in tests/map/, with one set of controls for 3.x and 4.x.
import { onCleanUp, until } from "./clocks.js";

export const is3x = host.version.startsWith("3");
export const MAP_WIDTH = 800;
export const MAP_HEIGHT = 500;

const RADIUS = 6378137;

/** A Web Mercator point as JSON. */
export const mercator = (longitude, latitude) => ({
  x: (RADIUS * longitude * Math.PI) / 180,
  y: RADIUS * Math.log(Math.tan(Math.PI / 4 + (latitude * Math.PI) / 360)),
  spatialReference: { wkid: 102100 },
});

async function create3(node, extentJson, wraps) {
  const [EsriMap, Extent, Point, GraphicsLayer] = await load(
    "esri/map",
    "esri/geometry/Extent",
    "esri/geometry/Point",
    "esri/layers/GraphicsLayer",
  );
  const extent = new Extent(extentJson);
  const resolution = extent.getWidth() / MAP_WIDTH;
  // A 3.x map goes on beyond the date line only if it has zoom levels.
  const lods = wraps ? [{ level: 0, resolution, scale: resolution * 4.2e8 }] : undefined;
  const map = new EsriMap(node, { extent, lods, slider: false, logo: false, showAttribution: false });
  let destroyed = false;
  return {
    map,
    async finishLoading() {
      const layer = new GraphicsLayer();
      // Without this, a first graphics layer switches the map to WGS84.
      layer.spatialReference = extent.spatialReference;
      map.addLayer(layer);
      await until(() => map.loaded);
    },
    centerAt: async (point) => void (await map.centerAt(new Point(point))),
    destroy() {
      if (!destroyed) map.destroy();
      destroyed = true;
    },
  };
}

async function create4(node, extent) {
  const [EsriMap, MapView, Point] = await load("esri/Map", "esri/views/MapView", "esri/geometry/Point");
  const map = new MapView({
    extent,
    spatialReference: extent.spatialReference,
    ui: { components: [] },
    container: node,
  });
  return {
    map,
    async finishLoading() {
      map.map = new EsriMap();
      await map.when();
    },
    centerAt: (point) => map.goTo(new Point(point), { animate: false }),
    destroy: () => map.destroyed || map.destroy(),
  };
}

/**
 * A map at the page's top left, `width` map units wide around `center`, that has not loaded:
 * `{ map, node, finishLoading(), centerAt(point), destroy() }`. It goes after the test unless `keep` is set.
 * `wraps` is for a map in WGS84.
 */
export async function unloadedMap(center, { width = 2e6, keep = false, wraps = false } = {}) {
  const node = document.body.appendChild(document.createElement("div"));
  node.style.cssText = `position: absolute; top: 0; left: 0; width: ${MAP_WIDTH}px; height: ${MAP_HEIGHT}px`;
  const { x, y, spatialReference } = center;
  const height = (width * MAP_HEIGHT) / MAP_WIDTH;
  const extent = {
    xmin: x - width / 2,
    xmax: x + width / 2,
    ymin: y - height / 2,
    ymax: y + height / 2,
    spatialReference,
  };
  const controls = await (is3x ? create3 : create4)(node, extent, wraps);
  const destroy = () => {
    controls.destroy();
    node.remove();
  };
  if (!keep) onCleanUp(destroy);
  return { ...controls, node, destroy };
}

export async function loadedMap(center, options) {
  const controls = await unloadedMap(center, options);
  await controls.finishLoading();
  return controls;
}
