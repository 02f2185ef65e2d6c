import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import type { LonLat } from "../earth/position";
import { coarseZoneAt, type PlaceZone, zoneAt } from "../earth/zoneLookup";
import type { ClockFor } from "./state";

/** How long a clock waits for the exact zone before it shows the coarse one. Most answers come sooner. */
const GRACE_MS = 300;

/** Since when each clock has waited, over all the places that it has passed meanwhile. */
const waitingSinceMs = new WeakMap<object, number>();

/** Tells a clock the zone at its location. */
export function locate(clock: ClockFor<"learn">, position: LonLat, zoneData: string): Handle | void {
  let current = true;
  const tell = ({ zone, approximate }: PlaceZone): void => guarded(() => {
    if (!current) return;
    waitingSinceMs.delete(clock);
    clock.learn({ placeZone: zone, approximate });
  });
  if (!zoneData) return tell(coarseZoneAt(position));

  if (!waitingSinceMs.has(clock)) waitingSinceMs.set(clock, performance.now());
  const graceMs = waitingSinceMs.get(clock)! + GRACE_MS - performance.now();
  const timer = setTimeout(() => tell({ ...coarseZoneAt(position), approximate: true }), graceMs);
  void zoneAt(position, zoneData).then((answer) => {
    clearTimeout(timer);
    tell(answer);
  });
  return {
    remove() {
      current = false;
      clearTimeout(timer);
    },
  };
}
