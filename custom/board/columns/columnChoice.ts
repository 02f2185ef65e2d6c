// Headings suggest what the columns hold. Their values confirm or refute it.
import { readZone } from "../../time/zones";
import { textOf } from "./cells";
import type { Column } from "./Column";
import { type Columns, type Field, type FieldNames, findColumns, isGridHeading, plainHeading } from "./headings";
import { findPieces, holdsHemispheres } from "./pieceColumns";
import { degreesOf, isPosition, MOST_DEGREES } from "./rowPosition";
import { isWrittenOffset } from "./rowZone";

/** Finds the columns by their headings, as if those for which `isHidden` holds had none. */
type Find = (isHidden: (column: Column) => boolean) => Columns;

/** "Europe/Oslo" or "Tokyo Standard Time". Names such as "Japan" and "Cuba" fill columns that are not about time. */
export const isZoneName = (value: unknown): boolean =>
  typeof value === "string" &&
  /^[^\d:]+\/|standard time\s*$/i.test(value.slice(0, 100)) &&
  typeof readZone(value) === "string";

const isLongitude = (value: unknown): boolean => Math.abs(degreesOf(value, "longitude")) <= 180;
/** A latitude may be in the wrong column, which is told later. */
const isLatitude = (value: unknown): boolean => Math.abs(degreesOf(value, "latitude")) <= 180;
const isMetres = (value: unknown): boolean =>
  Math.abs(degreesOf(value, "longitude")) > MOST_DEGREES || /^-?\d{1,3}([., ]\d{3}){2}/.test(textOf(value));
const isPlacedName = (value: unknown): boolean => isPosition({ heading: "location", value });

export const hasDegrees = (table: Column[], { longitude: [x], latitude: [y] }: Columns): boolean =>
  !!table[x]?.isMostly(isLongitude) && !!table[y]?.isMostly(isLatitude);

/** Good degrees beat metres, and a column of letters is no coordinate. */
function chooseAxes(table: Column[], find: Find): Pick<Columns, "longitude" | "latitude"> {
  const first = find(holdsHemispheres);
  if (![first.longitude[0], first.latitude[0]].some((index) => table[index]?.isMostly(isMetres))) return first;
  const axes = [...first.longitude, ...first.latitude].map((index) => table[index]);
  // Where X is in metres, so is Y, however small.
  const other = find(
    (column) =>
      holdsHemispheres(column) || column.isMostly(isMetres) || (axes.includes(column) && isGridHeading(column.heading)),
  );
  if (hasDegrees(table, other)) return other;
  return first.position.some((index) => table[index].isMostly(isPlacedName)) ? { longitude: [], latitude: [] } : first;
}

/** Zone names beat offsets. A column that only its values mark as zones does not overrule a position by itself. */
function chooseZones(table: Column[], { timeZone, longitude, latitude, position }: Columns): number[] {
  const offsets = timeZone.filter((index) => table[index].isMostly(isWrittenOffset));
  const headed = [...timeZone.filter((index) => !offsets.includes(index)), ...offsets];
  const hasPosition = position.length > 0 || (longitude.length > 0 && latitude.length > 0);
  const holdsNames = (index: number): boolean => table[index].isMostly(isZoneName);
  if (timeZone.some(holdsNames) || (!offsets.length && (hasPosition || timeZone.length))) return headed;
  const named = [...table.keys()].filter(holdsNames);
  return named.length === 1 ? [...named, ...headed] : headed;
}

/** Where the city repeats, a column that tells the rows apart is the name. */
function chooseNames(table: Column[], names: number[], find: Find): number[] {
  const isCity = ({ heading }: Column): boolean => /^(city|town)(name)?$/.test(plainHeading(heading));
  const city = table[names[0]];
  if (!city || !isCity(city)) return names;
  const better = find(isCity).name.find(
    (index) => table[index].distinctCount > city.distinctCount && !table[index].isMostly(isPlacedName),
  );
  return better !== undefined && city.repeats ? [better, ...names] : names;
}

/** Which columns hold what. Those that the app has named in `given` are taken at its word. */
export function chooseColumns(table: Column[], given: FieldNames = {}, displayField?: string): Columns {
  const find: Find = (isHidden) =>
    findColumns(
      table.map((column) => (isHidden(column) ? "" : column.heading)),
      given,
      displayField,
    );
  const columns = find(() => false);
  if (!given.longitude && !given.latitude) {
    const { longitude, latitude } = chooseAxes(table, find);
    Object.assign(columns, { longitude, latitude });
  }
  if (!given.timeZone) columns.timeZone = chooseZones(table, columns);
  if (!given.name) columns.name = chooseNames(table, columns.name, find);
  const hasAxes = columns.longitude.length > 0 && columns.latitude.length > 0;
  return hasAxes ? { ...columns, ...findPieces(table, columns) } : columns;
}

/** For each field that has a column, the heading of its best. */
export function headingsRead(columns: Columns, header: string[]): Partial<Record<Field, string>> {
  const isSpare = (field: string): boolean => field === "position" && columns.longitude.length > 0;
  return Object.fromEntries(
    Object.entries(columns)
      .filter(([field, indexes]) => indexes.length && !isSpare(field))
      .map(([field, [best]]) => [field, header[best]]),
  );
}
