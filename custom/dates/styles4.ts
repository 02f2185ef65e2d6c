// The ways in which 4.x writes a date, for the time of any zone.
import type { DateStyle } from "./DateStyle";

/** The part of `esri/intl` that popups use. */
export interface Intl4 {
  formatDate(epochMs: number, options: Intl.DateTimeFormatOptions): string;
  convertDateFormatToIntlOptions(name: string): Intl.DateTimeFormatOptions | undefined;
  /** It came with the formats that a layer has for its fields. */
  convertDateTimeFieldFormatToIntlOptions?(format: object): Intl.DateTimeFormatOptions;
  fetchMessageBundle(id: string): Promise<Record<string, string>>;
}

export interface Formats4 {
  format?: { dateFormat?: string | null } | null;
  fieldFormat?: { type?: string } | null;
}

const isOfTime = (option: string): boolean => /^(hour|minute|second|timeStyle)/.test(option);

export const hasDateFormat = (formats?: Formats4): boolean =>
  !!formats?.format?.dateFormat || formats?.fieldFormat?.type === "date-time";

export function styleOf(intl: Intl4, { format, fieldFormat }: Formats4 = {}): DateStyle {
  const options =
    (fieldFormat?.type === "date-time" && intl.convertDateTimeFieldFormatToIntlOptions?.(fieldFormat)) ||
    intl.convertDateFormatToIntlOptions(format?.dateFormat ?? "short-date-short-time")!;
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  // These two styles would name UTC, in which the wall time is written.
  const timeStyle = /^(long|full)$/.test(options.timeStyle ?? "") ? "medium" : options.timeStyle;
  return {
    hasDate: entries.some(([name]) => !isOfTime(name)),
    hasTime: !!(options.hour || timeStyle),
    hasSeconds: !!options.second || timeStyle === "medium",
    write({ wallMs }, part) {
      const wanted = Object.entries({ ...options, timeStyle }).filter(
        ([name]) => !part || isOfTime(name) === (part === "time"),
      );
      return intl.formatDate(wallMs, { ...Object.fromEntries(wanted), timeZone: "UTC" });
    },
  };
}
