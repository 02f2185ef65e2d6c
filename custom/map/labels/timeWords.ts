// How a label on the map tells a time.
import { dateFormat, formatTime } from "../../time/format";
import { formatPattern } from "../../time/pattern";
import { DAY_MS, floorTo, MINUTE_MS } from "../../time/units";
import { toWallMs } from "../../time/zones";

export interface Wording {
  epochMs: number;
  locale: string;
  hourCycle: "auto" | "h12" | "h23";
  /** A pattern, which wins over `hourCycle`, or "". */
  timeFormat: string;
  /** The viewer's zone. A label has the weekday where that is not the viewer's. */
  homeZone: string;
}

const namesWeekday = (pattern: string): boolean => /E|[ce]{3}/.test(pattern.replace(/'[^']*'/g, ""));

export const weekdayAt = (locale: string, wallMs: number): string =>
  dateFormat(locale, { weekday: "short" }).format(wallMs);

/** The time in a zone, and the weekday that has to stand before it, or "". */
export function timeWords(wording: Wording, zone: string): { time: string; weekday: string } {
  const { epochMs, locale, hourCycle, timeFormat, homeZone } = wording;
  const wallMs = toWallMs(zone, epochMs);
  const isHomeDay = floorTo(wallMs, DAY_MS) === floorTo(toWallMs(homeZone, epochMs), DAY_MS);
  return {
    time: timeFormat
      ? formatPattern(timeFormat, locale, zone, epochMs)
      : formatTime(locale, hourCycle, floorTo(wallMs, MINUTE_MS)),
    weekday: isHomeDay || namesWeekday(timeFormat) ? "" : weekdayAt(locale, wallMs),
  };
}
