import type { ListContext, PlaceList } from "./placeList";

/** What the reading of one list is given, wherever the list comes from. */
export interface ReadOptions extends Pick<ListContext, "fields" | "encoding" | "locale"> {
  signal?: AbortSignal;
  /** Hears how much has come, and how much the server has announced, which may be 0. */
  onProgress?(amount: number, announced: number): void;
  /** Places the rows that wait for their towns. What is said of a list as a whole has to come after this. */
  complete?(list: PlaceList): PlaceList | Promise<PlaceList>;
}

/** Reads a list anew with each call. It rejects only with a `Problem`, unless it was aborted. */
export type ReadList = (
  options: Required<Pick<ReadOptions, "signal" | "complete">> & ReadOptions,
) => Promise<PlaceList>;
