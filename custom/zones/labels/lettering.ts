// What the labels say.
import type { LabelWords, Size } from "../../map/labels/label";
import { dateFormat, formatTime } from "../../time/format";
import { formatPattern } from "../../time/pattern";
import { DAY_MS, floorTo, MINUTE_MS } from "../../time/units";
import { toWallMs } from "../../time/zones";
import type { TimeZonesValues } from "../properties";
import type { Lettering, Sized } from "./Layout";

export interface Wording extends Pick<TimeZonesValues, "hourCycle" | "timeFormat"> {
  epochMs: number;
  locale: string;
  /** The viewer's zone. A label has the weekday where that is not the viewer's. */
  homeZone: string;
}

const namesWeekday = (pattern: string): boolean => /E|[ce]{3}/.test(pattern.replace(/'[^']*'/g, ""));

export function letteringOf(wording: Wording, sizeOf: (words: LabelWords) => Size): Lettering {
  const { epochMs, locale, hourCycle, timeFormat, homeZone } = wording;
  const homeDayMs = floorTo(toWallMs(homeZone, epochMs), DAY_MS);
  const weekdayAt = (wallMs: number): string => dateFormat(locale, { weekday: "short" }).format(wallMs);

  // A layout asks for the same words at each place that it tries.
  const known = new Map<string | number, Sized>();
  function sized(key: string | number, write: () => LabelWords): Sized {
    if (!known.has(key)) {
      const words = write();
      known.set(key, { words, size: sizeOf(words) });
    }
    return known.get(key)!;
  }

  return {
    time: (zone, atSea) =>
      sized(zone, () => {
        const wallMs = toWallMs(zone, epochMs);
        return {
          text: timeFormat
            ? formatPattern(timeFormat, locale, zone, epochMs)
            : formatTime(locale, hourCycle, floorTo(wallMs, MINUTE_MS)),
          prefix: floorTo(wallMs, DAY_MS) === homeDayMs || namesWeekday(timeFormat) ? "" : weekdayAt(wallMs),
          isQuiet: atSea,
        };
      }),
    weekday: ({ offsetMs }) => sized(offsetMs, () => ({ text: weekdayAt(epochMs + offsetMs), isQuiet: true })),
  };
}
