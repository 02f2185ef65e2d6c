import { DIR, LANG, MESSAGES } from "../base/language";
import { choice, flag, initialValues, type OptionsOf, text, type ValuesOf, word } from "../base/property";
import { POSITION, POSITION_OR_POINT, ZONE_DATA } from "../earth/properties";
import { adviseOnZone } from "../earth/zoneAdvice";
import { MAP } from "../map/properties";
import { DATE_FORMAT, TIME_FORMAT } from "../time/pattern";
import { TIME, TIME_ZONE } from "../time/properties";
import { UNTIL, WARN_MINUTES } from "../time/until";
import { SIZE } from "./size";

const ZONE_OR_MAP: typeof TIME_ZONE = {
  ...TIME_ZONE,
  advise: adviseOnZone,
  read: (input, ...context) => (word(input) === "map" ? "map" : TIME_ZONE.read(input, ...context)),
};

/** All properties but `time`, whose meaning depends on the zone. */
export const SETTINGS = {
  /** False holds the clock where it is; true returns to now. */
  live: flag(true),
  /** An IANA name, an offset or a Windows name. "map" is a 4.x view's. "" means the zone of `location`, else the device's. */
  timeZone: ZONE_OR_MAP,
  /** A time to count down to and then up from, or a schedule such as "06:00, 14:00, 22:00" or "Mon-Fri 17:00". */
  until: UNTIL,
  /** The smallest unit that the countdown shows. Days are those of the calendar. */
  countdownUnit: choice("seconds", "minutes", "days"),
  /** Marks this many minutes before `until`. */
  warnMinutes: WARN_MINUTES,
  /** `[longitude, latitude]`, the same as text, or an Esri point. */
  location: POSITION,
  /** The URL of a folder with geo-tz's files. */
  zoneData: ZONE_DATA,
  /** A 3.x `Map` or a 4.x view. It writes `location`. */
  map: MAP,
  /** Which place of the map the clock follows. */
  follow: choice("center", "click", "pointer", "none"),
  /** Shows the map's time while the map has one. */
  mapTime: flag(false),
  /** A URL whose `Date` header corrects the device's clock. */
  timeServer: text("/"),
  /** A name above the digital time. */
  label: text("Paris"),
  /** A language tag. "" is the app's language. */
  lang: LANG,
  /** The direction of the text. "" follows the language. */
  dir: DIR,
  /** Whether the digital time has 12 or 24 hours. "auto" follows the language. */
  hourCycle: choice("auto", "h12", "h23"),
  /** The hours in one turn of the hour hand. */
  dial: choice(12, 24),
  /** How the second hand moves. */
  seconds: choice("tick", "sweep", "none"),
  /** The dial's numerals. */
  numerals: choice("locale", "roman", "none"),
  /** False leaves a digital clock. */
  showDial: flag(true),
  /** Shows the time as text. */
  showDigital: flag(true),
  /** Adds the seconds to that text. */
  showSeconds: flag(false),
  /** Shows the zone's name, its offset and its distance from the viewer's time. */
  showZone: flag(true),
  /** Which name that is: "Pacific Standard Time", "PST" or "Los Angeles". */
  zoneName: choice("long", "short", "city"),
  /** Shows the date. */
  showDate: flag(false),
  /** The form of the date. */
  dateStyle: choice("medium", "short", "long", "iso"),
  /** A Unicode pattern for the digital time, such as "h:mm". It wins over `hourCycle` and `showSeconds`. */
  timeFormat: TIME_FORMAT,
  /** A Unicode pattern for the date, such as "EEE d MMM". It wins over `dateStyle`. */
  dateFormat: DATE_FORMAT,
  /** Shows sunrise, sunset and a daylight arc at `location`. */
  showSun: flag(false),
  /** Shows the moon's phase, as it is seen from `location`. */
  showMoon: flag(false),
  /** Gives a week's notice of a change of the clocks. */
  showChange: flag(false),
  /** The dial's width: pixels, or a CSS length. "fit" fills the container. */
  size: SIZE,
  /** "auto" is the system's scheme, and "sun" is dark at night at `location`. */
  colorScheme: choice("light", "dark", "auto", "sun"),
  /** Lets the user set the time. */
  editable: flag(false),
  /** False hides the clock, and lets it rest. */
  visible: flag(true),
  /** Overrides for single strings. */
  messages: MESSAGES,
};

/** All that a running clock can be given. */
export const CLOCK_PROPERTIES = {
  /** A `Date`, epoch milliseconds or text. It holds the clock there; "now" or null goes live. */
  time: TIME,
  ...SETTINGS,
  /** `[longitude, latitude]`, the same as text, or an Esri point. */
  location: POSITION_OR_POINT,
};

export type SettingName = keyof typeof SETTINGS;
export type PropertyName = keyof typeof CLOCK_PROPERTIES;

/** The properties as `get` gives them. */
export interface ClockValues extends Omit<ValuesOf<typeof SETTINGS>, "until"> {
  /** The instant shown. */
  time: Date;
  /** The instant that is counted down to. */
  until: Date | null;
}

/** The properties as a clock keeps them. Its `until` becomes an instant only with a zone and a day. */
export type KeptValues = ValuesOf<typeof SETTINGS> & Pick<ClockValues, "time">;

/** The properties as they can be set. */
export type ClockOptions = OptionsOf<typeof CLOCK_PROPERTIES>;

/** The read-only properties. */
export interface ClockStatus {
  /** The zone in effect. */
  resolvedTimeZone: string;
  /** What is wrong, or "". */
  error: string;
}

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const DEFAULTS = initialValues(SETTINGS);
