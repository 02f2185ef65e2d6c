import { setText } from "../../base/dom";
import { fold } from "../../base/fold";
import { numberFormat } from "../../time/format";
import type { Speaker } from "../../widget/companion";
import type { CardGrid } from "./CardGrid";
import type { Place } from "../columns/placeRow";

/** A board with more places than this has the box. */
const MOST_WITHOUT = 24;
/** A note can be of any length, and a card shows only its start. */
const NOTE_SEARCHED = 300;

const texts = new WeakMap<Place, string>();

function textOf(place: Place): string {
  const { name, timeZone = "", note = "" } = place;
  if (!texts.has(place)) texts.set(place, fold(`${name} ${timeZone} ${note.slice(0, NOTE_SEARCHED)}`));
  return texts.get(place)!;
}

/** Whether a place's name, zone and note hold all the words of `query`, whatever their case, accents and order. */
function matcher(query: string): (place: Place) => boolean {
  if (!query) return () => true;
  const words = fold(query).split(" ");
  // Symbols alone, such as a flag, fold to nothing.
  if (!words[0]) return ({ name, note }) => name.includes(query) || !!note?.includes(query);
  return (place) => words.every((word) => textOf(place).includes(word));
}

/** A subclass's own template may lack these nodes. */
export interface FilterHost extends Speaker<"ClockBoard"> {
  filterNode?: HTMLInputElement;
  matchesNode?: HTMLElement;
  _grid: CardGrid;
}

/** The box above a long list, which narrows it down. */
export class PlaceFilter {
  private _matches: number | undefined;

  constructor(private _host: FilterHost) {}

  /** Shows the cards that match. The text outlasts a new list, which is often the old one brought up to date. */
  apply(): void {
    const { filterNode, _grid: grid } = this._host;
    if (filterNode) {
      const isNeeded = grid.clocks.length > MOST_WITHOUT;
      filterNode.parentElement!.hidden = !isNeeded;
      if (!isNeeded) filterNode.value = "";
    }
    const query = filterNode?.value.trim() ?? "";
    const count = grid.show(matcher(query));
    this._matches = query ? count : undefined;
    this.write();
  }

  /** Writes its text in the language of the moment. */
  write(): void {
    const { _host: host, _matches: matches } = this;
    host.filterNode?.setAttribute("placeholder", host._say("filter"));
    const count = matches === undefined ? "" : numberFormat(host._locale).format(matches);
    setText(host.matchesNode, count && host._say("matches", { count }));
  }
}
