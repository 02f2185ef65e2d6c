// A drawing's place among the layers of a 3.x map. It is a node between theirs, and no layer itself: of the map's layers,
// layer lists leave out only a basemap, and apps, galleries and overview maps act on a basemap.
import { type Handle, removeAll } from "../base/handle";
import { imageLayers, type Layer3, type LayeredMap3 } from "./layers3";
import { isDrawing, servesAsBasemap, type Stacked } from "./stack";

/** Puts `drawing` right above the basemap and keeps it there. */
export function keepInStack(map: LayeredMap3, drawing: HTMLElement & Stacked): Handle {
  const container = map._layersDiv;
  const isNamed = (layer: Layer3): boolean =>
    layer._basemapGalleryLayerType === "basemap" || !!map.basemapLayerIds?.includes(layer.id);
  // A map that does not say what its basemap is has it in the tiled layers that it starts with.
  const presumed = imageLayers(map).some(isNamed) ? [] : imageLayers(map).filter((layer) => layer.tileInfo);
  const isBase = (layer: Layer3, index: number): boolean =>
    !layer._isRefLayer &&
    layer._basemapGalleryLayerType !== "reference" &&
    (!index || isNamed(layer) || servesAsBasemap(layer) || presumed.includes(layer));

  function place(): void {
    const bases = imageLayers(map).filter(isBase);
    const base = bases.flatMap(({ id }) => map._layerDivs[id] ?? []).pop();
    const nodes = Array.from(container.children) as (Element & Stacked)[];
    const drawings = nodes.filter(isDrawing).sort((one, other) => one.drawingLevel! - other.drawingLevel!);
    // To move a node would end its animation.
    if (drawings.every((node, index) => node === nodes[nodes.indexOf(base!) + 1 + index])) return;
    if (base) base.after(...drawings);
    else container.prepend(...drawings);
  }

  container.append(drawing);
  place();
  return removeAll(map.on("layers-reordered", place), map.on("basemap-change", place), drawing);
}
