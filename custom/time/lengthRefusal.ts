// What to say of a length of time. A reader knows neither the clock's zone nor its time, so it offers only what needs no zone.
import { Problem } from "../base/Problems";
import { offer } from "../base/property";
import { AMBIGUOUS, quote } from "../base/text";
import type { Length } from "./lengthText";
import { writeSlot } from "./schedule";
import { DAY_MS, floorTo, MINUTE_MS } from "./units";

/** No more of them fit in the text of a schedule. */
const MOST_SLOTS = 48;

const timeOfDay = (timeOfDayMs: number): string => writeSlot({ timeOfDayMs });

/** A schedule from midnight, if each day has the same one. */
function scheduleEvery(stepMs: number): string {
  const count = DAY_MS / stepMs;
  if (count % 1 || !(count > 1 && count <= MOST_SLOTS)) return "";
  return Array.from({ length: count }, (_, index) => timeOfDay(index * stepMs)).join(", ");
}

/** Counts from the next whole minute, so that a form's message does not change each time that it is drawn. */
const instantIn = (lengthMs: number, nowMs: number): string =>
  lengthMs >= MINUTE_MS && lengthMs < 10_000 * DAY_MS
    ? new Date(lengthMs - floorTo(-nowMs, MINUTE_MS)).toISOString().replace(/T(.*?)(:00)?(\.000)?Z/, " $1 UTC")
    : "";

/** Only a countdown gives `nowMs`. For `time`, a length could count from now or from the time that is shown. */
export function refuseLength(property: string, input: string, length: Length = { ms: NaN }, nowMs?: number): Problem {
  const { ms, repeats, timeOfDayMs } = length;
  const meant = nowMs === undefined ? "" : repeats ? scheduleEvery(ms) : instantIn(ms, nowMs);
  const problem =
    timeOfDayMs === undefined
      ? new Problem(meant ? "lengthOffer" : "length", { property, value: quote(input), examples: meant })
      : offer(property, input, [timeOfDay(timeOfDayMs), meant].filter(Boolean), AMBIGUOUS);
  if (meant && !repeats) problem.values.withoutOffer = refuseLength(property, input, length);
  return problem;
}

/** Whether an offer that counts from the device's time, to the minute, holds for a clock that shows `epochMs`. */
export const isDevicesTime = (epochMs: number): boolean => Math.abs(epochMs - Date.now()) < MINUTE_MS / 2;

/** A problem as it is for a clock that does not show the device's time, from which an offer may count. */
export const withoutOfferFromNow = (problem?: Problem): Problem | undefined =>
  (problem?.values.withoutOffer as Problem | undefined) ?? problem;
