// What a countdown says at an instant, in each `countdownUnit`.
import { formatDays, formatSpan, speakSpan } from "../time/span";
import { DAY_MS, floorTo, MINUTE_MS, SECOND_MS } from "../time/units";
import { toWallMs } from "../time/zones";
import type { Clock, Words } from "./state";

/** Negative after `until`. A live clock's time is that of its tick, a moment into the second. */
export function leftMsAt(clock: Clock, epochMs: number): number {
  const untilMs = +clock.until(epochMs)!;
  return untilMs - (epochMs < untilMs ? floorTo(epochMs, SECOND_MS) : epochMs);
}

export const isSoon = (clock: Clock, leftMs: number): boolean =>
  leftMs > 0 && leftMs <= clock.values.warnMinutes * MINUTE_MS;

/** Time that is left is rounded up, so that it reaches 0 just when it is due. */
function inUnits(clock: Clock, leftMs: number, unitMs: number, format: typeof formatSpan): string {
  const amount = format(clock.locale, Math.abs(floorTo(-leftMs, unitMs)));
  return clock.say(leftMs > 0 ? "left" : "since", { amount });
}

/** Counts the dates that the clock shows, so the number changes at midnight, however long a day is. */
function inDays(clock: Clock, epochMs: number, leftMs: number): string {
  const dayAt = (atMs: number): number => Math.floor(toWallMs(clock.zone, atMs) / DAY_MS);
  const days = dayAt(+clock.until(epochMs)!) - dayAt(epochMs);
  const amount = formatDays(clock.locale, Math.abs(days));
  if (leftMs <= 0) return days < 0 ? clock.say("since", { amount }) : clock.say("due");
  return days > 0 && !isSoon(clock, leftMs) ? clock.say("left", { amount }) : inMinutes(clock, leftMs);
}

const inMinutes = (clock: Clock, leftMs: number): string => inUnits(clock, leftMs, MINUTE_MS, speakSpan);

/** A narrow clock must not break its line between a number and its unit. */
const withUnitsJoined = (text: string): string => text.replace(/(\p{Nd}) /gu, "$1\u00a0");

export function countdownWords(clock: Clock, epochMs: number): Words {
  const { countdownUnit } = clock.values;
  const leftMs = leftMsAt(clock, epochMs);
  let spoken = countdownUnit === "days" ? inDays(clock, epochMs, leftMs) : inMinutes(clock, leftMs);
  if (countdownUnit === "minutes" && leftMs <= 0 && leftMs > -MINUTE_MS) spoken = clock.say("due");
  return {
    countdown: countdownUnit === "seconds" ? inUnits(clock, leftMs, SECOND_MS, formatSpan) : withUnitsJoined(spoken),
    countdownSpoken: isSoon(clock, leftMs) ? `${clock.say("soon")}, ${spoken}` : spoken,
  };
}
