// What a clock would show at a place and time, without the clock.
import { intlLocale } from "../base/locale";
import { Problem } from "../base/Problems";
import { isBlank, type OptionsOf, refusal } from "../base/property";
import { zonesAt } from "../earth/manyZones";
import { placeTime } from "../earth/placeTime";
import type { PlaceZone } from "../earth/placeZone";
import type { EsriPoint, LonLat } from "../earth/position";
import type { LocationInput } from "../earth/properties";
import { project } from "../map/project";
import { falseZoneMark, PATTERN_NAMES } from "../time/pattern";
import { type TimeInput, zoneOf } from "../time/properties";
import { type GivenTime, resolveTime } from "../time/timeText";
import { MINUTE_MS } from "../time/units";
import { Call, type Languages, TIME_OPTIONS } from "./call";
import { clockText } from "./clockText";
import { CLOCK_PROPERTIES, DEFAULTS } from "./properties";

export type LocalTimeOptions = OptionsOf<typeof TIME_OPTIONS>;

export interface LocalTime {
  /** An IANA name, or the offset that the option `timeZone` has. At sea it is an Etc/GMT zone. */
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

type AtCall = Call<typeof TIME_OPTIONS>;

async function findPlace(location: LonLat | EsriPoint): Promise<PlaceZone | Problem> {
  const position = Array.isArray(location) ? location : await project(location);
  if (!position) return new Problem("cannotProject");
  return zonesAt([position], "").then(
    ([place]) => place,
    () => new Problem("noBorders"),
  );
}

function describe(place: PlaceZone, time: GivenTime, { options, language, say }: AtCall): LocalTime {
  const epochMs = resolveTime(time, place.zone);
  const { timeZone, wallMs, approximate } = placeTime(place, epochMs);
  const clock = {
    values: { ...DEFAULTS, ...options, showDate: true },
    facts: options.timeZone ? {} : { placeZone: timeZone },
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

function doubtPatterns({ zone }: PlaceZone, time: GivenTime, call: AtCall): void {
  for (const name of PATTERN_NAMES) call.doubt(falseZoneMark(call.options[name], name, zone, resolveTime(time, zone)));
}

/** Makes `at` for a host. */
export const timeAt =
  (languages: Languages): At =>
  async (givenLocation, givenTime, options) => {
    const call = new Call(TIME_OPTIONS, options, languages);
    const { faults } = call;
    const zone = zoneOf(call.options.timeZone);
    // A clock without a location has the device's time, which would pass here for that of the place.
    if (isBlank(givenLocation) && isBlank(call.given.timeZone))
      faults.push(refusal("location", givenLocation, CLOCK_PROPERTIES.location.hints));
    const location = call.read("location", CLOCK_PROPERTIES.location, givenLocation);
    const time = call.read("time", CLOCK_PROPERTIES.time, givenTime) ?? { wallMs: Date.now(), zone: "UTC" };
    const [place] = await Promise.all([
      faults[0] ?? (zone ? { zone, approximate: false } : findPlace(location!)),
      call.loadWords(),
    ]);
    call.remove();
    if (place instanceof Problem) throw call.error(faults.length ? faults : [place]);
    doubtPatterns(place, time, call);
    const warning = call.warn();
    return { ...describe(place, time, call), ...(warning && { warning }) };
  };
