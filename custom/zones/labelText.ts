import { dateFormat, formatTime } from "../time/format";
import { formatPattern } from "../time/pattern";
import { DAY_MS, floorTo, MINUTE_MS } from "../time/units";
import { toWallMs } from "../time/zones";
import type { TimeZonesValues } from "./properties";

export interface LabelText {
  time: string;
  /** "" where it is the viewer's day. */
  weekday: string;
}

export interface Wording extends Pick<TimeZonesValues, "hourCycle" | "timeFormat"> {
  locale: string;
  /** The viewer's zone. */
  homeZone: string;
}

const namesWeekday = (pattern: string): boolean => /E|[ce]{3}/.test(pattern.replace(/'[^']*'/g, ""));

export function labelText(zone: string, epochMs: number, wording: Wording): LabelText {
  const { locale, hourCycle, timeFormat, homeZone } = wording;
  const wallMs = toWallMs(zone, epochMs);
  const isOtherDay = floorTo(wallMs, DAY_MS) !== floorTo(toWallMs(homeZone, epochMs), DAY_MS);
  return {
    time: timeFormat
      ? formatPattern(timeFormat, locale, zone, epochMs)
      : formatTime(locale, hourCycle, floorTo(wallMs, MINUTE_MS)),
    weekday: isOtherDay && !namesWeekday(timeFormat) ? dateFormat(locale, { weekday: "short" }).format(wallMs) : "",
  };
}
