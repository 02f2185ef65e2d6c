import { intlLocale } from "../base/locale";
import { type FieldTime, holdsTimes, readFieldTime } from "../map/fieldTimes";
import { dateFormat, formatOffset, formatZoneName, numberFormat } from "../time/format";
import { offsetMs } from "../time/zones";
import type { CellText, Field, LayerDescription, Row, SortRows, TimeText, ZoneText } from "./types";

const DATE: Intl.DateTimeFormatOptions = { year: "numeric", month: "short", day: "numeric" };
const TIME: Intl.DateTimeFormatOptions = { hour: "numeric", minute: "2-digit", second: "2-digit" };

function wallText(kind: FieldTime["kind"], wallMs: number, locale: string): string {
  const options = { ...(kind !== "timeOnly" && DATE), ...(kind !== "dateOnly" && TIME) };
  return dateFormat(intlLocale(locale), options).format(wallMs);
}

/** A server widens a `Single`, so that 0.1 comes as 0.100000001490116. This is the shortest number that stands for the same. */
export function plainNumber({ isSingle }: Field, value: number): number {
  if (!isSingle) return value;
  const rounded = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return rounded.find((candidate) => Math.fround(candidate) === Math.fround(value)) ?? value;
}

/** The name of a row's coded value, if it has one. */
export function codeName({ typeField }: LayerDescription, field: Field, { attributes }: Row): string | undefined {
  const ofType = typeField ? field.codedValuesByType?.get(`${attributes[typeField]}`) : undefined;
  return (ofType ?? field.codedValues)?.get(`${attributes[field.name]}`);
}

export const cellText: CellText = (layer, field, row, locale) => {
  const value = row.attributes[field.name];
  if (value == null) return "";
  const name = codeName(layer, field, row);
  if (name !== undefined) return name;
  const time = holdsTimes(field) ? readFieldTime(field, value) : undefined;
  if (time?.kind === "instant") {
    const aheadMs = offsetMs(row.timeZone, time.ms);
    return `${wallText(time.kind, time.ms + aheadMs, locale)} ${formatOffset(intlLocale(locale), aheadMs)}`;
  }
  if (time) return wallText(time.kind, time.ms, locale);
  if (typeof value !== "number") return `${value}`;
  const useGrouping = field.separators ?? (field.type === "number" && "min2");
  // 15 digits hide the noise of binary fractions.
  return numberFormat(intlLocale(locale), {
    useGrouping,
    maximumSignificantDigits: Number.isInteger(value) ? 21 : 15,
  }).format(plainNumber(field, value));
};

export const timeText: TimeText = ({ timeKind, wallMs }, locale) =>
  timeKind === "none" ? "" : wallText(timeKind, wallMs!, locale);

export const zoneText: ZoneText = ({ time, timeZone }, locale) => {
  if (!time) return "";
  const name = formatZoneName(intlLocale(locale), timeZone, +time);
  const offset = formatOffset(intlLocale(locale), offsetMs(timeZone, +time));
  return name ? `${name} (${offset})` : offset;
};

function sortKey(layer: LayerDescription, row: Row, by: Field | "time" | "zone"): number | string | undefined {
  if (by === "time") return row.time?.getTime() ?? row.wallMs ?? undefined;
  if (by === "zone") return row.time ? row.wallMs! - +row.time : undefined;
  const value = row.attributes[by.name];
  if (value == null || value === "") return undefined;
  return (
    codeName(layer, by, row) ??
    (holdsTimes(by) ? readFieldTime(by, value)?.ms : typeof value === "number" ? value : `${value}`)
  );
}

export const sortRows: SortRows = (layer, rows, by, descending, locale) => {
  const collator = new Intl.Collator(intlLocale(locale), { numeric: true });
  const compare = (a: number | string, b: number | string): number => {
    if (typeof a === "number") return typeof b === "number" ? a - b : -1;
    return typeof b === "number" ? 1 : collator.compare(a, b);
  };
  return rows
    .map((row) => ({ row, key: sortKey(layer, row, by) }))
    .sort(({ key: a }, { key: b }) =>
      a === undefined || b === undefined
        ? +(a === undefined) - +(b === undefined)
        : compare(a, b) * (descending ? -1 : 1),
    )
    .map(({ row }) => row);
};
