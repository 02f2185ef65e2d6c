import type { Handle } from "../../base/handle";
import { zonesAt } from "../../earth/manyZones";
import { type Place, positionOf } from "../columns/placeRow";

/** Finds the zones at a list's positions ahead, as a card that is built for print cannot wait for its borders. */
export class PrintZones implements Handle {
  private _zones = new Map<Place, string>();
  private _controller = new AbortController();

  constructor(places: Place[], zoneData: string) {
    const unzoned = places.filter((place) => !place.timeZone && positionOf(place));
    if (!unzoned.length) return;
    const positions = unzoned.map((place) => positionOf(place)!);
    zonesAt(positions, zoneData, this._controller.signal).then(
      (answers) =>
        answers.forEach(({ zone, other, approximate }, index) => {
          // A clock that is given its zone would tell neither of a guess nor of a second time.
          if (!other && !approximate) this._zones.set(unzoned[index], zone);
        }),
      // The clocks report that the borders did not load.
      () => {},
    );
  }

  of(place: Place): string | undefined {
    return this._zones.get(place);
  }

  remove(): void {
    this._controller.abort();
  }
}
