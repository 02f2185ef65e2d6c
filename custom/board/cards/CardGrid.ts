import { guarded } from "../../base/guarded";
import type { Handle } from "../../base/handle";
import { Parts } from "../../base/Parts";
import { eachMinute } from "../../time/eachMinute";
import { spreadTime } from "./cardTimes";
import { lazyArray } from "./lazyArray";
import { type CardHost, type Clock, PlaceCard } from "./PlaceCard";
import type { Place } from "../columns/placeRow";
import { PrintZones } from "./PrintZones";
import { nearView, ViewWatch } from "./view";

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
}

/**
 * The cards of one list. Each is placed in the page with its name, so that the keyboard, a screen reader and the
 * browser's search reach it. It is built, which gives it a clock, only while it is near the view or in use.
 */
export class CardGrid implements Handle {
  /** Reading one builds its card for good, as the app may hold on to it. */
  readonly clocks: Clock[];
  private _cards: PlaceCard[];
  /** Those that pass the filter. */
  private _shown: PlaceCard[] = [];
  /** Those of them that are in the page so far. */
  private _placed: PlaceCard[] = [];
  private _built = new Set<PlaceCard>();
  private _kept = new Set<PlaceCard>();
  private _parts = new Parts();
  private _watch?: ViewWatch;
  private _printZones?: PrintZones;
  /** While the page prints, the cards that were built only for that. */
  private _printed?: PlaceCard[];
  private _removed = false;

  constructor(
    places: Place[],
    private _host: GridHost,
  ) {
    const cards = (this._cards = places.map((place) => new PlaceCard(place, _host)));
    const keep = (index: number): Clock => this._keep(cards[index]);
    const first = cards.slice(0, FIRST_CARDS).map((card, index) => keep(index));
    this.clocks = cards.length > FIRST_CARDS ? lazyArray(cards.length, keep) : first;
  }

  /** Shows the places that pass `test`. Answers how many they are. */
  show(test: (place: Place) => boolean): number {
    this._shown = this._cards.filter((card) => test(card.place));
    this._placed = [];
    this._host.listNode.replaceChildren();
    this.connect();
    this._placeUpTo(EACH_FRAME.place);
    return this._shown.length;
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
    if (clockChanges && "zoneData" in clockChanges) this._forgetZones();
    if (clockChanges) for (const card of this._built) card.clock!.set(clockChanges);
    for (const card of new Set([...this._placed, ...this._built])) card.update();
  }

  /** Follows the board's time. */
  spreadTime(): void {
    this._useTicks();
    this._parts.restart("time", () => spreadTime([...this._built], () => nearView(this._placed)));
  }

  cardAt(node: EventTarget | null): PlaceCard | undefined {
    const itemNode = (node as Element).closest(".clockBoardItem");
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
    this._printZones?.remove();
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
    if (isRendered && !isShort) this._findZones();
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
    for (const card of this._printed) this._build(card, this._printZones?.of(card.place));
    for (const card of this._placed) card.catchUp();
  }

  private _findZones(): void {
    this._printZones ??= new PrintZones(
      this._cards.map((card) => card.place),
      this._host._given.zoneData ?? "",
    );
  }

  private _forgetZones(): void {
    this._printZones?.remove();
    this._printZones = undefined;
    this._watch?.wake();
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
    this._kept.add(card);
    return this._build(card);
  }
}
