import { intlLocale } from "../base/locale";
import { Problem } from "../base/Problems";
import { check, choice, flag, type OptionsOf, type Property, readObject, text, type ValuesOf } from "../base/property";
import { type ClockOptions, SETTING_NAMES, SETTINGS } from "../clock/properties";
import { BEARING_PROPERTIES } from "../follow/properties";
import { withoutOfferFromNow } from "../time/lengthRefusal";
import { ENCODING } from "./files/encoding";
import { FIELDS } from "./columns/fields";
import { LAYER } from "./sources";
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
    // The board may be held at any time.
    if (value instanceof Problem) return withoutOfferFromNow(value);
    // Each card reads a wall time in its own zone.
    props[name] = name === "until" ? given[name] : value;
  }
  return props;
}

export const BOARD_PROPERTIES = {
  /** The list: places, GeoJSON, a feature set, or any of them as JSON. The board reads it row by row. */
  places: { initial: [], read: (input) => input, hints: [] } as Property<
    unknown,
    readonly object[] | object | string | null
  >,
  /** The address of a list, which replaces `places`. */
  url: text<string | URL | null>("places.csv"),
  /** A feature layer, its id in the map, or its URL. It replaces `places` and `url`. */
  layer: LAYER,
  /** The order of the cards. `places` and `clocks` keep the list's. */
  sort: choice("list", "name", "offset"),
  /** Whether each place is marked on the map, with its name and time. */
  showOnMap: flag(false),
  /** The list's own names for its columns. */
  fields: FIELDS,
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
