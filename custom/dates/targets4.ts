import { adapt, isView } from "../map/adapt";
import { type Layer4, urlOf } from "./features4";
import { inLayer4, inMap4, inView4, type PopupMap4, type PopupView4, showPopups4 } from "./popups4";
import type { FindTarget } from "./show";
import { ofMap, RANKS } from "./Showings";

const isLayer = (target: object): boolean =>
  "load" in target &&
  ["popupTemplate", "allSublayers", "sublayers", "graphics", "layers"].some((name) => name in target);

/** A view, an `<arcgis-map>`, a map, or a layer that can have popups. */
export const target4: FindTarget = (given, only) => {
  const target = given instanceof Element ? (given as { view?: object }).view : given;
  if (!target || !("declaredClass" in target) || !("addHandles" in target || "watch" in target) || "domNode" in target)
    return undefined;
  if (isView(target)) {
    const view = target as PopupView4;
    return {
      onDestroy: adapt(target).onDestroy,
      start: (teller, fail) => showPopups4(teller, ofMap(inView4(view), urlOf, only), view, fail),
    };
  }
  if ("basemap" in target)
    return {
      start: (teller, fail) =>
        showPopups4(teller, ofMap(inMap4(target as object as PopupMap4), urlOf, only), undefined, fail),
    };
  if (!isLayer(target)) return undefined;
  const layer = target as Layer4;
  return {
    fields: layer.fields,
    start: (teller, fail) => showPopups4(teller, { rank: RANKS.layer, covers: inLayer4(layer) }, undefined, fail),
  };
};
