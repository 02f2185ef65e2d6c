import { intlLocale } from "../base/locale";
import { codeName } from "../map/features/layer";
import { holdsTimes, readFieldTime } from "../map/fieldTimes";
import { formatOffset, formatZoneName, numberFormat } from "../time/format";
import { offsetMs } from "../time/zones";
import { screenTime, timeOfRow } from "./timeStyle";
import type { CellText, Field, LayerDescription, Row, SortRows, TimeText, ZoneText } from "./types";

/** A server widens a `Single`, so that 0.1 comes as 0.100000001490116. This is the shortest number that stands for the same. */
export function plainNumber({ isSingle }: Field, value: number): number {
  if (!isSingle) return value;
  const rounded = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return rounded.find((candidate) => Math.fround(candidate) === Math.fround(value)) ?? value;
}

export const cellText: CellText = (layer, field, row, locale, style = {}) => {
  const value = row.attributes[field.name];
  if (value == null) return "";
  const name = codeName(layer, field, row);
  if (name !== undefined) return name;
  const time = holdsTimes(field) ? readFieldTime(field, value) : undefined;
  if (time) {
    const text = screenTime(time, row.timeZone, locale, style);
    return time.kind === "instant"
      ? `${text} ${formatOffset(intlLocale(locale), offsetMs(row.timeZone, time.ms))}`
      : text;
  }
  if (typeof value !== "number") return `${value}`;
  const useGrouping = field.separators ?? (field.type === "number" && "min2");
  // 15 digits hide the noise of binary fractions.
  return numberFormat(intlLocale(locale), {
    useGrouping,
    maximumSignificantDigits: Number.isInteger(value) ? 21 : 15,
  }).format(plainNumber(field, value));
};

export const timeText: TimeText = (row, locale, style = {}) => {
  const time = timeOfRow(row);
  return time ? screenTime(time, row.timeZone, locale, style) : "";
};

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
