// Arithmetic on the rings and paths of Esri JSON.

/** It closes by itself, whether or not it repeats its first vertex. */
export type Ring = number[][];

export const isVertex = (vertex: unknown): boolean =>
  Array.isArray(vertex) && Number.isFinite(vertex[0]) && Number.isFinite(vertex[1]);
export const edges = (ring: Ring): number[][][] => ring.map((from, index) => [from, ring[(index + 1) % ring.length]]);
export const clockwiseArea = (ring: Ring): number =>
  edges(ring).reduce((sum, [a, b]) => sum + ((b[0] - a[0]) * (b[1] + a[1])) / 2, 0);

export const range = (vertices: Ring, axis: number): number[] =>
  vertices.reduce(
    ([min, max], vertex) => [Math.min(min, vertex[axis]), Math.max(max, vertex[axis])],
    [Infinity, -Infinity],
  );

/** Where the level line at `y` crosses a ring. */
export const crossings = (ring: Ring, y: number): number[] =>
  edges(ring)
    .filter(([a, b]) => a[1] > y !== b[1] > y)
    .map(([a, b]) => a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]));
