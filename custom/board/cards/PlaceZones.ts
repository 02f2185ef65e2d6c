import { guarded } from "../../base/guarded";
import { type Handle, removeAll } from "../../base/handle";
import { borders } from "../../earth/borders";
import { zonesAt } from "../../earth/manyZones";
import type { PlaceZone } from "../../earth/placeZone";
import type * as ZoneLookup from "../../earth/zoneLookup";
import { type Place, positionOf } from "../columns/placeRow";

/** The zones of this many places are told together, so that those of a long list need not all wait for the last tile. */
const BATCH = 500;

/** The zones of a list's places, for all that cannot wait for a card to be built: order, filter, marks and print. */
export class PlaceZones implements Handle {
  private _found = new Map<Place, PlaceZone>();
  private _controller = new AbortController();
  private _searches: Handle[] = [];
  private _hasStarted = false;
  private _timer?: ReturnType<typeof setTimeout>;

  /** `onNews` is called when zones have been found, though not from within `find`. */
  constructor(
    private _places: Place[],
    readonly zoneData: string,
    private _onNews: () => void,
  ) {}

  /** Starts to look up the zones of the places that have only a position, unless that has been done. */
  find(): void {
    if (this._hasStarted) return;
    this._hasStarted = true;
    const unzoned = this._places.filter((place) => !place.timeZone && positionOf(place));
    // The clocks report it if the borders do not load.
    if (unzoned.length) this._searches.push(borders((lookup) => void this._lookUp(unzoned, lookup)));
  }

  /** What the place's card shows, or will show. Undefined while that is not known. */
  of(place: Place): PlaceZone | undefined {
    return place.timeZone ? { zone: place.timeZone, approximate: false } : this._found.get(place);
  }

  remove(): void {
    this._controller.abort();
    removeAll(...this._searches).remove();
    clearTimeout(this._timer);
  }

  private async _lookUp(places: Place[], { tileAt, keepFindingZone }: typeof ZoneLookup): Promise<void> {
    const { zoneData } = this;
    const { signal } = this._controller;
    const byTile = places
      .map((place) => ({ place, position: positionOf(place)!, tile: tileAt(positionOf(place)!) ?? -1 }))
      .sort((one, other) => one.tile - other.tile);
    while (byTile.length) {
      const batch = byTile.splice(0, BATCH);
      const positions = batch.map(({ position }) => position);
      const answers = await zonesAt(positions, zoneData, signal);
      if (signal.aborted) return;
      batch.forEach(({ place, position }, index) => {
        this._keep(place, answers[index]);
        // A guess is then put right at the same moment as on its card.
        if (answers[index].approximate)
          this._searches.push(keepFindingZone(position, zoneData, (answer) => this._keep(place, answer)));
      });
    }
  }

  private _keep(place: Place, answer: PlaceZone): void {
    this._found.set(place, answer);
    this._timer ??= setTimeout(() => {
      this._timer = undefined;
      guarded(this._onNews);
    });
  }
}
