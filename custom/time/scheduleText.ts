// Schedules as people type them: "06:00, 14:00, 22:00", "Mon-Fri 17:00, Sat 12:00" or "Dienstag um 9 Uhr".
import { memo } from "../base/memo";
import { AMBIGUOUS, plainText, type Reading } from "../base/text";
import { dateFormat } from "./format";
import { readLength } from "./lengthText";
import { readLocalTime } from "./localTime";
import { simple } from "./localWords";
import type { Schedule, Slot } from "./schedule";
import { DAY_MS, mod } from "./units";
import { readZoneInput } from "./zoneInput";

const LONGEST_TEXT = 400;
const LONGEST_ZONE_WORDS = 4;
const A_SUNDAY_MS = Date.UTC(2023, 0, 1);

const SEPARATOR = /[,;/&+、،]/;
/** What stands between the first and the last day of a range. `Intl` does not have these words. */
const THROUGH = /^(-|~|〜|to|through|thru|bis|[aà]|al|au|at[eé]|tot|t\/m|till?|do|až|до|по|至|到|から)$/;
/** Before "2h", "every" is part of a length of time. */
const EVERY = /^(every day|daily|on) |^(every|each) (?!\d\d? ?h(rs?)?(?![a-z]))/;
/** The "+2h" of "18:00 +2h". Elsewhere a plus joins a list, as in "6h + 14h". */
const ADDED_HOURS = /(^|:\d\d|m) ?\+ ?\d\d? ?h/;

/** What is read from text that has a length of time in place of a time of day. */
export const HAS_LENGTH = Symbol();

type ScheduleReading<Value> = Reading<Value> | typeof HAS_LENGTH;

/** The letters of the scripts that put spaces between words, and none within them. */
const SPACED = "\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}";

