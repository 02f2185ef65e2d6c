// What an area query takes and gives.
import type { GeometryJson } from "../earth/pointOn";
import type { EsriPoint, LonLat } from "../earth/position";
import type { FieldTime, TypedField } from "../map/fieldTimes";
import type { TimedLayer, TimeFilter } from "./timeFilter";

export type { GeometryJson };

export type Reference = NonNullable<EsriPoint["spatialReference"]>;

export interface PolygonJson {
  rings: number[][][];
  spatialReference?: Reference | null;
}

export interface ExtentJson {
  xmin: number;
  ymin: number;
  xmax: number;
  ymax: number;
  spatialReference?: Reference | null;
}

/** Without a spatial reference an area is in degrees. It may lie in any world, and its rings may run either way. */
export type AreaJson = PolygonJson | ExtentJson;

/** Names by their code, written as text. */
export type CodedValues = Map<string, string>;

export interface Field extends TypedField {
  /** As the server spells it, and so the key in a row's `attributes`. */
  name: string;
  /** The name, if the layer gives no alias. */
  alias: string;
  /** A number with only seven digits or so. */
  isSingle?: boolean;
  /** Whether a number's thousands are set apart. If absent, they are from five digits on. */
  separators?: boolean;
  codedValues?: CodedValues;
  /** Coded values that hold for one subtype only, by the subtype's code. */
  codedValuesByType?: Map<string, CodedValues>;
}

export interface LayerDescription {
  name: string;
  /** The layer's credit, as plain text; "" if it has none. */
  copyright: string;
  geometryType: "point" | "multipoint" | "polyline" | "polygon";
  /** The fields to show, in the order of `outFields`. The title field is always among them; the time field may be. */
  fields: Field[];
  /** "" if the layer has none. */
  objectIdField: string;
  titleField: Field;
  /** Absent if none is asked for and the layer has none of its own. */
  timeField?: Field;
  /** The field that holds a feature's subtype. */
  typeField?: string;
  /** Its date fields, but for those of editor tracking, are in an unknown zone. */
  datesInUnknownZone: boolean;
}

/** "none" is an empty or unreadable value. */
export type TimeKind = FieldTime["kind"] | "none";

export interface Row {
  /** As the server sent them. */
  attributes: Record<string, unknown>;
  /** Null unless `timeKind` is "instant": no other kind is a moment. */
  time: Date | null;
  timeKind: TimeKind;
  /** What a clock on the spot read, as the epoch milliseconds at which one in UTC reads the same. Null for "none". */
  wallMs: number | null;
  /** The zone at `position`. Without a position it is "UTC". */
  timeZone: string;
  /** Exact borders were asked for and could not be had, or the browser does not know the zone. */
  approximate: boolean;
  /** In the map's spatial reference, which it names. */
  geometry: GeometryJson | null;
  /** The point, or a point on the line or in the area. */
  position: LonLat | null;
}

export interface QueryOptions {
  url: string;
  where?: string;
  /** Names in any case, as a list or as text with commas. Empty or "*" means all. */
  outFields?: string[] | string | null;
  /** If false, "all" leaves out the object id. */
  showObjectId?: boolean;
  timeField?: string;
  titleField?: string;
  /** 10,000 if absent. */
  maxFeatures?: number;
  zoneData?: string;
  /** Keeps to the times that the map shows of the layer. */
  mapTime?: boolean;
  /** How long one request may take. If absent, the app's own setting, else 60 seconds. */
  timeoutMs?: number;
}

export interface QueryProgress {
  /** Rows so far. */
  loaded: number;
  /** Rows to expect, at most `maxFeatures`; absent while the server has not told. */
  total?: number;
}

export interface QueryControls {
  /** Once it aborts, the query rejects with an error named "AbortError" and reports no more progress. */
  signal?: AbortSignal;
  onProgress?(progress: QueryProgress): void;
}

export interface QueryResult {
  layer: LayerDescription;
  /** In the order of their object ids, if those are stable. No matches is an empty list. */
  rows: Row[];
  /** More features match than `rows` holds. */
  truncated: boolean;
  shortfall?: Shortfall;
  /** Whether an object id means the same feature in another request. */
  hasStableIds: boolean;
  timedLayer: TimedLayer;
  /** The times that were asked for. */
  timeFilter: TimeFilter;
}

/** The rows are not all that match, for another reason than `maxFeatures`. */
export interface Shortfall {
  /** How many the server says there are, if that is another number. */
  counted?: number;
}

/** The key of each fault's message, with the values for its placeholders. */
export interface FaultValues {
  /** The server answered with an error of its own, as a rule inside HTTP 200. */
  serverError: { message: string };
  httpError: { status: number };
  timedOut: { seconds: number };
  unreachable: { url: string };
  /** Nothing is at the URL, or something other than a layer with geometry that can be queried. */
  notALayer: { url: string };
  /** `fields` lists some of the names that the layer has. */
  unknownField: { field: string; fields: string };
  signInRefused: { url: string };
  /** The area is no polygon or extent. The clock's strings have this key. */
  badValue: { property: string; value: string; examples: string };
  /** The zone borders (`timeZone`) or a part of the API (`url`) did not load. */
  cannotLoad: { property: string };
}

export type FaultKey = keyof FaultValues;

/** What a query rejects with, unless it was aborted. */
export class QueryFault<Key extends FaultKey = FaultKey> extends Error {
  override name = "QueryFault";

  /** `retry` tells whether asking again can help. */
  constructor(
    readonly key: Key,
    readonly values: FaultValues[Key],
    readonly retry: boolean,
  ) {
    super(`${key} ${JSON.stringify(values)}`);
  }
}

/** `map` is a 3.x map or a 4.x view. While it has no spatial reference, geometries come in that of the area. */
export type RunQuery = (
  map: object | null,
  options: QueryOptions,
  area: AreaJson,
  controls?: QueryControls,
) => Promise<QueryResult>;

/** The widget's properties of these names. */
export interface TimeStyle {
  timeZone?: string;
  hourCycle?: "auto" | "h12" | "h23";
  timeFormat?: string;
  dateFormat?: string;
}

/** A value as plain text: "" if empty, a code by its name, an instant in the row's zone with its offset. */
export type CellText = (layer: LayerDescription, field: Field, row: Row, locale: string, style?: TimeStyle) => string;

/** The row's local date and time to the second, or the part of them that it has, without a zone; "" for "none". */
export type TimeText = (row: Row, locale: string, style?: TimeStyle) => string;

/** "China Standard Time (UTC+8)" for an instant; "" for every other kind. */
export type ZoneText = (row: Row, locale: string) => string;

/** A sorted copy. "time" sorts by the moment, "zone" by the offset. Empty values come last both ways, and ties keep their order. */
export type SortRows = (
  layer: LayerDescription,
  rows: Row[],
  by: Field | "time" | "zone",
  descending: boolean,
  locale: string,
) => Row[];

/** The headings of the columns that follow the layer's fields. */
export interface CsvHeadings {
  localTime: string;
  timeZone: string;
  utc: string;
}

/** The whole file, with its byte order mark. */
export type ToCsv = (
  layer: LayerDescription,
  rows: Row[],
  headings: CsvHeadings,
  locale?: string,
  style?: TimeStyle,
) => string;
