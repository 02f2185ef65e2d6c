import { toLonLat } from "../earth/position";
import { boxOf, isInDegrees, type Viewport } from "../map/viewport";

/** The latitude at which the square world of Web Mercator ends. */
const MERCATOR_LIMIT = 85.0511;

export interface Grid {
  longitudes: number[];
  /** From the north. A row beyond the world's edge has NaN. */
  latitudes: number[];
}

/** The middles of the cells into which a viewport with north at its top is cut. */
export function gridOf(viewport: Viewport, columns: number, rows: number): Grid {
  const { xmin, ymin, xmax, ymax, spatialReference } = boxOf(viewport);
  const position = (x: number, y: number): number[] => toLonLat({ x, y, spatialReference }) ?? [NaN, NaN];
  const middles = (from: number, to: number, length: number): number[] =>
    Array.from({ length }, (_, index) => from + ((to - from) * (index + 0.5)) / length);
  const limit = isInDegrees(viewport) ? 90 : MERCATOR_LIMIT;
  return {
    longitudes: middles(xmin, xmax, columns).map((x) => position(x, 0)[0]),
    latitudes: middles(ymax, ymin, rows)
      .map((y) => position(0, y)[1])
      .map((degrees) => (Math.abs(degrees) > limit ? NaN : degrees)),
  };
}
