import { AMBIGUOUS, type Reading } from "../base/text";
import { type CalendarDate, calendarsOf, dateIn, midnightOf } from "./calendars";
import { dateWords, wordsOf } from "./localWords";
import { mod } from "./units";

export interface DateContext {
  locale: string;
  /** A wall time near which a date lies if its text leaves the century or the calendar open. */
  nearMs: number;
  /** The user sees a date in the language's order, so numbers are in that order. */
  seesOrder?: boolean;
  /** Lets the year be left out. It gets the date in the year of `nearMs`, and gives the midnights that may be meant, best first. */
  withoutYear?: (calendar: string, date: CalendarDate, nearMs: number) => number[];
}

/** Takes the longest of `names` out of `words`, a row of words with a space at each end. */
function takeName(words: string, names: [string, number][]): [rest: string, number?: number] {
  const [name, number] =
    names.filter(([each]) => each && words.includes(` ${each} `)).sort(([a], [b]) => b.length - a.length)[0] ?? [];
  return name ? [words.replace(` ${name} `, " "), number] : [words];
}

/** The month and weekday that a text names; undefined if it has any other word. */
function namesIn(text: string, locale: string, calendar: string): { month?: number; weekday?: number } | undefined {
  const { months, weekdays, fillers } = dateWords(locale, calendar);
  // Scripts without spaces run a filler and a weekday together, as in "4日木曜日".
  const apart = weekdays.reduce(
    (rest, [name]) =>
      name.length > 2 && /^[^\p{ASCII}\p{sc=Cyrillic}]/u.test(name) ? rest.replace(name, ` ${name} `) : rest,
    text,
  );
  const words = ` ${wordsOf(apart.replace(/(\d)(st|nd|rd|th|er|º|o)\b/, "$1")).join(" ")} `;
  const [afterMonth, month] = takeName(words, months);
  const others = afterMonth.split(" ").filter((word) => word && !fillers.includes(word));
  if (!others.length) return { month };
  const [rest, weekday] = takeName(afterMonth, weekdays);
  return rest.split(" ").every((word) => !word || fillers.includes(word)) ? { month, weekday } : undefined;
}

function readIn(calendar: string, text: string, context: DateContext): Reading<number> {
  const { locale, nearMs, seesOrder, withoutYear } = context;
  const { order, separator } = dateWords(locale, calendar);
  const names = namesIn(text, locale, calendar);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  if (!names || /[^\p{L}\p{M}\d .,/()'’،־-]/u.test(text)) return undefined;
  const isYearFirst = numbers[0]?.length > 2;
  // Beside a month's name, a long number is the year wherever it stands.
  const isYearLast = !isYearFirst && names.month && numbers[1]?.length > 2;
  const wanted = (isYearFirst ? ["year", "month", "day"] : isYearLast ? ["day", "year"] : order).filter(
    (field) => field !== "month" || !names.month,
  );
  const given = withoutYear && numbers.length < wanted.length ? wanted.filter((field) => field !== "year") : wanted;
  if (given.length !== numbers.length) return undefined;

  const digits = Object.fromEntries(given.map((field, index) => [field, numbers[index]]));
  const nearYear = dateIn(calendar, nearMs).year;
  const yearLength = digits.year?.length;
  if (yearLength && yearLength !== 2 && yearLength !== `${nearYear}`.length) return undefined;
  const year = yearLength === 2 ? nearYear - 50 + mod(+digits.year - nearYear + 50, 100) : +(digits.year ?? nearYear);
  const date = { year, month: names.month ?? +digits.month, day: +digits.day };
  const midnightMs = (
    withoutYear && !yearLength ? withoutYear(calendar, date, nearMs) : [midnightOf(calendar, date)]
  ).find((each) => names.weekday === undefined || new Date(each ?? NaN).getUTCDay() === names.weekday);
  if (midnightMs === undefined) return undefined;

  if (seesOrder || isYearFirst || isYearLast) return midnightMs;
  const isOwnForm = names.month || yearLength !== 2 || (!!separator && text.includes(separator));
  return isOwnForm && (date.day > 12 || (date.day === date.month && yearLength !== 2)) ? midnightMs : AMBIGUOUS;
}

/** Reads a date in the words, order and calendars of a language, or with English names, as the wall time of its midnight. */
export function readLocalDate(text: string, context: DateContext): Reading<number> {
  const readings = calendarsOf(context.locale).map((calendar) => readIn(calendar, text, context));
  // Of two calendars, one puts the date far from today.
  const [nearest] = readings
    .filter((reading) => typeof reading === "number")
    .sort((a, b) => Math.abs(a - context.nearMs) - Math.abs(b - context.nearMs));
  if (nearest !== undefined) return nearest;
  if (readings.includes(AMBIGUOUS)) return AMBIGUOUS;
  return /[a-z]{3}/.test(text)
    ? readIn("gregory", text, { ...context, locale: /\d.*[a-z]{3}/.test(text) ? "en-GB" : "en-US" })
    : undefined;
}
