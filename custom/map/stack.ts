// A drawing's place among the layers of a map.
import type { Handle } from "../base/handle";

export interface Stacked {
  /** Only a drawing's 4.x layer or 3.x node has one. */
  drawingLevel?: number;
}

const basemapTests = new Set<(layer: object) => boolean>();

/** Tells all drawings of layers that serve as a basemap, though the map does not know them as such. */
export function markBasemaps(test: (layer: object) => boolean): Handle {
  basemapTests.add(test);
  return { remove: () => void basemapTests.delete(test) };
}

export const servesAsBasemap = (layer: object): boolean => [...basemapTests].some((test) => test(layer));

export const isDrawing = (layer?: Stacked): boolean => layer?.drawingLevel !== undefined;
