import { setAttribute } from "../base/dom";
import { memo } from "../base/memo";
import type { LonLat } from "../earth/position";
import { type SunDay, sunDay } from "../earth/sun";
import { formatTime, numberFormat } from "../time/format";
import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, mod } from "../time/units";
import { offsetMs, toEpochMs, toWallMs } from "../time/zones";
import { isPlacedByMap } from "./follow";
import type { Clock, PartKind } from "./state";

/** The middle of the rim. */
const RADIUS = 48.4;

const onRim = (turns: number): string =>
  `${(RADIUS * Math.sin(2 * Math.PI * turns)).toFixed(2)} ${(-RADIUS * Math.cos(2 * Math.PI * turns)).toFixed(2)}`;

/** In two halves, as one SVG arc cannot be a whole circle. */
const arc = (fromTurns: number, toTurns: number): string =>
  `M${onRim(fromTurns)}${[(fromTurns + toTurns) / 2, toTurns].map((turns) => `A${RADIUS} ${RADIUS} 0 0 1 ${onRim(turns)}`).join("")}`;

/** The daylight within the hour hand's present turn, so that the hand points at the arc just when the sun is up. */
function daylightPath({ startsLight, events }: SunDay, zone: string, wallMs: number, dialHours: number): string {
  const turnMs = dialHours * HOUR_MS;
  const toTurns = (epochMs: number): number =>
    Math.max(0, Math.min(1, (toWallMs(zone, epochMs) - floorTo(wallMs, turnMs)) / turnMs));
  const edges = [...(startsLight ? [0] : []), ...events.map(({ epochMs }) => toTurns(epochMs)), 1];
  return edges
    .map((from, index) => (index % 2 === 0 && edges[index + 1] > from ? arc(from, edges[index + 1]) : ""))
    .join("");
}

const sunOnDay = memo((longitude: number, latitude: number, zone: string, midnightWallMs: number) =>
  sunDay([longitude, latitude], zone, toEpochMs(zone, midnightWallMs)),
);

function sunDayAt({ values: { location }, waiting, zone }: Clock, epochMs: number): SunDay | undefined {
  return location && !waiting ? sunOnDay(...location, zone, floorTo(toWallMs(zone, epochMs), DAY_MS)) : undefined;
}

function sunLines({ values, locale, zone, say }: Clock, { events, startsLight }: SunDay): string[] {
  if (!events.length) return [say(startsLight ? "polarDay" : "polarNight")];
  return events.map(({ rises, epochMs }) => {
    // Almanacs round to the nearest minute.
    const time = formatTime(locale, values.hourCycle, toWallMs(zone, epochMs) + MINUTE_MS / 2);
    return say(rises ? "sunrise" : "sunset", { time });
  });
}

function writePosition([longitude, latitude]: LonLat, locale: string): string {
  const degrees = (angle: number): string => numberFormat(locale, { maximumFractionDigits: 1 }).format(Math.abs(angle));
  return `${degrees(latitude)}°${latitude < 0 ? "S" : "N"}\u00a0${degrees(longitude)}°${longitude < 0 ? "W" : "E"}`;
}

/** Hardly any place keeps a time that is further from its sun's. */
const FURTHEST_MS = 3 * HOUR_MS;

/** A zone that is given does not go with the position, so the sun may be that of another place than the time. */
function isElsewhere(clock: Clock, position: LonLat, epochMs: number): boolean {
  if (!clock.givenZone) return false;
  const aheadOfSunMs = offsetMs(clock.zone, epochMs) - (position[0] / 360) * DAY_MS;
  return isPlacedByMap(clock) || Math.abs(mod(aheadOfSunMs + DAY_MS / 2, DAY_MS) - DAY_MS / 2) > FURTHEST_MS;
}

/** Sunrise, sunset and the arc between them, at a clock's location. */
export const daylight: PartKind = {
  restartsOn: ["showSun"],
  start(clock) {
    const { values, say } = clock;
    if (!values.showSun) return;
    const drawPath = (path = ""): void => setAttribute(clock.nodes.daylightNode, "d", path);
    return {
      words(epochMs) {
        const day = sunDayAt(clock, epochMs);
        if (!day) return {};
        const lines = sunLines(clock, day);
        const position = values.location!;
        if (isElsewhere(clock, position, epochMs))
          lines.unshift(say("sunAt", { position: writePosition(position, clock.locale) }));
        return { sun: lines };
      },
      draw(epochMs) {
        const day = sunDayAt(clock, epochMs);
        drawPath(day && daylightPath(day, clock.zone, toWallMs(clock.zone, epochMs), clock.values.dial));
      },
      remove: drawPath,
    };
  },
};
