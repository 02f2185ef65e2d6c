// What a clock would show at a place and time, without the clock.
import { Intake } from "../base/Intake";
import type { Strings } from "../base/language";
import { lazy, loadOnce } from "../base/lazy";
import { intlLocale, nearestBundle } from "../base/locale";
import { memo } from "../base/memo";
import { Problem, Problems, type Reporter, type Say } from "../base/Problems";
import { isBlank, readObject, refusal } from "../base/property";
import { fill } from "../base/text";
import { zonesAt } from "../earth/manyZones";
import { placeTime } from "../earth/placeTime";
import type { PlaceZone } from "../earth/placeZone";
import type { EsriPoint, LonLat } from "../earth/position";
import type { LocationInput } from "../earth/properties";
import { project } from "../map/project";
import type { TimeInput } from "../time/properties";
import { type GivenTime, resolveTime } from "../time/timeText";
import { MINUTE_MS } from "../time/units";
import { clockText } from "./clockText";
import { CLOCK_PROPERTIES, type ClockOptions, DEFAULTS } from "./properties";

/** `lang` comes first, as a time is read in that language. */
const OPTION_NAMES = ["lang", "hourCycle", "timeFormat", "dateFormat", "zoneName"] as const;
type OptionName = (typeof OPTION_NAMES)[number];

export type LocalTimeOptions = Pick<ClockOptions, OptionName>;

export interface LocalTime {
  /** An IANA name. At sea it is an Etc/GMT zone. */
  timeZone: string;
  /** How far the zone is ahead of UTC at that time. */
  offsetMinutes: number;
  /** "" where the zone has no name of the kind that the option `zoneName` asks for. */
  zoneName: string;
  timeText: string;
  dateText: string;
  /** True if the zone is a guess, as the exact border could not be had. */
  approximate: boolean;
  /** The second zone of a place that lies in two. */
  otherTimeZone?: string;
  /** The clock's message about input that it takes, but that may not be what was meant. */
  warning?: string;
}

export type At = (location: LocationInput, time?: TimeInput, options?: LocalTimeOptions | null) => Promise<LocalTime>;

/** How the AMD package or the ES modules come by a language. */
export interface Languages {
  appLanguage(): string;
  /** The clock's strings from a folder of `nls/`; "en" is the root. */
  load(bundleLocale: string): Promise<Strings>;
  /** They stand in for strings that do not load. */
  standIn: Strings;
}

interface Question {
  location: LonLat | EsriPoint;
  time: GivenTime;
  options: Pick<typeof DEFAULTS, OptionName>;
  language: string;
  /** What is refused. With any of these, `location` and `time` mean nothing. */
  faults: Problem[];
  /** What is taken, but may not be meant. A doubt about the location comes once the borders have loaded. */
  doubts: Problem[];
  remove(): void;
}

function readQuestion(location: unknown, time: unknown, givenOptions: unknown, appLanguage: string): Question {
  const faults: Problem[] = [];
  const doubts: Problem[] = [];
  const options = { ...DEFAULTS };
  const reporter: Reporter = {
    report: (topic, problem) => problem && (topic.startsWith("doubt") ? doubts : faults).push(problem),
    clear() {},
  };
  const intake = new Intake(CLOCK_PROPERTIES, reporter, () => intlLocale(options.lang || appLanguage));
  const given = isBlank(givenOptions) ? {} : readObject(givenOptions);
  if (!given) faults.push(refusal("options", givenOptions, ['{ hourCycle: "h23" }']));
  for (const name of OPTION_NAMES)
    Object.assign(options, { [name]: intake.read(name, given?.[name]) ?? DEFAULTS[name] });
  // A clock without a location has the device's time, which would pass here for that of the place.
  if (isBlank(location)) faults.push(refusal("location", location, CLOCK_PROPERTIES.location.hints));
  return {
    location: intake.read("location", location)!,
    time: intake.read("time", time) ?? { wallMs: Date.now(), zone: "UTC" },
    options,
    language: options.lang || appLanguage,
    faults,
    doubts,
    remove: () => intake.destroy(),
  };
}

async function findPlace(location: Question["location"]): Promise<PlaceZone | Problem> {
  const position = Array.isArray(location) ? location : await project(location);
  if (!position) return new Problem("cannotProject");
  return zonesAt([position], "").then(
    ([place]) => place,
    () => new Problem("noBorders"),
  );
}

function describe(place: PlaceZone, { time, options, language }: Question, say: Say): LocalTime {
  const epochMs = resolveTime(time, place.zone);
  const { timeZone, wallMs, approximate } = placeTime(place, epochMs);
  const clock = {
    values: { ...DEFAULTS, ...options, showDate: true },
    facts: { placeZone: timeZone },
    zone: timeZone,
    homeZone: timeZone,
    locale: intlLocale(language),
    say,
  };
  const { digital, date, zone } = clockText(clock, epochMs, {});
  return {
    timeZone,
    offsetMinutes: (wallMs - epochMs) / MINUTE_MS,
    zoneName: zone[0],
    timeText: digital,
    dateText: date,
    approximate,
    ...(place.other && { otherTimeZone: place.other }),
  };
}

/** Makes `at` for a host. */
export function timeAt({ appLanguage, load, standIn }: Languages): At {
  const bundleIn = memo((bundleLocale: string) => lazy(() => load(bundleLocale)));

  async function sayIn(language: string): Promise<Say> {
    const strings = await loadOnce(bundleIn(nearestBundle(language))).catch(() => standIn);
    return (key, values) => fill(strings[key], values);
  }

  return async (location, time, options) => {
    const question = readQuestion(location, time, options, appLanguage());
    const { faults, doubts, language } = question;
    const [place, say] = await Promise.all([faults[0] ?? findPlace(question.location), sayIn(language)]);
    question.remove();
    if (place instanceof Problem) {
      const problems = faults.length ? faults : [place];
      throw new Error(problems.map(({ key, values }) => say(key, values)).join(" "));
    }
    const warnings = new Problems("localTime", say);
    for (const doubt of doubts) warnings.report(doubt.key, doubt);
    const warning = warnings.sentences().join(" ");
    return { ...describe(place, question, say), ...(warning && { warning }) };
  };
}
