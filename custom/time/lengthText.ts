// Lengths of time as people type them: "in 2 hours", "+00:02", "every 30 min" or "2時間". No property takes one, but many
// look like a time of day.
import { memo } from "../base/memo";
import { numberFormat } from "./format";
import { readLocalTime } from "./localTime";
import { simple } from "./localWords";
import { LONGEST_TIME_TEXT } from "./timeText";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "./units";

export interface Length {
  /** NaN unless the text surely counts forward. */
  ms: number;
  repeats?: boolean;
  /** What else the text may mean. */
  timeOfDayMs?: number;
}

const UNITS = { second: SECOND_MS, minute: MINUTE_MS, hour: HOUR_MS, day: DAY_MS, week: 7 * DAY_MS };

/** Together these bring out each plural form. */
const COUNTS = [1, 2, 3, 5, 21];

/** The languages whose word for hours also tells the time, as in "14 heures". `Intl` does not know this. */
const TELLS_TIME_IN_HOURS = /^(bg|bs|ca|cs|es|fr|hr|hu|it|lt|nl|pl|pt|ro|ru|sk|sl|sr|uk|vi)\b/i;

/** What makes a length of "2h", which is otherwise a time of day. */
const MARK = /^(?:now ?)?[+-] ?|^(?:in|every|each) | (?:left|later|from now|ago)$/g;

/** "2 hours" and "5分", which `readLocalTime` takes because it skips the words of "0200 hours" and "2時15分". */
const MISTAKEN_FOR_TIME = /^([1-9]\d? ?(hrs?|hours)|\d+ ?[分秒분초]|\d+ ?(วิ)?นาที)/;

/** "120 hours", "1:30 hours", "18 hrs", and the Russian for both "3 days" and "3 PM". */
const LENGTH_OR_TIME = /^(\d[:.]?\d\d ?hours|(1[3-9]|2[0-3]) ?hrs?\.?|\d дня)$/;

/** Times that have a unit, such as "14.30 uur", and the "4日" that is a day of the month. */
const TIME_OR_DATE = /:|\d\.\d\d|\d{4} ?h|^\d+ ?[日일]$/;

/** The start of "14 heures" and "14h30min", but not of "14 óra múlva" or the English "14 hours". */
const HOURS_FIRST = /^(\d\d?) ?(?!hour)\p{L}+\.?($| ?\d)/u;

const squeezed = (text: string): string => text.replace(/[ .,]|\band\b/g, "");

/** What a language writes around a number, such as "#h" and "dans#heures", with its unit. That of the past is NaN. */
const phrasesOf = memo((locale: string) => {
  const phrases = new Map<string, number>();
  const add = (text: string, unitMs: number): unknown =>
    phrases.set(squeezed(simple(text).replace(/\d+/, "#")), unitMs);
  for (const style of ["narrow", "short", "long"] as const) {
    // The single letters of other languages mean too many things: the Romanian "2 z" is also a time in UTC.
    if (style === "narrow" && locale !== "en") continue;
    const relative = new Intl.RelativeTimeFormat(locale, { style });
    for (const [unit, unitMs] of Object.entries(UNITS) as [keyof typeof UNITS, number][]) {
      for (const count of COUNTS) {
        add(numberFormat(locale, { style: "unit", unit, unitDisplay: style }).format(count), unitMs);
        add(relative.format(count, unit), unitMs);
        add(relative.format(-count, unit), NaN);
      }
    }
  }
  return phrases;
});

/** Gives each unit a number before it, and each number a unit after it. */
const inUnits = (text: string): string =>
  text
    .replace(/^(an? )?(?=(minute|hour)$)/, "1 ")
    .replace(/^(\d+):(\d\d)(?::(\d\d))?(?: ?hours)?$/, (_, hours, minutes, seconds = 0) => {
      return `${hours}h${minutes}m${seconds}s`;
    })
    .replace(/(hr|min|sec)s\b/g, "$1")
    .replace(/\d ?h(r|ours?)? ?\d\d$/, "$&m");

/** Adds up "2 hr 30 min" or "dans 2 heures", in one language. */
function sum(text: string, locale: string): number | undefined {
  const [start, ...rest] = text.split(/(\d+(?:[.,]\d\d?)?)/);
  const phrases = phrasesOf(locale);
  let ms: number | undefined;
  let lastUnitMs = Infinity;
  for (let index = 0; index < rest.length; index += 2) {
    const phrase = `#${squeezed(rest[index + 1])}`;
    const unitMs = phrases.get(squeezed(start) + phrase) ?? (index ? phrases.get(phrase) : undefined);
    if (unitMs === undefined) return undefined;
    // "9 hrs, 18 hrs" is a list, and no sum.
    ms = unitMs < lastUnitMs ? (ms ?? 0) + Math.round(+rest[index].replace(",", ".") * unitMs) : NaN;
    lastUnitMs = unitMs;
  }
  return ms;
}

const amountOf = (text: string, locale: string): number | undefined => sum(inUnits(text), "en") ?? sum(text, locale);

/** Reads text without a sign or an English word that makes it a length. */
function readUnmarked(text: string, locale: string): Length | number | undefined {
  const asTime = readLocalTime(text, locale, false);
  const isEither = LENGTH_OR_TIME.test(text);
  const isOther = asTime === undefined ? TIME_OR_DATE.test(text) : !MISTAKEN_FOR_TIME.test(text);
  if (isOther && !isEither) return undefined;
  const ms = amountOf(text, locale);
  if (ms === undefined) {
    // Words that we do not know, as in "alle 2 Stunden", may count either way.
    const rest = /^\D+(\d.*)/.exec(text)?.[1];
    const length = rest && readUnmarked(rest, locale);
    return typeof length === "object" && length.timeOfDayMs === undefined ? { ms: NaN } : undefined;
  }
  const hours = Number(HOURS_FIRST.exec(text)?.[1]);
  const mayTellTime = TELLS_TIME_IN_HOURS.test(locale) && Math.floor(ms / HOUR_MS) === hours && ms <= DAY_MS;
  if (!mayTellTime) return { ms, timeOfDayMs: isEither ? asTime : undefined };
  // Few count down for 17 hours, and many to 17:00. Other languages have forms that are only lengths, as "17 godzin" is.
  return hours > 12 && hours < 24 && /heures|hr/.test(text) ? ms : { ms, timeOfDayMs: ms };
}

/** Reads text that is, or may well be, a length of time. A number is the time of day of "14 heures". */
export function readLength(input: string, locale: string): Length | number | undefined {
  if (input.length > LONGEST_TIME_TEXT) return undefined;
  const text = simple(input)
    .replace(/^hourly$/, "every hour")
    .replace(/^p(\d+[wd]|(?=t\d))t?/, "+$1");
  const bare = text.replace(MARK, "");
  if (bare === text) return readUnmarked(text, locale);
  const repeats = /^e(very|ach) /.test(text);
  // "every 18:00" and "every 0800 hours" are times, but "every 00:30" is none.
  if (repeats && /^(?!0?0:(?!00))\d+:|\d{4}/.test(bare)) return undefined;
  // German needs its "in" for "in 3 Tagen".
  const ms = amountOf(bare, locale) ?? sum(text, locale);
  return ms === undefined ? undefined : { ms: /^(now ?)?-| ago$/.test(text) ? NaN : ms, repeats };
}
