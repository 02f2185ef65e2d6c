// Keeps track of all that can be seen over a map, which would hide a label.
import { type Handle, removeAll } from "../../base/handle";
import { type Cover, findCovers } from "../covers";
import type { MapNodes } from "../Drawing";
import { areaOf, moved, type Rect } from "../rect";

/** What covers this share of the map is a veil or another layer, and one can see through it. */
const VEIL_SHARE = 0.9;
/** After a change it waits this long, or some times as long as its last look took, so that a busy page is not slowed. */
const WAIT = { leastMs: 100, looks: 50, mostMs: 1000 };
/** Things also move without a change that an observer sees: by animation, by scrolling, and inside a shadow root. */
const EVENTS = ["click", "keyup", "scroll", "transitionend", "animationend"];
const PICTURES = "img, svg, canvas, video, iframe, input, select, textarea";

const isClear = (color: string): boolean => /^rgba\(.*, 0\)$|\/ 0\)$/.test(color);
const hasText = ({ childNodes }: Element): boolean =>
  Array.from(childNodes).some((child) => child.nodeType === Node.TEXT_NODE && child.textContent!.trim());

const paints = (node: Element, style: CSSStyleDeclaration): boolean =>
  !isClear(style.backgroundColor) ||
  style.backgroundImage !== "none" ||
  /[1-9]/.test(style.borderWidth) ||
  node.matches(PICTURES) ||
  hasText(node);

export class Obstacles implements Handle {
  /** From the top left corner of the map. */
  rects: Rect[] = [];

  private _covers: Cover[] = [];
  private _lookMs = 0;
  private _timer?: ReturnType<typeof setTimeout>;
  private _sizes = new ResizeObserver(() => this._lookSoon());
  private _handles: Handle;

  /** `onChange` is called when `rects` has changed, though not from within `look`. */
  constructor(
    private _nodes: MapNodes,
    private _onChange: () => void,
  ) {
    const page = _nodes.root.ownerDocument;
    const changes = new MutationObserver((records) => {
      if (!this._timer && records.some(({ target }) => this._matters(target))) this._lookSoon();
    });
    for (const tree of new Set([page, _nodes.root.getRootNode()]))
      changes.observe(tree, { subtree: true, childList: true, attributes: true });
    const onEvent = ({ target }: Event): unknown => this._matters(target as Node) && this._lookSoon();
    for (const type of EVENTS) page.addEventListener(type, onEvent, { capture: true, passive: true });
    this._handles = removeAll(
      { remove: () => changes.disconnect() },
      ...EVENTS.map((type) => ({ remove: () => page.removeEventListener(type, onEvent, true) })),
    );
  }

  look(): void {
    const startMs = performance.now();
    const { root, layers } = this._nodes;
    const map = root.getBoundingClientRect();
    const covers = findCovers({
      root,
      skips: (node) => node === layers,
      counts: ({ node, rect }, style) => areaOf(rect) < areaOf(map) * VEIL_SHARE && paints(node, style),
    });
    const [before, now] = [this._covers, covers].map((list) => new Set(list.map(({ node }) => node)));
    for (const node of before) if (!now.has(node)) this._sizes.unobserve(node);
    for (const node of now) if (!before.has(node)) this._sizes.observe(node);
    this._covers = covers;
    this.rects = covers.map(({ rect }) => moved(rect, -map.left, -map.top));
    this._lookMs = performance.now() - startMs;
  }

  remove(): void {
    this._handles.remove();
    this._sizes.disconnect();
    clearTimeout(this._timer);
  }

  /** Within an obstacle, such as a ticking clock, only a change of its size matters. */
  private _matters(target: Node): boolean {
    const isInside = ({ node }: Cover): boolean => node !== target && node.contains(target);
    return !this._nodes.layers.contains(target) && !this._covers.some(isInside);
  }

  private _lookSoon(): void {
    const waitMs = Math.min(Math.max(WAIT.leastMs, this._lookMs * WAIT.looks), WAIT.mostMs);
    this._timer ??= setTimeout(() => {
      const before = JSON.stringify(this.rects);
      this._timer = undefined;
      this.look();
      if (JSON.stringify(this.rects) !== before) this._onChange();
    }, waitMs);
  }
}
