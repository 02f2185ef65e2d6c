import { fetchWithin } from "../base/http";
import { httpError, isPageType } from "../base/outage";

const PATIENCE_MS = 10e3;

/** A bundler would try to follow a path that stood beside `import.meta.url`, and take in every tile. */
const besideModule = (path: string, moduleUrl: string): string => new URL(path, moduleUrl).href;

/** The build puts the tiles in place, but an app that bundles this code has to copy them. */
let tilesAreThere = /\/chunks\/[\w-]+\.js(\?|$)/.test(import.meta.url);

/** Many apps answer any missing path with their page, which some browsers would run as a script, with a syntax error. */
const isPage = (url: string): Promise<boolean> =>
  fetchWithin(
    PATIENCE_MS,
    url,
    { method: "HEAD", cache: "no-store" },
    ({ ok, headers }) => ok && isPageType(headers.get("Content-Type")),
  ).catch(() => false);

/** Stands in for `tileUrl.ts` in the custom element, which has no loader to ask. */
export async function tileUrl(file: string): Promise<string> {
  const url = besideModule(`../borders/${file}`, import.meta.url);
  if (!tilesAreThere && (await isPage(url))) throw httpError(200);
  tilesAreThere = true;
  return url;
}
