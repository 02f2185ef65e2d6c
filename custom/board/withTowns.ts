import { lazy, loadOnce } from "../base/lazy";
import { type PlaceList, problemFrom } from "./placeList";

const towns = lazy(() => import("./townRows"));

/** The list with its `townRows` placed. It rejects only with a `Problem`, which is an `Outage` if it may pass. */
export async function withTowns(list: PlaceList): Promise<PlaceList> {
  if (!list.townRows?.length) return list;
  try {
    return await (await loadOnce(towns)).placeTowns(list);
  } catch (error) {
    throw problemFrom(error, "cannotLoad", { property: "GeoNames" });
  }
}
