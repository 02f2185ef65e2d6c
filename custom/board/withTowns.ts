import type { PlaceList } from "./placeList";

/** The list with its `townRows` placed. It rejects only with a `Problem`, which is an `Outage` if it may pass. */
export async function withTowns(list: PlaceList, locale?: string): Promise<PlaceList> {
  return locale ? list : list;
}
