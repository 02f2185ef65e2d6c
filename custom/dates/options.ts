import type { OptionsOf, Property } from "../base/property";
import { TIME_OPTIONS } from "../clock/call";
import { CLOCK } from "../follow/timekeeper";
import { readFieldNames } from "../map/fieldNames";

export const SHOW_OPTIONS = {
  ...TIME_OPTIONS,
  /** The short name fits into a table's cell and below a slider. */
  zoneName: { ...TIME_OPTIONS.zoneName, initial: "short" } as typeof TIME_OPTIONS.zoneName,
  /** The fields to convert; none means all that hold dates. */
  fields: { initial: [], read: readFieldNames, hints: ["START_DATE, END_DATE"] } as Property<
    string[],
    readonly string[] | string | null
  >,
  /** A clock or its id. It gives the zone and the language unless these are set. */
  clock: CLOCK,
};

export type ShowOptions = OptionsOf<typeof SHOW_OPTIONS>;
