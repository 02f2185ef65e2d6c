// The places of a board's config: in a `layer`, at a `url`, in an uploaded `file`, or typed as a `list`.
import type { Config } from "./config";

interface Board {
  load(file: Blob): Promise<boolean>;
}

/** A file as a config holds it. `data` is its bytes in Base64. */
export interface StoredFile {
  name: string;
  data: string;
}

/** Of those that a config has, the first counts. */
export const SOURCES = ["layer", "url", "file", "list"] as const;
export type Source = (typeof SOURCES)[number];

export const sourceOf = (config: Config): Source | undefined => SOURCES.find((source) => config[source]);

export async function storeFile(file: File): Promise<StoredFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, data: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
}

/** Data that has been damaged gives an empty file, of which the board then tells. */
export function restoreFile({ name, data }: StoredFile): File {
  try {
    return new File([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))], name);
  } catch {
    return new File([], name);
  }
}

/** Gives a board a list that was typed or pasted. Only as a file is that read in every format. The name is for its messages. */
export const loadList = (board: Board, list: string, name = "list"): Promise<boolean> =>
  board.load(new File([list], name));
