import type { EsriPoint } from "./position";
import { clockwiseArea, crossings, edges, isVertex, range, type Ring } from "./rings";

/** Esri JSON of a point (`x`, `y`), multipoint (`points`), line (`paths`) or area (`rings`). */
export interface GeometryJson {
  x?: number;
  y?: number;
  points?: number[][];
  paths?: number[][][];
  rings?: number[][][];
  spatialReference?: EsriPoint["spatialReference"];
}

const largest = <Item>(items: Item[], size: (item: Item) => number): Item | undefined =>
  items.map((item) => ({ item, size: size(item) })).sort((a, b) => b.size - a.size)[0]?.item;

function middleOfLine(paths: Ring[]): number[] | undefined {
  const lengths = (path: Ring): number[] =>
    edges(path)
      .slice(0, -1)
      .map(([a, b]) => Math.hypot(b[0] - a[0], b[1] - a[1]));
  const total = (path: Ring): number => lengths(path).reduce((sum, length) => sum + length, 0);
  const path = largest(paths, total) ?? [];
  let left = total(path) / 2;
  for (const [index, length] of lengths(path).entries()) {
    if (length && left <= length)
      return [0, 1].map((axis) => path[index][axis] + ((path[index + 1][axis] - path[index][axis]) * left) / length);
    left -= length;
  }
  return path[0];
}

/** The middle of the widest stretch halfway up the largest ring. A centroid can lie outside, in another zone. */
function insideArea(rings: Ring[]): number[] | undefined {
  const outline = largest(rings, (ring) => Math.abs(clockwiseArea(ring))) ?? [];
  const y = range(outline, 1).reduce((min, max) => (min + max) / 2);
  const xs = rings.flatMap((ring) => crossings(ring, y)).sort((a, b) => a - b);
  const widest = largest(
    xs.flatMap((x, index) => (index % 2 ? [[xs[index - 1], x]] : [])),
    ([from, to]) => to - from,
  );
  return widest ? [(widest[0] + widest[1]) / 2, y] : outline[0];
}

/** A point that lies on a geometry, in its coordinates; undefined for an empty one. */
export function pointOn({ x, y, points, paths, rings }: GeometryJson): number[] | undefined {
  const vertex = rings ? insideArea(rings) : paths ? middleOfLine(paths) : points ? points[0] : [x!, y!];
  return isVertex(vertex) ? vertex : undefined;
}
