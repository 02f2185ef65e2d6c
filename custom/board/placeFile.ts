import { fetchWithin } from "../base/http";
import { lazy } from "../base/lazy";
import { Problem } from "../base/Problems";
import { quote } from "../base/text";
import { decodeText } from "./decode";
import { collect, MAX_PLACES, parsePlaceList, type PlaceList, unreadable } from "./placeList";
import { isPlaceHeader, isPlaceHeading, pickFields } from "./placeRow";

const MAX_MEGABYTES = 10;
const PATIENCE_MS = 120e3;

const csv = lazy(() => import("./csv"));

function checkSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20) throw new Problem("tooLarge", { limit: MAX_MEGABYTES });
}

/** Reads the text of a list in any of its formats, or throws a `Problem` that quotes `source`. */
async function readPlaceText(text: string, baseUrl: string, source: string): Promise<PlaceList> {
  if (/^\s*(\{|\[\s*([{[\]"]|null|$))/.test(text)) return parsePlaceList(text, baseUrl, source);
  const { readCsv } = await new Promise<typeof import("./csv")>((resolve, reject) =>
    csv(resolve, () => reject(new Problem("cannotLoad", { property: "CSV" }))));
  // Old programs end a file with Ctrl+Z.
  const table = readCsv(text.endsWith("\x1a") ? text.slice(0, -1) : text, isPlaceHeader, MAX_PLACES + 1);
  if (!table?.rows.length) throw unreadable(source);
  const { header, rows } = table;
  if (rows.length > MAX_PLACES) throw new Problem("tooMany", { limit: MAX_PLACES });
  const columns = [...header.keys()].filter((index) => isPlaceHeading(header[index]));
  // Files that were joined repeat their header.
  const body = rows.filter(({ cells }) => columns.some((index) => header[index] !== cells[index]));
  return collect(body.map(({ line, cells, broken }) => [line, () => {
    if (broken) throw new Problem("cells");
    return pickFields(columns.map((index) => [header[index], cells[index]]));
  }]), baseUrl);
}

/** A response can be larger than it says, or say nothing, so its bytes are counted as they come. */
async function readBody(response: Response): Promise<Blob> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  try {
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    checkSize(Number(response.headers.get("Content-Length")));
    let bytes = 0;
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      checkSize((bytes += chunk.length));
      chunks.push(chunk);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  return new Blob(chunks, { type: response.headers.get("Content-Type") ?? "" });
}

/** Reads the list in a file or at a URL. It rejects only with a `Problem`. */
export async function loadPlaces(from: string | Blob, pageUrl: string, signal?: AbortSignal): Promise<PlaceList> {
  // A query can hold a token, which does not belong on the screen.
  const source = quote(typeof from === "string" ? from.replace(/\?.*/, "").replace(/.+\/(?=[^/]+$)/, "") : (from as File).name ?? "Blob");
  try {
    const [blob, url] = typeof from === "string"
      ? await fetchWithin(PATIENCE_MS, from, { signal }, async (response) => [await readBody(response), response.url] as const)
      : [from, ""];
    checkSize(blob.size);
    const text = decodeText(new Uint8Array(await blob.arrayBuffer()), blob.type);
    return await readPlaceText(text, /^https?:/.test(url) ? url : pageUrl, source);
  } catch (error) {
    throw error instanceof Problem ? error : new Problem("notLoaded", { value: source, cause: (error as Error).message });
  }
}
