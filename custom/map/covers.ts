// Finds what lies over a map, whichever app has put it there.
import { areaOf, common, type Rect } from "./rect";

/** An element, and the part of its box that is over the map, in the window's pixels. */
export interface Cover {
  node: Element;
  rect: Rect;
}

export interface CoverSearch {
  /** The node that has the map's box. */
  root: Element;
  /** Whether to pass over an element with all that is in it, such as the map's layers. */
  skips(node: Element): boolean;
  /** Whether an element over the map is in the way as a whole. Otherwise its parts are looked at. */
  counts(cover: Cover, style: CSSStyleDeclaration): boolean;
}

/** The elements that are shown inside one, be they in its shadow root or assigned to it as a slot. */
function shownIn(node: Element): Element[] {
  const assigned = node.localName === "slot" ? (node as HTMLSlotElement).assignedElements() : [];
  return assigned.length ? assigned : [...(node.shadowRoot ?? node).children];
}

/** A node, and all that it is shown inside. */
export function withAncestors(node: Node): Node[] {
  const line = [];
  for (let each: Node | null = node; each;) {
    line.push(each);
    each = (each as Element).assignedSlot ?? each.parentNode ?? (each as ShadowRoot).host ?? null;
  }
  return line;
}

export function findCovers({ root, skips, counts }: CoverSearch): Cover[] {
  const page = root.ownerDocument;
  const holders = withAncestors(root);
  const map = root.getBoundingClientRect();

  /** Only hit testing knows the order of painting. What takes no pointer cannot be tested, and is mostly meant to lie on top. */
  function isOnTop({ node, rect }: Cover, style: CSSStyleDeclaration): boolean {
    if (style.pointerEvents === "none") return true;
    const tree = node.getRootNode() as Document | ShadowRoot;
    const stack = tree.elementsFromPoint((rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2);
    return stack.includes(node) && stack.indexOf(node) < stack.findIndex((other) => holders.includes(other));
  }

  /** `bounds` is the part of the map in which the element's parents let it be seen. */
  function search(node: Element, bounds: Rect): Cover[] {
    const style = getComputedStyle(node);
    if (style.display === "none" || style.opacity === "0" || skips(node)) return [];
    const within = style.position === "fixed" ? map : bounds;
    const cover = { node, rect: common(node.getBoundingClientRect(), within) };
    const isOverMap = areaOf(cover.rect) > 0;
    const holdsMap = holders.includes(node);
    if (isOverMap && !holdsMap && style.visibility === "visible" && counts(cover, style) && isOnTop(cover, style))
      return [cover];
    // An element without a position does not clip the positioned ones in it.
    const clips = !holdsMap && style.overflow !== "visible" && style.position !== "static";
    if (clips && !isOverMap) return [];
    return shownIn(node).flatMap((child) => search(child, clips ? cover.rect : within));
  }

  return search(page.body, map);
}
