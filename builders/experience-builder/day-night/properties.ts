// From a stored config to the properties of <day-night>.
import { Problem } from "../../../custom/base/Problems";
import { check, choice, flag, type Property, type ValuesOf } from "../../../custom/base/property";
import { DAY_NIGHT_PROPERTIES } from "../../../custom/night/properties";
import type { Config } from "../parts/config";
import { badItem, readItemId } from "./item";

const ITEM: Property<string> = { initial: "", read: (input) => readItemId(input) ?? badItem(input), hints: [""] };

const THUMBNAIL: Property<string> = {
  initial: "",
  read: (input) =>
    typeof input === "string" && /^(https?:\/\/|\/|data:image\/)\S/i.test(input.trim()) ? input.trim() : undefined,
  hints: ["https://…/night.png"],
};

/** The element's flags that the widget hands on as they are. Each is a switch on the setting page, captioned by its name. */
export const SWITCHES = ["shade", "shadeButton", "fade"] as const;
type SwitchName = (typeof SWITCHES)[number];

const switchesOf = <Table extends Record<SwitchName, unknown>>(table: Table): Pick<Table, SwitchName> =>
  Object.fromEntries(SWITCHES.map((name) => [name, table[name]])) as Pick<Table, SwitchName>;

const { opacity, mode } = DAY_NIGHT_PROPERTIES;

export const PROPERTIES = {
  ...switchesOf(DAY_NIGHT_PROPERTIES),
  opacity,
  /** Adds `<time-zones>` beside the element. */
  timeZones: flag(false),
  /** Follows the Timeline widget. */
  mapTime: flag(true),
  /** False leaves the shade alone on the map. */
  toggle: flag(true),
  /** The id of the other basemap's portal item. */
  item: ITEM,
  /** The URL of its picture; "" for the item's own. */
  thumbnail: THUMBNAIL,
  /** The side that the other basemap is for. The map's own is for the opposite one. */
  side: choice("night", "day"),
  mode,
};

export type Settings = ValuesOf<typeof PROPERTIES>;

/** A key that is missing or bad has its default. The item is left for the portal to judge. */
export function readSettings(config: Config): { settings: Settings; problems: Problem[] } {
  const problems: Problem[] = [];
  const entries = Object.entries<Property>(PROPERTIES).map(([name, property]) => {
    const reading = check(name, property, config[name]);
    if (!(reading instanceof Problem)) return [name, reading];
    if (name !== "item") problems.push(reading);
    return [name, property.initial];
  });
  return { settings: Object.fromEntries(entries), problems };
}

/** `itemId` is that of an item that can be opened. */
export function dayNightProperties(settings: Settings, itemId?: string): Config {
  const { opacity, mapTime, mode, side, thumbnail } = settings;
  return {
    ...switchesOf(settings),
    opacity,
    mapTime,
    mode,
    [`${side}Thumbnail`]: thumbnail,
    [`${side}Basemap`]: itemId,
  };
}
