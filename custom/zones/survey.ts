// The zones are sampled for each view, and the lines are traced where the samples differ in time. So a survey needs
// to know nothing of which zones are neighbours, and cannot show how the data is cut up.
import type { Steps } from "../base/steps";
import type { Sight } from "../map/Drawing";
import { between, boxOf, northUp, type Viewport, worldWidth } from "../map/viewport";
import { Areas } from "./data/areas";
import { type FrameGrid, gridOf } from "./data/frame";
import type { Row } from "./data/rows";
import type { ZoneData } from "./data/ZoneData";
import { type Ground, groundOf } from "./labels/ground";
import { type Outline, outlinesOf } from "./lines/outlines";
import type { Point } from "./lines/simplify";

/** Where the times lie in a view. It holds until a clock changes there. */
export interface Survey {
  areas: Areas;
  /** In the cover's pixels. */
  outlines: Outline[];
  /** The lines are only roughly in place. */
  isRough: boolean;
  /** For the labels, in the view's pixels. */
  ground: Ground;
}

/** Close up there are few lines, and long straight ones, in which a step of a whole pixel shows. */
const CLOSE_UP = { pixelDegrees: 0.002, samplesPerPixel: 2 };
const SPECK_PX = 2.5;
/** So many pixels are sampled in one step. */
const STEP_PIXELS = 1e6;

function gridFor(upright: Viewport): FrameGrid | undefined {
  const frame = { ...boxOf(upright), width: upright.width, height: upright.height };
  const grid = gridOf(frame, 1);
  return grid && grid.pixelDegrees < CLOSE_UP.pixelDegrees ? gridOf(frame, CLOSE_UP.samplesPerPixel) : grid;
}

function transformed(outlines: Outline[], { a, b, c, d, e, f }: DOMMatrix): Outline[] {
  const move = ([x, y]: Point): Point => [a * x + c * y + e, b * x + d * y + f];
  return outlines.map((outline) => ({ ...outline, points: outline.points.map(move) }));
}

/** Also asks for the data that the cover needs. Until some that will do has come, there is no survey. */
export function* surveyOf(
  data: ZoneData,
  { cover, view }: Pick<Sight, "cover" | "view">,
  epochMs: number,
): Steps<Survey | undefined> {
  const upright = northUp(cover);
  const grid = gridFor(upright);
  data.ask(grid);
  const scanner = grid && data.scanner(grid);
  if (!scanner) return undefined;

  const { columns, latitudes, rowsAbove, pixelsPerColumn, pixelsPerRow } = grid;
  const bandRows = Math.ceil(STEP_PIXELS / upright.width / pixelsPerRow);
  const rows: Row[] = [];
  while (rows.length < latitudes.length) {
    rows.push(...scanner.rows(rows.length, rows.length + bandRows));
    yield;
  }

  const areas = new Areas(epochMs);
  const outlines = yield* outlinesOf(rows, columns, areas, SPECK_PX / pixelsPerColumn);
  yield;
  const fromSamples = (to: Viewport): DOMMatrix =>
    between(upright, to).scaleSelf(pixelsPerColumn, pixelsPerRow).translateSelf(0, rowsAbove);
  const ground = yield* groundOf({
    size: view,
    samples: {
      rows,
      fromView: fromSamples(view).invertSelf(),
      worldColumns: worldWidth(view) / view.resolution / pixelsPerColumn,
    },
    areas,
    outlines: transformed(outlines, fromSamples(view)),
    doubtPx: scanner.doubtPx,
  });
  return { areas, outlines: transformed(outlines, fromSamples(cover)), isRough: scanner.doubtPx > 0, ground };
}
