import { type CalendarDate, midnightOf } from "../time/calendars";
import { DAY_MS, floorTo } from "../time/units";

/** In years. Of two dates that are equally near, the earlier in this list wins. */
const NEIGHBOURS = [0, 1, -1];
/** Around 2100, leap years lie eight years apart. */
const LEAP_NEIGHBOURS = [...NEIGHBOURS, 2, -2, 3, -3, 4, -4];
const LAST_YEAR = 9999;

/**
 * The midnights that a day and month can mean: the nearest to `shownMs`, and then that in the year shown, which only a
 * weekday can single out. `date` has that year.
 */
export function datesWithoutYear(calendar: string, date: CalendarDate, shownMs: number): number[] {
  // The number in "January 2567" is no day.
  if (date.day > 31) return [];
  const inYears = (steps: number[]): number[] =>
    steps
      .map((step) => date.year + step)
      .filter((year) => year > 0 && year <= LAST_YEAR)
      .flatMap((year) => midnightOf(calendar, { ...date, year }) ?? []);
  const distance = (midnightMs: number): number => Math.abs(midnightMs - floorTo(shownMs, DAY_MS));
  const near = inYears(date.month === 2 && date.day === 29 ? LEAP_NEIGHBOURS : NEIGHBOURS);
  return [...near.sort((a, b) => distance(a) - distance(b)).slice(0, 1), ...inYears([0])];
}
