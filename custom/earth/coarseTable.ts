import tzLookup from "@photostructure/tz-lookup";
import { type PlaceZone, placeZone } from "./placeZone";
import type { LonLat } from "./position";

/** The zone at a position for code that can never wait for a tile, from a table that is coarse near borders. */
export const tableZoneAt = (position: LonLat): PlaceZone => placeZone(tzLookup(position[1], position[0]), position);
