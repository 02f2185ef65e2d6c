import tzLookup from "@photostructure/tz-lookup";
import { lazy } from "../base/lazy";
import { readZone } from "../time/zones";
import type { LonLat } from "./position";

export interface PlaceZone {
  zone: string;
  /** True where a better answer was asked for, or exists, and could not be had. */
  approximate: boolean;
}

/** Young zones, and what keeps their time in a browser that does not know them yet. */
const STAND_INS: Record<string, string> = {
  "America/Ciudad_Juarez": "America/Denver",
  "America/Coyhaique": "America/Punta_Arenas",
  "Europe/Kyiv": "Europe/Kiev",
  "Pacific/Kanton": "Pacific/Enderbury",
};

const exactZones = lazy(() => import("./exactZones"));

function usable(found: string, [longitude]: LonLat): PlaceZone {
  const zone = [found, STAND_INS[found]].find((name) => typeof readZone(name) === "string");
  // The signs of IANA's Etc zones are the reverse of their offsets.
  const nautical = `Etc/GMT${longitude > 0 ? "-" : "+"}${Math.round(Math.abs(longitude) / 15)}`;
  return { zone: zone ?? nautical, approximate: zone !== found };
}

/** The zone at a position, from a small table that is coarse near borders. */
export const coarseZoneAt = (position: LonLat): PlaceZone => usable(tzLookup(position[1], position[0]), position);

/** The zone at a position, exact if `zoneData` names a folder of geo-tz's files. It never rejects. */
export async function zoneAt(position: LonLat, zoneData: string): Promise<PlaceZone> {
  if (!zoneData) return coarseZoneAt(position);
  try {
    const found = await new Promise<string>((resolve, reject) =>
      exactZones(({ exactZone }) => resolve(exactZone(zoneData, position)), reject));
    return usable(found, position);
  } catch {
    return { ...coarseZoneAt(position), approximate: true };
  }
}
