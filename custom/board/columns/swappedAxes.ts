// Whether a list has its latitudes and longitudes in each other's place.
import { Problem } from "../../base/Problems";
import { type LonLat, wrapLongitude } from "../../earth/position";
import { MOST_LONGITUDE } from "../../earth/positionText";
import { isInhabited } from "../../earth/swap";
import { coarseZoneAt } from "../../earth/zoneLookup";
import { type Cells, textOf } from "./cells";
import { sampleOf } from "./Column";
import type { Place } from "./placeRow";
import { degreesOf, readRowPair } from "./rowPosition";
import { isNear } from "./rowZone";

export interface SwapClue {
  cells: Cells;
  /** A bad row has none. */
  place?: Place;
}

/** Swapped, this share of the rows must make sense. */
const LEAST_FIT = 0.8;
/** And this share more than as they are, since many places are on land both ways. */
const LEAST_GAIN = 0.2;

/** A row's numbers as they are written, even out of range. A longitude of 330 can be no latitude, though -30 can. */
function numbersOf(cells: Cells): LonLat | undefined {
  try {
    return readRowPair(cells, () => {});
  } catch (fault) {
    if (!(fault instanceof Problem)) throw fault;
    return [degreesOf(cells.longitude[0]?.value, "longitude"), degreesOf(cells.latitude[0]?.value, "latitude")];
  }
}

/** A row has no pair where hemispheres say which number is which. */
function pairOf(cells: Cells): LonLat | undefined {
  const [[x], [y]] = [cells.longitude, cells.latitude];
  const hasLetters = (x ? [x, y] : cells.position).some((cell) => /\b[NSEW]\b|\d[NSEW]/i.test(textOf(cell?.value)));
  if (hasLetters || cells.latitudeHemisphere.length) return undefined;
  const pair = numbersOf(cells);
  return pair?.every((degrees) => Math.abs(degrees) <= MOST_LONGITUDE) && pair.some(Boolean) ? pair : undefined;
}

/** Whether a position is on land, and near the zone that its row names. */
function makesSense(position: LonLat, named?: string): boolean {
  if (Math.abs(position[1]) > 90) return false;
  const { zone, approximate } = coarseZoneAt(position);
  // The guess for a small island can be the sea.
  const isLand = !zone.startsWith("Antarctica/") && (approximate || !zone.startsWith("Etc/"));
  return isLand && (!named || named === "UTC" || isNear(named, zone));
}

export function looksSwapped(clues: SwapClue[]): boolean {
  let [count, asGiven, swapped] = [0, 0, 0];
  for (const clue of sampleOf(clues)) {
    const pair = pairOf(clue.cells);
    if (!pair) continue;
    const given: LonLat = [wrapLongitude(pair[0]), pair[1]];
    const other: LonLat = [wrapLongitude(pair[1]), pair[0]];
    const named = clue.place?.timeZone;
    count++;
    if (makesSense(given, named)) asGiven++;
    if (makesSense(other, named) && isInhabited(other, coarseZoneAt)) swapped++;
  }
  return count > 0 && swapped >= LEAST_FIT * count && swapped - asGiven >= LEAST_GAIN * count;
}
