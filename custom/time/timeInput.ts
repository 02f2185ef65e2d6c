// Times as people type them. Text is cut into a date, a time of day and a zone, and taken only if all three are understood.
import words from "#generated/zoneWords";
import { Problem } from "../base/Problems";
import { offer } from "../base/property";
import { AMBIGUOUS, plainText, type Reading } from "../base/text";
import { refuseLength } from "./lengthRefusal";
import { readLength } from "./lengthText";
import { type DateContext, readLocalDate } from "./localDate";
import { readLocalTime } from "./localTime";
import { type GivenTime, LONGEST_TIME_TEXT, readTime, splitDate } from "./timeText";
import { MINUTE_MS, SECOND_MS } from "./units";
import { readZoneInput, zonesAbbreviated } from "./zoneInput";
import { readOffset } from "./zones";

/** What a text says. It has a date, a time of day or both. */
export interface TimeParts {
  midnightMs?: number;
  timeOfDayMs?: number;
  zone?: string;
}

/** "Thu Jul 4 14:30:00 UTC 2024", with or without the zone. */
const UNIX_DATE =
  /^(\p{L}+\.? (?:\p{L}+\.? \d\d?|\d\d?\.? \p{L}+\.?)) (\d\d?:\d\d:\d\d(?: [ap]m)?)(?: (\S+))? (\d{4})$/iu;
/** Only a program writes a weekday, seconds and an abbreviation, and it takes that from the tz database. */
const MACHINE_WRITTEN = /^(\p{L}{2,}.*\d\d:\d\d:\d\d(?: [AP]M)?) ([A-Z]{3,5})$/u;

const twoDigitMinutes = (minutes: number): string =>
  new Date(Math.abs(minutes) * MINUTE_MS).toISOString().slice(11, 16);

/** Reads lower-case text that is a date alone, as the wall time of its midnight. */
function readDate(text: string): Reading<number> {
  const date = splitDate(text);
  if (typeof date !== "object") return date;
  return date.rest ? undefined : date.midnightMs;
}

/** Puts what `date` prints into the usual order, with an offset for an abbreviation that has only one. */
function fromUnixDate(text: string): string {
  const usual = text.replace(UNIX_DATE, (_, day, time, zone = "", year) =>
    `${day} ${year} ${time} ${zone.replace(/^[+-]/, "UTC$&")}`.trim(),
  );
  return usual.replace(MACHINE_WRITTEN, (whole, time, abbreviation) => {
    const minutes = words.abbreviationOffsets[abbreviation];
    return minutes === undefined ? whole : `${time} UTC${minutes < 0 ? "-" : "+"}${twoDigitMinutes(minutes)}`;
  });
}

/** Each way to cut text into two at a space or a comma. */
const halvesOf = (text: string): [string, string][] =>
  [...text.matchAll(/ ?[,،] ?| - | /g)].map(({ 0: cut, index }) => [
    text.slice(0, index),
    text.slice(index + cut.length),
  ]);

/** Each way to cut off what could be a zone, the longest first. */
function zoneCuts(text: string): [rest: string, zone: string][] {
  const [, beforeBracket, inBracket] = /^(.*?) ?[([]!?([^[\]]+?)[)\]]$/.exec(text) ?? [];
  const [, beforeOffset, offset] = /^(.*\d)(z|(?:utc|gmt)\S*|\+[\d:]+)$/i.exec(text) ?? [];
  const cuts = [...halvesOf(text), [beforeBracket, inBracket], [beforeOffset, offset]] as [string, string][];
  // After a minus, a number can be the end of a range.
  return cuts.filter(([rest, zone]) => rest && !/^-/.test(zone));
}

function dateOf(text: string, context: DateContext): Reading<number> {
  const local = readLocalDate(text, context);
  const plain = typeof local === "number" ? local : readDate(text);
  return plain ?? local;
}

