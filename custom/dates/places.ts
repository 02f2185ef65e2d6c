// The zone of a feature, from its shape.
import { zonesAt } from "../earth/manyZones";
import type { PlaceZone } from "../earth/placeZone";
import { type GeometryJson, pointOn } from "../earth/pointOn";
import { type EsriPoint, type LonLat, toLonLat } from "../earth/position";
import { project } from "../map/project";

/** The geometries of both APIs have the members of their JSON. */
export type Shape = GeometryJson & Partial<Record<"xmin" | "ymin" | "xmax" | "ymax", number>>;

/** The zone of a feature that has no place. Its dates name it, so they are still true. */
export const NOWHERE: PlaceZone = { zone: "UTC", approximate: false };

/** A popup waits this long for the exact shape of its feature. */
const PATIENCE_MS = 5000;

export const isInDegreesOrMercator = (spatialReference: EsriPoint["spatialReference"]): boolean =>
  !!toLonLat({ x: 0, y: 0, spatialReference });

export function pointOf(shape?: Shape | null): number[] | undefined {
  if (!shape) return undefined;
  const { xmin, ymin, xmax, ymax } = shape;
  return pointOn(xmin === undefined ? shape : { x: (xmin + xmax!) / 2, y: (ymin! + ymax!) / 2 });
}

async function positionOf(shape?: Shape | null): Promise<LonLat | undefined> {
  const [x, y] = pointOf(shape) ?? [];
  const position = x === undefined ? undefined : await project({ x, y, spatialReference: shape!.spatialReference });
  return position && Math.abs(position[1]) <= 90 ? position : undefined;
}

/** It never rejects: where a zone cannot be had, it answers `NOWHERE`. */
export async function placesOf(shapes: (Shape | null | undefined)[]): Promise<PlaceZone[]> {
  const positions = await Promise.all(shapes.map(positionOf));
  const known = positions.filter((position) => position !== undefined);
  const places = known.length ? await zonesAt(known, "").catch(() => []) : [];
  return positions.map((position) => (position && places.shift()) ?? NOWHERE);
}

/**
 * The place of a feature whose layer has been asked for its `exact` shape. A map draws with a shape that is only as exact
 * as a pixel, which can lie across a border, so an answer from the `drawn` one is a guess.
 */
export async function exactPlace(
  exact: PromiseLike<Shape | null | undefined>,
  drawn?: Shape | null,
): Promise<PlaceZone> {
  const shape = await new Promise<Shape | null | undefined>((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void Promise.resolve(exact)
      .then(resolve, () => resolve(undefined))
      .finally(() => clearTimeout(timer));
  });
  const [place] = await placesOf([shape ?? drawn]);
  return shape || place === NOWHERE ? place : { ...place, approximate: true };
}
