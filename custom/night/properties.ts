import { choice, flag, type OptionsOf, type Property, text, type ValuesOf } from "../base/property";
import { plainText } from "../base/text";
import { BEARING_PROPERTIES } from "../follow/properties";
import { opacity } from "../map/properties";
import { USUAL_OPACITY } from "./terminator";

export type Side = "day" | "night";

export const opposite = (side: Side): Side => (side === "day" ? "night" : "day");

/** A portal item's id, alone or in the address of one of its pages. */
export const itemIdOf = (text: string): string | undefined =>
  /^(?:\S*(?:[?&](?:id|webmap)=|\/items\/))?([\da-f]{32})(?:[/?&#]\S*)?$/i.exec(text)?.[1].toLowerCase();

const basemap = (example: string): Property<string | object | null> => ({
  initial: null,
  read(input) {
    if (typeof input === "string") return itemIdOf(plainText(input)) ?? plainText(input);
    return typeof input === "object" && ("visible" in input! || "baseLayers" in input!) ? input : undefined;
  },
  hints: [example, "Layer", "Basemap (4.x)"],
});

export const DAY_NIGHT_PROPERTIES = {
  ...BEARING_PROPERTIES,
  /** Shades the night side. */
  shade: flag(true),
  /** Shows a labelled button that turns the shade on and off. */
  shadeButton: flag(false),
  /** That of the darkest shade. */
  opacity: opacity(USUAL_OPACITY),
  /** Makes the shade lighter as the user zooms in to where no edge of the night can be seen. */
  fade: flag(false),
  /** Which basemap shows. "auto" goes by the sun at the map's centre. */
  mode: choice("auto", "day", "night"),
  /** The basemap for the day; null for the map's own. */
  dayBasemap: basemap("topo"),
  /** The basemap for the night; null for the map's own. */
  nightBasemap: basemap("dark-gray"),
  /** The URL of the button's picture of the day's basemap; "" for the basemap's own. */
  dayThumbnail: text<string | URL | null>("day.png"),
  /** The same for the night's. */
  nightThumbnail: text<string | URL | null>("night.png"),
};

/** The properties as `get` gives them. */
export interface DayNightValues extends Omit<ValuesOf<typeof DAY_NIGHT_PROPERTIES>, "time"> {
  time: Date;
  /** Read-only: the side in effect. */
  resolvedMode: Side;
}

export type DayNightOptions = OptionsOf<typeof DAY_NIGHT_PROPERTIES>;
