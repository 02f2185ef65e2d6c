import { setAttribute } from "../../base/dom";
import { guarded } from "../../base/guarded";
import type { Handle } from "../../base/handle";
import { Parts } from "../../base/Parts";
import { eachMinute } from "../../time/eachMinute";
import { shapeOf } from "./cardShape";
import { spreadTime } from "./cardTimes";
import { lazyArray } from "./lazyArray";
import type { Lineup } from "./Lineup";
import { isSameOrder } from "./order";
import { type CardHost, type Clock, PlaceCard } from "./PlaceCard";
import type { Place } from "../columns/placeRow";
import { countToViewEnd, nearView, ViewWatch } from "./view";

/** This many cards are built at once, and stay. */
const FIRST_CARDS = 24;
/** A list of up to this many places has all its cards built within a few frames, and they stay. */
const SHORT_LIST = 100;
/** What one frame does at most. */
const EACH_FRAME = { build: 8, release: 24, place: 120 };
/** Within how many heights of the window a card is built, and beyond how many it is released. */
const SCREENS = { build: 0.5, release: 2 };
const MARK_EVERY = 8;

export interface GridHost extends CardHost {
  listNode: HTMLElement;
  _lineup: Lineup;
}

/**
 * The cards of one list. Each is placed in the page with its name, so that the keyboard, a screen reader and the
 * browser's search reach it. It is built, which gives it a clock, only while it is near the view or in use.
 */
export class CardGrid implements Handle {
  /** Reading one builds its card for good, as the app may hold on to it. */
  readonly clocks: Clock[];
  private _cards: PlaceCard[];
  private _cardOf: Map<Place, PlaceCard>;
  /** Those that pass the filter, in the order of `sort`. */
  private _shown: PlaceCard[] = [];
  /** Those of them that are in the page so far. */
  private _placed: PlaceCard[] = [];
  private _built = new Set<PlaceCard>();
  private _kept = new Set<PlaceCard>();
  private _parts = new Parts();
  private _watch?: ViewWatch;
  /** While the page prints, the cards that were built only for that. */
  private _printed?: PlaceCard[];
  private _removed = false;

  constructor(
    places: Place[],
    private _host: GridHost,
  ) {
    const cards = (this._cards = places.map((place) => new PlaceCard(place, _host)));
    this._cardOf = new Map(cards.map((card) => [card.place, card]));
    const keep = (index: number): Clock => this._keep(cards[index]);
    this.clocks = cards.length > FIRST_CARDS ? lazyArray(cards.length, keep) : cards.map((card, index) => keep(index));
  }

  /** Shows these places, from the start of the list. */
  show(places: Place[]): void {
    this._shown = places.map((place) => this._cardOf.get(place)!);
    this._placed = [];
    if (!this._kept.size) for (const card of this._shown.slice(0, FIRST_CARDS)) this._hold(card);
    this._host.listNode.replaceChildren();
    this._useShape();
    this.connect();
    this._placeUpTo(EACH_FRAME.place);
  }

  /** Shows these places in the stead of those on show. The list stays scrolled as far, and the focus on its card. */
  rearrange(places: Place[]): void {
    if (this._removed) return;
    const shown = places.map((place) => this._cardOf.get(place)!);
    if (isSameOrder(shown, this._shown)) return;
    const { listNode } = this._host;
    const { activeElement } = listNode.getRootNode() as Partial<DocumentOrShadowRoot>;
    const focusAt = shown.indexOf(this.cardAt(activeElement ?? null)!);
    const count = this._printed ? Infinity : Math.max(countToViewEnd(this._placed), focusAt) + EACH_FRAME.place;
    // A node that is moved loses the focus, so the others move around that one.
    const focused = shown[focusAt]?.itemNode;
    for (const { itemNode } of this._placed) if (itemNode !== focused) itemNode.remove();
    this._shown = shown;
    this._placed = shown.slice(0, count);
    for (const card of this._placed) card.update();
    const nodes = this._placed.map((card) => card.itemNode);
    focused?.before(...nodes.slice(0, focusAt));
    listNode.append(...nodes.slice(focusAt + 1));
    this.connect();
  }

  /** Starts the timers and listeners in the document that the board is in now. */
  connect(): void {
    const { _host: host, _cards: cards } = this;
    this._useTicks();
    if (cards.length <= FIRST_CARDS) return;
    const viewer = { step: () => this._step(), print: (printing: boolean) => this._print(printing) };
    this._parts.restart("view", () => (this._watch = new ViewWatch(host.listNode, viewer)));
    this._mark(0);
  }

  startup(): void {
    for (const card of this._built) card.clock!.startup();
  }

  /** Follows the board's map, language and `clockProps`. */
  update(clockChanges?: object): void {
    if (clockChanges && "zoneData" in clockChanges) this._watch?.wake();
    this._useShape();
    if (clockChanges) for (const card of this._built) card.clock!.set(clockChanges);
    for (const card of new Set([...this._placed, ...this._built])) card.update();
  }

  /** Follows the board's time. */
  spreadTime(): void {
    this._useTicks();
    this._parts.restart("time", () => spreadTime([...this._built], () => nearView(this._placed)));
  }

  cardAt(node: EventTarget | null): PlaceCard | undefined {
    const itemNode = (node as Element | null)?.closest(".clockBoardItem");
    return this._placed.find((card) => card.itemNode === itemNode);
  }

