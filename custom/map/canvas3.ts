import { removeAll } from "../base/handle";
import { credit3 } from "./credit3";
import { type Draw, restingCover, type Sheet } from "./Drawing";
import { loadEsri } from "./esri";
import type { LayeredMap3 } from "./layers3";
import { keepInStack } from "./stack3";
import { between, type Box, type Viewport, withinWorld, withMargin } from "./viewport";

type Matrix = Record<"xx" | "yx" | "xy" | "yy" | "dx" | "dy", number>;
type Config = { defaults: { map: { zoomDuration: number } } };

/** With this margin, a drawing still covers the map while that zooms out by a level. */
const ZOOM_MARGIN = 0.5;
const SHEET_STYLE = { position: "absolute", maxWidth: "none", pointerEvents: "none" };

const viewportOf = ({ width, height, spatialReference }: LayeredMap3, { xmin, ymin, xmax, ymax }: Box): Viewport => ({
  x: (xmin + xmax) / 2,
  y: (ymin + ymax) / 2,
  width,
  height,
  resolution: (xmax - xmin) / width,
  radians: 0,
  spatialReference,
});

function showSheets(holder: HTMLElement, sheets: Sheet[]): void {
  const shown = Array.from(holder.children);
  for (const canvas of shown) if (!sheets.some((sheet) => sheet.canvas === canvas)) canvas.remove();
  sheets.forEach(({ canvas, ...box }, index) => {
    // Unlike `cssText`, a property that keeps its value costs no new layout.
    Object.assign(canvas.style, SHEET_STYLE);
    for (const [name, px] of Object.entries(box)) canvas.style.setProperty(name, `${px}px`);
    if (holder.children[index] !== canvas) holder.insertBefore(canvas, holder.children[index] ?? null);
  });
}

/** Resolves to a function that puts a drawing on a loaded 3.x map. */
export async function loadCanvas3(map: LayeredMap3): Promise<Draw> {
  // A map makes its attribution once that module has come.
  const [config] = await loadEsri<[Config]>("esri/config", ...(map.showAttribution ? ["esri/dijit/Attribution"] : []));
  return (drawing) => {
    const node = Object.assign(document.createElement("div"), { drawingLevel: drawing.level });
    const holder = node.appendChild(document.createElement("div"));
    node.style.cssText = "position: absolute; left: 0; top: 0; pointer-events: none";
    holder.style.cssText = "position: absolute; left: 0; top: 0; transform-origin: 0 0";
    if (drawing.waitsForRest) holder.style.willChange = "transform";
    node.setAttribute("aria-hidden", "true");
    node.dataset.drawing = drawing.name;
    const credit = drawing.credit ? credit3(map, drawing.credit) : undefined;
    const nodes = { root: map.root, layers: map._layersDiv };
    let extent: Box = map.extent;
    let painted: Viewport | undefined;
    let isMoving = false;
    let frame = 0;

    function place(): void {
      if (painted) holder.style.transform = `${between(painted, viewportOf(map, extent), map.wrapAround180)}`;
    }

    function draw(): void {
      cancelAnimationFrame(frame);
      frame = 0;
      const screen = viewportOf(map, extent);
      credit?.update();
      // A hidden map has no size.
      if (!(screen.width && screen.height && screen.resolution)) return;
      const around = drawing.waitsForRest ? restingCover(screen) : withMargin(screen, ZOOM_MARGIN);
      const [cover, view] = map.wrapAround180 ? [around, screen] : [withinWorld(around), withinWorld(screen)];
      const scene = view.width ? drawing.paint({ screen, view, cover, isMoving, nodes }) : undefined;
      painted = scene?.frame;
      showSheets(holder, scene?.sheets ?? []);
      Object.assign(node.style, { width: `${screen.width}px`, height: `${screen.height}px` });
      place();
    }

    const follow =
      (moves: boolean) =>
      (event: { extent: Box }): void => {
        [extent, isMoving] = [event.extent, moves];
        if (node.style.transform) node.style.transition = node.style.transform = "";
        if (moves && drawing.waitsForRest) place();
        else draw();
      };

    /** With CSS transforms, a zoom is one matrix for each layer to animate, given in the frame that pans have moved. */
    function scale({ matrix: { xx, yx, xy, yy, dx, dy }, immediate }: { matrix: Matrix; immediate?: boolean }): void {
      const { x, y } = map.__visibleDelta ?? { x: 0, y: 0 };
      node.style.transition = immediate ? "" : `transform ${config.defaults.map.zoomDuration}ms ease`;
      node.style.transform = `matrix(${[xx, yx, xy, yy, dx + x * (1 - xx), dy + y * (1 - yy)]})`;
    }

    draw();
    const handles = removeAll(
      keepInStack(map, node),
      credit,
      ...["pan", "zoom"].map((type) => map.on(type, follow(true))),
      ...["extent-change", "resize"].map((type) => map.on(type, follow(false))),
      map.on("scale", scale),
    );
    return {
      redraw: () => void (frame ||= requestAnimationFrame(draw)),
      remove() {
        handles.remove();
        cancelAnimationFrame(frame);
      },
    };
  };
}
