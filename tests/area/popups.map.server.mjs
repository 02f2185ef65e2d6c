import "./featureLayers.mjs";
