// Dates, times and durations in a sheet, as text. They belong to no zone, but the library would make instants of them.
import { DAY_MS, twoDigits } from "../../time/units";
import { type DateFormat, dateFormatsOf } from "./dateFormats";
import { attributeOf, tagsOf } from "./workbookXml";

/** A cell's tag and its attributes, a formula with the start tag of the value, and the value. */
const CELL =
  /(<(?:\w+:)?c)(\s[^<>]*)>((?:\s*<(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/[^<>]*>))?\s*<(?:\w+:)?v\b[^<>]*>)([^<]*)/g;

const DAY_SECONDS = DAY_MS / 1000;
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
/** Excel counts a 29 February 1900, so the days before it are one off. */
const FALSE_LEAP_DAY = 60;
const YEAR_10000 = Date.UTC(10000, 0, 1);

type DateSystem = keyof typeof DAY_ZERO;

function timeText(seconds: number, { kind, hasSeconds }: DateFormat): string {
  const isElapsed = kind === "duration";
  const length = Math.abs(isElapsed ? seconds : seconds % DAY_SECONDS);
  const hours = Math.floor(length / 3600);
  const [mm, ss] = [Math.floor(length / 60) % 60, length % 60].map(twoDigits);
  const sign = seconds < 0 ? "-" : "";
  return `${sign}${isElapsed ? hours : twoDigits(hours)}:${mm}${hasSeconds ? `:${ss}` : ""}`;
}

/** "2024-07-04", "09:00" or both, which mean the same in every language. A number that is no date gives nothing. */
function serialText(serial: number, format: DateFormat, system: DateSystem): string | undefined {
  if (!Number.isFinite(serial)) return undefined;
  const seconds = Math.round(serial * DAY_SECONDS);
  const kind = format.kind === "either" ? (serial < 1 ? "time" : "date") : format.kind;
  if (kind !== "date" && kind !== "dateTime") return timeText(seconds, format);

  const days = Math.floor(seconds / DAY_SECONDS);
  // The 1900 system starts with day 1.
  if (system === 1900 && !days) return kind === "dateTime" ? timeText(seconds, format) : undefined;
  const midnight = DAY_ZERO[system] + (system === 1900 && days < FALSE_LEAP_DAY ? days + 1 : days) * DAY_MS;
  if (days < 0 || midnight >= YEAR_10000) return undefined;
  const date = new Date(midnight).toISOString().slice(0, 10);
  return kind === "date" ? date : `${date} ${timeText(seconds, format)}`;
}

/** A strict workbook has ISO 8601 in the place of the number, and puts a time without a date on day zero. */
function serialOf(iso: string, system: DateSystem): number {
  const [, date, time = "00:00"] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:[\d:.]+)?Z?$/.exec(iso) ?? [];
  if (!date) return iso.includes(time) ? Date.parse(`1970-01-01T${time}Z`) / DAY_MS : NaN;
  const serial = (Date.parse(`${date}T${time}Z`) - DAY_ZERO[system]) / DAY_MS;
  return system === 1900 && serial >= 1 && serial <= FALSE_LEAP_DAY ? serial - 1 : serial;
}

/** Gives a function that rewrites the XML of a sheet, whose cells must all have a reference. No number keeps its style. */
export function dateCellWriter(workbook: string, styles: string): (sheet: string) => string {
  const formats = dateFormatsOf(styles);
  const system = /^(1|true)$/.test(attributeOf(tagsOf(workbook, "workbookPr")[0] ?? "", "date1904")) ? 1904 : 1900;
  return (sheet) =>
    sheet.replace(CELL, (cell, start: string, attributes: string, beforeValue: string, value: string) => {
      const type = attributeOf(attributes, "t") || "n";
      if (!value || (type !== "n" && type !== "d")) return cell;
      const format = formats[Number(attributeOf(attributes, "s"))];
      const text = format && serialText(type === "d" ? serialOf(value, system) : Number(value), format, system);
      const asText = text || type === "d" ? ' t="str"' : "";
      return `${start} r="${attributeOf(attributes, "r")}"${asText}>${beforeValue}${text ?? value}`;
    });
}
