// Lists as JSON: places, GeoJSON and Esri feature sets.
import { memo } from "../../base/memo";
import { Problem } from "../../base/Problems";
import { mayPass } from "../../base/outage";
import { quote } from "../../base/text";
import { toLonLat } from "../../earth/position";
import { MOST_LONGITUDE } from "../../earth/positionText";
import { hasDegrees } from "../columns/axisColumns";
import { cellOf, type Cells, pickCells, textOf } from "../columns/cells";
import { Column } from "../columns/Column";
import { chooseColumns, chooseEnglishColumns, type ListFacts } from "../columns/columnChoice";
import { headingsRead, needsTown, notesOnColumns } from "../columns/columnReport";
import { ALL_FIELDS, type Columns, columnsFor, namesPosition, NO_POSITION } from "../columns/fieldNames";
import { lackingFields } from "../columns/headings";
import { letteredColumns } from "../columns/pieceColumns";
import { degreesOf, MOST_DEGREES } from "../columns/rowPosition";
import {
  collect,
  lackingColumns,
  type ListContext,
  MAX_PLACES,
  Outage,
  type PlaceList,
  type ReadColumns,
  unreadable,
} from "../placeList";
import {
  type Geometry,
  mercatorOf,
  onlyPointOf,
  type Reference,
  type Referenced,
  type Transform,
  unquantizer,
} from "./placeGeometry";

/** What is read of a GeoJSON or Esri feature, of a collection of them, or of a server's error. */
interface Json extends Referenced {
  places?: unknown;
  foundTown?: unknown;
  features?: unknown;
  type?: unknown;
  properties?: { exceededTransferLimit?: unknown };
  attributes?: object;
  geometry?: Geometry | null;
  transform?: Transform | null;
  displayFieldName?: unknown;
  exceededTransferLimit?: unknown;
  error?: { code?: unknown; message?: unknown };
  status?: unknown;
  code?: unknown;
  messages?: unknown;
}

/** ArcGIS Server and its Web Adaptor send their errors with the status 200, and the true one in the body. */
function refusalOf({ error, status, code, messages }: Json, source: string): Problem {
  const isOfAdaptor = !error && status === "error" && Array.isArray(messages);
  const told = isOfAdaptor ? [code, ...messages] : [error?.code, error?.message];
  const cause = told.map(textOf).join(" ").trim();
  if (!cause && !isOfAdaptor) return unreadable(source);
  // The Web Adaptor has no code when it cannot reach its servers.
  const isOutage = Number(told[0]) ? mayPass(Number(told[0])) : isOfAdaptor;
  return new (isOutage ? Outage : Problem)("notLoaded", { value: source, cause: quote(cause || status) });
}

/** A feature's point beats its columns, unless only they are in degrees. */
function withPoint(cells: Cells, point: unknown[], item: Json, list: Json): Cells {
  const [x, y] = point.map((each) => cellOf("", each).value);
  const columnsWillDo =
    Math.abs(degreesOf(cells.longitude[0]?.value, "longitude")) <= MOST_LONGITUDE &&
    Math.abs(degreesOf(cells.latitude[0]?.value, "latitude")) <= 90;
  let spatialReference: Reference;
  try {
    spatialReference = mercatorOf(item.geometry!, mercatorOf(item, mercatorOf(list)));
  } catch (problem) {
    if (columnsWillDo) return cells;
    throw problem;
  }
  const position = spatialReference ? toLonLat({ x: Number(x), y: Number(y ?? NaN), spatialReference })! : [x, y];
  if (columnsWillDo && position.some((value) => Math.abs(Number(value)) > MOST_DEGREES)) return cells;
  const [longitude, latitude] = position.map((value) => (value === undefined ? [] : [cellOf("", value)]));
  return { ...cells, ...(NO_POSITION as Partial<Cells> & object), longitude, latitude };
}

