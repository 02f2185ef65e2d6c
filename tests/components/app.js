// What an app on SDK 5 would bundle. The components are defined on request, so that a clock can come first.
import config from "@arcgis/core/config.js";
import EsriMap from "@arcgis/core/Map.js";

const MODULES = `${location.origin}/components/node_modules`;
config.assetsPath = `${MODULES}/@arcgis/core/assets`;

window.newLayer = async (properties) => new (await import("@arcgis/core/layers/FeatureLayer.js")).default(properties);
window.newMap = () => new EsriMap();

window.defineComponents = async () => {
  (await import("@arcgis/map-components")).setAssetPath(`${MODULES}/@arcgis/map-components/dist/cdn/`);
  (await import("@esri/calcite-components")).setAssetPath(`${MODULES}/@esri/calcite-components/dist/cdn/`);
  await import("@arcgis/map-components/components/arcgis-map");
};

// Esri's CDN provides this function; an app with a bundler can provide what the clock asks it for.
const ON_REQUEST = {
  "@arcgis/core/Graphic.js": () => import("@arcgis/core/Graphic.js"),
  "@arcgis/core/intl.js": () => import("@arcgis/core/intl.js"),
  "@arcgis/core/layers/Layer.js": () => import("@arcgis/core/layers/Layer.js"),
  "@arcgis/core/views/2d/layers/BaseLayerView2D.js": () => import("@arcgis/core/views/2d/layers/BaseLayerView2D.js"),
  "@arcgis/core/core/reactiveUtils.js": () => import("@arcgis/core/core/reactiveUtils.js"),
  "@arcgis/core/kernel.js": () => import("@arcgis/core/kernel.js"),
  "@arcgis/core/geometry/Point.js": () => import("@arcgis/core/geometry/Point.js"),
  "@arcgis/core/geometry/SpatialReference.js": () => import("@arcgis/core/geometry/SpatialReference.js"),
  "@arcgis/core/geometry/operators/projectOperator.js": () =>
    import("@arcgis/core/geometry/operators/projectOperator.js"),
};
window.$arcgis.import = (id) => ON_REQUEST[id]().then((module) => module.default ?? module);
