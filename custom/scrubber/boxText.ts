// The text of a date box and a time box. Each reads what it writes, what people type in its language, and what `time` takes.
import { Problem } from "../base/Problems";
import { AMBIGUOUS, plainText, quote, type Reading } from "../base/text";
import { calendarsOf } from "../time/calendars";
import { dateFormat, formatTime } from "../time/format";
import { readLength } from "../time/lengthText";
import { readLocalTime } from "../time/localTime";
import { NUMERIC, simple } from "../time/localWords";
import { type GivenTime, LONGEST_TIME_TEXT, readTime } from "../time/timeText";
import { DAY_MS, floorTo, mod, SECOND_MS } from "../time/units";
import { readTimeParts, type TimeParts } from "../time/timeInput";
import { type NamedDay, namedDays } from "./namedDay";
import { datesWithoutYear } from "./nearestYear";

/** dijit's calendar is Gregorian, so the text beside it must be too. */
export const gregorian = (locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  dateFormat(locale, { calendar: "gregory", ...options });

/** ISO 8601's long year, which no other calendar has. */
const LONG_YEAR_DATE = /^\+00(\d{4}-\d\d-\d\d)$/;

export function writeDate(locale: string, wallMs: number): string {
  const year = new Date(wallMs).getUTCFullYear();
  const iso = new Date(wallMs).toISOString().slice(0, 10);
  // A short year would be read back as one of this century, and a distant one as a year of the language's other calendar.
  if (calendarsOf(locale).length > 1 && (year < 1800 || year > 2200)) return `+00${iso}`;
  return year < 1000 ? iso : gregorian(locale, NUMERIC).format(wallMs);
}

export const writeTime = (locale: string, wallMs: number): string => formatTime(locale, "auto", wallMs);

/** What a box answers. Null stands for "now". */
export type BoxReading = Reading<GivenTime | null> | Problem;

/** Refuses text that can mean any of `meanings`, and offers each in a form that cannot be mistaken. */
function ambiguousDay(locale: string, input: string, meanings: TimeParts[]): Problem {
  const examples = meanings.map(({ midnightMs, timeOfDayMs, zone }) =>
    [writeDate(locale, midnightMs!), timeOfDayMs !== undefined && writeTime(locale, timeOfDayMs), zone]
      .filter(Boolean)
      .join(" "),
  );
  return new Problem("ambiguousDay", { value: quote(input), examples: examples.join(" · ") });
}

/** Arabic has a second calendar, but unlike Persian it mostly writes Gregorian dates. */
const hasRareCalendar = (locale: string): boolean =>
  calendarsOf(locale).length > 1 && dateFormat(locale, NUMERIC).resolvedOptions().calendar === "gregory";

/** Reads a date, a time of day or both. */
function readParts(locale: string, input: string, shownMs: number): Reading<TimeParts> | Problem {
  const context = { locale, nearMs: shownMs, seesOrder: true, withoutYear: datesWithoutYear };
  const parts = readTimeParts(input, "", context);
  if (parts instanceof Problem) return AMBIGUOUS;
  if (typeof parts !== "object" || !hasRareCalendar(locale)) return parts;
  // Without a year, "5/1" may lie nearer in the rare calendar by mere chance.
  const asShown = readTimeParts(input, "", {
    ...context,
    withoutYear: (calendar, ...rest) => (calendar === "gregory" ? datesWithoutYear(calendar, ...rest) : []),
  });
  const differs = typeof asShown === "object" && "midnightMs" in asShown && asShown.midnightMs !== parts.midnightMs;
  return differs ? ambiguousDay(locale, input, [asShown, parts]) : parts;
}

/** What both boxes read: a timestamp as such, and other text as its parts. Null stands for "now". */
function readEither(
  locale: string,
  input: string,
  shownMs: number,
): Reading<{ whole: GivenTime | null } | TimeParts> | Problem {
  const text = simple(input);
  if (/^\d{9,10}(\.\d+)?$/.test(text)) return { whole: { wallMs: Math.floor(+text * SECOND_MS), zone: "UTC" } };
  const longYear = LONG_YEAR_DATE.exec(text);
  const parts = longYear ? readParts("en", longYear[1], shownMs) : readParts(locale, input, shownMs);
  if (typeof parts === "object") return parts;
  const time = readTime(text);
  if (time === undefined || time === AMBIGUOUS) return time ?? parts;
  return time?.onDayOfMs === undefined ? { whole: time } : { timeOfDayMs: time.wallMs, zone: time.zone };
}

/** What the text leaves out stays as the box showed it. */
const complete = ({ midnightMs, timeOfDayMs, zone }: TimeParts, shownMs: number): GivenTime => ({
  wallMs: (midnightMs ?? floorTo(shownMs, DAY_MS)) + (timeOfDayMs ?? mod(shownMs, DAY_MS)),
  zone,
});

/** Reads what stands beside the name of a day, which has to be a time or nothing. */
function readTimeBeside(locale: string, { rest, isWeekday }: NamedDay, shownMs: number): TimeParts | undefined {
  if (!rest) return {};
  const text = simple(rest).replace(/^at /, "");
  // Beside a weekday, "12.05" and "2025" may be parts of a date. Beside any day, "3" may be in either half of it.
  const timeOfDayMs =
    isWeekday && /^[\d.]+$/.test(text) ? undefined : readLocalTime(text, locale, /^\d{4}$/.test(text));
  const parts = timeOfDayMs === undefined ? readParts(locale, rest, shownMs) : { timeOfDayMs };
  return typeof parts === "object" && "timeOfDayMs" in parts && !("midnightMs" in parts) ? parts : undefined;
}

/** Reads text such as "tomorrow" or "next Tuesday 3pm". */
function readNamedDay(locale: string, input: string, shownMs: number, nowMs: number): GivenTime | Problem | undefined {
  for (const day of namedDays(locale, plainText(input), nowMs)) {
    const time = readTimeBeside(locale, day, shownMs);
    if (!time) continue;
    const meanings = day.midnights.map((midnightMs) => ({ ...time, midnightMs }));
    return meanings.length > 1 ? ambiguousDay(locale, input, meanings) : complete(meanings[0], shownMs);
  }
  return undefined;
}

const isUsable = (input: string): boolean => input.length <= LONGEST_TIME_TEXT && !!simple(input);

/** Reads a date box that showed `shownMs` at `nowMs`. Both are wall times. */
export function readDateBox(locale: string, input: string, shownMs: number, nowMs: number): BoxReading {
  if (!isUsable(input)) return undefined;
  const reading = readEither(locale, input, shownMs);
  if (typeof reading !== "object") return readNamedDay(locale, input, shownMs, nowMs) ?? reading;
  if (reading instanceof Problem) return reading;
  if ("whole" in reading) return reading.whole;
  return reading.midnightMs === undefined ? undefined : complete(reading, shownMs);
}

/** Reads a time box that showed `shownMs` at `nowMs`. Both are wall times. */
export function readTimeBox(locale: string, input: string, shownMs: number, nowMs: number): BoxReading {
  if (!isUsable(input)) return undefined;
  // What may be a length or a time of day is a time in this box.
  const length = readLength(input, locale);
  if (typeof length === "object" && length.timeOfDayMs === undefined) return undefined;
  // In this box a short number can only be a time of day.
  const timeOfDayMs = readLocalTime(simple(input), locale, true);
  const reading = timeOfDayMs === undefined ? readEither(locale, input, shownMs) : { timeOfDayMs };
  if (typeof reading !== "object") return readNamedDay(locale, input, shownMs, nowMs) ?? reading;
  if (reading instanceof Problem) return reading;
  if ("whole" in reading) return reading.whole;
  // Two numbers that are no time, such as "12.70" or "7/4", are not meant as a date here.
  return reading.timeOfDayMs === undefined && !/\d{4}/.test(simple(input)) ? undefined : complete(reading, shownMs);
}
