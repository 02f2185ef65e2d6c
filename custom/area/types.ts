// What an area query takes and gives.
import type { GeometryJson } from "../earth/pointOn";
import type { EsriPoint, LonLat } from "../earth/position";
import type { Field, FieldChoices, LayerDescription, QueryProgress, Shortfall } from "../map/features/types";
import type { FieldTime } from "../map/fieldTimes";
import type { TimedLayer, TimeFilter } from "./timeFilter";

export type { Field, GeometryJson, LayerDescription, QueryProgress };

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

export interface QueryOptions extends FieldChoices {
  url: string;
  where?: string;
  /** 10,000 if absent. */
  maxFeatures?: number;
  zoneData?: string;
  /** Keeps to the times that the map shows of the layer. */
  mapTime?: boolean;
  /** How long one request may take. If absent, the app's own setting, else 60 seconds. */
  timeoutMs?: number;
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
