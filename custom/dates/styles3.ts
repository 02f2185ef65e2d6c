// The ways in which 3.x writes a date, for the time of any zone.
import amdRequire from "require";
import { dateFormat } from "../time/format";
import { MINUTE_MS } from "../time/units";
import type { DateStyle, Stamp } from "./DateStyle";

/** The options of `dojo/date/locale`, as far as they decide what is shown. */
export interface DojoFormat {
  selector?: string;
  formatLength?: string;
  datePattern?: string | null;
  timePattern?: string | null;
  locale?: string;
}

/** The options of an `InfoTemplate`'s `DateString`. */
export interface DateStringFormat {
  hideTime?: boolean;
  local?: boolean;
  systemLocale?: boolean;
}

const GETTERS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"] as const;

/**
 * A `Date` that answers for another zone than the device's. Shifting one would not do: the device's zone lacks the hour
 * in which its own clocks go forward.
 */
function dateAt({ wallMs, aheadMs, zoneName }: Stamp): Date {
  const wall = new Date(wallMs);
  const getters = GETTERS.map((name) => [`get${name}`, () => wall[`getUTC${name}`]()]);
  // Dojo counts days and weeks from the date's own value, and reads the zone's name from between brackets.
  return Object.assign(new Date(wallMs + wall.getTimezoneOffset() * MINUTE_MS), Object.fromEntries(getters), {
    getTimezoneOffset: () => -aheadMs / MINUTE_MS,
    toString: () => `(${zoneName})`,
  });
}

const unquoted = (pattern?: string | null): string => pattern?.replace(/'[^']*'/g, "") ?? "";

export function dojoStyle(options: DojoFormat): DateStyle {
  // Every page with 3.x has it, in the app's language.
  const { format } = amdRequire("dojo/date/locale") as { format(date: Date, options: DojoFormat): string };
  const { selector, formatLength = "short", datePattern, timePattern } = options;
  // Apps often put the time into the date's pattern.
  const [, dayPart, timePart] = /^((?:'[^']*'|[^'HhKk])*?)[ ,]*([HhKk].*)$/.exec(datePattern ?? "") ?? [];
  const parts = selector === "date" && timePart ? { ...options, datePattern: dayPart, timePattern: timePart } : options;
  return {
    hasDate: selector !== "time" && dayPart !== "",
    hasTime: selector === "date" ? !!timePart : selector !== "year",
    hasSeconds: timePart || timePattern ? /s/.test(unquoted(parts.timePattern)) : formatLength !== "short",
    write: (stamp, part) => format(dateAt(stamp), part && selector !== "year" ? { ...parts, selector: part } : options),
  };
}

const DATE_PATTERNS: Record<string, string> = {
  shortDate: "M/d/y",
  shortDateLE: "d/M/y",
  longMonthDayYear: "MMMM d, y",
  dayShortMonthYear: "d MMM y",
  longDate: "EEEE, MMMM d, y",
  longMonthYear: "MMMM y",
  shortMonthYear: "MMM y",
  year: "y",
};

/** A web map's format, such as "shortDateLELongTime24". Esri takes any other name for the default. */
export function popupStyle(name = ""): DateStyle {
  const [, date, length, is24] = /^(.*?)(?:(Short|Long)Time(24)?)?$/.exec(name)!;
  const datePattern = DATE_PATTERNS[date];
  if (!datePattern) return popupStyle("shortDateShortTime");
  if (!length) return dojoStyle({ datePattern, selector: "date" });
  const minutes = length === "Long" ? "mm:ss" : "mm";
  return dojoStyle({ datePattern, timePattern: is24 ? `H:${minutes}` : `h:${minutes} a`, selector: "date and time" });
}

/** What `toUTCString`, `toDateString` or `toLocaleDateString` write, which is also the style of a date without a format. */
export function dateStringStyle({ hideTime, local, systemLocale }: DateStringFormat = {}): DateStyle {
  function partsOf(wallMs: number): Record<"date" | "time", string> {
    if (systemLocale) {
      const { locale } = new Intl.DateTimeFormat().resolvedOptions();
      return {
        date: dateFormat(locale, {}).format(wallMs),
        time: dateFormat(locale, { timeStyle: "medium" }).format(wallMs),
      };
    }
    const [weekday, day, month, year, time] = new Date(wallMs).toUTCString().split(/,? /);
    return { date: local ? `${weekday} ${month} ${day} ${year}` : `${weekday}, ${day} ${month} ${year}`, time };
  }
  return {
    hasDate: true,
    hasTime: !hideTime,
    hasSeconds: true,
    write({ wallMs }, part = hideTime ? "date" : undefined) {
      const parts = partsOf(wallMs);
      return part ? parts[part] : `${parts.date} ${parts.time}`;
    },
  };
}
