// A drawing's credit in the attribution of a 3.x map, which by itself lists only layers.
import type { Handle } from "../base/handle";
import type { LayeredMap3 } from "./layers3";

export interface Credit extends Handle {
  /** Finds the attributions that have come since. */
  update(): void;
}

/** Puts `text` at the head of an attribution's list. */
function lead(list: Element, text: string): Handle {
  const [item, delimiter] = [0, 1].map(() => list.ownerDocument.createElement("span"));
  Object.assign(delimiter, { className: "esriAttributionDelim", textContent: " | " });
  item.append(text, delimiter);
  list.prepend(item);

  function delimit(): void {
    const items = Array.from(list.children) as HTMLElement[];
    const isLast = items.slice(items.indexOf(item) + 1).every(({ style }) => style.display === "none");
    item.className = isLast ? "esriAttributionLastItem" : "esriAttributionItem";
  }

  delimit();
  const others = new MutationObserver(delimit);
  others.observe(list, { subtree: true, childList: true, attributeFilter: ["style"] });
  return {
    remove() {
      others.disconnect();
      item.remove();
    },
  };
}

/** Shows `text` in the map's own attribution, and in those that the app has made, whose nodes do not tell their map. */
export function credit3({ root }: LayeredMap3, text: string): Credit {
  const shown = new Map<Element, Handle>();
  return {
    update() {
      root.ownerDocument.querySelectorAll(".esriAttributionList").forEach((list) => {
        const isOfAnotherMap = !root.contains(list) && list.closest(".esriControlsBR");
        if (!isOfAnotherMap && !shown.has(list)) shown.set(list, lead(list, text));
      });
    },
    remove: () => shown.forEach((item) => item.remove()),
  };
}
