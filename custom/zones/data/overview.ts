// An overview has the borders of the whole world, simplified. Its lines are packed numbers: for each, its two sides,
// how many points it has, and each point's distance in x and y from the one before, starting in the north-west.
import { signed, unpack } from "../../earth/packedNumbers";
import { columnAt, crossingsOf, eastOf, extend, type Grid, OUTSIDE, type Row, SEA } from "./rows";

/** The coarsest first. Points are rounded to `steps` around the equator, and no line is further than `errorDegrees` from its border. */
export const OVERVIEWS = [
  { steps: 2 ** 15, errorDegrees: 0.04 },
  { steps: 2 ** 17, errorDegrees: 0.0068 },
];

export interface PackedOverview {
  /** A side is 0 outside the world, 1 at sea, and from 2 up one of these. */
  zones: string[];
  lines: string;
}

export interface OverviewLine {
  sides: number[];
  /** Longitude and latitude by turns. */
  points: number[];
  west: number;
  south: number;
  north: number;
}

export function readOverview(
  { zones, lines }: PackedOverview,
  level: number,
  valueOf: (zone: string) => number,
): OverviewLine[] {
  const values = [OUTSIDE, SEA, ...zones.map(valueOf)];
  const degreesPerStep = 360 / OVERVIEWS[level].steps;
  const numbers = unpack(lines);
  const read: OverviewLine[] = [];
  let [x, y] = [0, 0];
  for (let next = 0; next < numbers.length;) {
    const sides = [values[numbers[next++]], values[numbers[next++]]];
    const line: OverviewLine = { sides, points: [], west: Infinity, south: Infinity, north: -Infinity };
    for (let left = numbers[next++]; left > 0; left--) {
      x += signed(numbers[next++]);
      y += signed(numbers[next++]);
      const longitude = x * degreesPerStep - 180;
      const latitude = 90 - y * degreesPerStep;
      line.points.push(longitude, latitude);
      line.west = Math.min(line.west, longitude);
      line.south = Math.min(line.south, latitude);
      line.north = Math.max(line.north, latitude);
    }
    read.push(line);
  }
  return read.sort((one, other) => one.west - other.west);
}

/** Adds a value to a list that lacks it, and takes it out of one that has it. */
function toggle(list: number[], value: number): void {
  const place = list.indexOf(value);
  if (place < 0) {
    list.push(value);
  } else {
    list[place] = list[list.length - 1];
    list.pop();
  }
}

/** Extends `rows` by the world of each grid. The grids have the same latitudes. */
export function scanOverview(rows: Row[], worlds: Grid[], lines: OverviewLine[]): void {
  const [{ latitudes }] = worlds;
  const [east, north, south] = [eastOf(worlds[0]), latitudes[0], latitudes[latitudes.length - 1]];
  const near = lines.filter((line) => line.west <= east && line.south <= north && line.north >= south);
  crossingsOf(near, latitudes).forEach((crossings, index) => {
    // Simplified lines can cross. What lies between them is in several zones, and goes with its western neighbour.
    const inside = [OUTSIDE];
    let value = SEA;
    for (const grid of worlds) {
      for (const { x, line } of crossings) {
        extend(rows[index], columnAt(grid, x), value);
        for (const side of line.sides) toggle(inside, side);
        if (inside.length === 1 && inside[0] !== OUTSIDE) value = inside[0];
      }
      extend(rows[index], columnAt(grid, 180), value);
    }
  });
}
