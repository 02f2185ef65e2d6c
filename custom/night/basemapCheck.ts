// What both APIs have to find out about a basemap before it may replace the one on the map.
import { type GetHeader, httpError, LastingError } from "../base/outage";

/** Its tiles are in another projection than the map. Either API would add it without an error, and never draw it. */
export class ProjectionError extends LastingError {}

/** It needs a key or a sign-in. That does not last, as the user may yet sign in. */
export class AccessError extends Error {}

/** ArcGIS has 498 for a bad token and 499 for none. */
export const statusError = (status?: number, getHeader?: GetHeader): Error =>
  [401, 403, 498, 499].includes(status!) ? new AccessError(`HTTP ${status}`) : httpError(status, getHeader);

/** The part of a service's description, or of a vector style, that tells where its tiles come from. */
export interface Service {
  tileInfo?: { spatialReference?: object };
  sources?: Record<string, { url?: string }>;
}

/** The description of a service, or those of the ArcGIS services that a vector style draws from. */
export async function servicesAt(url: string, ask: (url: string) => Promise<Service>): Promise<Service[]> {
  const answer = await ask(url);
  if (!answer.sources) return [answer];
  const base = new URL(url, location.href);
  const urls = Object.values(answer.sources).flatMap((source) => (source.url ? new URL(source.url, base).href : []));
  return Promise.all(urls.filter((each) => /\/VectorTileServer\/?(\?|$)/i.test(each)).map(ask));
}

/**
 * Judges a server of plain tiles by one that has failed. Any server may lack a tile, and some say 403 for that.
 * Without a status, only a request that needs no CORS can tell whether the server is there.
 */
export async function excuseTile(url: string, status?: number): Promise<void> {
  if (!status) await fetch(url, { mode: "no-cors" });
  else if (![400, 403, 404].includes(status)) throw statusError(status);
}

/** Resolves when the base layers are sound. Labels that fail are no reason to refuse, unless they would ask to sign in. */
export const allSound = (base: Promise<unknown>[], labels: Promise<unknown>[]): Promise<unknown> =>
  Promise.all([
    ...base,
    ...labels.map((check) =>
      check.catch((error: unknown) => {
        if (error instanceof AccessError) throw error;
      }),
    ),
  ]);
