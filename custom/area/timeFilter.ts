// Which times a query asks for: those of a pasted URL, and those that the map shows of the layer.
import { isView } from "../map/adapt";
import { timeFieldsOf, type TimeInfoJson } from "../map/features/timeInfo";
import { MINUTE_MS } from "../time/units";
import { type EsriExtent, layersAt } from "./mapLayers";

/** Epoch milliseconds, with both ends included. An open end is infinite, and a span that ends before it starts is empty. */
type Span = [startMs: number, endMs: number];

/** What decides about a layer's times, apart from the map. */
export interface TimedLayer {
  url: string;
  where: string;
  /** The `time` of a pasted query, or "". */
  pasted: string;
  timeInfo?: TimeInfoJson | null;
  inUnknownZone: boolean;
}

export interface TimeFilter {
  /** The `time` of a request: "" for all times, and null if no time can match. */
  parameter: string | null;
  /** Absent unless the map has a say. */
  span?: Span;
  /** The key of what to tell the user. Absent if the map or the layer has no time. */
  note?: "inMapTime" | "allTimes" | "otherTimes";
}

const ALL: Span = [-Infinity, Infinity];

const isAll = ([startMs, endMs]: Span): boolean => startMs === -Infinity && endMs === Infinity;

const overlap = (...spans: Span[]): Span => [
  Math.max(...spans.map(([startMs]) => startMs)),
  Math.min(...spans.map(([, endMs]) => endMs)),
];

function spanOf(extent?: EsriExtent | null): Span {
  if (extent?.isEmpty) return [Infinity, -Infinity];
  const ends = [extent?.start ?? extent?.startTime, extent?.end ?? extent?.endTime];
  return ends.map((date, index) => (date && Number.isFinite(+date) ? +date : ALL[index])) as Span;
}

/** Reads "1356143707000", or two of those with a comma, of which either may be "null". */
function readSpan(text: string): Span | undefined {
  if (!text) return ALL;
  const [, start, end = start] = /^\s*(-?\d+|null)\s*(?:,\s*(-?\d+|null)\s*)?$/i.exec(text) ?? [];
  return start ? ([start, end].map((ms, index) => (Number.isNaN(+ms) ? ALL[index] : +ms)) as Span) : undefined;
}

/** A view shows times of an unknown zone as they are stored, and so compares them with its extent as the device reads it. */
const onDevice = (ms: number): number => (Number.isFinite(ms) ? ms - new Date(ms).getTimezoneOffset() * MINUTE_MS : ms);

/** The times of the layer's data that the map shows, and whether the map's extent has narrowed them. */
function shownSpan(map: object, extent: EsriExtent | undefined, layer: TimedLayer): { span: Span; follows: boolean } {
  const [onMap] = layersAt(map, layer.url, layer.where);
  const { usesMapTime = true, offset, ownExtent, exportOptions } = onMap ?? {};
  const service = exportOptions ? { ...layer.timeInfo!.exportOptions, ...exportOptions } : {};
  if (service.useTime === false) return { span: ALL, follows: false };
  const { timeOffset, timeOffsetUnits: units, timeDataCumulative } = service;
  const serviceUnit = isView(map) ? units?.replace("esriTimeUnits", "").toLowerCase() : units;
  let moved = usesMapTime ? extent : undefined;
  for (const { value, unit } of [offset ?? {}, { value: timeOffset, unit: serviceUnit }])
    if (value && unit && !/unknown/i.test(unit)) moved = moved?.offset(-value, unit);
  let span = spanOf(moved);
  if (layer.inUnknownZone && isView(map)) span = span.map(onDevice) as Span;
  if (timeDataCumulative) span[0] = -Infinity;
  return { span: overlap(span, spanOf(ownExtent)), follows: usesMapTime };
}

export function timeFilterOf(map: object | null, layer: TimedLayer, mapTime: boolean): TimeFilter {
  const { pasted } = layer;
  if (!map || !timeFieldsOf(layer.timeInfo).length) return { parameter: pasted };
  const extent = (map as { timeExtent?: EsriExtent | null }).timeExtent ?? undefined;
  const mapHasTime = !isAll(spanOf(extent));
  const asked = readSpan(pasted);
  const shown = mapTime && asked && shownSpan(map, extent, layer);
  if (!shown || isAll(shown.span))
    return { parameter: pasted, note: !mapHasTime ? undefined : asked && isAll(asked) ? "allTimes" : "otherTimes" };
  const span = overlap(shown.span, asked);
  return {
    parameter: span[0] > span[1] ? null : span.map((ms) => (Number.isFinite(ms) ? ms : "null")).join(","),
    span,
    note: mapHasTime && !shown.follows ? "otherTimes" : "inMapTime",
  };
}

/**
 * Whether a feature with these values in its time fields lies in a span. Some servers ignore `time`, and the map then
 * leaves out the other features by itself. A value that is not in milliseconds is left to the server.
 */
export function isInSpan(values: unknown[], [startMs, endMs]: Span): boolean {
  if (values.length === 1 && values[0] === null) return false;
  const [from, to] = [values[0], values[values.length - 1]];
  return !(typeof from === "number" && from > endMs) && !(typeof to === "number" && to < startMs);
}
