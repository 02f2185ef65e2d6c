// The columns with a row's coordinates.
import { MOST_LONGITUDE } from "../../earth/positionText";
import { isGridHeading, mayBeNameOrPosition } from "./axisHeadings";
import { textOf } from "./cells";
import type { Column } from "./Column";
import type { Axis, Columns } from "./fieldNames";
import { isPlacedName } from "./nameColumns";
import { holdsHemispheres } from "./pieceColumns";
import { degreesOf, MOST_DEGREES } from "./rowPosition";
import { inEnglish } from "./translation";

/** Finds the columns by their headings, as if those for which `isHidden` holds had none. */
export type Find = (isHidden?: (column: Column) => boolean) => Columns;

const isLongitude = (value: unknown): boolean => Math.abs(degreesOf(value, "longitude")) <= MOST_LONGITUDE;
/** A latitude may be in the wrong column, which is told later. */
const isLatitude = (value: unknown): boolean => Math.abs(degreesOf(value, "latitude")) <= MOST_LONGITUDE;
const isMetres = (value: unknown): boolean =>
  Math.abs(degreesOf(value, "longitude")) > MOST_DEGREES || /^-?\d{1,3}([., ]\d{3}){2}/.test(textOf(value));
const isAngle = (value: unknown): boolean => isLongitude(value) || isLatitude(value);

/** Degrees with a fraction, which a width can have too. */
export const mayBeCoordinate = (value: unknown): boolean => isAngle(value) && /[.,°NSEW]/.test(textOf(value));
/** Nobody gives a width to four places, or with a sign for degrees. */
export const isSurelyCoordinate = (value: unknown): boolean => isAngle(value) && /[.,]\d{4}|°/.test(textOf(value));

const hasNumbers = (value: unknown): boolean => typeof value === "object" || /\d/.test(textOf(value));

/** A "Position" can be a job, and a "Location" a town. */
export const holdsPositions = (column: Column): boolean =>
  column.some(mayBeNameOrPosition(column.heading) ? isPlacedName : hasNumbers);

export const hasDegrees = (table: Column[], { longitude: [x], latitude: [y] }: Columns): boolean =>
  !!table[x]?.isMostly(isLongitude) && !!table[y]?.isMostly(isLatitude);

/** Good degrees beat metres, and a column of letters is no coordinate. */
export function chooseAxes(table: Column[], find: Find): Pick<Columns, Axis> {
  const axesOf = ({ longitude, latitude }: Columns): Pick<Columns, Axis> => ({ longitude, latitude });
  const first = find(holdsHemispheres);
  if (![first.longitude[0], first.latitude[0]].some((index) => table[index]?.isMostly(isMetres))) return axesOf(first);
  const axes = [...first.longitude, ...first.latitude].map((index) => table[index]);
  // Where X is in metres, so is Y, however small.
  const other = find(
    (column) =>
      holdsHemispheres(column) ||
      column.isMostly(isMetres) ||
      (axes.includes(column) && isGridHeading(inEnglish(column.heading))),
  );
  if (hasDegrees(table, other)) return axesOf(other);
  const hasPlacedNames = first.position.some((index) => table[index].isMostly(isPlacedName));
  return hasPlacedNames ? { longitude: [], latitude: [] } : axesOf(first);
}
