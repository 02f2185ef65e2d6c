export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

/** The remainder with the sign of the divisor, so that instants before 1970 behave like all others. */
export const mod = (value: number, divisor: number): number => ((value % divisor) + divisor) % divisor;

/** `value`, rounded down to a multiple of `step`. */
export const floorTo = (value: number, step: number): number => value - mod(value, step);

export const twoDigits = (value: number): string => `${value}`.padStart(2, "0");
