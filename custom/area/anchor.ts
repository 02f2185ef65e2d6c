// Where on the map a row's popup belongs.
import { pointOn } from "../earth/pointOn";
import { type EsriPoint, toLonLat } from "../earth/position";
import type { ExtentJson, GeometryJson } from "./types";

/** A point of a geometry. It is the one that gives the row its zone, unless only another part of the geometry is in sight. */
export function anchorOf(
  geometry: GeometryJson,
  extent?: ExtentJson | null,
): { point: EsriPoint; inSight: boolean } | undefined {
  const middle = pointOn(geometry);
  if (!middle) return undefined;
  const toPoint = ([x, y]: number[]): EsriPoint => ({ x, y, spatialReference: geometry.spatialReference });
  if (!extent) return { point: toPoint(middle), inSight: false };
  const { xmin, ymin, xmax, ymax, spatialReference } = extent;
  // A map that wraps shows the same place again in each world.
  const degreesPerUnit = toLonLat({ x: 1, y: 0, spatialReference })?.[0];
  const world = degreesPerUnit && 360 / degreesPerUnit;
  const [centerX, centerY] = [(xmin + xmax) / 2, (ymin + ymax) / 2];
  const shown = (points: number[][]): number[][] =>
    points
      .map(([x, y]) => [world ? x + world * Math.round((centerX - x) / world) : x, y])
      .filter(([x, y]) => x >= xmin && x <= xmax && y >= ymin && y <= ymax);
  const offCenter = ([x, y]: number[]): number => Math.hypot(x - centerX, y - centerY);
  const corners = geometry.points ?? (geometry.rings ?? geometry.paths)?.flat() ?? [];
  const best = shown([middle])[0] ?? shown(corners).sort((a, b) => offCenter(a) - offCenter(b))[0];
  return { point: toPoint(best ?? middle), inSight: !!best };
}
