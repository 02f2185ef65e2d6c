import { type Handle, removeAll } from "../../base/handle";
import type { GeometryJson } from "../../earth/pointOn";
import { urlOf4 } from "../layerUrl4";
import { watch, type Watchable } from "../watch4";
import { type AppLayer, type AppLayers, withParameters } from "./AppLayer";
import { type LayerJson, readAddress } from "./layer";

interface Evented {
  on(type: string, listener: () => void): Handle;
}

interface AsJson<Json> {
  toJSON(): Json;
}

interface FeatureSet {
  features: { attributes?: Record<string, unknown>; geometry?: AsJson<GeometryJson> | null }[];
  exceededTransferLimit?: boolean;
}

/** A layer with features, or a sublayer of a map image layer or of a subtype group. */
export interface FeatureLayer4 extends Watchable, Partial<Evented> {
  type?: string;
  id?: string | number;
  title?: string | null;
  url?: string | null;
  layerId?: number | null;
  /** The owner of a map image layer's sublayer. */
  layer?: FeatureLayer4 | null;
  parent?: FeatureLayer4 | null;
  apiKey?: string | null;
  customParameters?: object | null;
  gdbVersion?: string | null;
  historicMoment?: Date | null;
  dynamicDataSource?: AsJson<object> | null;
  source?: AsJson<object> | null;
  fields?: AsJson<NonNullable<LayerJson["fields"]>[number]>[] | null;
  types?: AsJson<NonNullable<LayerJson["types"]>[number]>[] | null;
  typeIdField?: string | null;
  objectIdField?: string;
  displayField?: string;
  load?(): Promise<unknown>;
  createQuery(): { where?: string | null; set(values: object): unknown };
  queryFeatures(query: object, options: object): Promise<FeatureSet>;
}

export interface LayerHolder4 extends Watchable {
  map?: { findLayerById(id: string): object | undefined; findTableById?(id: string): object | undefined } | null;
}

/** Other kinds, such as a CSV layer, have a `url` too, but are queried in the browser. */
const SERVICE_TYPES = ["feature", "subtype-group", "map-image", "tile"];

/** What has the service's settings, and tells of a refresh. */
const ownerOf = (layer: FeatureLayer4): FeatureLayer4 =>
  (layer.type === "subtype-sublayer" ? layer.parent : layer.layer) ?? layer;

export const appLayer4 = (layer: FeatureLayer4): AppLayer => ({
  title: () => layer.title || `${layer.id}`,

  // The API does the same before any query. Only then does a layer from a portal item have its URL.
  settled: () =>
    Promise.resolve(ownerOf(layer).load?.()).then(
      () => ({}),
      (error: unknown) => ({ error }),
    ),

  address() {
    const owner = ownerOf(layer);
    const { type = "", customParameters, apiKey, gdbVersion, historicMoment } = owner;
    const url = urlOf4(layer.layer ? layer : owner);
    if (!url || !SERVICE_TYPES.includes(type)) return undefined;
    const source = /\/dynamicLayer$/i.test(url) ? (layer.dynamicDataSource ?? layer.source) : undefined;
    return withParameters(
      { ...readAddress(url), where: layer.createQuery().where ?? "", time: "" },
      {
        ...customParameters,
        ...(apiKey && { token: apiKey }),
        ...(gdbVersion && { gdbVersion }),
        ...(historicMoment && { historicMoment: +historicMoment }),
        ...(source && { layer: { source: source.toJSON() } }),
      },
    );
  },

  async contents(signal) {
    const { fields, types, typeIdField, objectIdField, displayField } = layer;
    const query = layer.createQuery();
    query.set({ outFields: ["*"], timeExtent: null, outSpatialReference: { wkid: 4326 } });
    const { features, exceededTransferLimit } = await layer.queryFeatures(query, { signal });
    const lists = { fields: fields?.map((field) => field.toJSON()), types: types?.map((type) => type.toJSON()) };
    return {
      json: { ...lists, typeIdField, objectIdField, displayField },
      features: features.map(({ attributes = {}, geometry }) => ({ attributes, geometry: geometry?.toJSON() })),
      exceededTransferLimit,
    };
  },

  watch(onRefresh, onFilter) {
    const owner = ownerOf(layer);
    return removeAll(
      owner.on?.("refresh", onRefresh),
      owner.on?.("edits", onRefresh),
      watch(owner, ["definitionExpression", "gdbVersion", "historicMoment", "customParameters", "apiKey"], onFilter),
      owner !== layer && watch(layer, ["definitionExpression"], onFilter),
    );
  },
});

export const appLayers4 = (view: LayerHolder4): AppLayers => ({
  byId: (id) => view.map?.findLayerById(id) ?? view.map?.findTableById?.(id),
  watch(listener) {
    let ofMap: Handle | undefined;
    function follow(): void {
      const { allLayers, allTables }: Record<string, Evented | undefined> = Object(view.map);
      ofMap?.remove();
      ofMap = removeAll(allLayers?.on("change", listener), allTables?.on("change", listener));
    }
    follow();
    const ofView = watch(view, ["map"], () => {
      follow();
      listener();
    });
    return removeAll(ofView, { remove: () => ofMap?.remove() });
  },
});
