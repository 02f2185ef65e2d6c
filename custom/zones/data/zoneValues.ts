// Rows hold a number for each zone.
import { placeZone } from "../../earth/placeZone";
import { columnAt, extend, type Grid, type Row, SEA } from "./rows";

const DEGREES_PER_HOUR = 15;

const zones = [""];
const values = new Map<string, number>();

function numbered(zone: string): number {
  if (!values.has(zone)) values.set(zone, zones.push(zone) - 1);
  return values.get(zone)!;
}

/** The value of the zone that the clock shows, given the zone or zones that the borders name. */
export function valueOf(found: string): number {
  if (!values.has(found)) {
    const { zone, approximate: hasNoRules } = placeZone(found, [0, 0]);
    values.set(found, hasNoRules ? SEA : numbered(zone));
  }
  return values.get(found)!;
}

export const zoneOf = (value: number): string => zones[value];

export const isNautical = (zone: string): boolean => zone.startsWith("Etc/GMT");

/** A row that is all at sea. */
export function nauticalRow(worlds: Grid[]): Row {
  const row: Row = [];
  for (const grid of worlds) {
    for (let meridian = -180; meridian <= 180; meridian += DEGREES_PER_HOUR) {
      const end = columnAt(grid, Math.min(meridian + DEGREES_PER_HOUR / 2, 180));
      extend(row, end, numbered(placeZone(undefined, [meridian, 0]).zone));
    }
  }
  return row;
}
