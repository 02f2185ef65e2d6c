// What 3.x knows of a feature: its fields, and where it is.
import type { PlaceZone } from "../earth/placeZone";
import type { EsriPoint } from "../earth/position";
import { type Class, loadEsri } from "../map/esri";
import { isSameField } from "../map/fieldNames";
import { type DatedLayerJson, typedField, type TypedField } from "../map/fieldTimes";
import { exactPlace, isInDegreesOrMercator, placesOf, type Shape } from "./places";

export interface FieldInfo {
  fieldName: string;
  visible?: boolean;
  format?: { dateFormat?: string } | null;
}

/** An `InfoTemplate`, or with `info` a `PopupTemplate`. */
export interface Template3 {
  title?: unknown;
  content?: unknown;
  info?: { fieldInfos?: FieldInfo[] | null };
}

export interface Layer3 extends DatedLayerJson {
  url?: string | null;
  source?: unknown;
  gdbVersion?: string;
  geometryType?: string;
  objectIdField?: string;
  fields?: { name: string; type: string }[];
  graphics?: Graphic3[];
  infoTemplate?: Template3 | null;
  /** A map service has one for each of its layers, by id. */
  infoTemplates?: Record<string, { infoTemplate?: Template3 | null } | null> | null;
  /** The layer's description as JSON text. Nothing else tells that its dates are in an unknown zone. */
  _json?: unknown;
  getMap?(): { spatialReference?: EsriPoint["spatialReference"] } | null | undefined;
  getMaxAllowableOffset?(): number | undefined;
}

export interface Graphic3 {
  attributes?: Record<string, unknown> | null;
  geometry?: Shape | null;
  getLayer(): Layer3 | null | undefined;
  /** Later versions have these. */
  getSourceLayer?(): Layer3 | null | undefined;
  isAggregate?(): boolean;
  getInfoTemplate(): Template3 | null | undefined;
  getTitle(): unknown;
  getContent(): unknown;
}

interface QueryTask {
  execute(query: object): PromiseLike<{ features: Graphic3[] }>;
}

export const layerOf = (graphic: Graphic3): Layer3 | null | undefined =>
  graphic.getSourceLayer?.() ?? graphic.getLayer();

export function fieldOf(layer: Layer3 | null | undefined, name: string): TypedField | undefined {
  const field = layer?.fields?.find((each) => isSameField(each.name, name));
  if (!field) return undefined;
  const datesInUnknownTimezone = /Date$/.test(field.type) && /"datesInUnknownTimezone": ?true/.test(`${layer!._json}`);
  return typedField({ editFieldsInfo: layer!.editFieldsInfo, datesInUnknownTimezone }, field);
}

const idOf = ({ objectIdField }: Layer3, { attributes }: Graphic3): unknown => attributes?.[objectIdField!];

const canAsk = (layer: Layer3): boolean => !!(layer.url && layer.geometryType && layer.objectIdField);

/**
 * The exact shapes of some of a layer's features. They come in the map's projection if that needs no engine, as AreaQuery's do.
 * A task of our own asks, so that the layer's filters do not apply and its listeners hear nothing.
 */
export async function shapesOf(
  layer: Layer3,
  objectIds: unknown[],
  reference = layer.getMap?.()?.spatialReference,
): Promise<(Shape | null | undefined)[]> {
  let features = layer.graphics ?? [];
  if (canAsk(layer)) {
    const [QueryTask, Query, SpatialReference] = await loadEsri<[Class<QueryTask>, Class<object>, Class<object>]>(
      "esri/tasks/QueryTask",
      "esri/tasks/query",
      "esri/SpatialReference",
    );
    const query = Object.assign(new Query(), {
      objectIds,
      outFields: [layer.objectIdField],
      returnGeometry: true,
      outSpatialReference: reference && isInDegreesOrMercator(reference) ? reference : new SpatialReference(4326),
    });
    ({ features } = await new QueryTask(layer.url, { source: layer.source, gdbVersion: layer.gdbVersion }).execute(
      query,
    ));
  }
  const shapes = new Map(features.map((feature) => [idOf(layer, feature), feature.geometry]));
  return objectIds.map((id) => shapes.get(id));
}

export async function placeOf(graphic: Graphic3): Promise<PlaceZone> {
  const { geometry } = graphic;
  const layer = layerOf(graphic);
  const id = layer && canAsk(layer) && !graphic.isAggregate?.() ? idOf(layer, graphic) : undefined;
  const isExact = geometry && isInDegreesOrMercator(geometry.spatialReference) && !layer?.getMaxAllowableOffset?.();
  if (isExact || id == null) return (await placesOf([geometry]))[0];
  return exactPlace(
    shapesOf(layer!, [id], geometry?.spatialReference).then(([shape]) => shape),
    geometry,
  );
}
