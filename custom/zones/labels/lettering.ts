// What the labels say.
import type { LabelWords, Size } from "../../map/labels/label";
import { timeWords, weekdayAt, type Wording } from "../../map/labels/timeWords";
import type { Lettering, Sized } from "./Layout";

export function letteringOf(wording: Wording, sizeOf: (words: LabelWords) => Size): Lettering {
  const { epochMs, locale } = wording;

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
        const { time, weekday } = timeWords(wording, zone);
        return { text: time, prefix: weekday, isQuiet: atSea };
      }),
    weekday: ({ offsetMs }) => sized(offsetMs, () => ({ text: weekdayAt(locale, epochMs + offsetMs), isQuiet: true })),
  };
}
