import { type Drawing, fullSheet } from "../map/Drawing";
import { northUp, type Viewport } from "../map/viewport";
import { liftFor } from "./fade";
import { gridOf } from "./grid";
import { paintShade } from "./terminator";

/** What a shade shows. */
export interface Night {
  epochMs: number;
  opacity: number;
  fade: boolean;
}

/** The shade has no edges, so the browser can stretch a sample over this many pixels. */
const CELL_PIXELS = 5;

/** A view with more pixels than this gets larger cells instead of more of them. */
const FINEST_VIEW_PIXELS = 1280 * 720;

/** The columns and rows of samples for `painted`, which lies around `view`. */
function sizeFor(painted: Viewport, view: Viewport): number[] {
  // Only heights tell the margin, as a view's width may have been cut to one world.
  const margin = painted.height / northUp(view).height;
  const stretch = Math.sqrt((painted.width * painted.height) / FINEST_VIEW_PIXELS) / margin;
  const cellPixels = CELL_PIXELS * Math.max(1, stretch);
  return [painted.width, painted.height].map((pixels) => Math.round(pixels / cellPixels) || 1);
}

/** The shade of whatever night it is when the map asks for it. */
export function shadeDrawing(night: () => Night): Drawing {
  const canvas = document.createElement("canvas");
  let image: ImageData | undefined;
  const paint: Drawing["paint"] = ({ cover, view }) => {
    const context = canvas.getContext("2d")!;
    const painted = northUp(cover);
    const { epochMs, opacity, fade } = night();
    const [columns, rows] = sizeFor(painted, view);
    if (canvas.width !== columns || canvas.height !== rows) Object.assign(canvas, { width: columns, height: rows });
    if (image?.width !== columns || image.height !== rows) image = context.createImageData(columns, rows);
    const { longitudes, latitudes } = gridOf(painted, columns, rows);
    paintShade(image.data, longitudes, latitudes, epochMs, opacity, fade ? liftFor(view, epochMs) : 0);
    context.putImageData(image, 0, 0);
    return { frame: painted, sheets: [fullSheet(canvas, painted)] };
  };
  return { name: "dayNightShade", level: 0, paint };
}
