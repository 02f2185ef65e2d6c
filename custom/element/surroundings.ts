import type { Handle } from "../base/handle";

/** Like `closest`, but also out through shadow roots. */
const around = (node: Element | undefined, selector: string): Element | undefined =>
  node && (node.closest(selector) ?? around((node.getRootNode() as ShadowRoot).host, selector));

/** An element that is not on the page yet has the language of its root. */
export const pageLanguage = (element: Element): string =>
  around(element, "[lang]:not([lang=''])")?.getAttribute("lang") ??
  (document.documentElement.lang || navigator.language);

/** The element that an id or a selector names, in the same shadow root if there is one. */
export function referredTo(element: Element, reference: string): Element | null | undefined {
  for (const root of [element.getRootNode() as Document, element.ownerDocument]) {
    try {
      const found = root.getElementById(reference) ?? root.querySelector(reference);
      if (found) return found;
    } catch {
      // It is no selector, or the element is in no document.
    }
  }
  return undefined;
}

/** The view of the map component that `reference` names, else of the one that the element sits in. */
export function findView(element: Element, reference: string | Element | null): object | null {
  const component =
    typeof reference === "string" && reference
      ? referredTo(element, reference)
      : reference || around(element, "arcgis-map, arcgis-scene");
  const view = (component as { view?: { destroyed?: boolean } } | null | undefined)?.view;
  return view && !view.destroyed ? view : null;
}

/** A map component sends this when it has a view for the first time, and for each new view or map. */
const READY = "arcgisViewReadyChange";

const listeners = new Set<() => void>();
const tell = (): void => listeners.forEach((listener) => listener());
let languages: MutationObserver | undefined;

/** Calls `listener` when a language or a map component on the page has changed. */
export function watchPage(listener: () => void): Handle {
  if (!listeners.size) {
    (languages ??= new MutationObserver(tell)).observe(document, { subtree: true, attributeFilter: ["lang"] });
    addEventListener(READY, tell, true);
  }
  listeners.add(listener);
  return {
    remove() {
      if (!listeners.delete(listener) || listeners.size) return;
      languages!.disconnect();
      removeEventListener(READY, tell, true);
    },
  };
}
