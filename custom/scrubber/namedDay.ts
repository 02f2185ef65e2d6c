// A day that is named by where it lies from today, perhaps with a time before or after it.
import { DAY_MS, floorTo, mod } from "../time/units";
import { type DayName, readDayNames } from "./dayNames";

/** Weeks begin on Sunday for some, and on Monday for others. */
const FIRST_WEEKDAYS = [0, 1];

/** Each number of days from today that people mean by a name. */
function daysAhead(name: DayName, today: number): number[] {
  if ("daysAhead" in name) return [name.daysAhead];
  const { weekday, step, ofWeek } = name;
  const coming = mod(weekday - today, 7);
  if (step === undefined) return [coming];
  const inWeek = FIRST_WEEKDAYS.map((first) => 7 * step + mod(weekday - first, 7) - mod(today - first, 7));
  // On a Monday, "next Friday" is four days ahead for some and eleven for others.
  const nearest = step < 0 ? coming - 7 : coming || 7 * step;
  return ofWeek ? inWeek : [nearest, ...inWeek];
}

export interface NamedDay {
  /** The wall times of all the midnights that the name can mean, in order. */
  midnights: number[];
  isWeekday: boolean;
  /** The rest of the text. */
  rest: string;
}

/** No cut goes through a number, or through a word of a script that has spaces. */
const UNBROKEN = /^(\d\d|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]{2})$/u;

/** Each way to take the name of a day off an end of plain text, the longest name first. `nowMs` is a wall time. */
export function namedDays(locale: string, text: string, nowMs: number): NamedDay[] {
  const cuts: [name: string, rest: string][] = [[text, ""]];
  for (let at = 1; at < text.length; at++) {
    const [before, after] = [text.slice(0, at), text.slice(at)];
    if (!UNBROKEN.test(text.slice(at - 1, at + 1))) cuts.push([before, after], [after, before]);
  }
  const today = new Date(nowMs).getUTCDay();
  return cuts
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([nameText, rest]) => {
      const names = readDayNames(locale, nameText.toLowerCase());
      const counts = [...new Set(names.flatMap((name) => daysAhead(name, today)))].sort((a, b) => a - b);
      const midnights = counts.map((count) => floorTo(nowMs, DAY_MS) + count * DAY_MS);
      return names.length ? [{ midnights, isWeekday: "weekday" in names[0], rest: rest.trim() }] : [];
    });
}
