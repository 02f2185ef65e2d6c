import buildId from "build:id";
import { loadNewestData } from "./dataScript";
import { compareBy } from "./outdated";

/** The failure that has led here is told only afterwards. */
const PATIENCE_MS = 3e3;

/** A file with an edition in its address never changes. */
const EDITION = /[\da-f]{8}/;

/** A reload takes scripts from the browser's cache, so those in `folder` are fetched into it anew. */
function renewCache(folder: string): void {
  // The timings of a page with many requests are incomplete, and not every loader leaves an element.
  const urls = [
    ...performance.getEntriesByType("resource").map(({ name }) => name),
    ...Array.from(document.scripts, ({ src }) => src),
  ];
  for (const url of new Set(urls)) {
    const [path] = url.split("?");
    if (!path.startsWith(folder) || EDITION.test(path.slice(folder.length)) || path.endsWith("/build.js")) continue;
    fetch(url, { cache: "reload", mode: "no-cors", credentials: "include" })
      .then((response) => response.blob())
      .catch(() => {});
  }
}

let isRenewed = false;

/** Lets a failure be checked against the server's `build.js`, which lies in a folder of the package. */
export function compareWithServer(scriptUrl: () => string): void {
  compareBy(async () => {
    const url = new URL(scriptUrl(), document.baseURI);
    const isOther = (await loadNewestData<string>(url.href, PATIENCE_MS)) !== buildId;
    if (isOther && !isRenewed) renewCache(new URL("..", url).href);
    isRenewed ||= isOther;
    return isOther;
  });
}