/** Each item's point, where it has just one. */
function pointsOf(items: Json[], { transform }: Json, source: string): (unknown[] | undefined)[] {
  const points = items.map(({ geometry }) => onlyPointOf(geometry));
  // A `transform` of another kind may be the app's own data.
  if (!transform?.scale && !transform?.translate) return points;
  const unquantize = unquantizer(transform);
  if (!unquantize && points.some(Boolean)) throw unreadable(source);
  return points.map((point) => point && unquantize!(point));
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

/** What is read of the items that have the same keys. */
interface Shape {
  keys: string[];
  columns: Columns;
  lettered: number[];
}

/** Items whose keys do not speak for themselves get those of the whole list's `columns` that they have. */
function shapeOf(keys: string[], byKey: Map<string, Column>, columns: Columns, facts: ListFacts): Shape {
  const [header, table] = [[...byKey.keys()], keys.map((key) => byKey.get(key)!)];
  const own =
    chooseEnglishColumns(table, facts) ??
    columnsFor(ALL_FIELDS, (field) =>
      columns[field].map((index) => keys.indexOf(header[index])).filter((index) => index >= 0),
    );
  return { keys, columns: own, lettered: letteredColumns(table, own) };
}

/** Reads an array of places or features, GeoJSON or an Esri feature set. It throws a `Problem` for anything else. */
export function readPlaceList(input: unknown, { baseUrl, source, fields }: ListContext): PlaceList {
  const json: Json = Object(input);
  const given = Array.isArray(input) ? input : json.type === "Feature" ? [json] : (json.features ?? json.places);
  if (!Array.isArray(given)) throw refusalOf(json, source);
  const items: Json[] = Array.from(given.slice(0, MAX_PLACES + 1), (item) => Object(item));
  const points = namesPosition(fields) ? [] : pointsOf(items, json, source);
  const facts: ListFacts = {
    fields,
    displayField: textOf(json.displayFieldName) || undefined,
    hasGeometry: items.some(({ geometry }) => geometry),
    hasPoints: points.some(Boolean),
  };
  const byKey = columnsByKey(items);
  const [header, table] = [[...byKey.keys()], [...byKey.values()]];
  const columns = chooseColumns(table, facts);
  // This refuses an unknown projection once, and not for each row.
  if (!hasDegrees(table, columns)) mercatorOf(json);

  // Items mostly share their keys, so each set is looked at once.
  const shapeFor = memo((keys: string[]) => shapeOf(keys, byKey, columns, facts));
  const onlyByPoints = new Map<Shape, boolean>();
  let usesTowns = false;
  function cellsOf(item: Json, point?: unknown[]): Cells {
    const shape = shapeFor(Object.keys(attributesOf(item)));
    const own = pickCells(shape.columns, shape.keys, Object.values(attributesOf(item)), shape.lettered);
    const cells = point ? withPoint(own, point, item, json) : own;
    if (cells === own || !onlyByPoints.has(shape)) onlyByPoints.set(shape, cells !== own);
    usesTowns ||= needsTown(cells);
    return { ...cells, foundTown: textOf(item.foundTown) };
  }
  const rows = collect(
    items.map((item, index) => [index + 1, () => cellsOf(item, points[index])]),
    baseUrl,
  );
  const read: ReadColumns["read"] = {};
  for (const [shape, hasPoint] of [...onlyByPoints].reverse())
    Object.assign(
      read,
      headingsRead({ ...shape.columns, ...(hasPoint && NO_POSITION) }, shape.keys, usesTowns, fields),
    );

  if (header.length && (fields || !rows.places.length)) {
    const lacking = lackingFields(columns, fields, facts.hasGeometry);
    if (lacking.length) throw lackingColumns(source, lacking, header);
  }
  const notes = notesOnColumns(table, read.latitude ? columns : { ...columns, ...NO_POSITION });
  const list = { ...rows, notes: [...notes, ...(rows.notes ?? [])], columns: { found: header, read } };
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
