// Every 4.x popup and Feature widget asks a graphic's `getEffectivePopupTemplate` what to show. Answering there leaves the
// app's templates as they are, so a web map is saved as it was, and covers the layers that come later.
import { type Handle, removeAll } from "../base/handle";
import { lazy } from "../base/lazy";
import { type Class, loadEsri } from "../map/esri";
import { type Graphic4, type Layer4, layerOf } from "./features4";
import { intercept } from "./intercept";
import { type Reach, Showings } from "./Showings";
import type { Intl4 } from "./styles4";
import type { Teller } from "./Teller";
import { copyFor, type Template4 } from "./template4";

interface Graphic extends Graphic4 {
  getEffectivePopupTemplate(): Template4 | null | undefined;
}

export interface PopupMap4 {
  allLayers: { includes(layer: Layer4): boolean };
}

export interface PopupView4 {
  map?: PopupMap4 | null;
  popup?: { features?: Graphic4[] | null; viewModel?: { featureViewModels?: { graphic: unknown }[] } | null } | null;
}

type Covers = (graphic: Graphic4) => boolean;

const esri = lazy(() => loadEsri<[Class<Graphic>, Intl4]>("esri/Graphic", "esri/intl"));
const showings = new Showings<Graphic4>();

/** A popup writes itself again when a property changes that it has read. This graphic's attributes are such a property. */
let edition: Graphic | undefined;

function newEdition(): void {
  if (edition) edition.attributes = {};
}

function interceptGraphics(GraphicClass: Class<Graphic>, intl: Intl4): Handle {
  const copies = new WeakMap<Graphic, { template: Template4; of: unknown; copy: Template4 }>();
  edition ??= new GraphicClass();
  return intercept<Graphic, Template4 | null | undefined>(
    GraphicClass.prototype,
    "getEffectivePopupTemplate",
    (graphic, original) => {
      const template = original(graphic);
      const { attributes: of } = edition!;
      const teller = template && showings.tellerOf(graphic);
      if (!teller) return template;
      const known = copies.get(graphic);
      if (known?.template === template && known.of === of) return known.copy;
      const copy = copyFor(graphic, template, teller, intl);
      copies.set(graphic, { template, of, copy });
      return copy;
    },
  );
}

export function showPopups4(
  teller: Teller,
  reach: Reach<Graphic4>,
  view: PopupView4 | undefined,
  fail: () => void,
): Handle {
  return esri(([GraphicClass, intl]) => {
    const showing = showings.add({ teller, ...reach }, () => interceptGraphics(GraphicClass, intl));
    newEdition();
    // What is in the popup already has not read the edition.
    for (const shown of view?.popup?.viewModel?.featureViewModels ?? [])
      Object.assign(shown, { graphic: shown.graphic });
    return removeAll(showing, teller.onChange(newEdition), { remove: newEdition });
  }, fail);
}

/** A graphic's layer, and all that this lies in. */
function layersOf(graphic: Graphic4): Layer4[] {
  const layers = new Set([layerOf(graphic), graphic.layer]);
  for (const layer of layers) if (layer) layers.add(layer.parent).add(layer.layer);
  return [...layers].filter((layer) => !!layer);
}

export const inLayer4 =
  (layer: Layer4): Covers =>
  (graphic) =>
    layersOf(graphic).includes(layer);

export const inMap4 =
  (map?: PopupMap4 | null): Covers =>
  (graphic) =>
    layersOf(graphic).some((layer) => map?.allLayers.includes(layer));

/** What a search has found is in the popup, but in no layer of the map. The popup shows a copy of it. */
export const inView4 =
  (view: PopupView4): Covers =>
  (graphic) =>
    inMap4(view.map)(graphic) ||
    !!view.popup?.features?.some(({ attributes }) => JSON.stringify(attributes) === JSON.stringify(graphic.attributes));
