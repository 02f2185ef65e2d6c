import { flag } from "../base/property";
import { MAP } from "../map/properties";
import { TIME } from "../time/properties";
import { CLOCK } from "./timekeeper";

/** What decides where and when a companion looks. */
export const BEARING_PROPERTIES = {
  /** A clock, or its id. It gives the instant, and also the map, the language and the hour cycle unless these are set. */
  clock: CLOCK,
  /** A 3.x `Map` or a 4.x view. */
  map: MAP,
  /** Without a clock, holds the widget at an instant; null follows the present. */
  time: TIME,
  /** Without a clock, takes the map's time while the map has one. */
  mapTime: flag(false),
};
