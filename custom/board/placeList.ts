import { Problem } from "../base/Problems";
import { quote } from "../base/text";
import { type EsriPoint, toLonLat } from "../earth/position";
import { type Fields, pickFields, type Place, readPlace, textOf } from "./placeRow";

export const MAX_PLACES = 5000;

export interface RowFault {
  row: number;
  /** The place's name, where it has one. */
  name: string;
  fault: Problem;
}

export interface PlaceList {
  places: Place[];
  faults: RowFault[];
}

type Reference = EsriPoint["spatialReference"];

/** What is read of a GeoJSON or Esri feature, or of a collection of them. */
interface Json {
  places?: unknown;
  features?: unknown;
  type?: unknown;
  properties?: object;
  attributes?: object;
  geometry?: (Partial<EsriPoint> & { type?: string; coordinates?: unknown[] }) | null;
  spatialReference?: Reference;
  crs?: { properties?: { name?: unknown; code?: unknown } } | null;
  error?: { code?: unknown; message?: unknown };
}

/** Reads each row's fields, which may throw a `Problem`, so that a bad row costs only itself. */
export function collect(rows: [row: number, fields: () => Fields][], baseUrl: string): PlaceList {
  if (rows.length > MAX_PLACES) throw new Problem("tooMany", { limit: MAX_PLACES });
  const list: PlaceList = { places: [], faults: [] };
  for (const [row, read] of rows) {
    let name = "";
    const note = (fault: Problem): unknown => list.faults.push({ row, name, fault });
    try {
      const fields = read();
      name = quote(textOf(fields.name));
      list.places.push(readPlace(fields, baseUrl, note));
    } catch (fault) {
      if (!(fault instanceof Problem)) throw fault;
      note(fault);
    }
  }
  return list;
}

/** The spatial reference that `json` declares, unless that is WGS84. It refuses all but Web Mercator. */
function mercatorOf({ spatialReference, crs }: Json, inherited?: Reference): Reference {
  const crsName = textOf(crs?.properties?.name ?? crs?.properties?.code);
  const reference = crsName ? { wkid: /CRS:?84$/i.test(crsName) ? 4326 : Number(/\d{1,9}$/.exec(crsName.slice(-20))?.[0]) } : spatialReference;
  const wkid = Number(reference?.latestWkid ?? reference?.wkid);
  const wktName = /"([^"]*)"/.exec(textOf(reference?.wkt))?.[1];
  if (!crsName && !wkid && !wktName) return inherited;
  if (wkid === 4326 || /^(GCS_WGS_1984|WGS 84)$/.test(wktName ?? "")) return undefined;
  const known = { wkid: wkid || (/^WGS.*(Web_|Pseudo-)Mercator/.test(wktName ?? "") ? 3857 : 0) };
  if (toLonLat({ x: 0, y: 0, spatialReference: known })) return known;
  throw new Problem("projection", { value: quote(crsName || wktName || `WKID ${wkid}`) });
}

function fieldsOf(item: Json, listReference: Reference): Fields {
  const fields = pickFields(Object.entries(item.attributes ?? item.properties ?? item));
  const { geometry } = item;
  const [x, y] = (geometry?.type === "Point" && Array.isArray(geometry.coordinates) ? geometry.coordinates : [geometry?.x, geometry?.y]);
  // ArcGIS writes an empty point with null or "NaN".
  if (x == null || x === "NaN") return fields;
  const spatialReference = mercatorOf(geometry as Json, mercatorOf(item, listReference));
  const [longitude, latitude] = spatialReference
    ? toLonLat({ x: Number(x), y: Number(y ?? NaN), spatialReference })!
    : [x, y];
  return { ...fields, longitude, latitude };
}

/** Reads an array of places or features, GeoJSON or an Esri feature set. It throws a `Problem` that quotes `source` for anything else. */
export function readPlaceList(input: unknown, baseUrl: string, source: string): PlaceList {
  const json: Json = Object(input);
  const items = Array.isArray(input) ? input : json.type === "Feature" ? [json] : json.features ?? json.places;
  if (!Array.isArray(items)) {
    const cause = [json.error?.code, json.error?.message].map(textOf).join(" ").trim();
    throw cause ? new Problem("notLoaded", { value: source, cause: quote(cause) }) : unreadable(source);
  }
  const reference = mercatorOf(json);
  return collect(Array.from(items.slice(0, MAX_PLACES + 1), (item, index) => [index + 1, () => fieldsOf(Object(item), reference)]), baseUrl);
}

export const unreadable = (source: string): Problem =>
  new Problem("unreadable", { value: source, examples: "JSON · GeoJSON · CSV (name, timeZone / longitude, latitude)" });

/** Like `readPlaceList`, for JSON as text. */
export function parsePlaceList(text: string, baseUrl: string, source: string): PlaceList {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (error) {
    // The browser's own words say where the JSON breaks.
    throw new Problem("notLoaded", { value: source, cause: (error as Error).message });
  }
  return readPlaceList(json, baseUrl, source);
}
