// Which of a board's cards are near the view, and when that may have changed.
import { windowOf } from "../../base/dom";
import type { Handle } from "../../base/handle";

const EVENTS = ["scroll", "resize", "beforeprint", "afterprint"];

interface Placed {
  itemNode: HTMLElement;
}

/** The cards lie in rows from top to bottom, so few boxes need reading. */
function firstWhere(cards: Placed[], test: (box: DOMRect, windowPx: number) => boolean): number {
  let [low, high] = [0, cards.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const { itemNode } = cards[middle];
    if (test(itemNode.getBoundingClientRect(), windowOf(itemNode).innerHeight)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many cards there are down to the window's lower edge, or to that many `screens` below it. */
export const countToViewEnd = (cards: Placed[], screens = 0): number =>
  firstWhere(cards, (box, windowPx) => box.top >= (1 + screens) * windowPx);

/**
 * The cards within the window's height, or within that many `screens` above and below it. A scrolling pane shows no
 * more than its window does.
 */
export const nearView = <Card extends Placed>(cards: Card[], screens = 0): Card[] =>
  cards.slice(
    firstWhere(cards, (box, windowPx) => box.height > 0 && box.bottom > -screens * windowPx),
    countToViewEnd(cards, screens),
  );

/** A scroll event does not leave its shadow tree, so each one around a node needs a listener. */
function shadowRootsAround(start: Node): Node[] {
  const roots = [];
  for (let node: Node | null = start; node;) {
    const isShadowRoot: boolean = node.nodeType === Node.DOCUMENT_FRAGMENT_NODE;
    if (isShadowRoot) roots.push(node);
    node = isShadowRoot ? (node as ShadowRoot).host : ((node as Element).assignedSlot ?? node.parentNode);
  }
  return roots;
}

export interface Viewer {
  /** Runs before a frame is painted. Answers whether it needs the next frame too. */
  step(): boolean;
  print(printing: boolean): void;
}

/** Gives a viewer a frame whenever a list has scrolled, moved or changed its size, in the window that it is in now. */
export class ViewWatch implements Handle {
  private _window: typeof window;
  private _sizes: ResizeObserver;
  private _markers: IntersectionObserver;
  private _listening = new Set<EventTarget>();
  private _request = 0;

  constructor(
    private _listNode: HTMLElement,
    private _viewer: Viewer,
  ) {
    this._window = windowOf(_listNode);
    this._sizes = new this._window.ResizeObserver(() => this.wake());
    this._sizes.observe(_listNode);
    this._markers = new this._window.IntersectionObserver(() => this.wake());
    this._listen(this._window);
    this.wake();
  }

  /** A panel can slide in without any event. A few of the list's items tell of that. */
  mark(itemNode: HTMLElement): void {
    this._markers.observe(itemNode);
  }

  wake(): void {
    this._request ||= this._window.requestAnimationFrame(() => {
      this._request = 0;
      for (const root of shadowRootsAround(this._listNode)) this._listen(root);
      if (this._viewer.step()) this.wake();
    });
  }

  handleEvent({ type }: Event): void {
    if (type.endsWith("print")) this._viewer.print(type === "beforeprint");
    this.wake();
  }

  remove(): void {
    this._sizes.disconnect();
    this._markers.disconnect();
    // A window that has closed has no methods left.
    this._window.cancelAnimationFrame?.(this._request);
    for (const target of this._listening) for (const type of EVENTS) target.removeEventListener?.(type, this, true);
  }

  private _listen(target: EventTarget): void {
    if (this._listening.has(target)) return;
    this._listening.add(target);
    for (const type of EVENTS) target.addEventListener(type, this, true);
  }
}
