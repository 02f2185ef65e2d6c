import { choice, flag, type OptionsOf, type ValuesOf } from "../base/property";
import { BEARING_PROPERTIES } from "../follow/properties";
import { opacity } from "../map/properties";
import { falseZoneMark, TIME_FORMAT } from "../time/pattern";

const LABEL_FORMAT: typeof TIME_FORMAT = {
  ...TIME_FORMAT,
  doubt: (_input, pattern, tell) => tell(falseZoneMark(pattern, "timeFormat")),
};

export const TIME_ZONES_PROPERTIES = {
  ...BEARING_PROPERTIES,
  /** Shows the zones on the map. */
  visible: flag(true),
  /** Labels each region with its time. */
  showLabels: flag(true),
  /** Whether the labels have 12 or 24 hours. "auto" follows the clock, else the language. */
  hourCycle: choice("auto", "h12", "h23"),
  /** A Unicode pattern for the labels' time, such as "HH:mm". It wins over `hourCycle`. */
  timeFormat: LABEL_FORMAT,
  /** That of the tint. With 0 there are only lines. */
  opacity: opacity(0.12),
};

/** The properties as `get` gives them. */
export interface TimeZonesValues extends Omit<ValuesOf<typeof TIME_ZONES_PROPERTIES>, "time"> {
  time: Date;
}

export type TimeZonesOptions = OptionsOf<typeof TIME_ZONES_PROPERTIES>;
