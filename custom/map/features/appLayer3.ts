import { type Handle, removeAll } from "../../base/handle";
import type { GeometryJson } from "../../earth/pointOn";
import { MINUTE_MS, SECOND_MS } from "../../time/units";
import { allOf, type AppLayer, type AppLayers, withParameters } from "./AppLayer";
import { type LayerJson, readAddress } from "./layer";
import { onCall } from "./onCall";

interface Evented {
  on(type: string, listener: () => void): Handle;
}

export interface FeatureLayer3 extends Evented {
  id?: string;
  name?: string;
  url?: string | null;
  loaded: boolean;
  loadError?: unknown;
  updating?: boolean;
  /** Its features are in the browser. A `CSVLayer` has a `url` all the same. */
  _collection?: boolean;
  gdbVersion?: string;
  source?: { toJson(): object };
  subtypeField?: string;
  subtypeCode?: number;
  /** In minutes. */
  refreshInterval?: number;
  graphics: { attributes?: Record<string, unknown>; geometry?: { toJson(): GeometryJson } | null }[];
  toJson(): { layerDefinition: LayerJson } | undefined;
  getDefinitionExpression(): string | null | undefined;
}

export interface LayerHolder3 extends Evented {
  getLayer(id: string): object | undefined;
}

/** `refresh` does not tell of every tick of a layer's timer: a hidden layer skips it, and 3.14's timer holds the method as it was. */
function watchRefreshes(layer: FeatureLayer3, listener: () => void): Handle {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function plan(): void {
    clearTimeout(timer);
    // A layer that does refresh comes first.
    if (layer.refreshInterval) timer = setTimeout(refresh, layer.refreshInterval * MINUTE_MS + SECOND_MS);
  }
  function refresh(): void {
    plan();
    listener();
  }
  plan();
  return removeAll(onCall(layer, "refresh", refresh), layer.on("refresh-interval-change", plan), {
    remove: () => clearTimeout(timer),
  });
}

/** Resolves once `isOver` holds: now, or after an event of one of these types. */
function waitFor(layer: Evented, types: string[], isOver: () => boolean): Promise<void> {
  return new Promise((resolve) => {
    function look(): void {
      if (!isOver()) return;
      handle.remove();
      resolve();
    }
    const handle = removeAll(...types.map((type) => layer.on(type, look)));
    look();
  });
}

export const appLayer3 = (layer: FeatureLayer3): AppLayer => ({
  title: () => layer.name || layer.id || "",

  async settled() {
    await waitFor(layer, ["load", "error"], () => layer.loaded || !!layer.loadError);
    return layer.loaded ? {} : { error: layer.loadError };
  },

  address() {
    const { url, _collection, gdbVersion, source, subtypeField, subtypeCode } = layer;
    if (!url || _collection) return undefined;
    const subtype = !!subtypeField && !!subtypeCode && `${subtypeField} = ${subtypeCode}`;
    const address = { ...readAddress(url), where: allOf(layer.getDefinitionExpression(), subtype), time: "" };
    return withParameters(address, { gdbVersion, layer: source && { source: source.toJson() } });
  },

  // The map takes no notice of a filter on a collection either.
  async contents() {
    // A CSV layer is empty while it loads its file again.
    await waitFor(layer, ["update-end"], () => !layer.updating);
    return {
      json: { ...layer.toJson()?.layerDefinition, capabilities: "" },
      features: layer.graphics.map(({ attributes, geometry }) => ({
        attributes: { ...attributes },
        geometry: geometry?.toJson(),
      })),
    };
  },

  watch(onRefresh, onFilter) {
    // A service's graphics come and go with each move of the map.
    const onGraphics = (): unknown => layer._collection && onRefresh();
    return removeAll(
      watchRefreshes(layer, onRefresh),
      layer.on("edits-complete", onRefresh),
      ...["graphic-add", "graphic-remove", "graphics-clear"].map((type) => layer.on(type, onGraphics)),
      // These have no event in every version.
      ...["setDefinitionExpression", "setGDBVersion"].map((method) => onCall(layer, method, onFilter)),
    );
  },
});

export const appLayers3 = (map: LayerHolder3): AppLayers => ({
  byId: (id) => map.getLayer(id),
  watch: (listener) => map.on("layer-remove", listener),
});
