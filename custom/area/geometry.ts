import { quote } from "../base/text";
import { EARTH_RADIUS_METRES, toLonLat } from "../earth/position";
import { clockwiseArea, crossings, edges, isVertex, range, type Ring } from "../earth/rings";
import { QueryFault } from "../map/features/types";
import type { AreaJson, ExtentJson, PolygonJson, Reference } from "./types";

/** WGS84, NAD27, NAD83, ETRS89, GDA94, CGCS2000, NAD83(CSRS) and SIRGAS 2000. */
const DEGREE_WKIDS = [4326, 4267, 4269, 4258, 4283, 4490, 4617, 4674];
const MOST_WORLDS = 32;
/** How far an edge may stray when the server projects it, as a share of the area's size: under a pixel on screen. */
const STRAY = 1 / 4000;

const span = (vertices: Ring, axis: number): number => range(vertices, axis).reduce((min, max) => max - min);
const hasExtent = (ring: Ring): boolean => ring.length > 2 && span(ring, 0) > 0 && span(ring, 1) > 0;

/** Esri reads a clockwise ring as an outline and any other as a hole. Here a hole is a ring inside an outline. */
function orient(rings: Ring[]): Ring[] {
  const boxes = rings.map((ring) => [range(ring, 0), range(ring, 1)]);
  const isInside = (inner: number, outer: number): boolean => {
    if (!boxes[inner].every(([min, max], axis) => min >= boxes[outer][axis][0] && max <= boxes[outer][axis][1]))
      return false;
    // A hole may touch its outline, so a few vertices vote.
    const sample = rings[inner].filter((_, index, { length }) => index % Math.ceil(length / 7) === 0);
    return (
      sample.filter(([x, y]) => crossings(rings[outer], y).filter((at) => at > x).length % 2).length > sample.length / 2
    );
  };
  const areas = rings.map(clockwiseArea);
  return rings.map((ring, inner) => {
    const depth = rings.filter(
      (_, outer) => Math.abs(areas[outer]) > Math.abs(areas[inner]) && isInside(inner, outer),
    ).length;
    return areas[inner] > 0 === (depth % 2 === 0) ? ring : [...ring].reverse();
  });
}

/** The part of a ring from `-limit` to `limit` on one axis. */
const clip = (whole: Ring, axis: number, limit: number): Ring =>
  [-1, 1].reduce(
    (ring, side) =>
      edges(ring).flatMap(([a, b]) => {
        const [fromInside, toInside] = [a, b].map((vertex) => vertex[axis] * side <= limit);
        const kept = fromInside ? [a] : [];
        if (fromInside === toInside) return kept;
        const share = (limit * side - a[axis]) / (b[axis] - a[axis]);
        return [...kept, a.map((value, index) => (index === axis ? limit * side : value + share * (b[index] - value)))];
      }),
    whole,
  );

/** A server projects only vertices, which would bend a long edge away from the one on the map. */
const densify = (ring: Ring, longest: number): Ring =>
  edges(ring).flatMap(([a, b]) => {
    const steps = Math.min(64, Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1]) / longest));
    return Array.from({ length: steps }, (_, step) =>
      a.map((value, axis) =>
        step && value !== b[axis] ? +(value + ((b[axis] - value) * step) / steps).toPrecision(10) : value,
      ),
    );
  });

function extentRing({ xmin, ymin, xmax, ymax }: ExtentJson, halfWorld: number): Ring {
  // An extent across the antimeridian can be written from 170 to -170.
  if (xmax < xmin && halfWorld) xmax += 2 * halfWorld;
  if (halfWorld && xmax - xmin >= 2 * halfWorld) [xmin, xmax] = [-halfWorld, halfWorld];
  return [
    [xmin, ymin],
    [xmin, ymax],
    [xmax, ymax],
    [xmax, ymin],
  ];
}

/** A spatial reference as plain JSON, from that or from one of the API's objects. */
export const plainReference = (reference?: Reference | null): Reference => {
  const wkid = reference?.wkid ?? reference?.latestWkid;
  if (wkid) return { wkid };
  if (reference?.wkt) return { wkt: reference.wkt };
  return reference?.wkt2 ? { wkt2: reference.wkt2 } : { wkid: 4326 };
};

/**
 * The polygons to ask a server for, one for each world that the area reaches into, all moved into the server's world.
 * They can overlap, and so cannot be rings of one polygon.
 */
export function queryPolygons(area: AreaJson): Required<PolygonJson>[] {
  const refuse = (): never => {
    const examples = '{"xmin": -125, "ymin": 32, "xmax": -114, "ymax": 42}';
    throw new QueryFault("badValue", { property: "geometry", value: quote(area), examples }, false);
  };
  if (!area || typeof area !== "object") refuse();
  const spatialReference = plainReference(area.spatialReference);
  const inDegrees =
    DEGREE_WKIDS.includes(spatialReference.wkid!) ||
    /^\s*GEO(GC|DCRS)/.test(spatialReference.wkt ?? spatialReference.wkt2 ?? "");
  const radius = inDegrees ? 180 / Math.PI : EARTH_RADIUS_METRES;
  const halfWorld = inDegrees ? 180 : toLonLat({ x: 0, y: 0, spatialReference }) ? Math.PI * radius : 0;

  const given = "rings" in area ? area.rings : [extentRing(area, halfWorld)];
  if (!Array.isArray(given) || !given.every((ring) => Array.isArray(ring) && ring.every(isVertex))) refuse();
  const rings = orient(given.map((ring) => ring.map(([x, y]) => [x, y])).filter(hasExtent));
  if (!rings.length) refuse();

  const [first, last] = halfWorld ? range(rings.flat(), 0).map((x) => Math.round(x / (2 * halfWorld))) : [0, 0];
  if (last - first >= MOST_WORLDS) refuse();
  return Array.from({ length: last - first + 1 }, (_, index) =>
    rings
      .map((ring) =>
        halfWorld
          ? clip(
              ring.map(([x, y]) => [x - (first + index) * 2 * halfWorld, y]),
              0,
              halfWorld,
            )
          : ring,
      )
      .map((ring) => (inDegrees ? clip(ring, 1, 90) : ring))
      .filter(hasExtent),
  )
    .filter((part) => part.length)
    .map((part) => {
      const vertices = part.flat();
      const longest = Math.sqrt(8 * radius * STRAY * Math.hypot(span(vertices, 0), span(vertices, 1)));
      return { rings: part.map((ring) => densify(ring, longest)).map((ring) => [...ring, ring[0]]), spatialReference };
    });
}
