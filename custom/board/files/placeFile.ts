import { fetchWithin } from "../../base/http";
import { responseError } from "../../base/outage";
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import { readPlaceFile } from "./formats";
import type { ReadOptions } from "../listReading";
import { checkSize, Outage, type PlaceList, problemFrom } from "../placeList";
import { isWebPage } from "./webPage";

const PATIENCE_MS = 120e3;

/** A response can be larger than it says, or say nothing, so its bytes are counted as they come. */
async function readBody(response: Response, onProgress: ReadOptions["onProgress"]): Promise<Blob> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  try {
    if (!response.ok) throw responseError(response);
    const announced = Number(response.headers.get("Content-Length"));
    checkSize(announced);
    let bytes = 0;
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      checkSize((bytes += chunk.length));
      chunks.push(chunk);
      onProgress?.(bytes, announced);
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
  return new Blob(chunks, { type: response.headers.get("Content-Type") ?? "" });
}

/** Reads the list in a file or at a URL. It rejects only with a `Problem`. */
export async function loadPlaces(
  from: string | Blob,
  pageUrl: string,
  { signal, onProgress, complete, ...reading }: ReadOptions = {},
): Promise<PlaceList> {
  // A query can hold a token, which does not belong on the screen.
  const source = quote(
    typeof from === "string" ? from.replace(/\?.*/, "").replace(/.+\/(?=[^/]+$)/, "") : ((from as File).name ?? "Blob"),
  );
  let downloading = typeof from === "string";
  try {
    const [blob, url] =
      typeof from === "string"
        ? await fetchWithin(
            PATIENCE_MS,
            from,
            // The browser asks the server whether its copy still holds. Unlike a header of ours, this needs no preflight.
            { signal, cache: "no-cache" },
            async (response) => [await readBody(response, onProgress), response.url] as const,
          )
        : [from, ""];
    downloading = false;
    checkSize(blob.size);
    const isServed = /^https?:/.test(url);
    const context = { baseUrl: isServed ? url : pageUrl, source, ...reading };
    return await readPlaceFile(blob, context, complete).catch(async (error: unknown) => {
      throw isServed && (await isWebPage(blob)) ? new Outage("webPage", { value: source }) : error;
    });
  } catch (error) {
    if (error instanceof Problem) throw error;
    const values = { value: source, cause: (error as Error).message };
    throw downloading ? problemFrom(error, "notLoaded", values) : new Problem("notLoaded", values);
  }
}
