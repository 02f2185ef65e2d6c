import { type Property, readObject } from "../../base/property";
import { ALL_FIELDS, type FieldNames } from "./fieldNames";

function readFieldNames(input: unknown): FieldNames | undefined {
  const given = readObject(input);
  const isGood = ([field, heading]: [string, unknown]): boolean =>
    ALL_FIELDS.some((name) => name === field) && typeof (heading ?? "") === "string";
  return given && Object.entries(given).every(isGood) ? given : undefined;
}

export const FIELDS = {
  initial: null,
  read: readFieldNames,
  hints: ['{"name": "Stelle", "longitude": "Länge", "latitude": "Breite"}'],
} as Property<FieldNames | null, FieldNames | string | null>;
