import { intlLocale } from "../base/locale";
import { Problem } from "../base/Problems";
import { check, type OptionsOf, type Property, readObject, text, type ValuesOf } from "../base/property";
import { type ClockOptions, SETTING_NAMES, SETTINGS } from "../clock/properties";
import { BEARING_PROPERTIES } from "../follow/properties";
import { ENCODING } from "./files/encoding";
import { FIELD_NAMES, type FieldNames } from "./columns/headings";
import type { Place } from "./columns/placeRow";

/** A card's clock gets these from its place or its board, and is nobody's to edit. */
export const RESERVED = ["live", "timeZone", "location", "label", "map", "mapTime", "editable"];

/** The size of a card's clock, unless `clockProps` has another. */
export const CARD_SIZE = 104;

/** Reads the settings for all clocks, so that a bad one is refused once and not on every card. */
function readClockProps(input: unknown, property: string, boardLocale: string): ClockOptions | Problem | undefined {
  const given = readObject(input);
  if (!given) return undefined;
  const locale = typeof given.lang === "string" && given.lang ? intlLocale(given.lang) : boardLocale;
  const props: Record<string, unknown> = {};
  for (const name of SETTING_NAMES) {
    if (given[name] == null || RESERVED.includes(name)) continue;
    const value = check<unknown>(`${property}.${name}`, SETTINGS[name], given[name], locale);
    if (value instanceof Problem) return value;
    // Each card reads a wall time in its own zone.
    props[name] = name === "until" ? given[name] : value;
  }
  return props;
}

function readFieldNames(input: unknown): FieldNames | undefined {
  const given = readObject(input);
  const isGood = ([field, heading]: [string, unknown]): boolean =>
    FIELD_NAMES.some((name) => name === field) && typeof (heading ?? "") === "string";
  return given && Object.entries(given).every(isGood) ? given : undefined;
}

export const BOARD_PROPERTIES = {
  /** The list: places, GeoJSON, a feature set, or any of them as JSON. The board reads it row by row. */
  places: { initial: [], read: (input) => input, hints: [] } as Property<
    unknown,
    readonly object[] | object | string | null
  >,
  /** The address of a list, which replaces `places`. */
  url: text<string | URL | null>("places.csv"),
  /** The list's own names for its columns. */
  fields: {
    initial: null,
    read: readFieldNames,
    hints: ['{"name": "Stelle", "longitude": "Länge", "latitude": "Breite"}'],
  } as Property<FieldNames | null, FieldNames | string | null>,
  /** The code page of a text file, as `TextDecoder` names it. "" detects it. */
  encoding: ENCODING,
  /** Settings for every card's clock. */
  clockProps: { initial: null, read: readClockProps, readsLanguage: true, hints: ['{"size": 80}'] } as Property<
    ClockOptions | null,
    ClockOptions | string | null
  >,
  ...BEARING_PROPERTIES,
};

/** The properties as `get` gives them. */
export type BoardValues = Omit<ValuesOf<typeof BOARD_PROPERTIES>, "places" | "time"> & {
  places: Place[];
  time: Date | null;
};
export type BoardOptions = OptionsOf<typeof BOARD_PROPERTIES>;
