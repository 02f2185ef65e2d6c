export const SECOND_MS = 1e3;
export const MINUTE_MS = 6e4;
export const HOUR_MS = 36e5;
export const DAY_MS = 864e5;

/** The remainder with the sign of the divisor, so that instants before 1970 behave like all others. */
export const mod = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

/** `value`, rounded down to a multiple of `step`. */
export const floorTo = (value: number, step: number): number => value - mod(value, step);

export const twoDigits = (value: number): string => `${value}`.padStart(2, "0");
