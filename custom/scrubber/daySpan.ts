import { DAY_MS, floorTo, MINUTE_MS } from "../time/units";
import { toEpochMs, toWallMs } from "../time/zones";

/** A calendar day in a zone, as long as it really is. */
export interface DaySpan {
  /** The wall time of its midnight, which the zone may skip. */
  midnightMs: number;
  /** Its first instant. */
  startMs: number;
  lengthMinutes: number;
}

function firstInstant(zone: string, midnightMs: number): number {
  let epochMs = toEpochMs(zone, midnightMs);
  // A gap that opens before midnight closes earlier than midnight moved forward.
  while (toWallMs(zone, epochMs - MINUTE_MS) >= midnightMs) epochMs -= MINUTE_MS;
  return epochMs;
}

/** The day that holds an instant. Days neither overlap nor leave gaps. */
export function daySpan(zone: string, epochMs: number): DaySpan {
  // Where clocks go back across midnight, the date comes round again after the next day has begun.
  for (let midnightMs = floorTo(toWallMs(zone, epochMs), DAY_MS); ; midnightMs += DAY_MS) {
    const endMs = firstInstant(zone, midnightMs + DAY_MS);
    if (epochMs >= endMs) continue;
    const startMs = firstInstant(zone, midnightMs);
    return { midnightMs, startMs, lengthMinutes: Math.ceil((endMs - startMs) / MINUTE_MS) };
  }
}

/** How far into the day an instant lies, in whole minutes. */
export const minutesInto = (day: DaySpan, epochMs: number): number => Math.floor((epochMs - day.startMs) / MINUTE_MS);
