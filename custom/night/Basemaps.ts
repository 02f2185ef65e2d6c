import type { Handle } from "../base/handle";
import type { Picture } from "./thumbnail";

/** A basemap's name, a layer or a 4.x `Basemap`. Null stands for the basemap that the map came with. */
export type BasemapChoice = string | object | null;

/** Switches a map's basemap. `remove()` puts back what the map had. */
export interface Basemaps extends Handle {
  accepts(choice: string | object): boolean;
  show(choice: BasemapChoice, other: BasemapChoice): void;
  picture(choice: BasemapChoice): Promise<Picture | undefined>;
}

/** Shows and hides layers, and remembers how they were. */
export function visibilities<Layer extends { visible: boolean }>(write: (layer: Layer, visible: boolean) => void):
  (wanted: Map<Layer, boolean>) => void {
  const before = new Map<Layer, boolean>();
  return (wanted) => {
    for (const layer of wanted.keys()) if (!before.has(layer)) before.set(layer, layer.visible);
    for (const [layer, visible] of before) {
      write(layer, wanted.get(layer) ?? visible);
      if (!wanted.has(layer)) before.delete(layer);
    }
  };
}
