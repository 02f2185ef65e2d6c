import { memo } from "../../base/memo";
import { Problem } from "../../base/Problems";
import { check } from "../../base/property";
import { quote } from "../../base/text";
import type { LonLat } from "../../earth/position";
import { coarseZoneAt } from "../../earth/zoneLookup";
import { TIME_ZONE, zoneOf } from "../../time/properties";
import { DAY_MS, HOUR_MS } from "../../time/units";
import { isOffsetZone, offsetMs, readOffset } from "../../time/zones";
import type { Cell } from "./cells";

/** Neighbouring zones, and the two of Xinjiang, are up to this far apart. */
const NEAR_MS = 2 * HOUR_MS;

/** "-5" is a winter's offset, or the number of a sales district. "+0530" is written to be an offset. */
const isBareNumber = (value: unknown): boolean => /^(?![+-][01]\d[0-5]\d$)[+-]?\d+([.,]\d+)?$/.test(`${value}`);

/** "0" and "UTC+2" are offsets, while "UTC" is a name. */
export const isWrittenOffset = (value: unknown): boolean =>
  isBareNumber(value) || (/\d/.test(`${value}`) && !!readOffset(`${value}`));

export interface RowZone {
  zone: string;
  /** As the list spells it. */
  written: string;
}

/** The best zone among a row's cells, or else the `Problem` with the first. A bare number yields to a position. */
export function readRowZone(cells: Cell[], hasPosition: boolean): RowZone | Problem | undefined {
  const values = cells.map(({ value }) => value).filter((value) => !hasPosition || !isBareNumber(value));
  const readings = values.map((value) => {
    const reading = check("timeZone", TIME_ZONE, value);
    return reading instanceof Problem ? reading : { zone: zoneOf(reading), written: `${value}` };
  });
  const zones = readings.filter((reading): reading is RowZone => !(reading instanceof Problem));
  return zones.find(({ zone, written }) => !isOffsetZone(zone) && !isWrittenOffset(written)) ?? zones[0] ?? readings[0];
}

function hoursApart(zone: string, other: string, epochMs: number): number {
  const apartMs = Math.abs(offsetMs(zone, epochMs) - offsetMs(other, epochMs));
  // The two sides of the date line keep the same hours.
  return Math.min(apartMs, Math.abs(DAY_MS - apartMs)) / HOUR_MS;
}

/** In January and in July. The rows of a long list ask for the same pairs again and again. */
const seasonsApart = memo((zone: string, other: string, year: number): number[] =>
  [0, 6].map((month) => hoursApart(zone, other, Date.UTC(year, month, 15))),
);

const thisYear = (): number => new Date().getUTCFullYear();

/** Whether a zone keeps about the same hours as another, in winter or in summer. */
export const isNear = (zone: string, other: string): boolean =>
  Math.min(...seasonsApart(zone, other, thisYear())) * HOUR_MS <= NEAR_MS;

/** What to say of a zone that is far from a position's, or of a fixed offset that is wrong there for part of the year. */
export function doubtZone(zone: string, position: LonLat): Problem | undefined {
  const there = coarseZoneAt(position);
  // UTC is kept on purpose anywhere, and stations at the pole keep the time of their homes.
  if (zone === "UTC" || there.zone.startsWith("Antarctica/")) return undefined;
  const seasons = seasonsApart(zone, there.zone, thisYear());
  const isFar = !isNear(zone, there.zone);
  const missesSummerTime = isOffsetZone(zone) && !there.approximate && seasons[0] !== seasons[1];
  const keepsOtherTime = there.other && isNear(zone, there.other) && !isOffsetZone(zone);
  return !keepsOtherTime && (isFar || missesSummerTime)
    ? new Problem("farZone", { value: quote(zone), hours: Math.max(...seasons) })
    : undefined;
}
