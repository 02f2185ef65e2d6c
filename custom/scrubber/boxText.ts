// The text of a date box and a time box. Each reads what it writes, what people type in its language, and what `time` takes.
import { memo } from "../base/memo";
import { plainText, type Reading } from "../base/text";
import { dateFormat, formatTime } from "../time/format";
import { type GivenTime, readTime } from "../time/timeText";
import { DAY_MS, floorTo, HOUR_MS, mod, twoDigits } from "../time/units";

const NUMERIC = { year: "numeric", month: "numeric", day: "numeric" } as const;

/** dijit's calendar is Gregorian, so the text beside it must be too. */
export const gregorian = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  dateFormat(locale, { calendar: "gregory", ...options });

const simple = (text: string): string => plainText(text).toLowerCase();
const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];
const partOf = (format: Intl.DateTimeFormat, wallMs: number, type: string): string =>
  simple(format.formatToParts(wallMs).find((part) => part.type === type)?.value ?? "");

const dateWords = memo((locale: string) => {
  const styles = [NUMERIC, { ...NUMERIC, month: "long" }, { ...NUMERIC, month: "short" }, { month: "long" }] as const;
  const formats = styles.map((options) => gregorian(locale, options));
  const parts = formats.map((format) => format.formatToParts(0));
  return {
    order: parts[0].map(({ type }) => type as string).filter((type) => type in NUMERIC),
    /** Such as "de" and "г". */
    fillers: parts.flat().filter(({ type }) => !(type in NUMERIC)).flatMap(({ value }) => wordsOf(simple(value))),
    months: Array.from({ length: 12 }, (_, month) => formats.flatMap((format) => wordsOf(partOf(format, Date.UTC(2000, month), "month")))),
  };
});

const timeWords = memo((locale: string) => {
  const halves = new Map<string, string>();
  const format = dateFormat(locale, { hour: "numeric", minute: "2-digit", hourCycle: "h12" });
  // Some engines write "PM" in a language that has a word of its own for it.
  const inWords = dateFormat(locale, { hour: "numeric", hourCycle: "h12", dayPeriod: "short" });
  halves.set(partOf(inWords, 9 * HOUR_MS, "dayPeriod"), "am").set(partOf(inWords, 15 * HOUR_MS, "dayPeriod"), "pm");
  for (let hour = 0; hour < 24; hour++) halves.set(partOf(format, hour * HOUR_MS, "dayPeriod"), hour < 12 ? "am" : "pm");
  return {
    halves: [...halves].filter(([name]) => name).sort(([a], [b]) => b.length - a.length),
    /** Such as "uhr" and "ч". */
    fillers: [dateFormat(locale, { hour: "numeric" }), dateFormat(locale, { timeStyle: "short" }), format]
      .flatMap((each) => each.formatToParts(0))
      .flatMap(({ type, value }) => (type === "literal" ? wordsOf(simple(value)) : [])),
  };
});

export function writeDate(locale: string, wallMs: number): string {
  const date = new Date(wallMs);
  // A short year would be read back as one of this century.
  return date.getUTCFullYear() < 1000 ? date.toISOString().slice(0, 10) : gregorian(locale, NUMERIC).format(wallMs);
}

export const writeTime = (locale: string, wallMs: number): string => formatTime(locale, "auto", wallMs);

/** A date in the order and words of `locale`, as ISO text. Without a year, or a century, it is near `shownYear`. */
function localDate(locale: string, text: string, shownYear: number): string | undefined {
  const { order, fillers, months } = dateWords(locale);
  const numbers = text.match(/\d+/g) ?? [];
  const fields: Record<string, string> = {};
  for (const word of wordsOf(text).filter((each) => !fillers.includes(each))) {
    const named = months.flatMap((names, month) => (names.includes(word) ? [`${month + 1}`] : []));
    if (!named.length || (fields.month && named.length === 1)) return undefined;
    // A word that several months share, such as "tháng", only says that a number is the month.
    if (named.length === 1) fields.month = named[0];
  }
  const wanted = (numbers[0]?.length === 4 ? ["year", "month", "day"] : order).filter((field) => !fields[field]);
  const given = numbers.length < wanted.length ? wanted.filter((field) => field !== "year") : wanted;
  if (given.length !== numbers.length || text.includes(":")) return undefined;
  given.forEach((field, index) => (fields[field] = numbers[index]));
  let { year = `${shownYear}`.padStart(4, "0") } = fields;
  if (year.length === 2) year = `${shownYear - 50 + mod(+year - shownYear + 50, 100)}`;
  return `${year}-${twoDigits(+fields.month)}-${twoDigits(+fields.day)}`;
}

/** Reads a date box that showed `shownMs`, a wall time. A date alone keeps the time of day. Null stands for "now". */
export function readDateBox(locale: string, input: string, shownMs: number): Reading<GivenTime | null> {
  const text = simple(input.slice(0, 201));
  if (!text) return undefined;
  const iso = localDate(locale, text, new Date(shownMs).getUTCFullYear());
  const local = iso && readTime(iso);
  const time = local && typeof local === "object" ? local : readTime(text);
  if (!time || typeof time !== "object") return time;
  if (time.onDayOfMs !== undefined) return undefined;
  const isDateAlone = time === local || (!time.zone && !mod(time.wallMs, DAY_MS) && !text.includes(":"));
  return isDateAlone ? { wallMs: time.wallMs + mod(shownMs, DAY_MS) } : time;
}

/** Reads a time box that showed `shownMs`, a wall time. A time alone keeps the date. Null stands for "now". */
export function readTimeBox(locale: string, input: string, shownMs: number): Reading<GivenTime | null> {
  const text = simple(input.slice(0, 201));
  if (!text) return undefined;
  const { halves, fillers } = timeWords(locale);
  const [name = "", half = ""] = halves.find(([each]) => text.includes(each)) ?? [];
  const local = text
    .replace(name, "")
    .replace(/[\p{L}\p{M}]+\.?/gu, (word) => (fillers.includes(word.replace(".", "")) ? " " : word))
    .trim()
    // In this box a bare number can only be a time of day.
    .replace(/^(\d\d?)(?:[ ,]*(\d\d))?(?: ?([ap])(?:\.? ?m\.?)?)?$/, (_, hours, minutes = "00", letter) =>
      `${hours}:${minutes}${letter ? `${letter}m` : ""}`)
    .replace(/(\d) ?([ap])$/, "$1$2m");
  // Japanese counts the hours of each half from 0.
  const asLocal = local && readTime(half ? local.replace(/^0?0(?=\D)/, "12") + half : local);
  const time = asLocal && typeof asLocal === "object" ? asLocal : readTime(text);
  if (!time || typeof time !== "object" || time.onDayOfMs === undefined) return time;
  return { wallMs: floorTo(shownMs, DAY_MS) + time.wallMs, zone: time.zone };
}
