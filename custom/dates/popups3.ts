// Every 3.x popup, side panel and result list gets its text from a graphic's `getTitle` and `getContent`. Answering there
// leaves the app's templates and features as they are, and covers those that come later.
import amdRequire from "require";
import { type Handle, removeAll } from "../base/handle";
import { FeatureDates3 } from "./FeatureDates3";
import { type Graphic3, type Layer3, layerOf } from "./features3";
import { withDatesIn } from "./infoTemplate3";
import { intercept } from "./intercept";
import { writePopup } from "./popupTemplate3";
import { type Reach, Showings } from "./Showings";
import type { Teller } from "./Teller";

/** An app's own info window need have none of this. */
interface Popup {
  domNode?: HTMLElement;
  isShowing?: boolean;
  /** False if the app shows the features in a panel of its own. */
  popupWindow?: boolean;
  features?: Graphic3[] | null;
  selectedIndex?: number;
  select?(index: number): void;
}

export interface PopupMap3 {
  infoWindow?: Popup | null;
  layerIds: string[];
  getLayer(id: string): Layer3 | undefined;
}

type Covers = (graphic: Graphic3) => boolean;

const showings = new Showings<Graphic3>();

function write(part: "title" | "content", graphic: Graphic3, original: (graphic: Graphic3) => unknown): unknown {
  const template = graphic.getInfoTemplate();
  const text = template?.[part];
  const teller = template && showings.tellerOf(graphic);
  if (!teller) return original(graphic);
  const dates = new FeatureDates3(graphic, teller);
  if (typeof text === "string") return original(withDatesIn(part, text, dates));
  if (typeof text === "function" && template.info) return writePopup(template, text as () => unknown, dates);
  return original(graphic);
}

function interceptGraphics(): Handle {
  const { prototype } = amdRequire("esri/graphic") as { prototype: Graphic3 };
  return removeAll(
    intercept(prototype, "getTitle", (graphic, original) => write("title", graphic, original)),
    intercept(prototype, "getContent", (graphic, original) => write("content", graphic, original)),
  );
}

/** Has an open popup write its feature again. One that holds an editor is left alone, as the user would lose what was typed. */
function rewrite(map: PopupMap3 | null | undefined, covers: Covers): void {
  const popup = map?.infoWindow;
  const isOpen = popup?.isShowing || popup?.popupWindow === false;
  const graphic = isOpen ? popup.features?.[popup.selectedIndex!] : undefined;
  const template = graphic && covers(graphic) && graphic.getInfoTemplate();
  if (!template || !(template.info || [template.title, template.content].some((text) => typeof text === "string")))
    return;
  if (!popup!.domNode?.querySelector("input, select, textarea")) popup!.select?.(popup!.selectedIndex!);
}

export function showPopups3(teller: Teller, reach: Reach<Graphic3>, mapOf: () => unknown): Handle {
  const update = (): void => rewrite(mapOf() as PopupMap3, reach.covers);
  const showing = showings.add({ teller, ...reach }, interceptGraphics);
  update();
  return removeAll(showing, teller.onChange(update), { remove: update });
}

/** The features of a map service come from layers that the map makes for its popups, and have one of its templates. */
export const inLayer3 =
  (layer: Layer3): Covers =>
  (graphic) =>
    [graphic.getLayer(), layerOf(graphic)].includes(layer) ||
    Object.values(layer.infoTemplates ?? {}).some(
      (entry) => entry?.infoTemplate && entry.infoTemplate === graphic.getInfoTemplate(),
    );

/** What an identify or a search has found is in the popup, but in no layer. */
export const inMap3 =
  (map: PopupMap3): Covers =>
  (graphic) =>
    [graphic.getLayer(), layerOf(graphic)].some((layer) => (layer?.getMap?.() as unknown) === map) ||
    !!map.infoWindow?.features?.includes(graphic) ||
    map.layerIds.some((id) => inLayer3(map.getLayer(id) ?? {})(graphic));
