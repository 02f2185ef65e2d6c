// How the widget's `timeZone`, `hourCycle`, `timeFormat` and `dateFormat` change a row and its text.
import { intlLocale } from "../base/locale";
import type { Problem } from "../base/Problems";
import { type FieldTime, holdsTimes, readFieldTime } from "../map/fieldTimes";
import { dateFormat } from "../time/format";
import { falseZoneMark, formatPattern, hasZoneMark } from "../time/pattern";
import { splitPattern } from "../time/patterns/parts";
import { zoneOf } from "../time/properties";
import { twoDigits } from "../time/units";
import { isOffsetZone, toWallMs } from "../time/zones";
import type { QueryResult, Row, TimeStyle } from "./types";

type Kind = FieldTime["kind"];
type Part = "date" | "time";

const INTL_PARTS: Record<Part, Intl.DateTimeFormatOptions> = {
  date: { year: "numeric", month: "short", day: "numeric" },
  time: { hour: "numeric", minute: "2-digit", second: "2-digit" },
};

/** The letters of a pattern for which a kind of value has nothing. They would show a zone, an hour or a day that is made up. */
const LACKING: Partial<Record<Kind, RegExp>> = {
  unknownZone: /[zvZXx]/,
  dateOnly: /[zvZXxahHKkmsS]/,
  timeOnly: /[^ahHKkmsS]/,
};

const partsOf = (kind: Kind): Part[] =>
  kind === "dateOnly" ? ["date"] : kind === "timeOnly" ? ["time"] : ["date", "time"];

/** A row as it reads in the style's zone. Without one, it is the row itself, in the zone of its place. */
export function inZone(row: Row, { timeZone = "" }: TimeStyle): Row {
  const zone = zoneOf(timeZone);
  if (!zone) return row;
  return { ...row, timeZone: zone, approximate: false, wallMs: row.time ? toWallMs(zone, +row.time) : row.wallMs };
}

/** A zone's id for a reader. The zones at sea are named with the reverse of their offsets, which would mislead. */
export function zoneLabel(zone: string): string {
  if (isOffsetZone(zone)) return `UTC${zone}`;
  return zone.replace(/^Etc\/GMT(?:([+-])(\d+))?$/, (_, sign, hours) =>
    +hours ? `UTC${sign === "+" ? "-" : "+"}${twoDigits(+hours)}:00` : "UTC",
  );
}

/** Only an instant is ever shifted. */
const wallOf = ({ kind, ms }: FieldTime, zone: string): number => (kind === "instant" ? toWallMs(zone, ms) : ms);

/** The date or the time of day in the style's pattern, if there is one that the value can fill. */
function inPattern(part: Part, time: FieldTime, zone: string, locale: string, style: TimeStyle): string | undefined {
  const pattern = style[`${part}Format`];
  if (!pattern || splitPattern(pattern).some(({ letters }) => LACKING[time.kind]?.test(letters))) return undefined;
  return formatPattern(pattern, intlLocale(locale), time.kind === "instant" ? zone : "UTC", time.ms);
}

/** A value for the screen, without its zone. */
export function screenTime(time: FieldTime, zone: string, locale: string, style: TimeStyle): string {
  const { hourCycle = "auto" } = style;
  const inLanguage = (...parts: Part[]): string =>
    dateFormat(
      intlLocale(locale),
      Object.assign(hourCycle === "auto" ? {} : { hourCycle }, ...parts.map((part) => INTL_PARTS[part])),
    ).format(wallOf(time, zone));
  const parts = partsOf(time.kind);
  const texts = parts.map((part) => inPattern(part, time, zone, locale, style));
  if (!texts.some(Boolean)) return inLanguage(...parts);
  return parts.map((part, index) => texts[index] ?? inLanguage(part)).join(" ");
}

/** A value for a spreadsheet. Excel reads "2012-12-22 10:35:07" as a date in every locale, but not with a "T" or an offset. */
export function sheetTime(time: FieldTime, zone: string, locale: string, style: TimeStyle): string {
  const wallMs = wallOf(time, zone);
  const [date, h23] = new Date(wallMs).toISOString().split(/[T.]/);
  const plain = { date, time: style.hourCycle === "h12" ? formatPattern("h:mm:ss a", "en", "UTC", wallMs) : h23 };
  return partsOf(time.kind)
    .map((part) => inPattern(part, time, zone, locale, style) ?? plain[part])
    .join(" ");
}

/** The value of a row's time field; undefined if it is empty. */
export const timeOfRow = ({ time, timeKind, wallMs }: Row): FieldTime | undefined =>
  timeKind === "none" ? undefined : { kind: timeKind, ms: time ? +time : wallMs! };

/** The problem with a pattern that marks the time as UTC, if any date of the rows is shown in another zone's. */
export function falseMarkIn(
  { layer, rows }: QueryResult,
  name: `${Part}Format`,
  style: TimeStyle,
): Problem | undefined {
  const pattern = style[name] ?? "";
  if (!hasZoneMark(pattern)) return undefined;
  const fields = layer.fields.filter(holdsTimes);
  for (const row of rows) {
    const zone = zoneOf(style.timeZone ?? "") || row.timeZone;
    for (const time of [timeOfRow(row), ...fields.map((field) => readFieldTime(field, row.attributes[field.name]))]) {
      const problem = time?.kind === "instant" && falseZoneMark(pattern, name, zone, time.ms);
      if (problem) return problem;
    }
  }
  return undefined;
}
