import type { Handle } from "../../base/handle";
import { Parts } from "../../base/Parts";
import type { ClockOptions } from "../../clock/properties";
import type { Bearings } from "../../follow/Bearings";
import { eachMinute } from "../../time/eachMinute";
import type { Place } from "../columns/placeRow";
import type { BoardValues } from "../properties";
import { byName, byOffset, isSameOrder } from "./order";
import type { PlaceFilter } from "./PlaceFilter";
import { PlaceZones } from "./PlaceZones";

export interface LineupHost extends Pick<BoardValues, "sort"> {
  ownerDocument: Document;
  _bearings: Bearings;
  _locale: string;
  _given: ClockOptions;
  _filter: PlaceFilter;
}

/** Which of a list's places are on show, and in which order. */
export class Lineup implements Handle {
  /** Those that pass the filter, in the list's order. It is another array only once they are other places. */
  matching: Place[] = [];
  /** The same, in the order of the cards. */
  shown: Place[] = [];

  private _places: Place[];
  private _zones?: PlaceZones;
  private _named?: { locale: string; places: Place[] };
  private _parts = new Parts();

  /** `onChange` is called when the order or the zones may have changed by themselves. */
  constructor(
    places: Place[],
    private _host: LineupHost,
    private _onChange: () => void,
  ) {
    // The app gets the board's array, and may change it.
    this._places = [...places];
  }

  /** From the same borders as the cards use. */
  get zones(): PlaceZones {
    const zoneData = this._host._given.zoneData ?? "";
    if (this._zones?.zoneData === zoneData) return this._zones;
    const zones = (this._zones = new PlaceZones(this._places, zoneData, this._onChange));
    this._parts.restart("zones", () => zones);
    return zones;
  }

  /** Follows the filter, `sort`, the language, the instant and the zones. */
  update(): void {
    const { _filter: filter, _bearings: bearings, sort, ownerDocument } = this._host;
    const matching = filter.narrow(this._places, this.zones);
    if (!isSameOrder(matching, this.matching)) this.matching = matching;
    this.shown = this._sorted();
    const canChange = sort === "offset" && bearings.heldMs === undefined && matching.length > 1;
    this._parts.restart("ticks", () => canChange && eachMinute(ownerDocument, this._onChange, bearings.clock?.skewMs));
  }

  remove(): void {
    this._parts.destroy();
  }

  private _sorted(): Place[] {
    const { sort, _locale: locale, _bearings: bearings } = this._host;
    const { matching, zones } = this;
    if (sort === "list") return matching;
    if (sort === "offset") {
      zones.find();
      return byOffset(matching, (place) => zones.of(place)?.zone, bearings.epochMs());
    }
    // Comparing thousands of names is too slow to do for each letter that is typed.
    if (this._named?.locale !== locale) this._named = { locale, places: byName(this._places, locale) };
    const passed = new Set(matching);
    return this._named.places.filter((place) => passed.has(place));
  }
}
