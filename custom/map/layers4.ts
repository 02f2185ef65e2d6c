import type { Handle } from "../base/handle";
import type { View4 } from "./arcgis4";
import type { Stacked } from "./stack";
import type { Tiled } from "./Tiled";
import type { Box } from "./viewport";
import type { Watchable } from "./watch4";

interface Collection<Item> {
  includes(item: Item): boolean;
  toArray(): Item[];
  add(item: Item, index?: number): void;
  remove(item: Item): void;
  reorder(item: Item, index: number): void;
  removeAll(): void;
  on(type: "change", listener: () => void): Handle;
}

interface Loadable {
  loadStatus: "not-loaded" | "loading" | "loaded" | "failed";
  portalItem?: { itemUrl?: string | null; apiKey?: string | null } | null;
  load(): Promise<unknown>;
}

export interface Layer4 extends Tiled, Stacked, Loadable {
  type: string;
  destroyed: boolean;
  visible: boolean;
  url?: string | null;
  /** A vector tile layer's style, or the address of that. */
  style?: unknown;
  apiKey?: string | null;
  customParameters?: object | null;
  spatialReference?: object | null;
  destroy(): void;
}

export interface Basemap4 extends Loadable {
  baseLayers: Collection<Layer4>;
  referenceLayers: Collection<Layer4>;
  style?: { id: string; serviceUrl: string; apiKey?: string | null } | null;
  thumbnailUrl?: string | null;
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
  container: HTMLElement;
  takeScreenshot(options?: { layers?: Iterable<Layer4> }): Promise<unknown>;
  spatialReference: Box["spatialReference"] & { equals(other: object): boolean };
}
