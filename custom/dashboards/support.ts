// What Dashboards makes of each of the clock's properties.
import type { ClockOptions, PropertyName } from "../clock/properties";

/** A new property of the clock does not compile until it has a line here. */
const SUPPORT = {
  // The texts follow these.
  timeZone: "used",
  location: "used",
  zoneData: "used",
  label: "used",
  lang: "used",
  hourCycle: "used",
  dial: "used",
  numerals: "used",
  size: "used",
  colorScheme: "used",
  showDial: "used",
  showDigital: "used",
  showDate: "used",
  dateStyle: "used",
  showZone: "used",
  zoneName: "used",
  countdownUnit: "used",
  // And these, which are read in the clock's language.
  time: "timed",
  until: "timed",
  // The settings form says that these are left out.
  showSeconds: "leftOut",
  showSun: "leftOut",
  showMoon: "leftOut",
  showChange: "leftOut",
  warnMinutes: "leftOut",
  timeFormat: "leftOut",
  dateFormat: "leftOut",
  // These need a running widget or a map, and a row of a list is neither.
  live: "ignored",
  map: "ignored",
  follow: "ignored",
  mapTime: "ignored",
  timeServer: "ignored",
  seconds: "ignored",
  editable: "ignored",
  visible: "ignored",
  dir: "ignored",
  messages: "ignored",
} as const satisfies Record<PropertyName, "used" | "timed" | "leftOut" | "ignored">;

type NamesWith<Support> = {
  [Name in PropertyName]: (typeof SUPPORT)[Name] extends Support ? Name : never;
}[PropertyName];

const namesWith = <Support extends (typeof SUPPORT)[PropertyName]>(support: Support): NamesWith<Support>[] =>
  (Object.keys(SUPPORT) as PropertyName[]).filter((name) => SUPPORT[name] === support) as NamesWith<Support>[];

export type UsedName = NamesWith<"used">;

export const USED = namesWith("used");

/** NaN for a size that is not in pixels. */
export const parsePixels = (size: number | string): number => Number(`${size}`.replace(/px$/, ""));

/** The names of the settings that Dashboards leaves out, wholly or for the value that they have. */
export function unsupportedOf(options: ClockOptions): NamesWith<"leftOut" | "used">[] {
  const { size, zoneName, timeZone, location } = options;
  const hasZone = timeZone ? timeZone !== "map" : !!location;
  const names: NamesWith<"leftOut" | "used">[] = namesWith("leftOut").filter((name) => options[name]);
  if (size && Number.isNaN(parsePixels(size))) names.push("size");
  if (zoneName && zoneName !== "long" && !hasZone) names.push("zoneName");
  return names;
}
