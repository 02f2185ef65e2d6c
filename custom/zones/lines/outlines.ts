// Finds the lines around the areas of one time.
import type { Steps } from "../../base/steps";
import { HOUR_MS } from "../../time/units";
import type { Area, Areas } from "../data/areas";
import { extend, OUTSIDE, type Row } from "../data/rows";
import { type Point, simplify } from "./simplify";
import { isSpeck, tracer } from "./trace";

/** A side is undefined beyond the frame or the poles. */
export interface Outline {
  left?: Area;
  right?: Area;
  points: Point[];
}

/** In samples: enough to make a staircase straight. */
const TOLERANCE = 0.55;
/** So many runs are traced in one step. */
const STEP_RUNS = 25_000;
/** Clocks this far apart show different days for most of the day. The least such step is Alaska's, of 20 hours. */
const DATE_LINE_MS = 18 * HOUR_MS;

/** How far the clocks on the two sides are apart. */
export const stepMs = ({ left, right }: Omit<Outline, "points">): number =>
  left && right ? Math.abs(left.offsetMs - right.offsetMs) : 0;

export const isDateLine = (sides: Omit<Outline, "points">): boolean => stepMs(sides) >= DATE_LINE_MS;

/** The points are in columns and rows. A ring within `speckColumns` is left out, as it would be drawn as a blot. */
export function* outlinesOf(rows: Row[], columns: number, areas: Areas, speckColumns: number): Steps<Outline[]> {
  const tracing = tracer(columns);
  let runCount = 0;
  for (const runs of rows) {
    const joined: Row = [];
    for (const { end, value } of runs) extend(joined, end, areas.indexOf(value));
    tracing.add(joined);
    runCount += runs.length;
    if (runCount < STEP_RUNS) continue;
    runCount = 0;
    yield;
  }
  const arcs = tracing.end().filter((arc) => !isSpeck(arc, speckColumns));
  yield;
  return arcs.map(({ left, right, points }) => ({
    left: left === OUTSIDE ? undefined : areas.all[left],
    right: areas.all[right],
    points: simplify(points, TOLERANCE),
  }));
}
