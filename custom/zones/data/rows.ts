// A picture as rows of samples, each stored as its runs of one value, so that the work grows with the borders and not the area.

/** Reaches from the end of the run before it up to the column `end`. */
export interface Run {
  end: number;
  value: number;
}

export type Row = Run[];

/** The values that are no zone's. */
export const [OUTSIDE, SEA] = [-1, 0];

/** Where the samples lie: each in the middle of its column. */
export interface Grid {
  /** The longitude at which the first column begins. It may lie beyond the date line. */
  west: number;
  columnsPerDegree: number;
  columns: number;
  /** That of each row, from north to south. */
  latitudes: number[];
}

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export const eastOf = ({ west, columns, columnsPerDegree }: Grid): number => west + columns / columnsPerDegree;

/** The first column whose sample lies east of a longitude. */
export const columnAt = ({ west, columnsPerDegree, columns }: Grid, longitude: number): number =>
  clamp(Math.round((longitude - west) * columnsPerDegree), 0, columns);

/** Extends a row up to `end`, if it is shorter. */
export function extend(row: Row, end: number, value: number): void {
  const last = row.length ? row[row.length - 1] : undefined;
  if (end <= (last?.end ?? 0)) return;
  if (last?.value === value) last.end = end;
  else row.push({ end, value });
}

export const hasSea = (row: Row): boolean => row.some(({ value }) => value === SEA);

/** A row with what another of the same length has in place of its sea. */
export function fillSea(row: Row, filling: Row): Row {
  const filled: Row = [];
  let next = 0;
  for (const { end, value } of row) {
    for (; filling[next].end < end; next++) if (value === SEA) extend(filled, filling[next].end, filling[next].value);
    extend(filled, end, value === SEA ? filling[next].value : value);
  }
  return filled;
}

/** How many of some falling heights are at least `y`. */
export function countFrom(heights: number[], y: number): number {
  let [low, high] = [0, heights.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (heights[middle] >= y) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface Crossing<Line> {
  x: number;
  line: Line;
}

function insert<Line>(row: Crossing<Line>[], crossing: Crossing<Line>): void {
  let place = row.push(crossing) - 1;
  for (; place > 0 && row[place - 1].x > crossing.x; place--) row[place] = row[place - 1];
  row[place] = crossing;
}

/**
 * For each of some falling heights, where lines cross it, from west to east. `points` has x and y by turns.
 * It is quickest if the lines come in about that order.
 */
export function crossingsOf<Line extends { points: number[] }>(lines: Line[], heights: number[]): Crossing<Line>[][] {
  const crossings = heights.map((): Crossing<Line>[] => []);
  for (const line of lines) {
    const { points } = line;
    let row = countFrom(heights, points[1]);
    for (let index = 2; index < points.length; index += 2) {
      const x = points[index];
      const y = points[index + 1];
      const slope = (x - points[index - 2]) / (y - points[index - 1]);
      for (; row < heights.length && heights[row] >= y; row++)
        insert(crossings[row], { x: x + (heights[row] - y) * slope, line });
      for (; row > 0 && heights[row - 1] < y; row--)
        insert(crossings[row - 1], { x: x + (heights[row - 1] - y) * slope, line });
    }
  }
  return crossings;
}
