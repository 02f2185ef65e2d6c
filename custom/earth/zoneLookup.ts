// The zone at a position: from the package's own borders, or from geo-tz's files if `zoneData` names their folder.
import placesFile from "#generated/placeZonesFile";
import { loadDataScript } from "../base/dataScript";
import type { Handle } from "../base/handle";
import { lazy } from "../base/lazy";
import { zoneInTile } from "./borderCell";
import { indexEntryAt, tileFile } from "./borderIndex";
import { type PlaceZone, placeZone } from "./placeZone";
import { placeFinder, type ZonesOfPlace } from "./placeZones";
import type { LonLat } from "./position";
import { TileStore } from "./TileStore";
import { tileUrl } from "./tileUrl";

const tiles = new TileStore(async (tile) => (await loadDataScript<string>(await tileUrl(tileFile(tile)))).split(" "));
const exactZones = lazy(() => import("./exactZones"));

/** The best guess that needs no request. It is exact far from a border, and approximate near one. At sea it is an Etc/GMT zone. */
export function coarseZoneAt(position: LonLat): PlaceZone {
  const { zone, spot } = indexEntryAt(position);
  return placeZone(zone, position, !!spot);
}

/** The names of places lie beside the tiles, where no bundler takes them in. */
export const loadPlaceZones = async (): Promise<ZonesOfPlace> =>
  placeFinder(await loadDataScript(await tileUrl(placesFile)));

/** The tile that a position needs, if any. */
export const tileAt = (position: LonLat): number | undefined => indexEntryAt(position).spot?.tile;

/**
 * Calls `use` with the zone at a position, at once if that takes no request. If the request fails, `use` gets a guess,
 * and is called again after each new attempt.
 */
export function keepFindingZone(position: LonLat, zoneData: string, use: (answer: PlaceZone) => void): Handle {
  const useGuess = (): void => use({ ...coarseZoneAt(position), approximate: true });
  if (zoneData) {
    return exactZones(
      ({ keepFindingExactZone }) =>
        keepFindingExactZone(zoneData, position, (zone) => (zone ? use(placeZone(zone, position)) : useGuess())),
      useGuess,
    );
  }
  const { zone, spot } = indexEntryAt(position);
  let request: Handle | void;
  let nextAttempt: Handle | undefined;
  function attempt(): void {
    if (!spot) return use(placeZone(zone, position));
    request = tiles.request(spot.tile, (cells) => {
      if (cells) return use(placeZone(zoneInTile(cells, spot), position));
      nextAttempt = tiles.retry(spot.tile, attempt);
      useGuess();
    });
  }
  attempt();
  return {
    remove() {
      request?.remove();
      nextAttempt?.remove();
    },
  };
}

/** The first answer of `keepFindingZone`. */
export function findZone(position: LonLat, zoneData: string): Promise<PlaceZone> {
  let lookUp: Handle;
  return new Promise<PlaceZone>((resolve) => (lookUp = keepFindingZone(position, zoneData, resolve))).finally(() =>
    lookUp.remove(),
  );
}
