import { memo } from "../../base/memo";
import type { LonLat } from "../../earth/position";
import { isDaylight } from "../../earth/sun";
import { dateFormat } from "../../time/format";
import { DAY_MS, HOUR_MS, mod } from "../../time/units";
import { toWallMs } from "../../time/zones";

/** By the sun where there is a position; else day lasts from 06:00 to 18:00. */
export function isDayAt(position: LonLat | undefined, zone: string, epochMs: number): boolean {
  if (position) return isDaylight(position, epochMs);
  const hours = mod(toWallMs(zone, epochMs), DAY_MS) / HOUR_MS;
  return hours >= 6 && hours < 18;
}

const daysInWords = memo((locale: string, days: number) =>
  new Intl.RelativeTimeFormat(locale, { numeric: "auto" }).format(days, "day"),
);

/** "yesterday", "tomorrow" or "in 2 days": the date in `zone` as seen from `homeZone`. "" where it is the same. */
export function relativeDay(locale: string, zone: string, homeZone: string, epochMs: number): string {
  const [there, here] = [zone, homeZone].map((name) => Math.floor(toWallMs(name, epochMs) / DAY_MS));
  return there === here ? "" : daysInWords(locale, there - here);
}

export const weekday = (locale: string, zone: string, epochMs: number): string =>
  dateFormat(locale, { weekday: "long" }).format(toWallMs(zone, epochMs));
