import { removeAll } from "../base/handle";
import { credit3 } from "./credit3";
import { type Draw, RESTING_MARGIN } from "./Drawing";
import { loadEsri } from "./esri";
import type { LayeredMap3 } from "./layers3";
import { keepInStack } from "./stack3";
import { paintStill } from "./still";
import { between, type Box, type Viewport, withinWorld, withMargin } from "./viewport";

type Matrix = Record<"xx" | "yx" | "xy" | "yy" | "dx" | "dy", number>;
type Config = { defaults: { map: { zoomDuration: number } } };

/** With this margin, a drawing still covers the map while that zooms out by a level. */
const ZOOM_MARGIN = 0.5;

const viewportOf = ({ width, height, spatialReference }: LayeredMap3, { xmin, ymin, xmax, ymax }: Box): Viewport => ({
  x: (xmin + xmax) / 2,
  y: (ymin + ymax) / 2,
  width,
  height,
  resolution: (xmax - xmin) / width,
  radians: 0,
  spatialReference,
});

/** Resolves to a function that puts a drawing on a loaded 3.x map. */
export async function loadCanvas3(map: LayeredMap3): Promise<Draw> {
  // A map makes its attribution once that module has come.
  const [config] = await loadEsri<[Config]>("esri/config", ...(map.showAttribution ? ["esri/dijit/Attribution"] : []));
  return (drawing) => {
    const node = Object.assign(document.createElement("div"), { drawingLevel: drawing.level });
    const canvas = node.appendChild(document.createElement("canvas"));
    node.style.cssText = "position: absolute; left: 0; top: 0; pointer-events: none";
    canvas.style.cssText =
      "position: absolute; left: 0; top: 0; max-width: none; transform-origin: 0 0; pointer-events: none";
    if (drawing.waitsForRest) canvas.style.willChange = "transform";
    node.setAttribute("aria-hidden", "true");
    node.dataset.drawing = drawing.name;
    const credit = drawing.credit ? credit3(map, drawing.credit) : undefined;
    let extent: Box = map.extent;
    let painted: Viewport | undefined;
    let frame = 0;

    function place(): void {
      if (painted) canvas.style.transform = `${between(painted, viewportOf(map, extent), map.wrapAround180)}`;
    }

    function draw(): void {
      cancelAnimationFrame(frame);
      frame = 0;
      const view = viewportOf(map, extent);
      credit?.update();
      // A hidden map has no size.
      if (!(view.width && view.height && view.resolution)) return;
      const around = withMargin(view, drawing.waitsForRest ? RESTING_MARGIN : ZOOM_MARGIN);
      // A map that wraps shows one world at most, around its centre.
      const [cover, visible] = map.wrapAround180
        ? [around, withinWorld(view, view.x)]
        : [withinWorld(around), withinWorld(view)];
      canvas.style.display = visible.width ? "" : "none";
      if (!visible.width) return;
      const paint = (target: HTMLCanvasElement): Viewport => drawing.paint(target, cover, visible);
      painted = drawing.waitsForRest ? paintStill(canvas, paint) : paint(canvas);
      Object.assign(node.style, { width: `${view.width}px`, height: `${view.height}px` });
      Object.assign(canvas.style, { width: `${painted.width}px`, height: `${painted.height}px` });
      place();
    }

    const follow =
      (show: () => void) =>
      (event: { extent: Box }): void => {
        extent = event.extent;
        if (node.style.transform) node.style.transition = node.style.transform = "";
        show();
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
      ...["pan", "zoom"].map((type) => map.on(type, follow(drawing.waitsForRest ? place : draw))),
      ...["extent-change", "resize"].map((type) => map.on(type, follow(draw))),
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
