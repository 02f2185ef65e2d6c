import { getPosition } from "suncalc";
import { DAY_MS, floorTo, MINUTE_MS, SECOND_MS } from "../time/units";
import { toEpochMs, toWallMs } from "../time/zones";
import type { LonLat } from "./position";

/** The sun's centre stands this high when its upper edge meets the horizon. */
export const SUNRISE_DEGREES = -0.833;

/** What suncalc adds for refraction to every altitude below the horizon. */
const REFRACTION_DEGREES = 0.484;

const SCAN_STEP_MS = 10 * MINUTE_MS;

export const isDaylight = ([longitude, latitude]: LonLat, epochMs: number): boolean =>
  getPosition(new Date(epochMs), latitude, longitude).altitude - REFRACTION_DEGREES > SUNRISE_DEGREES;

/** The sun on one calendar day. Near the poles a day can lack either event, or have it twice. */
export interface SunDay {
  /** Whether the sun is up when the day begins. */
  startsLight: boolean;
  /** The instants at which it rises or sets, in order. */
  events: { rises: boolean; epochMs: number }[];
}

/**
 * The sun at a position, on the day that `epochMs` falls on in `zone`. It searches that very day, as
 * a solar day is another one wherever zones are far from solar time or the sun sets after midnight.
 */
export function sunDay(position: LonLat, zone: string, epochMs: number): SunDay {
  const midnightMs = floorTo(toWallMs(zone, epochMs), DAY_MS);
  const [startMs, endMs] = [midnightMs, midnightMs + DAY_MS].map((wallMs) => toEpochMs(zone, wallMs));
  const day: SunDay = { startsLight: isDaylight(position, startMs), events: [] };
  let light = day.startsLight;
  for (let fromMs = startMs; fromMs < endMs; fromMs += SCAN_STEP_MS) {
    let [beforeMs, afterMs] = [fromMs, Math.min(fromMs + SCAN_STEP_MS, endMs)];
    if (isDaylight(position, afterMs) === light) continue;
    while (afterMs - beforeMs > SECOND_MS) {
      const middleMs = Math.floor((beforeMs + afterMs) / 2);
      if (isDaylight(position, middleMs) === light) beforeMs = middleMs;
      else afterMs = middleMs;
    }
    light = !light;
    day.events.push({ rises: light, epochMs: beforeMs });
  }
  return day;
}
