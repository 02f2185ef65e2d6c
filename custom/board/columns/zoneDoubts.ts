// Doubts about the zones that a list names.
import { Problem } from "../../base/Problems";
import { inSlices } from "../../base/slices";
import { quote } from "../../base/text";
import { zonesAt } from "../../earth/manyZones";
import type { PlaceZone } from "../../earth/placeZone";
import type { LonLat } from "../../earth/position";
import { TIME_ZONE } from "../../time/properties";
import { DAY_MS } from "../../time/units";
import { offsetMs } from "../../time/zones";
import type { RowZone } from "./rowZone";

/** A row that names a zone and has a position. */
export interface ZoneClaim extends RowZone {
  name: string;
  position: LonLat;
  /** `error` says already that the two are apart. */
  isTold: boolean;
}

/** More rows than this are summed up in one note. */
const ROWS_TOLD = 3;
/** About 5 km. A place this near to its zone lies at the border, where positions and borders are both inexact. */
const BORDER_DEGREES = 0.045;
const DIRECTIONS = 8;
/** A year, and the week by which the day of a change can move. */
const DAYS_COMPARED = 373;

/** UTC is kept on purpose anywhere. "GMT" and "UTC+0" are often meant as British time. */
const SPELLED_UTC = /^\W*(etc\/)?(utc|uct|z|zulu( time)?)\W*$|universal/i;

/** What the clock itself says of these names, such as a Windows name that sounds like another zone's. */
export function doubtsOfNames(names: Set<string>): Problem[] {
  const doubts: Problem[] = [];
  for (const name of names) TIME_ZONE.doubt!(name, name, (doubt) => doubt && doubts.push(doubt));
  return doubts;
}

/** Gives a zone's offsets on each day of the year from `nowMs`, and works them out once. */
function yearFrom(nowMs: number): (zone: string) => number[] {
  const years = new Map<string, number[]>();
  return (zone) => {
    if (!years.has(zone))
      years.set(
        zone,
        Array.from({ length: DAYS_COMPARED }, (_, day) => offsetMs(zone, nowMs + day * DAY_MS)),
      );
    return years.get(zone)!;
  };
}

function around([longitude, latitude]: LonLat): LonLat[] {
  const stretch = 1 / Math.max(Math.cos((latitude * Math.PI) / 180), 0.1);
  return Array.from({ length: DIRECTIONS }, (_, index) => {
    const angle = (2 * Math.PI * index) / DIRECTIONS;
    const east = longitude + BORDER_DEGREES * stretch * Math.cos(angle);
    return [((east + 540) % 360) - 180, latitude + BORDER_DEGREES * Math.sin(angle)];
  });
}

/** Ships and polar stations keep the time of their homes, and a guess refutes nothing. */
const canRefute = ({ zone, approximate }: PlaceZone): boolean => !approximate && !/^(Etc|Antarctica)\//.test(zone);

/**
 * Notes on the rows whose zone keeps another time than their position's on some day of the year from `nowMs`.
 * It works in slices and never rejects. Once `signal` aborts, it stops and gives none.
 */
export async function doubtClaims(all: ZoneClaim[], nowMs: number, signal?: AbortSignal): Promise<Problem[]> {
  const claims = all.filter(({ written }) => !SPELLED_UTC.test(written));
  if (!claims.length) return [];
  const yearOf = yearFrom(nowMs);
  const keepsTime = (named: string, zone?: string): boolean =>
    named === zone || (!!zone && yearOf(named).every((offset, day) => offset === yearOf(zone)[day]));
  const fits = (named: string, { zone, other }: PlaceZone): boolean =>
    keepsTime(named, zone) || keepsTime(named, other);
  // Without the borders there is nothing to compare with.
  const lookUp = (positions: LonLat[]): Promise<PlaceZone[]> => zonesAt(positions, "", signal).catch(() => []);

  const zones = await lookUp(claims.map(({ position }) => position));
  const differs = await inSlices(zones, (there, index) => canRefute(there) && !fits(claims[index].zone, there), signal);
  const suspects = claims.flatMap((claim, index) => (differs[index] ? [{ ...claim, there: zones[index].zone }] : []));
  const nearby = await lookUp((await inSlices(suspects, ({ position }) => around(position), signal)).flat());
  const isAtBorder = await inSlices(
    suspects,
    ({ zone }, index) => nearby.slice(index * DIRECTIONS, (index + 1) * DIRECTIONS).some((near) => fits(zone, near)),
    signal,
  );
  const doubted = suspects.filter((_, index) => !isAtBorder[index]);
  const untold = doubted.filter(({ isTold }) => !isTold);
  if (signal?.aborted || !untold.length) return [];

  if (doubted.length > ROWS_TOLD) {
    const examples = untold.slice(0, ROWS_TOLD).map(({ name, written }) => `${name} (${quote(written)})`);
    return [new Problem("zonesDiffer", { count: doubted.length, examples: [...examples, "…"].join(", ") })];
  }
  return untold.map(({ name, written, zone, there }) => {
    const [named, local] = [yearOf(zone), yearOf(there)];
    const missesSummerTime = named.every((offset) => offset === Math.min(...local));
    // A zone that changes once and for all has no summer time.
    const changes = local.filter((offset, day) => day > 0 && offset !== local[day - 1]).length;
    const key = missesSummerTime && changes > 1 ? "summerTime" : "zoneDiffers";
    return new Problem(key, { place: name, value: quote(written), zone: there });
  });
}
