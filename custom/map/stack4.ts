// A drawing's place among the layers of a 4.x map.
import type { Handle } from "../base/handle";
import type { Layer4, Map4 } from "./layers4";
import { isDrawing, servesAsBasemap } from "./stack";

/** The index for the drawing `own` in `layers`: right above any basemap and lower drawing. Among its equals it stays put. */
function placeIn(layers: Layer4[], own: Layer4): number {
  const others = layers.filter((layer) => layer !== own);
  const isBelow = (layer: Layer4): boolean =>
    isDrawing(layer) ? layer.drawingLevel! < own.drawingLevel! : servesAsBasemap(layer);
  const lowest = others.map(isBelow).lastIndexOf(true) + 1;
  let highest = lowest;
  while (others[highest]?.drawingLevel === own.drawingLevel) highest++;
  const index = layers.indexOf(own);
  return index >= lowest && index <= highest ? index : highest;
}

/** Puts a drawing's layer right above the basemap, and keeps it there even if the app clears the map. */
export function keepInStack(map: Map4, createLayer: () => Layer4): Handle {
  let layer = createLayer();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function place(): void {
    if (map.destroyed) return;
    if (layer.destroyed) {
      map.layers.remove(layer);
      layer = createLayer();
    }
    const layers = map.layers.toArray();
    const index = placeIn(layers, layer);
    if (!layers.includes(layer)) map.layers.add(layer, index);
    else if (layers[index] !== layer) map.layers.reorder(layer, index);
  }

  place();
  const changes = map.layers.on("change", () => {
    clearTimeout(timer);
    if (map.layers.includes(layer)) place();
    // An app that answers each change by removing the layer again would otherwise freeze.
    else timer = setTimeout(place);
  });
  return {
    remove() {
      changes.remove();
      clearTimeout(timer);
      if (map.destroyed) return;
      map.layers.remove(layer);
      layer.destroy();
    },
  };
}
