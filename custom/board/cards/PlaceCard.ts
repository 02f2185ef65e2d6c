import template from "../../../templates/ClockBoardCard.html";
import { setAttribute, setText } from "../../base/dom";
import type { ClockNodes } from "../../clock/nodes";
import { type ClockOptions, type ClockStatus, type ClockValues, DEFAULTS } from "../../clock/properties";
import type { Clock as ClockModel } from "../../clock/state";
import type { Bearings } from "../../follow/Bearings";
import { floorTo, MINUTE_MS } from "../../time/units";
import { deviceZone } from "../../time/zones";
import type { Speaker } from "../../widget/companion";
import type { Widget } from "../../widget/types";
import { clip } from "./clip";
import { isDayAt, relativeDay, weekday } from "./placeDay";
import { type Place, positionOf } from "../columns/placeRow";

/** What a card uses of a `ClockWidget`. */
export type Clock = Widget<ClockValues & ClockStatus, ClockOptions> & Readonly<ClockValues & ClockStatus & ClockNodes>;

/** What a card asks of its board. */
export interface CardHost extends Speaker<"ClockBoard"> {
  ownerDocument: Document;
  _bearings: Bearings;
  _started?: boolean;
  map: unknown;
  /** The settings that all its clocks have. */
  _given: ClockOptions;
  _createClock(options: ClockOptions): Clock;
}

const LONGEST_NAME = 80;
const LONGEST_NOTE = 300;

/** The template's item with an empty card, and what goes into that card. */
const blanks = new WeakMap<Document, { item: Element; content: Element[] }>();

function blankOf(ownerDocument: Document): { item: Element; content: Element[] } {
  if (!blanks.has(ownerDocument)) {
    const holder = ownerDocument.createElement("div");
    holder.innerHTML = template;
    const item = holder.firstElementChild!;
    const card = item.firstElementChild!;
    blanks.set(ownerDocument, { item, content: [...card.children] });
    card.replaceChildren();
    item.replaceChildren(card);
  }
  return blanks.get(ownerDocument)!;
}

/** One place on a board. It is no dijit, as a board can have thousands. Until it is built it shows only its name. */
export class PlaceCard {
  clock?: Clock;
  private _itemNode?: HTMLElement;
  private _heldMs?: number;
  private _described = "";

  constructor(
    readonly place: Place,
    private _board: CardHost,
  ) {}

  get itemNode(): HTMLElement {
    if (!this._itemNode) {
      this._itemNode = blankOf(this._board.ownerDocument).item.cloneNode(true) as HTMLElement;
      this._showName();
    }
    return this._itemNode;
  }

  /** It stays the same node, so that building a card does not take the focus from it. */
  get cardNode(): HTMLElement {
    return this.itemNode.firstElementChild as HTMLElement;
  }

  /** `foundZone` spares the clock the search for the zone at its position. */
  build(foundZone?: string): Clock {
    const { place, cardNode, _board: board } = this;
    this.itemNode.removeAttribute("style");
    cardNode.removeAttribute("data-unbuilt");
    cardNode.replaceChildren(...blankOf(board.ownerDocument).content.map((node) => node.cloneNode(true)));
    this._write("Town", clip(place.foundTown ?? "", LONGEST_NAME));
    this._write("Note", clip(place.note ?? "", LONGEST_NOTE));
    if (place.image) this._showPicture(place.image);

    this._heldMs = board._bearings.heldMs;
    const clock = (this.clock = board._createClock({
      label: this._name(),
      timeZone: place.timeZone ?? foundZone,
      location: positionOf(place),
      time: this._heldMs,
    }));
    this._followLeader(clock);
    this._part("Clock").append(clock.domNode);
    // During a drag a card off screen lags behind the board, which nobody who asks its clock may notice.
    const get = clock.get;
    clock.get = (name) => {
      if (name === "time" || name === "live") this.catchUp();
      return get.call(clock, name) as never;
    };
    clock.watch("time", () => this.describe());
    clock.watch("live", () => this.describe());
    clock.watch("resolvedTimeZone", () => this.describe());
    this.update();
    return clock;
  }

