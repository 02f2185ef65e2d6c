// The popup of a 4.x view.
import type { EsriPoint } from "../earth/position";
import { watch, type Watchable } from "../map/watch4";
import { urlOf4 } from "../map/layerUrl4";
import type { Layer4 } from "./mapLayers";
import type { MapFeature } from "./RowGraphics";
import type { MapPopup } from "./surface";

/** From 4.27 on, it is a plain object until it is first opened. */
interface Popup {
  visible?: boolean;
  features?: MapFeature[];
  selectedFeature?: MapFeature | null;
  selectedFeatureIndex?: number;
  location?: unknown;
  container?: HTMLElement | null;
  currentDockPosition?: string | null;
  autoOpenEnabled?: boolean;
  open?(options: object): void;
  close?(): void;
  reposition?(): void;
}

export interface PopupView4 extends Watchable {
  destroyed: boolean;
  popup?: Popup | null;
  /** These came with 4.27. */
  popupEnabled?: boolean;
  openPopup?(options: object): unknown;
  closePopup?(): void;
}

const NONE: readonly MapFeature[] = [];

/** The view places its popup before the content has come, which can then push the title off the map. */
export function keptInView(view: PopupView4, content: HTMLElement): HTMLElement {
  const observer = new ResizeObserver(() => {
    if (!content.offsetWidth) return;
    observer.disconnect();
    view.popup?.reposition?.();
  });
  observer.observe(content);
  return content;
}

export function popup4(view: PopupView4, toPoint: (json: EsriPoint) => unknown): MapPopup {
  const shown = (): Popup | undefined => (!view.destroyed && view.popup?.visible ? view.popup : undefined);
  return {
    features: () => shown()?.features ?? NONE,

    selected: () => shown()?.selectedFeature ?? undefined,

    isOpen: () => !!shown(),

    list: (features, selected) =>
      void Object.assign(shown() ?? {}, { features, selectedFeatureIndex: features.indexOf(selected) }),

    open(feature, at) {
      if (!view.popup || !(view.popupEnabled ?? view.popup.autoOpenEnabled)) return false;
      const options = { features: [feature], location: toPoint(at) };
      if (view.openPopup) view.openPopup(options);
      else view.popup.open?.(options);
      return true;
    },

    moveTo: (at) => void Object.assign(shown() ?? {}, { location: toPoint(at) }),

    close() {
      if (view.destroyed) return;
      if (view.closePopup) view.closePopup();
      else view.popup?.close?.();
    },

    urlOf(feature) {
      const { sourceLayer, layer } = feature as Record<string, Layer4 | null | undefined>;
      return urlOf4(sourceLayer ?? layer ?? {});
    },

    node: () => shown()?.container,

    isDocked: () => !!shown()?.currentDockPosition,

    onChange: (listener) => watch(view, ["popup.visible", "popup.features", "popup.selectedFeature"], listener),
  };
}
