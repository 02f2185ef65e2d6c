import type { Property } from "../base/property";
import { type GivenTime, readTime, resolveTime } from "./timeText";
import { deviceZone, readZone } from "./zones";

export type TimeInput = Date | number | string | null;

/** A time that may still need a zone. Null stands for "now". */
export const TIME: Property<GivenTime | null, TimeInput> = {
  initial: null,
  read: (input) => readTime(input),
  hints: ["14:30", "2024-07-04 14:30"],
};

/** A time for a widget that has no zone of its own: wall time is the device's. */
export const INSTANT: Property<Date | null, TimeInput> = {
  initial: null,
  read(input) {
    const time = readTime(input);
    return time && typeof time === "object" ? new Date(resolveTime(time, deviceZone())) : time;
  },
  hints: TIME.hints,
};

/** A zone, kept as it was written. `zoneOf` gives the zone that it stands for. */
export const TIME_ZONE: Property<string, string | null> = {
  initial: "",
  read(input) {
    const zone = readZone(input);
    return typeof zone === "string" ? (input as string).trim() : zone;
  },
  hints: ["America/Chicago", "UTC+2"],
};

/** The zone of a value that `TIME_ZONE` has accepted; "" for none. */
export const zoneOf = (timeZone: string): string => timeZone && (readZone(timeZone) as string);
