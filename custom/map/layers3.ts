import type { Handle } from "../base/handle";
import type { Map3 } from "./arcgis3";
import type { Tiled } from "./Tiled";
import type { Box } from "./viewport";

export interface Layer3 extends Tiled {
  id: string;
  visible: boolean;
  loaded: boolean;
  loadError?: unknown;
  declaredClass: string;
  spatialReference?: object;
  /** Set for labels and borders that were added at "top". */
  _isRefLayer?: boolean;
  /** How BasemapGallery, LayerList and later versions of `setBasemap` know a basemap's layers. */
  _basemapGalleryLayerType?: "basemap" | "reference";
  setVisibility(visible: boolean): void;
  on(type: string, listener: () => void): Handle;
}

/** The part of `esri/map` that holds layers and basemaps. */
export interface LayeredMap3 extends Omit<Map3, "extent"> {
  extent: Box & { getCenter(): { x: number; y: number } };
  width: number;
  height: number;
  spatialReference: Box["spatialReference"] & { equals(other: object): boolean };
  root: HTMLElement;
  showAttribution: boolean;
  /** Also false for a map that cannot wrap, such as one without tiles. */
  wrapAround180: boolean;
  layerIds: string[];
  basemapLayerIds?: string[];
  /** The parent of the layers' nodes, and those by the id of each layer that has loaded. */
  _layersDiv: HTMLElement;
  _layerDivs: Record<string, Element | undefined>;
  _basemap?: string;
  _basemapDfd?: { isFulfilled(): boolean; cancel(): void };
  __visibleDelta?: { x: number; y: number };
  getLayer(id: string): Layer3 | undefined;
  addLayer(layer: Layer3, index?: number | "top"): void;
  removeLayer(layer: Layer3): void;
  getBasemap(): string;
  setBasemap(name: string): void;
  attr(name: string, value: string): void;
  emit(type: string, event: object): void;
}

/** The map's image layers from the bottom up. */
export const imageLayers = (map: LayeredMap3): Layer3[] => map.layerIds.flatMap((id) => map.getLayer(id) ?? []);
