// The build passes each `import()` of the elements through this (build/late.mjs).
import { watchTimings } from "../base/http";
import { httpError, statusOf } from "../base/outage";
import { checkForUpgrade, setOutdated } from "../base/outdated";
import { requestScript } from "../base/scriptRequests";
import { compareWithServer } from "../base/serverBuild";

/** Whoever waits is told of a failure much sooner. */
const PATIENCE_MS = 120e3;

/** The path in a call of `import()` or of SystemJS. webpack leaves none, and asks again by itself. */
const IMPORTED_PATH = /\bimport\(\s*["'`](\.[^"'`]+)/;
/** The address in the message of a browser or of SystemJS. */
const FAILED_URL = /(?:imported module:?|Error loading|^Error:) (http[^\s,]+)/;

/** Only the package's own files ask for this code with the build in the query. Otherwise it is in an app's bundle. */
const isBundled = !import.meta.url?.includes("?build=");

if (!isBundled) compareWithServer(() => import.meta.url.replace(/[^/]*$/, "build.js"));

/** A bundle has no `build.js` to ask. Its own chunks go only when the app is deployed anew. */
function checkBundle(error: unknown): never {
  if (statusOf(error) === 404) setOutdated(true);
  throw error;
}

/** For each import that has failed with an address, by its name: that address. */
const failedUrls = new Map<string, string>();

/**
 * An import that hangs tells no address, and an app's bundler may have moved the file, so the address is read from the
 * code that imports it. This code ends up in `chunks/`, while the package's entries import from the folder above.
 */
function urlIn(load: () => unknown): string | undefined {
  const path = IMPORTED_PATH.exec(`${load}`)?.[1].replace(/^\.\/(?=(chunks|nls)\/)/, "../");
  return path && /^https?:/.test(import.meta.url) ? new URL(path, import.meta.url).href : undefined;
}

/** SystemJS runs a web page as a script. Any other syntax error is in the module itself. */
const isBadModule = (error: unknown): boolean => error instanceof SyntaxError && !error.message.includes("'<'");

/** A browser may remember that a module has failed for as long as the page lives, but not under another address. */
export function importLate<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  const url = failedUrls.get(name) ?? urlIn(load);
  async function send(address?: string): Promise<Module> {
    const isFirst = address === url;
    const timingOf = watchTimings();
    try {
      return await (isFirst ? load() : import(/* webpackIgnore: true */ /* @vite-ignore */ address!));
    } catch (error) {
      const toldUrl = isFirst && FAILED_URL.exec(`${error}`)?.[1];
      if (toldUrl) failedUrls.set(name, toldUrl);
      const failedUrl = toldUrl || address;
      throw !failedUrl || isBadModule(error) ? error : httpError(timingOf(failedUrl).responseStatus);
    } finally {
      timingOf();
    }
  }
  return (url ? requestScript(url, send, PATIENCE_MS) : send()).catch(isBundled ? checkBundle : checkForUpgrade);
}
