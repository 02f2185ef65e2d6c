import { setAttribute, setText } from "../../base/dom";
import { fold } from "../../base/fold";
import { memo } from "../../base/memo";
import { numberFormat } from "../../time/format";
import type { Speaker } from "../../widget/companion";
import type { Place } from "../columns/placeRow";
import type { PlaceZones } from "./PlaceZones";

/** A board with more places than this has the box. */
const MOST_WITHOUT = 24;
/** A note can be of any length, and a card shows only its start. */
const NOTE_SEARCHED = 300;

const texts = new WeakMap<Place, string>();

const foldedZones = memo((zone: string, other: string) => fold(`${zone} ${other}`));

function textOf(place: Place, zones: PlaceZones): string {
  const { name, foundTown = "", note = "" } = place;
  if (!texts.has(place)) texts.set(place, fold(`${name} ${foundTown} ${note.slice(0, NOTE_SEARCHED)}`));
  const { zone = "", other = "" } = zones.of(place) ?? {};
  return `${texts.get(place)} ${foldedZones(zone, other)}`;
}

/** Whether a place's name, town, zone and note hold all the words of `query`, whatever their case, accents and order. */
function matcher(query: string, zones: PlaceZones): (place: Place) => boolean {
  const words = fold(query).split(" ");
  // Symbols alone, such as a flag, fold to nothing.
  if (!words[0]) return ({ name, note }) => name.includes(query) || !!note?.includes(query);
  zones.find();
  return (place) => {
    const text = textOf(place, zones);
    return words.every((word) => text.includes(word));
  };
}

/** A subclass's own template may lack these nodes. */
export interface FilterHost extends Speaker<"ClockBoard"> {
  filterNode?: HTMLInputElement;
  matchesNode?: HTMLElement;
}

/** The box above a long list, which narrows it down. */
export class PlaceFilter {
  constructor(private _host: FilterHost) {}

  /** Shows the box if the list is long. Its text outlasts a new list, which is often the old one brought up to date. */
  fit(places: Place[]): void {
    const { filterNode } = this._host;
    if (!filterNode) return;
    const isNeeded = places.length > MOST_WITHOUT;
    filterNode.parentElement!.hidden = !isNeeded;
    if (!isNeeded) filterNode.value = "";
  }

  /** The places that match. The box says how many they are. */
  narrow(places: Place[], zones: PlaceZones): Place[] {
    const query = this._host.filterNode?.value.trim();
    const matching = query ? places.filter(matcher(query, zones)) : places;
    this._write(query ? matching.length : undefined);
    return matching;
  }

  private _write(matches?: number): void {
    const { _host: host } = this;
    setAttribute(host.filterNode, "placeholder", host._say("filter"));
    const count = matches === undefined ? "" : numberFormat(host._locale).format(matches);
    setText(host.matchesNode, count && host._say("matches", { count }));
  }
}
