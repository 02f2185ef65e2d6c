import { type GetHeader, LastingError } from "../base/outage";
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
import type { Basemap4, Layer4, LayeredView4 } from "../map/layers4";
import { tileAt } from "./thumbnail";

type Request = (url: string, options: object) => Promise<{ data: Service & { url?: string } }>;

/** These load without asking their server. */
const PLAIN_TILES = ["web-tile", "open-street-map"];
/** These draw tiles as they come. Other layers are projected. */
const TILES = [...PLAIN_TILES, "tile", "vector-tile", "base-tile", "bing-maps"];

/** The error of the request behind a failure, if there is one. A layer wraps it. */
function requestIn(error: unknown): { httpStatus?: number; getHeader?: GetHeader } | undefined {
  const { name, details } = Object(error);
  if (details?.error) return requestIn(details.error);
  return /^request:/.test(name) ? Object(details) : undefined;
}

/** Only a request that had no answer, or a server's fault, is an outage. */
function rethrow(error: unknown): never {
  const request = requestIn(error);
  throw request ? statusError(request.httpStatus, request.getHeader) : new LastingError(`${Object(error).name}`);
}

/** An app that bundles the SDK may not offer this module. Its basemaps are then judged by loading them. */
const loadRequest = (): Promise<Request | undefined> =>
  loadEsri<[Request?]>("esri/request").then(
    ([request]) => (typeof request === "function" ? request : undefined),
    () => undefined,
  );

/** Asks as a visitor, with the app's key, then as the user who has signed in. Loading would open the sign-in dialog. */
async function askQuietly(url: string, query?: object): Promise<Service & { url?: string }> {
  const request = await loadRequest();
  if (!request) return {};
  const ask = (authMode: string): ReturnType<Request> =>
    request(url, { authMode, query: { f: "json", ...query } }).catch(rethrow);
  const { data } = await ask("anonymous").catch((error: unknown) => {
    if (error instanceof AccessError) return ask("no-prompt");
    throw error;
  });
  return data;
}

/** Asks for what a layer is about to load. A layer never tries twice, so an outage has to be found here too. */
async function askAhead(layer: Layer4): Promise<void> {
  const query = { ...layer.customParameters, ...(layer.apiKey && { token: layer.apiKey }) };
  const ask = (url: string): ReturnType<typeof askQuietly> => askQuietly(url, query);
  const given = typeof layer.style === "string" ? layer.style : layer.url;
  const itemUrl = layer.portalItem?.itemUrl;
  const url = given ?? (itemUrl && (await ask(itemUrl)).url);
  if (url && (layer.type === "vector-tile" || /\/(Map|Image|Scene|Feature)Server(\/layers)?[/\d]*$/i.test(url)))
    await servicesAt(url, ask);
}

async function askForTile(layer: Layer4, view: LayeredView4): Promise<void> {
  const request = await loadRequest();
  const url = layer.getTileUrl!(...tileAt(layer.tileInfo!, view.center!));
  await request?.(url, { authMode: "anonymous", responseType: "blob" }).catch((error: unknown) =>
    excuseTile(url, requestIn(error)?.httpStatus),
  );
}

const fits = (layer: Layer4, view: LayeredView4): boolean =>
  !TILES.includes(layer.type) || !layer.spatialReference || view.spatialReference.equals(layer.spatialReference);

/** Whether a layer is known to be fit for the view, without a request. */
export const isReady4 = (layer: Layer4, view: LayeredView4): boolean =>
  layer.loadStatus === "loaded" && !PLAIN_TILES.includes(layer.type) && fits(layer, view);

/** Rejects if the view could not draw the layer. */
export async function checkLayer4(layer: Layer4, view: LayeredView4): Promise<void> {
  if (layer.loadStatus === "not-loaded") await askAhead(layer);
  await layer.load().catch(rethrow);
  if (!fits(layer, view)) throw new ProjectionError();
  if (PLAIN_TILES.includes(layer.type)) await askForTile(layer, view);
}

/** Rejects if the view could not draw the basemap. */
export async function checkBasemap4(basemap: Basemap4, view: LayeredView4): Promise<void> {
  const { style, portalItem, loadStatus } = basemap;
  const url = style ? `${style.serviceUrl}/${style.id}` : portalItem?.itemUrl;
  const token = (style ?? portalItem)?.apiKey;
  if (url && loadStatus === "not-loaded") {
    await askQuietly(url, token ? { token } : {}).catch((error: unknown) => {
      throw !style && error instanceof AccessError ? new LastingError("The item is not shared.") : error;
    });
  }
  await basemap.load().catch(rethrow);
  const [base, labels] = [basemap.baseLayers.toArray(), basemap.referenceLayers.toArray()];
  // An item of any other type loads too, but has no layers.
  if (portalItem && !base.length) throw new LastingError("The item has no basemap.");
  const check = (layer: Layer4): Promise<void> => checkLayer4(layer, view);
  await allSound(base.filter((layer) => layer.visible).map(check), [
    ...base.filter((layer) => !layer.visible).map(check),
    ...labels.map(check),
  ]);
}
