// The columns with a row's zone.
import { readZoneInput, zonesAbbreviated } from "../../time/zoneInput";
import { readZone } from "../../time/zones";
import { textOf } from "./cells";
import type { Column } from "./Column";
import { type Columns, hasAxes } from "./fieldNames";
import { plainHeading } from "./headingWords";
import { isWrittenOffset } from "./rowZone";
import { inEnglish } from "./translation";

/** "Europe/Oslo" or "Tokyo Standard Time". Names such as "Japan" and "Cuba" fill columns that are not about time. */
export const isZoneName = (value: unknown): boolean =>
  typeof value === "string" &&
  /^[^\d:]+\/|standard time\s*$/i.test(value.slice(0, 100)) &&
  typeof readZone(value) === "string";

/** "EST" or "UTC+2", but not "WEST", which is Lisbon's summer time only to a few. */
function isOnlyZone(value: unknown): boolean {
  const text = textOf(value);
  if (/^(utc|gmt)\b|^\((utc|gmt)|^[+-]\d| time$/i.test(text) || isZoneName(value)) return true;
  return !/^(east|west)$/i.test(text) && zonesAbbreviated(text).length > 0;
}

/** It may be mistyped, as "Europe/Olso" is. */
const mayBeZone = (value: unknown): boolean =>
  isOnlyZone(value) ||
  /^(africa|america|asia|atlantic|australia|europe|indian|pacific)\/(?!pacific|africa)/i.test(textOf(value)) ||
  typeof readZoneInput(textOf(value), "") === "string";

/** Whether a column headed only "Zone" holds something else, such as sales regions. */
export const holdsOtherZones = (column: Column): boolean =>
  plainHeading(inEnglish(column.heading)) === "zone" &&
  !/time|utc|gmt|iana|tz/i.test(column.heading) &&
  column.hasValues &&
  !column.some(isOnlyZone) &&
  column.share(mayBeZone) < 0.5;

/** Zone names beat offsets. A column that only its values mark as zones does not overrule a position by itself. */
export function chooseZones(table: Column[], columns: Columns): number[] {
  const { timeZone, position } = columns;
  const offsets = timeZone.filter((index) => table[index].isMostly(isWrittenOffset));
  const headed = [...timeZone.filter((index) => !offsets.includes(index)), ...offsets];
  const hasPosition = position.length > 0 || hasAxes(columns);
  const holdsNames = (index: number): boolean => table[index].isMostly(isZoneName);
  if (timeZone.some(holdsNames) || (!offsets.length && (hasPosition || timeZone.length))) return headed;
  const named = [...table.keys()].filter(holdsNames);
  return named.length === 1 ? [...named, ...headed] : headed;
}
