// A configuration is a clock's properties as plain JSON, with only what differs from the defaults.
import { Problem } from "../base/Problems";
import { check, type Property, readObject } from "../base/property";
import { CLOCK_PROPERTIES, SETTING_NAMES, type SettingName, SETTINGS } from "../clock/properties";

export type Configuration = Record<string, unknown>;

/** What a configuration holds. A map is no JSON, and `time` says all that `live` does. */
export type FieldName = Exclude<SettingName, "map" | "live"> | "time";

export const FIELD_NAMES = [...SETTING_NAMES.filter((name) => name !== "map" && name !== "live"), "time"] as FieldName[];

export const FIELDS: Record<FieldName, Property> = { ...SETTINGS, time: CLOCK_PROPERTIES.time };

const KNOWN_NAMES: string[] = [...SETTING_NAMES, "time", "resolvedTimeZone", "error"];

/** A copy as JSON would store it, or undefined if it cannot. */
function asJson(value: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return undefined;
  }
}

/** Reads input as the clock would. The value is JSON, and undefined for the default. */
export function readField(name: FieldName, input: unknown): { value?: unknown; fault?: Problem } {
  const reading = check(name, FIELDS[name], input);
  if (reading instanceof Problem) return { fault: reading };
  if (reading === FIELDS[name].initial) return {};
  if (name !== "time") return { value: asJson(reading) };
  // Text stays text, since wall time means no instant until there is a clock.
  return { value: typeof input === "string" ? input.trim() : new Date(Number(input)).toISOString() };
}

/** The same entries in a fixed order, without those that are undefined. */
export const tidy = (configuration: Configuration): Configuration =>
  Object.fromEntries([...new Set([...FIELD_NAMES, ...Object.keys(configuration)])]
    .map((name) => [name, configuration[name]])
    .filter(([, value]) => value !== undefined));

/** Reads an object or its JSON text. A property with a bad value keeps the one that it has in `before`. */
export function readConfiguration(input: unknown, before: Configuration): { value: Configuration; faults: Record<string, Problem> } | undefined {
  const given = readObject(input);
  if (!given) return undefined;
  const names = Object.keys(given);
  const value = Object.fromEntries(names.filter((name) => !KNOWN_NAMES.includes(name)).map((name) => [name, asJson(given[name])]));
  const faults: Record<string, Problem> = {};
  for (const name of FIELD_NAMES) {
    const reading = readField(name, given[name]);
    value[name] = reading.fault ? before[name] : reading.value;
    if (reading.fault) faults[name] = reading.fault;
  }
  // As in the clock, the later of `time` and `live` wins.
  if (names.indexOf("live") > names.indexOf("time")) {
    const live = check("live", SETTINGS.live, given.live);
    if (live instanceof Problem) faults.live = live;
    else value.time = live ? undefined : value.time ?? new Date().toISOString();
  }
  return { value: tidy(value), faults };
}
