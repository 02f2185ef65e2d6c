// The clock's properties as the sections of a `FormModel`.
import type { MessageKey, Say } from "../base/Problems";
import { isBlank, type Property } from "../base/property";
import { formatDuration } from "../time/format";
import { HOUR_MS } from "../time/units";
import { doubtAbout, FIELD_NAMES, type FieldName, FIELDS, readField } from "./configuration";
import { locationExample, timeExample, untilExample } from "./examples";
import { type Field, fieldOf, type Section } from "./formModel";
import { withHeldLocation } from "./heldLocation";
import { idlenessOf } from "./idleFields";
import { faultOfLanguage } from "./languageCode";
import { positionWithZone } from "./townPosition";

type FormKey = MessageKey<"ClockSettings">;

const HOURS: Record<string, number> = { h12: 12, h23: 24, 12: 12, 24: 24 };

/** Captions of the choices that are not their own keys. */
const CHOICE_KEYS: Record<string, FormKey> = {
  "countdownUnit seconds": "inSeconds",
  "countdownUnit minutes": "inMinutes",
  "countdownUnit days": "inDays",
  "dir ": "auto",
  "dir auto": "byText",
  "numerals locale": "auto",
  "popupDates feature": "featureZone",
  "popupDates clock": "clockZone",
};

export function choiceCaption(name: string, value: string, say: Say<FormKey>, locale: string): string {
  if (HOURS[value]) return formatDuration(locale, HOURS[value] * HOUR_MS);
  return say(CHOICE_KEYS[`${name} ${value}`] ?? (value as FormKey));
}

/** Half a URL or half a date must not apply as it is typed. */
const TRAITS: Partial<Record<FieldName, Partial<Field>>> = {
  timeZone: { control: "zone", brings: positionWithZone },
  label: { asTyped: true, example: () => "" },
  size: { control: "size", asTyped: true },
  timeFormat: { control: "pattern" },
  dateFormat: { control: "pattern" },
  location: { example: locationExample },
  time: { example: timeExample },
  until: { example: untilExample },
  lang: { vet: (code, locale) => faultOfLanguage(`${code}`, locale) },
};

/** A chosen `follow` is stored even if it is the default, as a config without one may mean "none". */
const CHOSEN_FOLLOW: Partial<Field> = {
  initialIn: (config) => withHeldLocation(config).follow,
  read(input, locale) {
    const reading = readField("follow", input, locale);
    return reading.fault || isBlank(input) ? reading : { value: reading.value ?? FIELDS.follow.initial };
  },
};

export interface ClockFormOptions {
  /** The config is for a host that gives it to `withHeldLocation`. */
  locationHolds?: boolean;
  /** Whether the clock is known to have no map, which would give it a position. */
  lacksMap?(): boolean;
  /** Properties that the host reads in its own way, or with another default. */
  properties?: Partial<Record<FieldName, Property>>;
  /** The host's own settings, which follow the common ones. */
  own?: Field[];
}

function clockField(name: FieldName, { locationHolds, lacksMap, properties }: ClockFormOptions): Field {
  const traits = { ...TRAITS[name], idleness: idlenessOf(name, lacksMap) };
  if (properties?.[name]) return fieldOf(name, properties[name], traits);
  const read: Field["read"] = (input, locale) => {
    const reading = readField(name, input, locale);
    return reading.value === undefined ? reading : { ...reading, doubt: doubtAbout(name, input, reading.value) };
  };
  return fieldOf(name, FIELDS[name], {
    read,
    ...traits,
    ...(name === "follow" && locationHolds && CHOSEN_FOLLOW),
  });
}

/** The common settings, and then each section by the key of its title. All other properties are "advanced". */
const COMMON: FieldName[] = ["timeZone", "label", "size", "colorScheme"];
const TITLED: Record<string, FieldName[]> = {
  show: ["showDial", "showDigital", "showSeconds", "showZone", "showDate", "showSun", "showMoon", "showChange"],
  look: ["dial", "numerals", "seconds", "hourCycle", "zoneName", "dateStyle", "timeFormat", "dateFormat"],
  place: ["location", "follow", "time", "mapTime", "until", "countdownUnit", "warnMinutes", "editable"],
};

export function clockSections(options: ClockFormOptions = {}): Section[] {
  const fields = (names: FieldName[]): Field[] => names.map((name) => clockField(name, options));
  const placed = [COMMON, ...Object.values(TITLED)].flat();
  const titled = { ...TITLED, advanced: FIELD_NAMES.filter((name) => !placed.includes(name)) };
  return [
    { fields: [...fields(COMMON), ...(options.own ?? [])] },
    ...Object.entries(titled).map(([title, names]) => ({ title, fields: fields(names) })),
  ];
}