  /** A screen reader reads a card as it gets the focus, and then the next one, so both must be whole by then. */
  buildAround(card: PlaceCard): void {
    const index = this._placed.indexOf(card);
    this._placeUpTo(index + 2);
    for (const near of this._placed.slice(Math.max(0, index - 1), index + 2)) this._build(near);
  }

  focus(which: "first" | "last"): void {
    if (which === "last") this._placeUpTo(Infinity);
    const card = this._placed[which === "last" ? this._placed.length - 1 : 0];
    if (!card) return;
    this.buildAround(card);
    card.cardNode.focus();
    // Built later, the cards above it could push it out of view.
    for (const near of nearView(this._placed)) this._build(near);
    card.cardNode.scrollIntoView({ block: "nearest" });
  }

  remove(): void {
    this._removed = true;
    this._parts.destroy();
    this._watch = undefined;
    for (const card of this._built) card.clock!.destroy();
    this._built.clear();
    this._shown = [];
    this._placed = [];
  }

  /** A clock off screen does not tick, yet a screen reader can read its card. */
  private _useTicks(): void {
    const { ownerDocument, _bearings: bearings } = this._host;
    const describe = (): void => this._built.forEach((card) => card.describe());
    const isNeeded = this._cards.length > 0 && bearings.heldMs === undefined;
    this._parts.restart("ticks", () => isNeeded && eachMinute(ownerDocument, describe, bearings.clock?.skewMs));
  }

  /** Does a frame's work, and answers whether there was any. */
  private _step(): boolean {
    if (this._printed) return false;
    // Cards placed while the board is hidden would all be laid out in the frame that shows it.
    const isRendered = this._host.listNode.offsetWidth > 0;
    const near = isRendered ? [...nearView(this._placed), ...nearView(this._placed, SCREENS.build)] : [];
    const isShort = this._cards.length <= SHORT_LIST;
    const due = [...new Set([...near, ...(isShort ? this._cards : [])])].filter((card) => !card.clock);
    const far = isRendered && !isShort ? this._farCards().slice(0, EACH_FRAME.release) : [];
    const hasMore = isRendered && this._placed.length < this._shown.length;

    // All boxes are read before anything changes, so that the frame has one layout.
    const heightsPx = far.map((card) => card.itemNode.offsetHeight);
    far.forEach((card, index) => this._release(card, heightsPx[index]));
    for (const card of due.slice(0, EACH_FRAME.build)) guarded(() => this._build(card));
    if (hasMore && !due.length) this._placeUpTo(this._placed.length + EACH_FRAME.place);
    if (hasMore || due.length || far.length) return true;
    // A card that is built for print cannot wait for its borders.
    if (isRendered && !isShort) this._host._lineup.zones.find();
    return false;
  }

  private _farCards(): PlaceCard[] {
    const near = new Set(nearView(this._placed, SCREENS.release));
    const focused = this._host.listNode.querySelector(":focus");
    return [...this._built].filter((card) => !near.has(card) && !this._kept.has(card) && card.cardNode !== focused);
  }

  private _print(printing: boolean): void {
    for (const card of this._printed ?? []) if (!this._kept.has(card)) this._release(card, 0);
    this._printed = undefined;
    if (!printing || !this._host.listNode.offsetWidth) return;
    this._placeUpTo(Infinity);
    this._printed = this._placed.filter((card) => !card.clock);
    for (const card of this._printed) this._build(card, this._plainZoneOf(card));
    for (const card of this._placed) card.catchUp();
  }

  /** A clock that is given its zone would tell neither of a guess nor of a second time. */
  private _plainZoneOf({ place }: PlaceCard): string | undefined {
    const found = this._host._lineup.zones.of(place);
    return found && !found.other && !found.approximate ? found.zone : undefined;
  }

  private _useShape(): void {
    const { listNode, _given: given } = this._host;
    const shape = shapeOf([...this._cardOf.keys()], given);
    if (shape !== listNode.dataset.shape) for (const card of this._cards) card.forgetHeight();
    setAttribute(listNode, "data-shape", shape);
  }

  private _placeUpTo(count: number): void {
    const from = this._placed.length;
    const cards = this._shown.slice(from, count);
    for (const card of cards) card.update();
    this._placed.push(...cards);
    this._host.listNode.append(...cards.map((card) => card.itemNode));
    this._mark(from);
  }

  private _mark(from: number): void {
    for (let index = from; index < this._placed.length; index++) {
      if (index % MARK_EVERY === 0) this._watch?.mark(this._placed[index].itemNode);
    }
  }

  private _build(card: PlaceCard, foundZone?: string): Clock {
    if (card.clock) return card.clock;
    const clock = card.build(foundZone);
    this._built.add(card);
    if (this._host._started) clock.startup();
    return clock;
  }

  private _release(card: PlaceCard, heightPx: number): void {
    this._built.delete(card);
    card.release(heightPx);
  }

  private _keep(card: PlaceCard): Clock {
    if (this._removed) {
      // The app still holds the clocks of a list that has gone. They are all destroyed.
      if (!card.clock) card.build().destroy();
      return card.clock!;
    }
    if (!card.itemNode.parentNode) this._placeUpTo(this._shown.indexOf(card) + 1);
    return this._hold(card);
  }

  private _hold(card: PlaceCard): Clock {
    this._kept.add(card);
    return this._build(card);
  }
}
