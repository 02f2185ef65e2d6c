import { fetchWithin } from "../../base/http";
import { Problem } from "../../base/Problems";
import { httpError, isLasting } from "../../base/retry";
import { quote } from "../../base/text";
import { readPlaceFile } from "./formats";
import { checkSize, type ListContext, Outage, type PlaceList } from "../placeList";

const PATIENCE_MS = 120e3;

export interface LoadOptions extends Pick<ListContext, "fields" | "encoding" | "locale"> {
  signal?: AbortSignal;
  /** Hears the bytes that have come, and those that the server has announced, which may be 0. */
  onProgress?(bytes: number, announced: number): void;
}

/** A response can be larger than it says, or say nothing, so its bytes are counted as they come. */
async function readBody(response: Response, onProgress: LoadOptions["onProgress"]): Promise<Blob> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  try {
    if (!response.ok) throw httpError(response.status);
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
  { signal, onProgress, ...reading }: LoadOptions = {},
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
            { signal },
            async (response) => [await readBody(response, onProgress), response.url] as const,
          )
        : [from, ""];
    downloading = false;
    checkSize(blob.size);
    return await readPlaceFile(blob, { baseUrl: /^https?:/.test(url) ? url : pageUrl, source, ...reading });
  } catch (error) {
    if (error instanceof Problem) throw error;
    const Kind = downloading && !isLasting(error) ? Outage : Problem;
    throw new Kind("notLoaded", { value: source, cause: (error as Error).message });
  }
}
