// The times in the fields of a layer.
import { readTime, resolveTime } from "../time/timeText";
import { DAY_MS, floorTo, mod } from "../time/units";

/** "id" is a number that is written without grouping, such as the object id. */
export type FieldType = "text" | "number" | "id" | "date" | "dateOnly" | "timeOnly" | "timestampOffset";

export interface TypedField {
  type: FieldType;
  /** A "date" that holds wall times in a zone that nobody recorded. */
  inUnknownZone?: boolean;
}

/** What a layer's description says about its dates. */
export interface DatedLayerJson {
  datesInUnknownTimezone?: boolean;
  editFieldsInfo?: { creationDateField?: string | null; editDateField?: string | null } | null;
}

/** `ms` is the epoch milliseconds of an instant, and the wall time of any other kind. */
export interface FieldTime {
  /** "unknownZone" is a date and a time of day that belong to no known zone. */
  kind: "instant" | "dateOnly" | "timeOnly" | "unknownZone";
  ms: number;
}

const FIELD_TYPES: Record<string, FieldType | undefined> = {
  OID: "id",
  SmallInteger: "number",
  Integer: "number",
  BigInteger: "number",
  Single: "number",
  Double: "number",
  Date: "date",
  DateOnly: "dateOnly",
  TimeOnly: "timeOnly",
  TimestampOffset: "timestampOffset",
};

/** What a field of a layer holds. `type` is as a server writes it, such as "esriFieldTypeDate". */
export function typedField(layer: DatedLayerJson, { name, type }: { name: string; type: string }): TypedField {
  const { creationDateField, editDateField } = layer.editFieldsInfo ?? {};
  // Editor tracking writes UTC whatever the layer's other dates are in.
  const isTracked = [creationDateField, editDateField].some((each) => each?.toLowerCase() === name.toLowerCase());
  return {
    type: FIELD_TYPES[`${type}`.replace("esriFieldType", "")] ?? "text",
    inUnknownZone: !!layer.datesInUnknownTimezone && !isTracked,
  };
}

export const holdsTimes = ({ type }: TypedField): boolean => !["text", "number", "id"].includes(type);

/** Old servers write a date field month first, whatever their country. */
const fromUsText = (value: string | number): string | number =>
  typeof value === "string" ? value.replace(/^\s*(\d\d?)\/(\d\d?)\/(\d{4})\b/, "$3-$1-$2") : value;

/**
 * Reads a value as a time; undefined if it is empty, unreadable or ambiguous.
 * A date field holds epoch milliseconds in UTC, whatever zone its `dateFieldsTimeReference` says that the database uses.
 * The newer types hold ISO text: "2012-12-22", "10:35:07" and "2012-12-22T10:35:07+08:00".
 */
export function readFieldTime(field: TypedField, value: unknown): FieldTime | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  // In a plain field a small number is more likely a year, seconds or "no value" than a moment in 1970.
  if (!holdsTimes(field) && !Number(value) && !Number.isNaN(Number(value))) return undefined;
  const given = readTime(holdsTimes(field) ? fromUsText(value) : `${value}`);
  if (!given || typeof given !== "object") return undefined;
  const { wallMs, zone, onDayOfMs } = given;
  if (field.type === "timeOnly" || onDayOfMs !== undefined) return { kind: "timeOnly", ms: mod(wallMs, DAY_MS) };
  if (field.type === "dateOnly") return { kind: "dateOnly", ms: floorTo(wallMs, DAY_MS) };
  if (field.type === "date" && field.inUnknownZone) return { kind: "unknownZone", ms: wallMs };
  if (zone) return { kind: "instant", ms: resolveTime(given, zone) };
  const hasTimeOfDay = mod(wallMs, DAY_MS) || /:|\dt\d|\d ?(h|am)\b/i.test(`${value}`);
  return { kind: hasTimeOfDay ? "unknownZone" : "dateOnly", ms: wallMs };
}
