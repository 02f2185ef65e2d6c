// What 4.x knows of a feature: its fields, and where it is.
import type { PlaceZone } from "../earth/placeZone";
import { isSameField } from "../map/fieldNames";
import { type DatedLayerJson, typedField, type TypedField } from "../map/fieldTimes";
import { urlOf4 } from "../map/layerUrl4";
import { exactPlace, isInDegreesOrMercator, placesOf, type Shape } from "./places";

export interface Field4 {
  name: string;
  toJSON(): { name: string; type: string };
}

/** A layer, or a sublayer of a map service or of a group of subtypes. */
export interface Layer4 extends DatedLayerJson {
  url?: string | null;
  layerId?: number | null;
  fields?: Field4[] | null;
  objectIdField?: string | null;
  editFieldsInfo?: (DatedLayerJson["editFieldsInfo"] & { creatorField?: string; editorField?: string }) | null;
  sourceJSON?: DatedLayerJson | null;
  /** What it lies in. */
  parent?: Layer4 | null;
  layer?: Layer4 | null;
  load?(): Promise<unknown>;
  createQuery?(): object;
  queryFeatures?(query: object): Promise<{ features: Graphic4[] }>;
}

export interface Graphic4 {
  attributes?: Record<string, unknown> | null;
  geometry?: Shape | null;
  isAggregate?: boolean;
  popupTemplate?: object | null;
  layer?: Layer4 | null;
  sourceLayer?: Layer4 | null;
  origin?: { layer?: Layer4 | null } | null;
}

export const layerOf = ({ sourceLayer, layer, origin }: Graphic4): Layer4 | null | undefined =>
  sourceLayer ?? layer ?? origin?.layer;

export const urlOf = (graphic: Graphic4): string | null | undefined => urlOf4(layerOf(graphic) ?? {});

export function fieldOf(layer: Layer4 | null | undefined, name: string): TypedField | undefined {
  const field = layer?.fields?.find((each) => isSameField(each.name, name));
  if (!field) return undefined;
  const datesInUnknownTimezone = layer!.datesInUnknownTimezone ?? layer!.sourceJSON?.datesInUnknownTimezone;
  return typedField({ datesInUnknownTimezone, editFieldsInfo: layer!.editFieldsInfo }, field.toJSON());
}

/** The feature as its layer has it, with these fields and its exact shape; undefined if the layer cannot be asked. */
export function askFor(graphic: Graphic4, outFields: string[]): Promise<Graphic4 | undefined> | undefined {
  const layer = layerOf(graphic);
  const id = graphic.attributes?.[layer?.objectIdField ?? ""];
  if (id == null || graphic.isAggregate || !layer?.queryFeatures || !layer.createQuery) return undefined;
  const reference = graphic.geometry?.spatialReference;
  const query = Object.assign(layer.createQuery(), {
    objectIds: [id],
    outFields: [layer.objectIdField, ...outFields],
    returnGeometry: true,
    outSpatialReference: reference && isInDegreesOrMercator(reference) ? reference : { wkid: 4326 },
  });
  return layer.queryFeatures(query).then(
    ({ features }) => features[0],
    () => undefined,
  );
}

/** `exact` is what `askFor` has given. */
export const placeOf = async ({ geometry }: Graphic4, exact?: Promise<Graphic4 | undefined>): Promise<PlaceZone> =>
  exact
    ? exactPlace(
        exact.then((feature) => feature?.geometry),
        geometry,
      )
    : (await placesOf([geometry]))[0];
