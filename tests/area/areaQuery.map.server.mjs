import "./featureLayers.mjs";
import "./oddLayers.mjs";
