// Positions as people and other programs write them.
import { AMBIGUOUS, type Reading } from "../base/text";
import { plainAngles, readDegrees } from "./degrees";
import { type LonLat, wrapLongitude } from "./position";

const LONGEST_TEXT = 200;
/** Weather and ocean data count longitudes eastwards all the way round. */
export const MOST_LONGITUDE = 360;

const WKT_POINT =
  /^(?:srid=(?:4326|4269|4258); ?)?(?:multi)?point ?(?:zm|z|m)? ?\( ?\(? ?(\S+) ([^\s()]+)(?: [^\s(),]+){0,2} ?\)? ?\)$/i;
/** RFC 5870, which has the latitude first. */
const GEO_URI = /^geo:([\d.+-]+),([\d.+-]+)(?:,[\d.+-]+)?(?:;u=[\d.]+|\?z=\d+)?$/i;
const LATITUDE_LABEL = /^(?:latitude|lat) ?[:=]? ?/i;
const LONGITUDE_LABEL = /^(?:longitude|long|lon|lng) ?[:=]? ?/i;
/** Minutes or seconds that were rounded up. */
const SIXTY = /\d[ °'′’]+0*60(?!\d)/;

function positionOf(longitude: unknown, latitude: unknown): LonLat | undefined {
  const [x, y] = [readDegrees(longitude, "EW"), readDegrees(latitude, "NS")];
  return Math.abs(x) <= MOST_LONGITUDE && Math.abs(y) <= 90 ? [x, y] : undefined;
}

/** Longitude first, unless letters or labels say otherwise. */
function readPair(first: string, second: string): LonLat | undefined {
  const inOrder = (longitude: string, latitude: string): LonLat | undefined =>
    positionOf(longitude.replace(LONGITUDE_LABEL, ""), latitude.replace(LATITUDE_LABEL, ""));
  return inOrder(first, second) ?? (/[a-z]/i.test(first + second) ? inOrder(second, first) : undefined);
}

/** Every way to cut text in two: at a separator, or beside a hemisphere's letter. */
function halvesOf(text: string): [string, string][] {
  const cuts = [...text.matchAll(/ ?[,;/|] ?| |[NSEW](?=\d)|\d(?=[NSEW]\d)|["”'′’°](?=[NSEW]\d)/gi)];
  return cuts.map(({ 0: cut, index }) => {
    const end = index + cut.length;
    return [text.slice(0, /^[ ,;/|]/.test(cut) ? index : end), text.slice(end)];
  });
}

function readText(input: string): Reading<LonLat> {
  const text = plainAngles(input).replace(/^[[(] ?(.*?) ?[\])]$/, "$1");
  const wkt = WKT_POINT.exec(text);
  if (wkt) return positionOf(wkt[1], wkt[2]);
  const uri = GEO_URI.exec(text);
  if (uri) return positionOf(uri[2], uri[1]);
  const pairs = halvesOf(text).filter((halves) => readPair(...halves));
  // In "10° 60,5" the 60 starts the latitude.
  const unrounded = pairs.filter((halves) => !SIXTY.test(halves.join()));
  const found = (unrounded.length ? unrounded : pairs).map((halves) => readPair(...halves));
  return new Set(found.map(String)).size > 1 ? AMBIGUOUS : found[0];
}

function readFields(fields: Record<string, unknown>): Reading<LonLat> {
  const { type, coordinates, geometry } = fields;
  if (type === "Feature") return readUnwrapped(geometry);
  if (Array.isArray(coordinates)) {
    const point: unknown =
      type === "MultiPoint" && coordinates.length === 1 ? coordinates[0] : type === "Point" && coordinates;
    return Array.isArray(point) ? positionOf(point[0], point[1]) : undefined;
  }
  const field = (name: RegExp): unknown => {
    const value = fields[Object.keys(fields).find((key) => name.test(key)) ?? ""];
    // Google's LatLng has methods.
    return typeof value === "function" ? value.call(fields) : value;
  };
  return positionOf(field(/^(longitude|long|lon|lng)$/i), field(/^(latitude|lat)$/i));
}

/** Like `readWrittenPosition`, but a longitude beyond 180 stays as it is written. */
export function readUnwrapped(input: unknown): Reading<LonLat> {
  try {
    if (typeof input === "string") {
      if (input.length > LONGEST_TEXT) return undefined;
      return input.trim().startsWith("{") ? readFields(JSON.parse(input)) : readText(input);
    }
    if (!Array.isArray(input)) return readFields(input as Record<string, unknown>);
    return input.length === 2 ? readPair(`${input[0]}`, `${input[1]}`) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads degrees with minutes and seconds, hemisphere letters, decimal commas, WKT, `{lat, lng}` and GeoJSON points. */
export function readWrittenPosition(input: unknown): Reading<LonLat> {
  const read = readUnwrapped(input);
  return Array.isArray(read) ? [wrapLongitude(read[0]), read[1]] : read;
}
