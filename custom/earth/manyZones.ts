import { slicer } from "../base/slices";
import { indexEntryAt } from "./borderIndex";
import type { PlaceZone } from "./placeZone";
import type { LonLat } from "./position";
import { findZone } from "./zoneLookup";

/** As many requests as a browser sends to one host at a time. */
const LOOKUPS_AT_ONCE = 6;

/** The indexes of the positions, with those together that need the same tile or none. */
function groupByTile(positions: LonLat[]): number[][] {
  const groups = new Map<number | undefined, number[]>();
  positions.forEach((position, index) => {
    const tile = indexEntryAt(position).spot?.tile;
    if (!groups.has(tile)) groups.set(tile, []);
    groups.get(tile)!.push(index);
  });
  return [...groups.values()];
}

/**
 * The zones at many positions. It finishes with one tile before it lets go of it, so each is asked for once, however few are kept.
 * It never rejects, and stops early once `signal` aborts.
 */
export async function zonesAt(positions: LonLat[], zoneData: string, signal?: AbortSignal): Promise<PlaceZone[]> {
  const zones = new Array<PlaceZone>(positions.length);
  const groups = zoneData ? positions.map((_, index) => [index]) : groupByTile(positions);
  const pause = slicer();
  let next = 0;

  async function work(): Promise<void> {
    while (next < groups.length) {
      for (const index of groups[next++]) {
        if (signal?.aborted) return;
        zones[index] = await new Promise((resolve) => findZone(positions[index], zoneData, resolve));
        await pause();
      }
    }
  }

  await Promise.all(Array.from({ length: LOOKUPS_AT_ONCE }, work));
  return zones;
}
