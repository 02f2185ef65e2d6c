// Samples the exact borders. It answers for whole rows what earth/borderCell.ts answers for one point.
import { NUDGES } from "../../earth/nudges";
import { signed, unpack } from "../../earth/packedNumbers";
import {
  clamp,
  columnAt,
  countFrom,
  type Crossing,
  crossingsOf,
  extend,
  fillSea,
  type Grid,
  hasSea,
  type Row,
  SEA,
} from "./rows";

export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

/** A box of the index: a border cell with its packed numbers, all of one zone, or sea. */
export interface Leaf {
  box: Box;
  cell?: string;
  zone?: string;
}

/** What the index tells of all its cells. */
interface Format {
  world: Box;
  grid: number[];
  zones: string[];
}

interface CellLine {
  zoneBits: number;
  points: number[];
}

type ValueOf = (zone: string) => number;

function readCell(cell: string): { ids: number[]; lines: CellLine[] } {
  const numbers = unpack(cell);
  const lines: CellLine[] = [];
  let [x, y] = [0, 0];
  for (let next = 1 + numbers[0]; next < numbers.length;) {
    const line: CellLine = { zoneBits: numbers[next++], points: [] };
    for (let left = numbers[next++]; left > 0; left--) {
      x += signed(numbers[next++]);
      y += signed(numbers[next++]);
      line.points.push(x, y);
    }
    lines.push(line);
  }
  return { ids: numbers.slice(1, 1 + numbers[0]), lines };
}

/** The rows of a cell, which reach from the grid's first column to `end`. */
function scanCell({ box, cell }: Leaf, grid: Grid, end: number, format: Format, valueOf: ValueOf): Row[] {
  const { ids, lines } = readCell(cell!);
  const [width, height] = format.grid;
  const degreesPerStep = (box.east - box.west) / width;
  const heights = grid.latitudes.map((latitude) =>
    clamp(((latitude - box.south) / (box.north - box.south)) * height, 0, height - 1e-6),
  );
  const values = new Map([[0, SEA]]);
  function valueOfBits(zoneBits: number): number {
    if (!values.has(zoneBits)) {
      const names = ids.filter((_, bit) => zoneBits & (1 << bit)).map((id) => format.zones[id]);
      values.set(zoneBits, valueOf(names.sort().join(" ")));
    }
    return values.get(zoneBits)!;
  }
  function rowOf(crossings: Crossing<CellLine>[], dx: number): Row {
    const row: Row = [];
    let inside = crossings.reduce((bits, { line }) => bits ^ line.zoneBits, 0);
    for (const { x, line } of crossings) {
      extend(row, x - dx >= width ? end : columnAt(grid, box.west + (x - dx) * degreesPerStep), valueOfBits(inside));
      inside ^= line.zoneBits;
    }
    extend(row, end, SEA);
    return row;
  }

  const level = crossingsOf(lines, heights);
  let rows = level.map((crossings) => rowOf(crossings, 0));
  for (const [dx, dy] of NUDGES.slice(1)) {
    if (!rows.some(hasSea)) break;
    const nudged = dy
      ? crossingsOf(
          lines,
          heights.map((y) => y + dy),
        )
      : level;
    rows = rows.map((row, index) =>
      nudged[index].length && hasSea(row) ? fillSea(row, rowOf(nudged[index], dx)) : row,
    );
  }
  return rows;
}

/** Extends `rows` by one world. Of two leaves side by side, the western must come first. */
export function scanLeaves(rows: Row[], grid: Grid, leaves: Leaf[], format: Format, valueOf: ValueOf): void {
  const { world } = format;
  for (const leaf of leaves) {
    const { box } = leaf;
    // The index stops short of the poles and the date line, and its outer leaves answer for the rest.
    const start = columnAt(grid, box.west > world.west ? box.west : -180);
    const end = columnAt(grid, box.east < world.east ? box.east : 180);
    const first = box.north < world.north ? countFrom(grid.latitudes, box.north) : 0;
    const last = box.south > world.south ? countFrom(grid.latitudes, box.south) : rows.length;
    if (start === end || first === last) continue;
    if (leaf.cell) {
      const within = { ...grid, latitudes: grid.latitudes.slice(first, last) };
      scanCell(leaf, within, end, format, valueOf).forEach((runs, index) => {
        for (const run of runs) extend(rows[first + index], run.end, run.value);
      });
    } else {
      const value = leaf.zone ? valueOf(leaf.zone) : SEA;
      for (let row = first; row < last; row++) extend(rows[row], end, value);
    }
  }
}
