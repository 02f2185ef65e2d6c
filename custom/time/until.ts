import { Problem } from "../base/Problems";
import type { Property } from "../base/property";
import { AMBIGUOUS, plainText } from "../base/text";
import { refuseLength } from "./lengthRefusal";
import { readLength } from "./lengthText";
import { TIME, type TimeInput } from "./properties";
import type { Until } from "./schedule";
import { HAS_LENGTH, readSchedule } from "./scheduleText";
import type { GivenTime } from "./timeText";

/** What `time` takes, or a schedule. */
export const UNTIL: Property<Until | null, TimeInput> = {
  ...TIME,
  read(input, name, locale) {
    const time = TIME.read(input, name, locale);
    if (typeof input !== "string" || time === null) return time;
    const isTime = !!time && time !== AMBIGUOUS && !(time instanceof Problem);
    // "06:00 +14:00" is a time with an offset.
    if (isTime) return { ...time, given: input.trim() };
    const length = readLength(input, locale);
    if (typeof length === "object") return refuseLength(name, input, length, Date.now());
    // "1430" is too little for a schedule.
    const schedule = /^[\d.]+$/.test(plainText(input)) ? undefined : readSchedule(input, locale);
    if (schedule === HAS_LENGTH) return refuseLength(name, input);
    if (typeof schedule === "object") return { ...asDaily(schedule), given: input.trim() };
    return time ?? schedule;
  },
  doubt: (input, until, tell) => TIME.doubt!(input, until as GivenTime, tell),
  hints: ["18:00", "06:00, 14:00, 22:00", "Mon-Fri 17:00", "2024-07-04 14:30"],
};

/** Text such as "daily 18:00" is a time alone. */
function asDaily(until: Extract<Until, { slots: unknown }>): Until {
  const [{ timeOfDayMs, weekdays }, second] = until.slots;
  return second || weekdays ? until : { wallMs: timeOfDayMs, zone: until.zone, onDayOfMs: Date.now() };
}

export const WARN_MINUTES: Property<number, number | string | null> = {
  initial: 0,
  read(input) {
    // "1,000" is no minute.
    const text = Object(input) === input ? "" : plainText(String(input)).replace(/,(?=\d\d?(\D|$))/, ".");
    return /^\d*\.?\d+( ?min(ute)?s?\.?)?$/i.test(text) ? parseFloat(text) : undefined;
  },
  hints: [15],
};
