import { AMBIGUOUS, plainText, type Reading } from "../base/text";
import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, SECOND_MS } from "./units";
import { readOffset, toEpochMs, toWallMs } from "./zones";

/** A time as it was given. Until it has a zone and a day, it is no instant. */
export interface GivenTime {
  wallMs: number;
  /** Absent for wall time in the clock's zone. */
  zone?: string;
  /** For a time without a date: an instant on its day. `wallMs` then counts from midnight. */
  onDayOfMs?: number;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");

const FIRST_MS = Date.parse("0001-01-01T00:00:00Z");
const LAST_MS = Date.parse("9999-12-31T23:59:59.999Z");

const instant = (epochMs: number): GivenTime | undefined =>
  epochMs >= FIRST_MS && epochMs <= LAST_MS ? { wallMs: Math.floor(epochMs), zone: "UTC" } : undefined;

const monthNumber = (name: string): number => MONTHS.findIndex((month) => month.startsWith(name)) + 1;

/** Splits a date off the start of `text`, as `[its text, year, month, day]`. */
function splitDate(text: string): Reading<[string, number, number, number]> {
  let m: RegExpExecArray | null;
  if ((m = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)(?!\d)日?/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)(?!\d)/.exec(text))) {
    return [m[0], +m[1], +m[2], +m[3]];
  }
  if ((m = /^(\d\d?)(?:st|nd|rd|th|\.)?[ -]([a-z]{3,})\.?,?[ -](\d{4})\b/.exec(text))) {
    return [m[0], +m[3], monthNumber(m[2]), +m[1]];
  }
  if ((m = /^([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})\b/.exec(text))) {
    return [m[0], +m[3], monthNumber(m[1]), +m[2]];
  }
  if ((m = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})\b/.exec(text))) {
    const [month, day] = [+m[1], +m[2]].sort((a, b) => a - b);
    return day <= 12 && day !== month ? AMBIGUOUS : [m[0], +m[3], month, day];
  }
  return undefined;
}

/** Reads a time of day, and the offset after it. */
function readTimeOfDay(text: string): Reading<GivenTime> {
  const match =
    /^t?(\d\d?)(?: ?[:.h] ?(\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)?|h| ?(?=[ap]\.? ?m))(?: ?([ap])\.? ?m\.?)? ?(.*)/.exec(text) ??
    /^t(\d\d)(\d\d)(\d\d)?(?:[.,](\d+))?()(.*)/.exec(text);
  if (!match) return undefined;
  const [, hourText, minutes = 0, seconds = 0, fraction = "", half, rest] = match;
  const hours = half ? (+hourText % 12) + (half === "p" ? 12 : 0) : +hourText;
  const wallMs = hours * HOUR_MS + +minutes * MINUTE_MS + +seconds * SECOND_MS + +`${fraction}000`.slice(0, 3);
  if (+minutes > 59 || +seconds > 59 || wallMs > DAY_MS || (half && (+hourText > 12 || !+hourText))) return undefined;
  if (!rest) return { wallMs };
  // Date and Temporal write the zone's name in brackets after the offset.
  const zone = readOffset(rest.replace(/ ?[([].*[)\]]$/, ""));
  return zone ? { wallMs, zone } : /^[a-z]{2,4}t$/.test(rest) ? AMBIGUOUS : undefined;
}

/** Reads a `Date`, epoch milliseconds or text. Null stands for "now". */
export function readTime(value: unknown, nowMs = Date.now()): Reading<GivenTime | null> {
  // A Date from another frame is no instance of this one's.
  if (typeof value === "number" || {}.toString.call(value) === "[object Date]") return instant(Number(value));
  if (typeof value !== "string" || value.length > 200) return value == null ? null : undefined;
  const text = plainText(value).toLowerCase().replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /, "");
  if (!text || text === "now") return null;
  if (/^(0|-?\d{11,13})$/.test(text)) return instant(+text);

  const date = splitDate(text);
  if (date === AMBIGUOUS) return date;
  if (!date) {
    // Other bare numbers may be a year, epoch seconds or a time of day.
    const time = /^-?\d+$/.test(text) ? AMBIGUOUS : readTimeOfDay(text);
    return typeof time === "object" ? { ...time, onDayOfMs: nowMs } : time;
  }
  const [dateText, year, month, day] = date;
  const midnight = new Date(0);
  midnight.setUTCFullYear(year, month - 1, day);
  if (!year || midnight.getUTCMonth() !== month - 1) return undefined;
  const rest = text.slice(dateText.length).replace(/^,? ?(at )?/, "");
  const time = rest ? readTimeOfDay(rest) : { wallMs: 0 };
  return typeof time === "object" ? { ...time, wallMs: +midnight + time.wallMs } : time;
}

/** The instant that a given time means for a clock in `clockZone`. */
export function resolveTime({ wallMs, zone, onDayOfMs }: GivenTime, clockZone: string): number {
  zone ??= clockZone;
  if (onDayOfMs !== undefined) wallMs += floorTo(toWallMs(zone, onDayOfMs), DAY_MS);
  return zone === "UTC" ? wallMs : toEpochMs(zone, wallMs);
}
