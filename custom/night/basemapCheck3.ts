import { loadEsri } from "../map/esri";
import {
  AccessError,
  allSound,
  excuseTile,
  ProjectionError,
  type Service,
  servicesAt,
  statusError,
} from "./basemapCheck";
import type { Layer3, LayeredMap3 } from "../map/layers3";
import { loadPicture, tileAt } from "./thumbnail";

/** One layer of an entry in `esri/basemaps`. */
export interface NamedLayer {
  url?: string;
  type?: string;
  isReference?: boolean;
}

interface Kernel {
  id?: { checkSignInStatus(url: string): PromiseLike<{ token: string }> };
}

type Request = (request: object, options: object) => PromiseLike<Service>;

const errorOf = (error: unknown): Error => statusError(Object(error).code ?? Object(error).status);

/** Asks as a visitor, then as the user who has signed in. The API's own way would open the sign-in dialog. */
async function askQuietly(url: string, isVector: boolean): Promise<Service> {
  const [request, kernel] = await loadEsri<[Request, Kernel]>("esri/request", "esri/kernel");
  const ask = (token?: string): Promise<Service> =>
    new Promise((resolve, reject) =>
      request(
        { url, content: { f: "json", ...(token && { token }) }, ...(!isVector && { callbackParamName: "callback" }) },
        { disableIdentityLookup: true },
      ).then(resolve, (error) => reject(errorOf(error))),
    );
  return ask().catch(async (error: unknown) => {
    if (!(error instanceof AccessError) || !kernel.id) throw error;
    const credential = await kernel.id.checkSignInStatus(url).then(undefined, () => undefined);
    if (!credential) throw error;
    return ask(credential.token);
  });
}

/** A layer that draws tiles as they come. Others are projected by their server. */
const tilingOf = (layer: Layer3): object | undefined =>
  layer.tileInfo && (layer.getTileUrl || /VectorTile/.test(layer.declaredClass)) ? layer.spatialReference : undefined;

/** Such a layer loads without asking its server. */
const hasPlainTiles = (layer: Layer3): boolean => /WebTiled|OpenStreetMap/.test(layer.declaredClass);

/** Whether a layer is known to be fit for the map, without a request. */
export const isReady3 = (layer: Layer3, map: LayeredMap3): boolean =>
  layer.loaded && !hasPlainTiles(layer) && (!tilingOf(layer) || map.spatialReference.equals(tilingOf(layer)!));

/** Rejects if the map could not draw the layer, which has been loading since the app made it. */
export async function checkLayer3(layer: Layer3, map: LayeredMap3): Promise<void> {
  await new Promise<void>((resolve, reject) => {
    const settle = (): void => {
      if (!layer.loaded && !layer.loadError) return;
      for (const handle of handles) handle.remove();
      if (layer.loaded) resolve();
      else reject(errorOf(layer.loadError));
    };
    const handles = ["load", "error"].map((type) => layer.on(type, settle));
    settle();
  });
  const tiling = tilingOf(layer);
  if (tiling && !map.spatialReference.equals(tiling)) throw new ProjectionError();
  if (!hasPlainTiles(layer)) return;
  const url = layer.getTileUrl!(...tileAt(layer.tileInfo!, map.extent.getCenter()));
  if (await loadPicture(url)) return;
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) await excuseTile(url, response?.status);
}

async function checkNamedLayer({ url, type }: NamedLayer, map: LayeredMap3): Promise<void> {
  if (type === "OpenStreetMap") {
    const [Layer] = await loadEsri<[new () => Layer3]>("esri/layers/OpenStreetMapLayer");
    return checkLayer3(new Layer(), map);
  }
  if (!url) return;
  const [SpatialReference] = await loadEsri<[new (json: object) => object]>("esri/SpatialReference");
  // Older versions list their basemaps with http, and change that when they use one.
  const address = location.protocol === "https:" ? url.replace(/^http:/i, "https:") : url;
  for (const { tileInfo } of await servicesAt(address, (each) => askQuietly(each, type === "VectorTile"))) {
    const tiling = tileInfo?.spatialReference;
    if (tiling && !map.spatialReference.equals(new SpatialReference(tiling))) throw new ProjectionError();
  }
}

/** Rejects if the map could not draw the basemap that has these layers. */
export const checkName3 = (layers: NamedLayer[], map: LayeredMap3): Promise<unknown> =>
  allSound(
    layers.filter((layer) => !layer.isReference).map((layer) => checkNamedLayer(layer, map)),
    layers.filter((layer) => layer.isReference).map((layer) => checkNamedLayer(layer, map)),
  );
