import { Unzip, UnzipInflate } from "fflate";
import { Problem } from "../../base/Problems";
import { checkSize } from "../placeList";

/** This many packed bytes unpack to 4 MB at most. */
const STEP_BYTES = 4096;

export interface Archive {
  names: string[];
  /** Those that were wanted. */
  files: Record<string, Uint8Array>;
}

/** Like `checkSize`, for a file that looks small enough on the disk. */
export function checkUnpackedSize(bytes: number): void {
  try {
    checkSize(bytes);
  } catch (tooLarge) {
    throw new Problem("tooLargeUnpacked", { megabytes: (tooLarge as Problem).values.limit });
  }
}

/** Unpacks some files of a ZIP archive, within the size limit. An archive can lie about its sizes, so the bytes are counted as they come. */
export function unpack(bytes: Uint8Array, wanted: RegExp): Archive {
  const names: string[] = [];
  const chunksByName = new Map<string, Uint8Array[]>();
  let unpackedBytes = 0;
  let failure: Error | null = null;
  const unzip = new Unzip((file) => {
    names.push(file.name);
    if (!wanted.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    chunksByName.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      failure ??= error;
      if (error) return;
      chunks.push(chunk);
      unpackedBytes += chunk.length;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    checkUnpackedSize(unpackedBytes);
    if (failure) throw failure;
  }
  return { names, files: Object.fromEntries([...chunksByName].map(([name, chunks]) => [name, join(chunks)])) };
}

function join(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
