// Arcade for instants and wall times. An instant is a number of milliseconds, and the zone "" is the dashboard's.
import { cityOf, DATE_STYLES, dateFormat, formatOffset, isBareOffset } from "../time/format";
import { shortZoneName } from "../time/shortZoneName";
import { type GivenTime, resolveTime } from "../time/timeText";
import { DAY_MS, HOUR_MS } from "../time/units";
import { offsetMs } from "../time/zones";
import { text } from "./arcadeText";
import type { DashboardClock } from "./clocks";

const plus = (amount: number): string => `${amount < 0 ? "-" : "+"} ${Math.abs(amount)}`;

/** A date whose fields are the wall time of an instant. */
export function wallDate(instant: string, zone: string): string {
  if (!zone) return `Date(${instant})`;
  return isBareOffset(zone)
    ? `ToUTC(Date(${instant} ${plus(offsetMs(zone, 0))}))`
    : `ChangeTimeZone(Date(${instant}), ${text(zone)})`;
}

/** The seconds that a clock has counted since a midnight. */
export function wallSeconds(instant: string, zone: string): string {
  // Plain arithmetic, as the date functions of older versions work in the viewer's zone and share its gaps.
  if (isBareOffset(zone)) return `Floor((${instant} ${plus(offsetMs(zone, 0))}) / 1000)`;
  const date = wallDate(instant, zone);
  return `Hour(${date}) * 3600 + Minute(${date}) * 60 + Second(${date})`;
}

/** The instant of a given time. What depends on the viewer's zone, or on the day of the instant `today`, is left to the viewer. */
export function instantOf(time: GivenTime, clockZone: string, today: string): string {
  const zone = time.zone ?? clockZone;
  const hasDate = time.onDayOfMs === undefined;
  if (hasDate && zone) return `${resolveTime(time, zone)}`;
  if (isBareOffset(zone)) {
    const aheadMs = offsetMs(zone, 0);
    return `(Floor((${today} ${plus(aheadMs)}) / ${DAY_MS}) * ${DAY_MS} ${plus(time.wallMs - aheadMs)})`;
  }
  const wall = new Date(time.wallMs);
  const day = hasDate
    ? [wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate()]
    : ["Year", "Month", "Day"].map((field) => `${field}(${wallDate(today, zone)})`);
  // "24:00" is the end of the day.
  const timeOfDay = [
    hasDate ? wall.getUTCHours() : Math.floor((24 * time.wallMs) / DAY_MS),
    wall.getUTCMinutes(),
    wall.getUTCSeconds(),
  ];
  return `Number(Date(${[...day, ...timeOfDay, ...(zone ? [0, text(zone)] : [])].join(", ")}))`;
}

/** The time from the instant `now` to an `until`, which is negative while the clock would count up. */
export function leftMs(until: GivenTime, zone: string, now: string): string {
  const today = `${instantOf(until, zone, now)} - (${now})`;
  if (until.onDayOfMs === undefined) return today;
  // Twelve hours after a time of day it is the afternoon, and so twelve hours later still it is tomorrow.
  const tomorrow = `${instantOf(until, zone, `(${now} + ${DAY_MS / 2} + ${HOUR_MS})`)} - (${now})`;
  return `IIf(${today} > ${-DAY_MS / 2}, ${today}, ${tomorrow})`;
}

/** The instant that is counted to or from, at the instant `now`. */
export const dueMs = (until: GivenTime, zone: string, now: string): string =>
  until.onDayOfMs === undefined ? instantOf(until, zone, now) : `(${now} + ${leftMs(until, zone, now)})`;

/** The date in the order of the clock's language. The names of days and months are in the viewer's. */
export function dateText(instant: string, { zone, locale, dateStyle }: DashboardClock): string {
  const field = (format: string): string => `Text(${wallDate(instant, zone)}, "${format}")`;
  if (dateStyle === "iso") return field("Y-MM-DD");
  const isLong = dateStyle === "long";
  const sample = dateFormat(locale, {
    ...DATE_STYLES[dateStyle],
    calendar: "gregory",
    numberingSystem: "latn",
  }).formatToParts(Date.UTC(2001, 1, 3));
  return sample
    .map(({ type, value }) => {
      if (type === "weekday") return field(isLong ? "dddd" : "ddd");
      if (type === "year") return field(value.length === 2 ? "YY" : "Y");
      if (type === "day") return field("D".repeat(value.length));
      if (type !== "month") return text(value);
      return field(/^\d+$/.test(value) ? "M".repeat(value.length) : isLong ? "MMMM" : "MMM");
    })
    .join(" + ");
}

/** The zone's city, or its short name for the offset of the moment. */
export function zoneText(instant: string, { zone, zoneName, locale }: DashboardClock): string {
  if (isBareOffset(zone)) return text(formatOffset(locale, offsetMs(zone, 0)));
  if (zoneName === "city") return text(cityOf(zone));
  const year = new Date().getUTCFullYear();
  const names = new Map(
    [0, 6]
      .map((month) => Date.UTC(year, month, 15))
      .map((epochMs) => [
        offsetMs(zone, epochMs),
        shortZoneName(zone, epochMs) || formatOffset(locale, offsetMs(zone, epochMs)),
      ]),
  );
  const date = wallDate(instant, zone);
  return `Decode(TimeZoneOffset(${date}), ${[...names].map(([aheadMs, name]) => `${aheadMs}, ${text(name)}`).join(", ")}, "UTC" + Text(${date}, "Z"))`;
}
