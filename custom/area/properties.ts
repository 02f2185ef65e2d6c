import { choice, flag, type OptionsOf, type Property, text, type ValuesOf } from "../base/property";
import { plainText } from "../base/text";
import type { LonLat } from "../earth/position";
import { ZONE_DATA } from "../earth/properties";
import { readFieldNames } from "../map/fieldNames";
import { MAP } from "../map/properties";
import { DATE_FORMAT, TIME_FORMAT } from "../time/pattern";
import { TIME_ZONE } from "../time/properties";

/** What `select` carries. */
export interface AreaSelection {
  attributes: Record<string, unknown>;
  time: Date | null;
  timeZone: string;
  location: LonLat | null;
}

export const URL_HINT = "…/FeatureServer/0";

/** A positive whole number, perhaps with its thousands set apart. */
function readCount(input: unknown): number | undefined {
  const digits = typeof input === "string" ? plainText(input) : typeof input === "number" ? `${input}` : "";
  const count =
    /^(\d+|\d{1,3}([,.' ]\d{3})+)$/.test(digits) && (typeof input === "string" || Number.isInteger(input))
      ? +digits.replace(/\D/g, "")
      : 0;
  return count > 0 && count < 2 ** 31 ? count : undefined;
}

/** A change to one of these asks the server again. */
export const QUERY_PROPERTIES = {
  /** The address of a layer. */
  url: text<string | URL | null>(URL_HINT),
  /** SQL that narrows the query. */
  where: text("mag >= 4"),
  /** The fields to show. */
  outFields: { initial: ["*"], read: readFieldNames, hints: ["FIRE_NAME, AREA_"] } as Property<
    string[],
    readonly string[] | string | null
  >,
  /** Whether "all fields" includes the object id. */
  showObjectId: flag(true),
  /** The field that has each feature's time. */
  timeField: text("START_DATE"),
  /** The field that names each feature. */
  titleField: text("FIRE_NAME"),
  /** The most rows to ask for. */
  maxFeatures: { initial: 10_000, read: readCount, hints: [10_000] } as Property<number>,
  /** How long a request may take; null for the app's own limit. */
  timeoutMs: { initial: null, read: readCount, hints: [60_000] } as Property<number | null>,
  /** The URL of a folder with geo-tz's files. */
  zoneData: ZONE_DATA,
};

/** These change only how the rows' times are written. */
export const STYLE_PROPERTIES = {
  /** One zone for all rows. "" gives each the zone of its place. */
  timeZone: TIME_ZONE,
  /** Whether times have 12 or 24 hours. "auto" follows the language. */
  hourCycle: choice("auto", "h12", "h23"),
  /** A Unicode pattern for the time of day, such as "HH:mm". It wins over `hourCycle`. */
  timeFormat: TIME_FORMAT,
  /** A Unicode pattern for the date, such as "yyyy-MM-dd". */
  dateFormat: DATE_FORMAT,
};

export const AREA_PROPERTIES = {
  /** A 3.x `Map` or a 4.x view. */
  map: MAP,
  ...QUERY_PROPERTIES,
  /** Keeps to the map's time extent. */
  mapTime: flag(false),
  ...STYLE_PROPERTIES,
};

export type AreaValues = ValuesOf<typeof AREA_PROPERTIES>;
export type AreaOptions = OptionsOf<typeof AREA_PROPERTIES>;
