import { intlLocale } from "../base/locale";
import { Problem } from "../base/Problems";
import { check, type Property } from "../base/property";
import { quote } from "../base/text";
import { CLOCK_PROPERTIES, type ClockOptions, type KeptValues, SETTINGS } from "../clock/properties";
import type { LonLat } from "../earth/position";
import { dateFormat } from "../time/format";
import { withoutOfferFromNow } from "../time/lengthRefusal";
import { zoneOf } from "../time/properties";
import { isSchedule } from "../time/schedule";
import type { GivenTime } from "../time/timeText";
import { USED, type UsedName } from "./support";

export interface DashboardOptions extends ClockOptions {
  /** Write for ArcGIS Enterprise versions whose Arcade has no time zones. */
  legacy?: boolean;
}

export interface DashboardClock extends Pick<KeptValues, UsedName> {
  /** "" for the dashboard's own zone. */
  zone: string;
  time: GivenTime | null;
  until: GivenTime | null;
  locale: string;
  twelveHours: boolean;
  legacy: boolean;
}

const MOST_CLOCKS = 500;

const CAUSES: Partial<Record<Problem["key"], string>> = {
  ambiguous: "is ambiguous",
  length: "gives a length of time, which does not work",
  lengthOffer: "gives a length of time, which does not work",
};

function accept<Value>(
  name: string,
  property: Property<Value, unknown>,
  input: unknown,
  locale?: string,
  isHeld = false,
): Value {
  const reading = check(name, property, input, locale);
  if (!(reading instanceof Problem)) return reading;
  const { key, values } = isHeld ? withoutOfferFromNow(reading)! : reading;
  const areExamples = (key === "badValue" || key === "ambiguous") && !values.isOffer;
  const hints = values.examples ? ` ${areExamples ? "Examples of valid values" : "Try"}: ${values.examples}` : "";
  throw new RangeError(`"${values.value}" ${CAUSES[key] ?? "does not work"} as ${name}.${hints}`);
}

/** The zone at a location, or undefined if that cannot be told at once. */
type ZoneAt = (location: LonLat, zoneData: string) => string | undefined;

function readClock(options: DashboardOptions, zoneAt: ZoneAt): DashboardClock {
  if (Object(options) !== options) throw new TypeError(`"${quote(options)}" is not an object with a clock's options.`);
  const values = Object.fromEntries(
    USED.map((name) => [name, accept<unknown>(name, SETTINGS[name], options[name])]),
  ) as Pick<KeptValues, UsedName>;
  const { timeZone, location, zoneData, hourCycle } = values;
  const zone = zoneOf(timeZone) || (location && !timeZone ? zoneAt(location, zoneData) : "");
  if (zone === undefined) throw new RangeError("The zone of this location cannot be looked up here. Give a timeZone.");
  const locale = intlLocale(values.lang || "en");
  const time = accept("time", CLOCK_PROPERTIES.time, options.time, locale);
  const until = accept("until", SETTINGS.until, options.until, locale, !!time);
  if (until && isSchedule(until))
    throw new RangeError("Dashboards cannot count down to a schedule. Give one time as until.");
  return {
    ...values,
    zone,
    time,
    until,
    locale,
    twelveHours:
      hourCycle === "auto" ? dateFormat(locale, { hour: "numeric" }).resolvedOptions().hour12! : hourCycle === "h12",
    legacy: options.legacy === true,
  };
}

/** Reads the options of one clock or of several. Throws an error that names what is wrong. */
export function readClocks(options: DashboardOptions | DashboardOptions[], zoneAt: ZoneAt): DashboardClock[] {
  const list = Array.isArray(options) ? options : [options];
  if (!list.length || list.length > MOST_CLOCKS)
    throw new RangeError(`Give 1 to ${MOST_CLOCKS} clocks, not ${list.length}.`);
  return list.map((each) => readClock(each, zoneAt));
}

/** The label with an invisible joiner after whatever would open a tag or an entity, so that it reads the same as HTML and as text. */
export const inertLabel = (label: string): string => label.replace(/<(?=[a-z/!?])|&(?=#?\w)/gi, "$&\u2060");

export const needInertLabels = (clocks: DashboardClock[]): boolean =>
  clocks.some(({ label }) => inertLabel(label) !== label);

/** The fields that rows have only if a clock asks for them. */
export function optionalFields(clocks: DashboardClock[]): string[] {
  const wanted: Record<string, (clock: DashboardClock) => unknown> = {
    dateString: ({ showDate }) => showDate,
    zoneString: ({ showZone, zoneName, zone }) => showZone && zoneName !== "long" && zone,
    countdownString: ({ until }) => until,
  };
  return Object.keys(wanted).filter((name) => clocks.some(wanted[name]));
}
