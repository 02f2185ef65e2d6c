// The popup of a 3.x map: a `Popup`, a `PopupMobile`, or an info window that has no list of features.
import aspect from "dojo/aspect";
import { type Handle, removeAll } from "../base/handle";
import type { EsriPoint } from "../earth/position";
import type { Map3 } from "../map/arcgis3";
import type { Class } from "../map/esri";
import { type ClickableMap3, hasPopupsOn } from "./holdClicks3";
import type { MapFeature } from "./RowGraphics";
import type { MapPopup } from "./surface";

export interface Graphic3 extends MapFeature {
  getLayer(): { url?: string | null } | null | undefined;
  getTitle(): string;
  getContent(): unknown;
}

export interface Deferred {
  resolve(value: unknown): void;
}

/** An app's own info window need not have more than the methods. */
interface InfoWindow extends Partial<Pick<Map3, "on">> {
  domNode?: HTMLElement;
  isShowing?: boolean;
  features?: MapFeature[] | null;
  deferreds?: Deferred[] | null;
  show(at: unknown): void;
  hide(): void;
  setTitle(title: string): void;
  setContent(content: unknown): void;
  setFeatures?(features: MapFeature[] | Deferred[]): void;
  clearFeatures?(): void;
  getSelectedFeature?(): MapFeature | undefined;
  select?(index: number): void;
}

export interface PopupMap3 extends ClickableMap3 {
  infoWindow: InfoWindow;
}

export interface Popup3 extends MapPopup {
  /** Is told of the content that the API has asked for, which is all that a plain info window gives away. */
  built(graphic: MapFeature, node: HTMLElement): void;
}

const NONE: readonly MapFeature[] = [];

/** `project` calls back with a point of the API in the map's projection. */
export function popup3(
  map: PopupMap3,
  Deferred: Class<Deferred>,
  project: (point: EsriPoint, use: (projected: unknown) => void) => void,
): Popup3 {
  let content: { features: MapFeature[]; node: HTMLElement } | undefined;
  /** Counts the requests, as a projection can come after the next one. */
  let turn = 0;
  let onBuilt: (() => void) | undefined;
  const inPlainWindow = (): readonly MapFeature[] => (content?.node.isConnected ? content.features : NONE);
  const whenProjected = (at: EsriPoint, use: (point: unknown) => void): void => {
    const own = ++turn;
    project(at, (point) => own === turn && use(point));
  };

  const popup: Popup3 = {
    built(graphic, node) {
      content = { features: [graphic], node };
      onBuilt?.();
    },

    features: () => (map.infoWindow.setFeatures ? (map.infoWindow.features ?? NONE) : inPlainWindow()),

    selected() {
      const feature = map.infoWindow.setFeatures ? map.infoWindow.getSelectedFeature?.() : inPlainWindow()[0];
      // An app that sets content of its own leaves the features as they were.
      return content && feature === content.features[0] && !content.node.isConnected ? undefined : feature;
    },

    // The mobile popup hides as it shows its content on a page of its own, and an app may show the content in a panel.
    isOpen: () =>
      map.infoWindow.isShowing !== false ||
      (!!content?.node.isConnected && !map.infoWindow.domNode?.contains(content.node)),

    list(features, selected) {
      const { infoWindow } = map;
      if (!infoWindow.setFeatures) {
        infoWindow.setTitle((selected as Graphic3).getTitle());
        return infoWindow.setContent((selected as Graphic3).getContent());
      }
      const known = new Deferred();
      known.resolve(features);
      infoWindow.setFeatures(infoWindow.deferreds ? [known, ...infoWindow.deferreds] : features);
      if (selected !== features[0]) infoWindow.select?.(features.indexOf(selected));
    },

    open(feature, at) {
      if (!hasPopupsOn(map)) return false;
      whenProjected(at, (point) => {
        // This also drops what an earlier click has yet to bring.
        if (map.infoWindow.setFeatures) map.infoWindow.setFeatures([feature]);
        else popup.list([feature], feature);
        map.infoWindow.show(point);
      });
      return true;
    },

    moveTo: (at) => whenProjected(at, (point) => map.infoWindow.isShowing && map.infoWindow.show(point)),

    close() {
      turn++;
      map.infoWindow.hide();
      map.infoWindow.clearFeatures?.();
      // The page of the mobile popup would keep it.
      content?.node.remove();
      content = undefined;
    },

    urlOf: (feature) => (feature as Partial<Graphic3>).getLayer?.()?.url,

    node: () => map.infoWindow.domNode,

    isDocked: () => false,

    onChange(listener) {
      let events: Handle | undefined;
      let isDue = false;
      // One click selects several features in turn, as the popup puts the closest first.
      const tell = (): void => {
        if (isDue) return;
        isDue = true;
        queueMicrotask(() => {
          isDue = false;
          if (events) listener();
        });
      };
      const listen = (): void => {
        events?.remove();
        events = removeAll(
          ...["show", "hide", "selection-change", "set-features"].map((type) => map.infoWindow?.on?.(type, tell)),
        );
      };
      listen();
      onBuilt = tell;
      // Web AppBuilder swaps the popup when the window becomes as narrow as a phone, and the map has no event for that.
      const swaps = aspect.after(map, "setInfoWindow", listen, true);
      return {
        remove() {
          removeAll(swaps, events).remove();
          events = undefined;
        },
      };
    },
  };
  return popup;
}
