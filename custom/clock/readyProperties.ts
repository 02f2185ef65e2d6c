import { withReader } from "../base/withReader";
import * as widerPosition from "../earth/widerPosition";
import * as widerTime from "../time/widerTime";
import * as widerZone from "../time/widerZone";
import { CLOCK_PROPERTIES, SETTINGS } from "./properties";

/** The properties that can be stored, with their wider readers at hand: for what has to answer at once, outside the clock's first load. */
export const READY_PROPERTIES = {
  ...SETTINGS,
  time: withReader(CLOCK_PROPERTIES.time, widerTime),
  until: withReader(SETTINGS.until, widerTime),
  timeZone: withReader(SETTINGS.timeZone, widerZone),
  location: withReader(SETTINGS.location, widerPosition),
};
