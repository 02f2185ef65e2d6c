// Lists as JSON: places, GeoJSON and Esri feature sets.
import { memo } from "../../base/memo";
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import { type EsriPoint, toLonLat } from "../../earth/position";
import { cellOf, type Cells, pickCells, textOf } from "../columns/cells";
import { Column } from "../columns/Column";
import { chooseColumns, hasDegrees, headingsRead } from "../columns/columnChoice";
import { type Columns, lackingFields, NO_PIECES } from "../columns/headings";
import { letteredColumns } from "../columns/pieceColumns";
import {
  collect,
  lackingColumns,
  type ListContext,
  MAX_PLACES,
  type PlaceList,
  type ReadColumns,
  unreadable,
} from "../placeList";
import { degreesOf, MOST_DEGREES } from "../columns/rowPosition";

type Reference = EsriPoint["spatialReference"];

/** What is read of a GeoJSON or Esri feature, or of a collection of them. */
interface Json {
  places?: unknown;
  features?: unknown;
  type?: unknown;
  properties?: { exceededTransferLimit?: unknown };
  attributes?: object;
  geometry?: (Partial<EsriPoint> & { type?: string; coordinates?: unknown; points?: unknown }) | null;
  spatialReference?: Reference;
  crs?: { properties?: { name?: unknown; code?: unknown } } | null;
  displayFieldName?: unknown;
  exceededTransferLimit?: unknown;
  error?: { code?: unknown; message?: unknown };
}

/** WGS84 and what lies within two metres of it: NAD83 and its renewals, ETRS89, GDA, SIRGAS, NZGD2000, JGD and CGCS2000. */
const DEGREE_WKIDS = [4326, 4979, 4269, 4152, 4617, 4759, 6318, 4258, 4283, 7844, 4674, 4167, 4612, 6668, 4490];
const DEGREE_NAMES = /^(GCS_)?(WGS[_ ](19)?84|North_American_1983|NAD_?(19)?83|ETRS_?(19)?89)$/;

/** The spatial reference that `json` declares, unless that is in degrees. It refuses all but Web Mercator. */
function mercatorOf({ spatialReference, crs }: Json, inherited?: Reference): Reference {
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

/** With a point, none of the columns for a position is read. */
const NO_POSITION = { ...NO_PIECES, position: [], longitude: [], latitude: [] };

function coordinatesOf(geometry: Json["geometry"]): unknown[] {
  const { type, coordinates, points, x, y } = geometry ?? {};
  const several = type === "MultiPoint" ? coordinates : points;
  const point: unknown = Array.isArray(several) && several.length === 1 ? several[0] : type === "Point" && coordinates;
  return Array.isArray(point) ? point : [x, y];
}

/** A feature's point beats its columns, unless only they are in degrees. */
function withPoint(cells: Cells, item: Json, list: Json): Cells {
  const [x, y] = coordinatesOf(item.geometry).map((each) => cellOf("", each).value);
  // ArcGIS writes an empty point with null or "NaN".
  if (x == null || x === "NaN") return cells;
  const columnsWillDo =
    Math.abs(degreesOf(cells.longitude[0]?.value, "longitude")) <= 180 &&
    Math.abs(degreesOf(cells.latitude[0]?.value, "latitude")) <= 90;
  let spatialReference: Reference;
  try {
    spatialReference = mercatorOf(item.geometry as Json, mercatorOf(item, mercatorOf(list)));
  } catch (problem) {
    if (columnsWillDo) return cells;
    throw problem;
  }
  const position = spatialReference ? toLonLat({ x: Number(x), y: Number(y ?? NaN), spatialReference })! : [x, y];
  if (columnsWillDo && position.some((value) => Math.abs(Number(value)) > MOST_DEGREES)) return cells;
  const [longitude, latitude] = position.map((value) => (value === undefined ? [] : [cellOf("", value)]));
  return { ...cells, ...NO_POSITION, longitude, latitude };
}

const attributesOf = (item: Json): object => item.attributes ?? item.properties ?? item;

/** The values of all items under each key. Items need not have the same keys. */
function columnsByKey(items: Json[]): Map<string, Column> {
  const values = new Map<string, unknown[]>();
  for (const item of items) {
    for (const [key, value] of Object.entries(attributesOf(item))) {
      if (!values.has(key)) values.set(key, []);
      values.get(key)!.push(value);
    }
  }
  return new Map([...values].map(([key, ofKey]) => [key, new Column(key, ofKey)]));
}

/** Reads an array of places or features, GeoJSON or an Esri feature set. It throws a `Problem` for anything else. */
export function readPlaceList(input: unknown, { baseUrl, source, fields }: ListContext): PlaceList {
  const json: Json = Object(input);
  const given = Array.isArray(input) ? input : json.type === "Feature" ? [json] : (json.features ?? json.places);
  if (!Array.isArray(given)) {
    const cause = [json.error?.code, json.error?.message].map(textOf).join(" ").trim();
    throw cause ? new Problem("notLoaded", { value: source, cause: quote(cause) }) : unreadable(source);
  }
  const items: Json[] = Array.from(given.slice(0, MAX_PLACES + 1), (item) => Object(item));
  const byKey = columnsByKey(items);
  const header = [...byKey.keys()];
  const columnsOf = memo((keys: string) =>
    chooseColumns(
      (JSON.parse(keys) as string[]).map((key) => byKey.get(key)!),
      fields,
      textOf(json.displayFieldName) || undefined,
    ),
  );
  // This refuses an unknown projection once, and not for each row.
  if (!hasDegrees([...byKey.values()], columnsOf(JSON.stringify(header)))) mercatorOf(json);

  // Items mostly share their columns, so each set is noted once.
  const used = new Map<Columns, { keys: string[]; hasPoint: boolean }>();
  function cellsOf(item: Json): Cells {
    const [keys, values] = [Object.keys(attributesOf(item)), Object.values(attributesOf(item))];
    const columns = columnsOf(JSON.stringify(keys));
    const table = keys.map((key) => byKey.get(key)!);
    const own = pickCells(columns, keys, values, letteredColumns(table, columns));
    const cells = fields?.longitude || fields?.latitude ? own : withPoint(own, item, json);
    if (cells === own || !used.has(columns)) used.set(columns, { keys, hasPoint: cells !== own });
    return cells;
  }
  const rows = collect(
    items.map((item, index) => [index + 1, () => cellsOf(item)]),
    baseUrl,
  );
  const read: ReadColumns["read"] = {};
  for (const [columns, { keys, hasPoint }] of [...used].reverse())
    Object.assign(read, headingsRead(hasPoint ? { ...columns, ...NO_POSITION } : columns, keys));
  const list = { ...rows, columns: { found: header, read } };

  if (header.length && (fields || !list.places.length)) {
    const lacking = lackingFields(
      columnsOf(JSON.stringify(header)),
      fields,
      items.some(({ geometry }) => geometry),
    );
    if (lacking.length) throw lackingColumns(source, lacking, header);
  }
  return json.exceededTransferLimit || json.properties?.exceededTransferLimit
    ? { ...list, remark: new Problem("partial") }
    : list;
}

/** Like `readPlaceList`, for JSON as text. */
export function parsePlaceList(text: string, context: ListContext): PlaceList {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch (error) {
    // The browser's own words say where the JSON breaks.
    throw new Problem("notLoaded", { value: context.source, cause: (error as Error).message });
  }
  return readPlaceList(json, context);
}
