import type { Handle } from "../base/handle";
import type { View4 } from "../map/arcgis4";
import type { Watchable } from "../map/watch4";
import type { Box } from "./shadeImage";
import type { Tiled } from "./thumbnail";

interface Collection<Item> {
  includes(item: Item): boolean;
  toArray(): Item[];
  add(item: Item, index?: number): void;
  remove(item: Item): void;
  reorder(item: Item, index: number): void;
  removeAll(): void;
  on(type: "change", listener: () => void): Handle;
}

export interface Layer4 extends Tiled {
  visible: boolean;
  load(): Promise<unknown>;
  destroy(): void;
}

export interface Basemap4 {
  baseLayers: Collection<Layer4>;
  thumbnailUrl?: string | null;
  load(): Promise<unknown>;
}

export interface Map4 extends Watchable {
  destroyed: boolean;
  basemap: Basemap4 | null;
  layers: Collection<Layer4>;
  allLayers: Collection<Layer4>;
}

/** The part of `MapView` that holds layers and basemaps. */
export interface LayeredView4 extends View4 {
  map: Map4;
  spatialReference: Box["spatialReference"];
}