function readWithoutZone(text: string, context: DateContext, hasZone: boolean): Reading<TimeParts> {
  const lower = text.toLowerCase().replace(/^(\d{4}-\d\d-\d\d|\d{8})t/, "$1 ");
  const whole = dateOf(lower, context);
  if (typeof whole === "number") return { midnightMs: whole };
  // Three numbers with dots may be a date or a time.
  if (/^\d\d?\.\d\d\.\d\d$/.test(lower)) return whole;
  const alone = readLocalTime(lower, context.locale, hasZone);
  if (alone !== undefined) return { timeOfDayMs: alone };

  const readings = halvesOf(lower)
    .flatMap(([first, second]) => [
      [first, second],
      [second, first],
    ])
    .flatMap(([dateText, timeText]) => {
      const timeOfDayMs = readLocalTime(
        timeText,
        context.locale,
        dateText === lower.slice(0, dateText.length) && /^\d{4}(\d\d)?$/.test(timeText),
      );
      const midnightMs = timeOfDayMs === undefined ? undefined : dateOf(dateText, context);
      return midnightMs === undefined ? [] : [{ midnightMs, timeOfDayMs }];
    });
  const clear = readings.filter(
    (reading): reading is Required<Omit<TimeParts, "zone">> & TimeParts => reading.midnightMs !== AMBIGUOUS,
  );
  if (new Set(clear.map(({ midnightMs, timeOfDayMs }) => midnightMs + timeOfDayMs)).size === 1) return clear[0];
  return readings.length ? AMBIGUOUS : whole;
}

/** Reads a date, a time of day or both, perhaps with a zone after them. An abbreviation gives a `Problem` with the zones that it may mean. */
export function readTimeParts(input: string, name: string, context: DateContext): Reading<TimeParts> | Problem {
  if (input.length > LONGEST_TIME_TEXT) return undefined;
  const text = fromUnixDate(plainText(input));
  const unzoned = readWithoutZone(text, context, false);
  if (typeof unzoned === "object") return unzoned;
  for (const [rest, zoneText] of zoneCuts(text)) {
    const parts = readWithoutZone(rest, context, true);
    if (!parts) continue;
    const zone = readOffset(zoneText) ?? readZoneInput(zoneText, name);
    if (typeof zone === "string") return parts === AMBIGUOUS ? parts : { ...parts, zone };
    const meanings = zonesAbbreviated(zoneText);
    if (meanings.length)
      return offer(
        name,
        input,
        meanings.map((meaning) => `${rest} ${meaning}`),
        AMBIGUOUS,
      );
  }
  return unzoned;
}

function readTyped(input: string, name: string, locale: string, nowMs: number): Reading<GivenTime> | Problem {
  const seconds = plainText(input);
  if (/^\d{9,10}$/.test(seconds))
    return offer(name, input, [+seconds * SECOND_MS, new Date(+seconds * SECOND_MS).toISOString()], AMBIGUOUS);
  const parts = readTimeParts(input, name, { locale, nearMs: nowMs });
  if (!parts || parts === AMBIGUOUS || parts instanceof Problem) return parts;
  const { midnightMs, timeOfDayMs = 0, zone } = parts;
  return midnightMs === undefined
    ? { wallMs: timeOfDayMs, zone, onDayOfMs: nowMs }
    : { wallMs: midnightMs + timeOfDayMs, zone };
}

/** The years that the Persian, Islamic and Buddhist calendars have today. Only the language can tell what they are. */
const OTHER_CALENDAR_YEAR = /(^|[/. -])(1[34]|2[56])\d\d([/. ,]|$)/;

/** Reads input that needs no language. */
export const readStandardTime = (input: unknown, nowMs?: number): Reading<GivenTime | null> =>
  typeof input === "string" && OTHER_CALENDAR_YEAR.test(plainText(input)) ? undefined : readTime(input, nowMs);

/** Reads all that `time` takes. Null stands for "now". */
export function readTimeInput(
  input: unknown,
  name: string,
  locale: string,
  nowMs = Date.now(),
): Reading<GivenTime | null> | Problem {
  const time = readStandardTime(input, nowMs);
  if (typeof time === "object" || typeof input !== "string") return time;
  const length = readLength(input, locale);
  if (typeof length === "number") return { wallMs: length, onDayOfMs: nowMs };
  return length ? refuseLength(name, input, length) : (readTyped(input, name, locale, nowMs) ?? time);
}
