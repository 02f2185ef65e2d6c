import { type At, timeAt } from "./clock/timeAt";
import { IN_DOJO } from "./dates/inDojo";
import { type Show, showDates } from "./dates/show";

export type { LocalTime, LocalTimeOptions } from "./clock/timeAt";
export type { ShowOptions } from "./dates/options";

/** The time at a place, as a clock there would show it. No time means now. Bad input rejects with the clock's message. */
export const at: At = timeAt(IN_DOJO.languages);

/** Has popups, a `FeatureTable` or a `TimeSlider` show each date in its zone, until `remove()`. Bad input throws. */
export const show: Show = showDates(IN_DOJO);
