import { memo } from "../../base/memo";
import { dateFormat, formatOffset, formatZoneName, numberFormat } from "../format";
import { splitPattern, unquote } from "./parts";
import { shortZoneName } from "../shortZoneName";
import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, mod, twoDigits } from "../units";
import { offsetMs } from "../zones";

const fieldsOf = memo(splitPattern);

const digits = memo((locale: string, value: number, minimumIntegerDigits: number): string =>
  numberFormat(locale, { minimumIntegerDigits, useGrouping: false }).format(value),
);

const isNumber = (text: string): boolean => !/\p{L}/u.test(text);

type Named = "era" | "month" | "weekday" | "dayPeriod";

/** A name as it stands in a whole date, or else on its own: many languages inflect it. */
const nameOf = memo((locale: string, type: Named, width: number, standsAlone: boolean, wallMs: number): string => {
  const style = width < 4 ? "short" : width === 4 ? "long" : "narrow";
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    dateFormat(locale, { calendar: "gregory", ...options });
  const beside = (options: Intl.DateTimeFormatOptions): string =>
    format(options)
      .formatToParts(wallMs)
      .find((part) => part.type === type)!.value;
  if (type === "dayPeriod") return beside({ hour: "numeric", hourCycle: "h12" });
  // With a year, Czech has no short month. Without one, Greek inflects the long month.
  const isBare = standsAlone && (type === "weekday" || width !== 4);
  const date = { year: "numeric", month: "long", day: standsAlone ? undefined : "numeric" } as const;
  const name = beside({ ...(!isBare && date), [type]: style });
  if (!isNumber(name)) return name;
  // Some languages number the month in a date, and a few have no short name for it at all.
  const alone = format({ month: style }).format(wallMs);
  return width < 4 && isNumber(alone) ? format({ month: "long" }).format(wallMs) : alone;
});

function dayOfYear(wallMs: number): number {
  return Math.round((wallMs - new Date(wallMs).setUTCMonth(0, 1)) / DAY_MS) + 1;
}

/** "+0545" or "+05:45". */
function isoOffset(aheadMs: number, separator: string): string {
  const minutes = Math.round(Math.abs(aheadMs) / MINUTE_MS);
  return (aheadMs < 0 ? "-" : "+") + twoDigits(Math.floor(minutes / 60)) + separator + twoDigits(minutes % 60);
}

/** The military's letters for the offsets from −12 to +12 hours. */
const ZONE_LETTERS = "YXWVUTSRQPONZABCDEFGHIKLM";

function formatField(letters: string, locale: string, zone: string, epochMs: number): string {
  const [letter] = letters;
  const width = letters.length;
  const aheadMs = offsetMs(zone, epochMs);
  const wallMs = epochMs + aheadMs;
  const wall = new Date(wallMs);
  const hour = wall.getUTCHours();
  const weekday = wall.getUTCDay() || 7;
  // An ISO 8601 week belongs to the year of its Thursday.
  const thursdayMs = wallMs + (4 - weekday) * DAY_MS;
  const number = (value: number): string => digits(locale, value, width);
  const name = (type: Named): string =>
    nameOf(locale, type, width, "Lc".includes(letter), floorTo(wallMs, 12 * HOUR_MS));

  switch (letter) {
    case "G":
      return name("era");
    case "y":
    case "Y": {
      const year = new Date(letter === "y" ? wallMs : thursdayMs).getUTCFullYear();
      const ofEra = year > 0 ? year : 1 - year;
      return number(width === 2 ? ofEra % 100 : ofEra);
    }
    case "Q":
    case "q":
      return number(Math.floor(wall.getUTCMonth() / 3) + 1);
    case "M":
    case "L":
      return width < 3 ? number(wall.getUTCMonth() + 1) : name("month");
    case "w":
      return number(Math.ceil(dayOfYear(thursdayMs) / 7));
    case "d":
      return number(wall.getUTCDate());
    case "D":
      return number(dayOfYear(wallMs));
    case "E":
    case "e":
    case "c":
      return width < 3 && letter !== "E" ? number(weekday) : name("weekday");
    case "a":
      return name("dayPeriod");
    case "h":
      return number(hour % 12 || 12);
    case "H":
      return number(hour);
    case "K":
      return number(hour % 12);
    case "k":
      return number(hour || 24);
    case "m":
      return number(wall.getUTCMinutes());
    case "s":
      return number(wall.getUTCSeconds());
    case "S":
      return number(Math.floor(mod(wallMs, 1000) / 10 ** (3 - width)));
    case "z":
    case "v": {
      if (width === 5) return ZONE_LETTERS[aheadMs / HOUR_MS + 12] ?? isoOffset(aheadMs, "");
      const minuteMs = floorTo(epochMs, MINUTE_MS);
      const zoneName = width < 4 ? shortZoneName(zone, minuteMs) : formatZoneName(locale, zone, minuteMs);
      return zoneName || formatOffset(locale, aheadMs);
    }
    case "Z":
      if (width === 5 && !aheadMs) return "Z";
      return (width === 4 ? "GMT" : "") + isoOffset(aheadMs, width < 4 ? "" : ":");
    default:
      if (letter === "X" && !aheadMs) return "Z";
      return isoOffset(aheadMs, width < 3 ? "" : ":").slice(0, width > 1 || aheadMs % HOUR_MS ? undefined : 3);
  }
}

/** An instant in a pattern that `TIME_FORMAT` or `DATE_FORMAT` has accepted. */
export function formatPattern(pattern: string, locale: string, zone: string, epochMs: number): string {
  const fields = fieldsOf(pattern);
  // A zone's letter makes it a military date-time group, which has its names in capitals.
  const inCapitals = fields.some(({ letters }) => letters === "zzzzz");
  return fields
    .map(({ letters, after }) => {
      const text = letters && formatField(letters, locale, zone, epochMs);
      return (inCapitals ? text.toLocaleUpperCase(locale) : text) + unquote(after);
    })
    .join("");
}

export const hasSeconds = (pattern: string): boolean => fieldsOf(pattern).some(({ letters }) => /s/i.test(letters));
