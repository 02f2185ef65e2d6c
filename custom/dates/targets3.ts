import aspect from "dojo/aspect";
import type { Handle } from "../base/handle";
import { adapt } from "../map/adapt";
import { isMap } from "../map/properties";
import { type Layer3, layerOf } from "./features3";
import { newestOnly } from "./newestOnly";
import { inLayer3, inMap3, type PopupMap3, showPopups3 } from "./popups3";
import type { FindTarget } from "./show";
import { ofMap, RANKS } from "./Showings";
import { showSlider3, type TimeSlider3 } from "./slider3";
import { type FeatureTable3, showTable3 } from "./table3";

const has = (target: object, method: string): boolean => typeof Reflect.get(target, method) === "function";

/** A map, a layer that can have popups, a `FeatureTable` or a `TimeSlider`. */
export const target3: FindTarget = (target, only) => {
  if (isMap(target) && "layerIds" in target) {
    const map = target as PopupMap3;
    return {
      onDestroy: adapt(map).onDestroy,
      start: (teller) =>
        showPopups3(
          teller,
          ofMap(inMap3(map), (graphic) => layerOf(graphic)?.url, only),
          () => map,
        ),
    };
  }
  if (has(target, "getMap") && (has(target, "setInfoTemplate") || has(target, "setInfoTemplates"))) {
    const layer = target as Layer3;
    return {
      fields: layer.fields,
      start: (teller) => showPopups3(teller, { rank: RANKS.layer, covers: inLayer3(layer) }, () => layer.getMap!()),
    };
  }
  if (!Reflect.get(target, "domNode")) return undefined;
  const onDestroy = (listener: () => void): Handle => aspect.after(target, "destroy", listener, true);
  if (has(target, "setTimeStops"))
    return {
      onDestroy,
      needsZone: true,
      start: (teller) => newestOnly(target, () => showSlider3(target as TimeSlider3, teller)),
    };
  const table = target as FeatureTable3;
  if (!table.featureLayer || !("dateOptions" in table)) return undefined;
  return {
    onDestroy,
    fields: table.featureLayer.fields,
    start: (teller) => newestOnly(table, () => showTable3(table, teller)),
  };
};
