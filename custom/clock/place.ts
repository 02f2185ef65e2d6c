import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import { isOutdated } from "../base/outdated";
import { Problem } from "../base/Problems";
import { borders } from "../earth/borders";
import type { PlaceZone } from "../earth/placeZone";
import type { LonLat } from "../earth/position";
import type * as ZoneLookup from "../earth/zoneLookup";
import type { Clock, PartKind } from "./state";

/** How long a clock may wait for the exact zone before it shows a guess. Most answers come sooner. */
const GRACE_MS = 300;
/** A map that has not moved for this long has come to rest. */
const REST_MS = 700;

/** Since when each clock has waited, over all the places that it has passed meanwhile. */
const waitingSinceMs = new WeakMap<Clock, number>();
const lastMoveMs = new WeakMap<Clock, number>();

/** Tells a clock the zone at its location. */
export const place: PartKind = {
  restartsOn: ["location", "timeZone", "zoneData", "map", "mapZone"],
  start(clock) {
    const { location } = clock.values;
    if (location && !clock.givenZone) {
      const fail = (): void => clock.report("borders", new Problem("noBorders"));
      return borders((lookup) => locate(clock, location, lookup), fail);
    }
    clock.forget("placeZone");
    clock.forget("otherZone");
    clock.forget("approximate");
    clock.clear("borders");
  },
};

function locate(clock: Clock, position: LonLat, { coarseZoneAt, keepFindingZone }: typeof ZoneLookup): Handle {
  clock.clear("borders");
  const { zoneData } = clock.values;
  const startMs = performance.now();
  const isDragged = !!clock.values.map && startMs - (lastMoveMs.get(clock) ?? -Infinity) < REST_MS;
  lastMoveMs.set(clock, startMs);
  let answered = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show({ zone, other, approximate }: PlaceZone): void {
    waitingSinceMs.delete(clock);
    guarded(() => clock.learn({ placeZone: zone, otherZone: other, approximate }));
  }
  const showGuess = (): void => show({ ...coarseZoneAt(position), approximate: true });

  const lookUp = keepFindingZone(position, zoneData, (answer) => {
    answered = true;
    // The mark "Approximate zone" is enough for a tile that may yet come.
    guarded(() => clock.report("borders", answer.approximate && isOutdated() ? new Problem("outOfDate") : undefined));
    clearTimeout(timer);
    // A drag crosses many tiles. Once the note is up it stays until the map rests, or it would flicker.
    const keepsNote = isDragged && !!clock.facts.approximate && performance.now() < startMs + REST_MS;
    if (keepsNote) timer = setTimeout(() => show(answer), startMs + REST_MS - performance.now());
    show(keepsNote ? { ...answer, approximate: true } : answer);
  });

  // Only a clock that shows no time yet can wait for a tile. With `zoneData` every answer is late, so there any clock waits.
  if (!answered && (clock.waiting || zoneData)) {
    if (!waitingSinceMs.has(clock)) waitingSinceMs.set(clock, startMs);
    timer = setTimeout(showGuess, waitingSinceMs.get(clock)! + GRACE_MS - startMs);
  } else if (!answered) {
    showGuess();
  }
  return {
    remove() {
      lookUp.remove();
      clearTimeout(timer);
    },
  };
}
