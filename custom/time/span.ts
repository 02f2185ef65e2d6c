import { formatDuration, numberFormat } from "./format";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "./units";

/** "12 days". */
export const formatDays = (locale: string, days: number): string =>
  numberFormat(locale, { style: "unit", unit: "day", unitDisplay: "long" }).format(days);

function wholeDays(locale: string, spanMs: number): string {
  const days = Math.floor(spanMs / DAY_MS);
  return days ? `${formatDays(locale, days)} ` : "";
}

/** "03:04:05" or "2 days 03:04:05". A day is 24 hours. */
export function formatSpan(locale: string, spanMs: number): string {
  const digits = numberFormat(locale, { minimumIntegerDigits: 2 });
  const amounts = [(spanMs % DAY_MS) / HOUR_MS, (spanMs % HOUR_MS) / MINUTE_MS, (spanMs % MINUTE_MS) / SECOND_MS];
  return wholeDays(locale, spanMs) + amounts.map((amount) => digits.format(Math.floor(amount))).join(":");
}

/** "2 days 3 hr 4 min", for a span of whole minutes. */
export const speakSpan = (locale: string, spanMs: number): string =>
  (wholeDays(locale, spanMs) + formatDuration(locale, spanMs % DAY_MS)).trim() ||
  numberFormat(locale, { style: "unit", unit: "minute", unitDisplay: "long" }).format(0);
