// The point of a GeoJSON or Esri geometry, and its spatial reference.
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import { type EsriPoint, toLonLat } from "../../earth/position";
import { textOf } from "../columns/cells";

export type Reference = EsriPoint["spatialReference"];

/** A geometry, a feature and a collection can each declare their spatial reference. */
export interface Referenced {
  spatialReference?: Reference;
  crs?: { properties?: { name?: unknown; code?: unknown } } | null;
}

export interface Geometry extends Referenced {
  type?: string;
  x?: unknown;
  y?: unknown;
  coordinates?: unknown;
  points?: unknown;
  geometries?: unknown;
}

/** How a feature set has turned its coordinates into whole steps on a grid. */
export interface Transform {
  originPosition?: unknown;
  scale?: unknown;
  translate?: unknown;
}

/** WGS84 and what lies within two metres of it: NAD83 and its renewals, ETRS89, GDA, SIRGAS, NZGD2000, JGD and CGCS2000. */
const DEGREE_WKIDS = [4326, 4979, 4269, 4152, 4617, 4759, 6318, 4258, 4283, 7844, 4674, 4167, 4612, 6668, 4490];
const DEGREE_NAMES = /^(GCS_)?(WGS[_ ](19)?84|North_American_1983|NAD_?(19)?83|ETRS_?(19)?89)$/;

/** The spatial reference that `json` declares, unless that is in degrees. It refuses all but Web Mercator. */
export function mercatorOf({ spatialReference, crs }: Referenced, inherited?: Reference): Reference {
  const crsName = textOf(crs?.properties?.name ?? crs?.properties?.code);
  const reference = crsName
    ? { wkid: /CRS:?8[34]$/i.test(crsName) ? 4326 : Number(/\d{1,9}$/.exec(crsName.slice(-20))?.[0]) }
    : spatialReference;
  const wkid = Number(reference?.latestWkid ?? reference?.wkid);
  const wktName = /"([^"]*)"/.exec(textOf(reference?.wkt ?? reference?.wkt2))?.[1];
  if (!crsName && !wkid && !wktName) return inherited;
  if (DEGREE_WKIDS.includes(wkid) || DEGREE_NAMES.test(wktName ?? "")) return undefined;
  const known = { wkid: wkid || (/^WGS.*(Web_|Pseudo-)Mercator/.test(wktName ?? "") ? 3857 : 0) };
  if (toLonLat({ x: 0, y: 0, spatialReference: known })) return known;
  throw new Problem("projection", { value: quote(crsName || wktName || `WKID ${wkid}`) });
}

/** Collections within collections are followed this far. */
const DEEPEST = 8;

function pointsOf(geometry: Geometry | null | undefined, depth = 0): unknown[] {
  const { type, coordinates, points, geometries, x, y } = geometry ?? {};
  if (Array.isArray(geometries)) return depth < DEEPEST ? geometries.flatMap((part) => pointsOf(part, depth + 1)) : [];
  const several = type === "MultiPoint" ? coordinates : points;
  if (Array.isArray(several)) return several;
  if (type === "Point" && Array.isArray(coordinates)) return coordinates.length ? [coordinates] : [];
  // ArcGIS writes an empty point with null or "NaN".
  return x == null || x === "NaN" ? [] : [[x, y]];
}

/** The coordinates of a geometry's only point. Lines and areas beside it do not count, as with a pin in an outline. */
export function onlyPointOf(geometry: Geometry | null | undefined): unknown[] | undefined {
  const [point, ...others] = pointsOf(geometry);
  return Array.isArray(point) && !others.length && point[0] != null && point[0] !== "NaN" ? point : undefined;
}

const isPair = (value: unknown): value is number[] =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);

/** What turns steps on the grid back into coordinates. It is undefined for a transform that makes no sense. */
export function unquantizer(transform: Transform): ((point: unknown[]) => unknown[]) | undefined {
  const { originPosition, scale, translate } = transform;
  const origin = /^(?:(upper|top)|lower|bottom)-?left$/i.exec(textOf(originPosition) || "upperLeft");
  if (!origin || !isPair(scale) || !isPair(translate) || !scale[0] || !scale[1]) return undefined;
  // From an upper corner, the steps count downwards.
  const steps = [scale[0], origin[1] ? -scale[1] : scale[1]];
  return (point) => steps.map((step, axis) => translate[axis] + step * Number(point[axis] ?? NaN));
}
