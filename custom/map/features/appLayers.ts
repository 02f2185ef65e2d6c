import { isView } from "../adapt";
import type { AppLayer, AppLayers } from "./AppLayer";
import { appLayer3, appLayers3, type FeatureLayer3, type LayerHolder3 } from "./appLayer3";
import { appLayer4, appLayers4, type FeatureLayer4, type LayerHolder4 } from "./appLayer4";

export const adaptLayer = (layer: object): AppLayer =>
  "createQuery" in layer ? appLayer4(layer as FeatureLayer4) : appLayer3(layer as FeatureLayer3);

export const layersIn = (map: object): AppLayers =>
  isView(map) ? appLayers4(map as LayerHolder4) : appLayers3(map as LayerHolder3);
