import { EARTH_RADIUS_METRES } from "../earth/position";
import { isInDegrees, northUp, type Viewport } from "../map/viewport";
import { gridOf } from "./grid";
import { lightestShare } from "./terminator";

/** Fading begins when the view's longer side spans a continent, and is complete when it spans a region. */
const [WIDE_DEGREES, CLOSE_DEGREES] = [90, 5];

/** What is left of the shade still says that it is night. */
const MOST_LIFT = 0.6;

const SAMPLES_ACROSS = 32;

const DEGREES_PER_METRE = 180 / Math.PI / EARTH_RADIUS_METRES;

/**
 * The share of the darkest shade that `fade` takes off. Only darkness that the whole view has in common is taken, so an
 * edge of the night keeps its contrast, nothing jumps as it leaves the view, and dusk is never darker than midnight.
 */
export function liftFor(view: Viewport, epochMs: number): number {
  const degrees = Math.max(view.width, view.height) * view.resolution * (isInDegrees(view) ? 1 : DEGREES_PER_METRE);
  const closeness = Math.min(1, Math.log(WIDE_DEGREES / degrees) / Math.log(WIDE_DEGREES / CLOSE_DEGREES));
  if (closeness <= 0) return 0;
  const { longitudes, latitudes } = gridOf(northUp(view), SAMPLES_ACROSS, SAMPLES_ACROSS);
  const inWorld = latitudes.filter((latitude) => !isNaN(latitude));
  return MOST_LIFT * closeness * lightestShare(longitudes, inWorld, epochMs);
}
