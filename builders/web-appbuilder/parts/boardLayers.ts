// The layers of the app's web map that World clocks can show, and how a board gets one.
import { type Handle, removeAll } from "../../../custom/base/handle";
import { isFeatureLayer } from "../../../custom/board/sources";
import type ClockBoard from "../../../custom/ClockBoard";
import { onCall } from "../../../custom/map/features/onCall";
import type { Config } from "./config";
import { findLayer, type MapLayer, type OperationalLayer, queryable, type WebMapHolder } from "./mapLayers";

type Board = InstanceType<typeof ClockBoard>;

export interface BoardLayer extends MapLayer {
  /** What the API has made of the layer, or of its map service. */
  live?: object | null;
}

/** The layers of a file that was added to the web map, such as a CSV. They have no service, and so no `url`. */
function collections({ title = "", featureCollection, layerObject }: OperationalLayer): BoardLayer[] {
  const parts = featureCollection?.layers?.map((layer) => layer.layerObject) ?? [];
  const lives = [...new Set([layerObject, ...parts])].filter((live): boolean => isFeatureLayer(live));
  return lives.map((live) => ({
    id: `${live!.id}`,
    url: "",
    title: lives.length > 1 ? `${title} – ${live!.name}` : title,
    filter: "",
    live,
  }));
}

/** The tables, and then the layers from the bottom up, with their filters as they are now. */
export function boardLayersOf(map?: WebMapHolder): BoardLayer[] {
  const { tables = [], operationalLayers = [] } = map?.itemInfo?.itemData ?? {};
  return [...tables, ...operationalLayers].flatMap((layer) => {
    const served = queryable(layer).map((each) => ({ ...each, live: layer.layerObject }));
    return served.length ? served : collections(layer);
  });
}

/** The layer that a config means. A URL that was typed with a filter of its own stands for itself. */
export function findBoardLayer(layers: BoardLayer[], { layer, layerId }: Config): BoardLayer | undefined {
  if (!layer || /[?&]where=/i.test(`${layer}`)) return undefined;
  return layers.find(({ id, url }) => !url && id === layer) ?? findLayer(layers, { url: layer, layerId });
}

function filteredUrl({ url, filter }: MapLayer): string {
  return filter.trim() ? `${url}${url.includes("?") ? "&" : "?"}where=${encodeURIComponent(filter)}` : url;
}

/** Gives a board the layer of its config. */
export function followLayer(board: Board, config: Config, map: WebMapHolder): Handle {
  const find = (): BoardLayer | undefined => findBoardLayer(boardLayersOf(map), config);
  function use(): void {
    const layer = find();
    const given = !layer ? `${config.layer}` : isFeatureLayer(layer.live) ? layer.live : filteredUrl(layer);
    // A URL that has not changed is to be read again too.
    board.set("layer", null);
    board.set("layer", given);
  }
  use();
  // A map service has no object for a sublayer, so the board cannot hear by itself of its filter or a refresh.
  const service = find()?.live;
  const methods = service && !isFeatureLayer(service) ? ["setLayerDefinitions", "refresh"] : [];
  return removeAll(...methods.map((name) => name in service! && onCall(service!, name, use)));
}

/**
 * Has the builder's preview read a layer, and resolves to whether it shows. The app's layers live in another window,
 * so a service is asked by its URL. The board must be empty and without a problem.
 */
export function previewLayer(board: Board, config: Config, layers: BoardLayer[]): Promise<boolean> {
  const layer = findBoardLayer(layers, config);
  const before = board.get("places");
  return new Promise((resolve) => {
    function settle(): void {
      watchers.remove();
      // By then the board has set all that it has to tell.
      queueMicrotask(() => resolve(board.get("places") !== before));
    }
    board.set("layer", !layer ? `${config.layer}` : layer.url ? filteredUrl(layer) : layer.live);
    const watchers = removeAll(board.watch("columns", settle), board.watch("error", settle));
  });
}
