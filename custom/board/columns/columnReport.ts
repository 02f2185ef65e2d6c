// What the board tells of the columns that it has read, and of those that it has not.
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import { mayBeNameOrPosition } from "./axisHeadings";
import type { Cells } from "./cells";
import type { Column } from "./Column";
import { type Columns, type FieldNames, TOWN_FIELDS } from "./fieldNames";
import { plainHeading } from "./headingWords";
import { unreadPieces } from "./pieceColumns";
import { isPosition } from "./rowPosition";
import { holdsOtherZones } from "./zoneColumns";

/** Whether a row has nothing but its town to go by. */
export const needsTown = ({ timeZone, longitude, latitude, position }: Cells): boolean =>
  !timeZone.length &&
  !longitude.length &&
  !latitude.length &&
  position.every((cell) => mayBeNameOrPosition(cell.heading) && !isPosition(cell));

/** For each field that has a column, the heading of its best. A town counts if a row needs it or the app has named it. */
export function headingsRead(
  columns: Columns,
  header: string[],
  usesTowns: boolean,
  given: FieldNames = {},
): FieldNames {
  const isSpare = (field: string): boolean =>
    field === "position"
      ? columns.longitude.length > 0
      : !usesTowns && TOWN_FIELDS.some((town) => town === field && !given[town]);
  return Object.fromEntries(
    Object.entries(columns)
      .filter(([field, indexes]) => indexes.length && !isSpare(field))
      .map(([field, [best]]) => [field, header[best]]),
  );
}

/** A column without a heading is called by its number. */
const titleOf = (column: Column, table: Column[]): string =>
  quote(column.heading.trim() || `#${table.indexOf(column) + 1}`);

/** Nobody expects a "Zona" to be read as a time zone. */
const isFalseZone = (column: Column): boolean => plainHeading(column.heading) === "zone" && holdsOtherZones(column);

/** Notes on the columns that the user may expect to be read. */
export function notesOnColumns(table: Column[], columns: Columns): Problem[] {
  const otherZones = columns.timeZone.length ? [] : table.filter(isFalseZone).slice(0, 1);
  const unread = new Set(unreadPieces(table, columns).map((column) => titleOf(column, table)));
  return [
    ...otherZones.map((column) => new Problem("notZones", { value: titleOf(column, table) })),
    ...[...unread].map((value) => new Problem("unreadColumn", { value })),
  ];
}
