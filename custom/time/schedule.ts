// When a countdown is due. All of it is wall time, so a time that daylight saving skips or repeats comes once.
import { type GivenTime, resolveTime } from "./timeText";
import { DAY_MS, floorTo, HOUR_MS, twoDigits } from "./units";
import { toEpochMs, toWallMs } from "./zones";

/** A time of day, on some weekdays (0 is Sunday) or on all. */
export interface Slot {
  timeOfDayMs: number;
  weekdays?: number[];
}

export interface Schedule {
  slots: Slot[];
  /** Absent for the clock's own zone. */
  zone?: string;
}

/** One time or a schedule. `given` is its text, for a form to show again. */
export type Until = (GivenTime | Schedule) & { given?: string };

/** How long a time without a date counts up, at most. */
const LONGEST_PAST_MS = 12 * HOUR_MS;

const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

export const isSchedule = (until: Until): until is Schedule => "slots" in until;

export const repeats = (until: Until): boolean => isSchedule(until) || until.onDayOfMs !== undefined;

const slotsOf = (until: Until): Slot[] => (isSchedule(until) ? until.slots : [{ timeOfDayMs: until.wallMs }]);

/** The first instant after `epochMs` at which it is due. For a time with a date it is that time, though it may be past. */
export function nextDueMs(until: Until, clockZone: string, epochMs: number): number {
  if (!repeats(until)) return resolveTime(until as GivenTime, clockZone);
  const zone = until.zone ?? clockZone;
  const todayMs = floorTo(toWallMs(zone, epochMs), DAY_MS);
  // A skipped time moves forward, perhaps past the next slot or past midnight.
  for (let dayMs = todayMs - DAY_MS; ; dayMs += DAY_MS) {
    const coming = slotsOf(until)
      .filter(({ weekdays }) => weekdays?.includes(new Date(dayMs).getUTCDay()) ?? true)
      .map(({ timeOfDayMs }) => toEpochMs(zone, dayMs + timeOfDayMs))
      .filter((dueMs) => dueMs > epochMs);
    if (coming.length) return Math.min(...coming);
  }
}

/** The instant that a countdown shows. A time alone that has passed counts up until midnight or for 12 hours. */
export function countedMs(until: Until, clockZone: string, epochMs: number): number {
  if (!isSchedule(until) && repeats(until)) {
    const todayMs = resolveTime({ ...until, onDayOfMs: epochMs }, clockZone);
    if (todayMs <= epochMs && epochMs < todayMs + LONGEST_PAST_MS) return todayMs;
  }
  return nextDueMs(until, clockZone, epochMs);
}

export function writeSlot({ timeOfDayMs, weekdays }: Slot): string {
  const hours = twoDigits(Math.floor(timeOfDayMs / HOUR_MS));
  const rest = new Date(timeOfDayMs).toISOString().replace(/.*T\d\d|(:00)?\.000Z|Z/g, "");
  return `${weekdays?.map((day) => WEEKDAYS[day]).join(", ") ?? ""} ${hours}${rest}`.trim();
}

/** An `until` that repeats, as text that a clock reads in any language. */
export const writeRepeating = (until: Until): string =>
  `${slotsOf(until).map(writeSlot).join(", ")} ${until.zone?.replace(/^[+-]/, "UTC$&") ?? ""}`.trim();
