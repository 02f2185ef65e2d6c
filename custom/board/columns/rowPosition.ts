import { Problem } from "../../base/Problems";
import { offer, refusal } from "../../base/property";
import { AMBIGUOUS, quote } from "../../base/text";
import { readDegrees } from "../../earth/degrees";
import { type LonLat, wrapLongitude } from "../../earth/position";
import { MOST_LONGITUDE, readUnwrapped, readWrittenPosition } from "../../earth/positionText";
import { isInhabited, swapDoubt } from "../../earth/swap";
import { coarseZoneAt } from "../../earth/zoneLookup";
import { type Cell, type Cells, isBlank, textOf, type Warn } from "./cells";
import { type Axis, countsBackwards, firstAxisOf, mayBeNameOrPosition } from "./headings";

/** A coordinate beyond this is no mistyped angle. */
export const MOST_DEGREES = 1000;

/** The positive letter, then the negative. */
const LETTERS = { longitude: "EW", latitude: "NS" } as const;

const SIDES = {
  longitude: [/^(e|east(ern)?|[ns]e|\+)$/i, /^(w|west(ern)?|[ns]w|-)$/i],
  latitude: [/^(n|north(ern)?|n[ew]|\+)$/i, /^(s|south(ern)?|s[ew]|-)$/i],
};

/** 1 or -1 for a hemisphere of the axis, and 0 for anything else. */
export function signOf(value: unknown, axis: Axis): number {
  const [isPositive, isNegative] = SIDES[axis].map((side) => side.test(textOf(value).replace(/\.$/, "")));
  return Number(isPositive) - Number(isNegative);
}

export const degreesOf = (value: unknown, axis: Axis): number => readDegrees(value, LETTERS[axis]);

/** Whether degrees that have been read as positive say that they are, with a plus or a letter. */
const isMarked = (value: unknown): boolean => /[a-z+]/i.test(`${value}`);

/** Minutes or seconds. */
function readSixtieths(cell?: Cell): number {
  if (!cell || isBlank(cell)) return 0;
  const amount = readDegrees(textOf(cell.value).replace(/(['′’"″”]{1,2}|min\.?|sec\.?)$/i, ""), "NS");
  if (amount >= 0 && amount <= 60) return amount;
  throw offer(quote(cell.heading), cell.written, ["0 … 59"]);
}

/** A coordinate from all its columns. It is NaN where the degrees cannot be read. */
function readAxis(cells: Cells, axis: Axis, warn: Warn): number {
  const [{ heading, value, written }] = cells[axis];
  const degrees = degreesOf(value, axis);
  const [minutes] = cells[`${axis}Minutes`];
  const fraction = readSixtieths(minutes) / 60 + readSixtieths(cells[`${axis}Seconds`][0]) / 3600;
  if (Number.isNaN(degrees)) return NaN;
  if (fraction && !Number.isInteger(degrees)) throw offer(axis, written, [Math.trunc(degrees)], AMBIGUOUS);
  if (minutes && isBlank(minutes) && Number.isInteger(degrees))
    warn(new Problem("missing", { property: quote(minutes.heading) }));
  const amount = Math.abs(degrees) + fraction;
  const ownSign = degrees < 0 || Object.is(degrees, -0) ? -1 : 1;
  const hasOwnSide = ownSign < 0 || isMarked(value);

  const [side] = cells[`${axis}Hemisphere`];
  const sign = side ? signOf(side.value, axis) : 0;
  if (sign) {
    if (sign === ownSign || !hasOwnSide) return sign * amount;
    const meanings = [...LETTERS[axis]].map((letter) => `${Math.abs(degrees)} ${letter}`);
    throw offer(axis, `${textOf(written)} ${textOf(side.written)}`, meanings, AMBIGUOUS);
  }
  if (hasOwnSide) return ownSign * amount;
  if (side && !isBlank(side)) throw offer(quote(side.heading), side.written, [...LETTERS[axis]]);
  if (countsBackwards(heading, axis)) return -amount;
  if (side && amount) warn(new Problem("missing", { property: quote(side.heading) }));
  return amount;
}

function readTwoColumns(cells: Cells, warn: Warn): LonLat {
  const [[longitude], [latitude]] = [cells.longitude, cells.latitude];
  if (!longitude || !latitude) throw new Problem("missing", { property: longitude ? "latitude" : "longitude" });
  const [x, y] = [readAxis(cells, "longitude", warn), readAxis(cells, "latitude", warn)];
  if (Math.abs(x) > MOST_DEGREES || Math.abs(y) > MOST_DEGREES) {
    throw new Problem("metres", { value: `${quote(longitude.written)}, ${quote(latitude.written)}` });
  }
  if (!(Math.abs(x) <= MOST_LONGITUDE)) throw offer("longitude", longitude.written, ["-180 … 180"]);
  if (!(Math.abs(y) <= 90)) throw offer("latitude", latitude.written, ["-90 … 90"]);
  return [x, y];
}

function readOneColumn({ heading, value, written }: Cell, warn: Warn): LonLat {
  const isBarePair = Array.isArray(value) || (typeof value === "string" && !/[a-z]/i.test(value));
  const firstAxis = firstAxisOf(heading);
  const labelled = (): unknown =>
    Array.isArray(value) ? [...value].reverse() : `lat ${`${value}`.replace(/[[\]()]/g, "")}`;
  const position = readUnwrapped(isBarePair && firstAxis === "latitude" ? labelled() : value);
  if (!Array.isArray(position))
    throw refusal(quote(heading), written, ["59.91 N, 10.75 E", "POINT (10.75 59.91)"], position);
  const maySwap = isBarePair && !firstAxis && Math.abs(position[0]) <= 90;
  if (maySwap && isInhabited([position[1], position[0]], coarseZoneAt)) warn(swapDoubt(written, position));
  return position;
}

/** Whether a cell that could hold either a name or a position holds a position. */
export const isPosition = ({ heading, value }: Pick<Cell, "heading" | "value">): boolean =>
  mayBeNameOrPosition(heading) &&
  (!!readWrittenPosition(value) || /^[\s([]*[+-]?\d+\.\d+[\s,;]+[+-]?\d+\.\d+[\s)\]]*$/.test(`${value}`));

/** Like `readRowPosition`, but a longitude beyond 180 stays as it is written. */
export function readRowPair(cells: Cells, warn: Warn): LonLat | undefined {
  const hasAxis = cells.longitude.length > 0 || cells.latitude.length > 0;
  const single = cells.position.find((cell) => !mayBeNameOrPosition(cell.heading) || isPosition(cell));
  return hasAxis ? readTwoColumns(cells, warn) : single && readOneColumn(single, warn);
}

/** A row's position, if it gives one. It throws a `Problem` for one that cannot be used. */
export function readRowPosition(cells: Cells, warn: Warn): LonLat | undefined {
  const pair = readRowPair(cells, warn);
  const position: LonLat | undefined = pair && [wrapLongitude(pair[0]), pair[1]];
  // This is what a geocoder writes for an address that it has not found.
  if (position?.every((degrees) => degrees === 0)) throw new Problem("nowhere");
  return position;
}