  /** Undoes `build`. The card keeps its height, so that the others do not move. */
  release(heightPx: number): void {
    const { clock } = this;
    this.clock = undefined;
    clock?.destroy();
    this._showName();
    if (heightPx) this.itemNode.style.height = `${heightPx}px`;
    this.update();
  }

  /** For a card that is not built, and would have another height by now. */
  forgetHeight(): void {
    this._itemNode?.removeAttribute("style");
  }

  /** Brings the clock to the board's time. */
  catchUp(): void {
    const { clock } = this;
    const { heldMs } = this._board._bearings;
    if (!clock) return;
    if (heldMs !== this._heldMs) {
      this._heldMs = heldMs;
      clock.set("time", heldMs ?? null);
    }
    this._followLeader(clock);
  }

  /** Follows the board's map, language and `clockProps`. */
  update(): void {
    const { cardNode, _board: board } = this;
    // A card is a button only where pressing it does something.
    const pressable = !!board.map && !!positionOf(this.place);
    setAttribute(cardNode, "role", pressable ? "button" : "group");
    setAttribute(cardNode, "aria-label", pressable ? "" : (this.clock?.label ?? this._name()));
    if (!this.clock) setAttribute(cardNode, "data-scheme", board._given.colorScheme ?? DEFAULTS.colorScheme);
    this._described = "";
    this.describe();
  }

  /** Writes day or night and the day, which can change once a minute at most. */
  describe(): void {
    const { clock, cardNode, _board: board } = this;
    if (!clock) return;
    const epochMs = +clock.get("time");
    const [zone, homeZone] = [clock.resolvedTimeZone, deviceZone()];
    const state = `${floorTo(epochMs, MINUTE_MS)} ${zone} ${homeZone} ${clock.live}`;
    if (state === this._described) return;
    this._described = state;
    const sky = isDayAt(positionOf(this.place), zone, epochMs) ? "day" : "night";
    const scheme = clock.colorScheme === "sun" && sky === "night" && clock.location ? "dark" : clock.colorScheme;
    setAttribute(cardNode, "data-sky", sky);
    setAttribute(cardNode, "data-scheme", scheme);
    cardNode.toggleAttribute("data-pattern", !!clock.timeFormat);
    this._write("Sky", board._say(sky));
    // "Tomorrow" is true only of the present.
    const { _locale: locale } = board;
    this._write("Date", clock.live ? relativeDay(locale, zone, homeZone, epochMs) : weekday(locale, zone, epochMs));
  }

  /** Gives the card's clock what it has to know of the clock that the board follows. */
  private _followLeader(clock: Clock): void {
    const { _model: model } = clock as Clock & { _model: ClockModel };
    const { clock: leader, clockTells: tells } = this._board._bearings;
    const known = model.facts.leader;
    if (!!known === !!leader && known?.skewMs === leader?.skewMs && !!known?.tells === tells) return;
    model.learn({ leader: leader && { skewMs: leader.skewMs, tells } });
  }

  private _name(): string {
    return clip(this.place.name, LONGEST_NAME);
  }

  private _showName(): void {
    this.cardNode.toggleAttribute("data-unbuilt", true);
    this.cardNode.textContent = this._name();
  }

  private _showPicture(url: string): void {
    const image = this._board.ownerDocument.createElement("img");
    // These count only if they are set before the source.
    image.setAttribute("loading", "lazy");
    image.referrerPolicy = "no-referrer";
    image.alt = "";
    // The default picture lies underneath.
    image.onerror = () => image.remove();
    image.src = url;
    this._part("Picture").append(image);
  }

  private _part(name: string): HTMLElement {
    return this.itemNode.querySelector(`.clockBoard${name}`)!;
  }

  private _write(name: string, text: string): void {
    setText(this._part(name), text);
  }
}