/** Without case, apostrophes and the dots of abbreviations. */
const normal = (text: string): string => simple(text).replace(/([\p{L}\p{M}])[.'’ʼ]/gu, "$1");

const withoutAccents = (name: string): string =>
  name
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");

const scheduleWords = memo((locale: string) => {
  const days = new Map<string, number>();
  for (let day = 0; day < 7; day++) {
    for (const weekday of ["long", "short"] as const) {
      const name = normal(dateFormat(locale, { weekday }).format(A_SUNDAY_MS + day * DAY_MS));
      // As in "Tuesdays", "dienstags", and "terça" for "terça-feira".
      for (const form of [name, name.replace(/[a-z]{3}$/, "$&s"), name.split("-")[0]]) days.set(form, day);
    }
  }
  if (locale === "en") days.set("thur", 4).set("thurs", 4);
  // Slovak has both "st" and "št".
  for (const [name, day] of [...days]) if (!days.has(withoutAccents(name))) days.set(withoutAccents(name), day);
  const names = [...days.keys()].sort((a, b) => b.length - a.length);
  // In a script with spaces a name is a whole word, and the "h" of "14h30" is no Hungarian Monday.
  const start = `^|[^${SPACED}\\d]|(?=[^${SPACED}])`;
  const pattern = new RegExp(`(${start})(${names.join("|")})(?![${SPACED}])`, "gu");
  const word = normal(new Intl.ListFormat(locale).formatToParts(["1", "2"])[1].value);
  const and = new RegExp(`[${SPACED}]`, "u").test(word) ? ` ${word} ` : word || ",";
  return { days, pattern, and };
});

/** Cuts text into what stands before, between and after its weekdays, with the number of each weekday in between. */
function splitAtDays(text: string, locale: string): { gaps: string[]; days: number[] } {
  const { pattern, days: numbers } = scheduleWords(locale);
  const days: number[] = [];
  const marked = text.replace(pattern, (_, before: string, name: string) => {
    days.push(numbers.get(name)!);
    return `${before}\n`;
  });
  return { gaps: marked.split("\n").map((gap) => gap.trim()), days };
}

function readItem(item: string, locale: string, isAlone: boolean): number | typeof HAS_LENGTH | undefined {
  const length = readLength(item, locale);
  if (typeof length === "number") return length;
  // What may be either is a time among other times.
  if (length && length.timeOfDayMs === undefined) return HAS_LENGTH;
  return readLocalTime(item, locale, isAlone || /^\d{4}$/.test(item));
}

/** The times of day in a list; none for mere punctuation, and undefined if anything in it is no time. */
function readTimes(text: string, locale: string, followsDay: boolean): number[] | typeof HAS_LENGTH | undefined {
  if (ADDED_HOURS.test(text)) return HAS_LENGTH;
  const { and } = scheduleWords(locale);
  const items = ` ${text} `
    .split(and)
    .flatMap((part) => part.replace(/(:\d\d(?: ?[ap]m)?) (?=\d\d?:)/g, "$1,").split(SEPARATOR))
    .map((item) => item.replace(/^ *:/, "").trim())
    .filter(Boolean);
  // In "Mon 9,30" the 9 may be half of a time.
  const isAlone = followsDay && items.length === 1;
  const times = items.map((item) => readItem(item, locale, isAlone));
  if (times.includes(undefined)) return undefined;
  return times.includes(HAS_LENGTH) ? HAS_LENGTH : (times as number[]);
}

const daysFromTo = (first: number, last: number): number[] =>
  Array.from({ length: mod(last - first, 7) + 1 }, (_, index) => (first + index) % 7);

/** Weekdays hold for the times after them. Only where there is one set of weekdays can the times come first. */
function readSlots(text: string, locale: string): ScheduleReading<Slot[]> {
  const { gaps, days } = splitAtDays(text, locale);
  const leading = readTimes(gaps[0].replace(/ (on|every)$/, ""), locale, false);
  if (!Array.isArray(leading)) return leading;
  const slots: Slot[] = [];
  let open: number[] = [];
  for (const [index, day] of days.entries()) {
    const gap = gaps[index + 1];
    const times = readTimes(gap, locale, true);
    if (times === HAS_LENGTH) return times;
    const isRange = !times && THROUGH.test(gap) && index + 1 < days.length;
    if (!times && !isRange) return undefined;
    const weekdays = [...new Set([...open, ...daysFromTo(day, isRange ? days[index + 1] : day)])].sort();
    slots.push(...(times ?? []).map((timeOfDayMs) => ({ timeOfDayMs, weekdays })));
    open = times?.length ? [] : weekdays;
  }
  if (leading.length && slots.length) return AMBIGUOUS;
  if (slots.length) return open.length ? undefined : slots;
  const weekdays = open.length ? open : undefined;
  return leading.length ? leading.map((timeOfDayMs) => ({ timeOfDayMs, weekdays })) : undefined;
}

/** One language at a time, as "to" is a Finnish Thursday. */
function readInEither(input: string, locale: string): ScheduleReading<Slot[]> {
  const text = normal(input).replace(EVERY, "");
  const local = readSlots(text, locale);
  const english = readSlots(text, "en");
  if (!Array.isArray(local) || !Array.isArray(english)) return Array.isArray(english) ? english : (local ?? english);
  return JSON.stringify(local) === JSON.stringify(english) ? local : AMBIGUOUS;
}

/** Reads several times, or weekdays with times, in English or in a language. A zone at the end holds for all. */
export function readSchedule(input: string, locale: string): ScheduleReading<Schedule> {
  if (input.length > LONGEST_TEXT) return undefined;
  const words = plainText(input).split(" ");
  // A plus joins nothing here, so "+0200" is no list of one time.
  if (/^\+[\d:.]*$/.test(words[0])) return undefined;
  for (let zoneWords = 0; zoneWords <= LONGEST_ZONE_WORDS && zoneWords < words.length; zoneWords++) {
    const slots = readInEither(words.slice(0, words.length - zoneWords).join(" "), locale);
    if (!slots) continue;
    if (!Array.isArray(slots)) return slots;
    if (!zoneWords) return { slots };
    const zoneText = words.slice(-zoneWords).join(" ");
    // After a minus, a number can be the end of a range.
    const zone = zoneText.startsWith("-") ? undefined : readZoneInput(zoneText, "");
    if (typeof zone === "string") return { slots, zone };
  }
  return undefined;
}
