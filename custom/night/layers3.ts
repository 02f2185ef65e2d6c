import type { Handle } from "../base/handle";
import type { Map3 } from "../map/arcgis3";
import type { Box } from "./shadeImage";
import type { Tiled } from "./thumbnail";

export interface Layer3 extends Tiled {
  id: string;
  visible: boolean;
  loaded: boolean;
  /** Set for labels and borders that were added at "top". */
  _isRefLayer?: boolean;
  /** How BasemapGallery, LayerList and later versions of `setBasemap` know a basemap's layers. */
  _basemapGalleryLayerType?: "basemap" | "reference";
  setVisibility(visible: boolean): void;
  on(type: string, listener: () => void): Handle;
}

/** The part of `esri/map` that holds layers and basemaps. */
export interface LayeredMap3 extends Omit<Map3, "extent"> {
  extent: Box;
  width: number;
  height: number;
  spatialReference: Box["spatialReference"];
  layerIds: string[];
  basemapLayerIds?: string[];
  _basemap?: string;
  _basemapDfd?: { isFulfilled(): boolean; cancel(): void };
  __visibleDelta?: { x: number; y: number };
  getLayer(id: string): Layer3 | undefined;
  addLayer(layer: Layer3, index?: number | "top"): void;
  removeLayer(layer: Layer3): void;
  reorderLayer(layer: Layer3, index: number): void;
  getBasemap(): string;
  setBasemap(name: string): void;
  attr(name: string, value: string): void;
  emit(type: string, event: object): void;
}

export const SHADE_ID = "dayNightShade";

/** The map's image layers from the bottom up, without any shade. */
export const imageLayers = (map: LayeredMap3): Layer3[] =>
  map.layerIds.filter((id) => !id.startsWith(SHADE_ID)).flatMap((id) => map.getLayer(id) ?? []);
