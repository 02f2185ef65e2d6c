import { fetchWithin } from "../base/http";
import { LastingError } from "../base/retry";

const PATIENCE_MS = 10e3;

/** A bundler would try to follow a path that stood beside `import.meta.url`, and take in every tile. */
const besideModule = (path: string, moduleUrl: string): string => new URL(path, moduleUrl).href;

/** The build puts the tiles in place, but an app that bundles this code has to copy them. */
let tilesAreThere = /\/chunks\/\w+(-[\da-f]{8})?\.js$/.test(import.meta.url);

/** Many apps answer any missing path with their page, which as a script would be a syntax error on the window. */
const isPage = (url: string): Promise<boolean> =>
  fetchWithin(
    PATIENCE_MS,
    url,
    { method: "HEAD" },
    ({ ok, headers }) => ok && /html/.test(headers.get("Content-Type") ?? ""),
  ).catch(() => false);

/** Stands in for `tileUrl.ts` in the custom element, which has no loader to ask. */
export async function tileUrl(file: string): Promise<string> {
  const url = besideModule(`../borders/${file}`, import.meta.url);
  if (!tilesAreThere && (await isPage(url))) throw new LastingError(`${url} is missing.`);
  tilesAreThere = true;
  return url;
}
