// The zones of towns, regions and countries.
import { placeKey, splitPlace } from "../time/placeName";

/** Gives a zone for each time that the places of this name keep, the likeliest first. "America/Perth" is not in Australia. */
export type ZonesOfPlace = (text: string) => string[];

/**
 * `namesByZones` has the names of places, by the zones that they can mean. Both are lists with spaces between. A name that
 * can mean more after an area is also there with it, as "asia/duba".
 */
export function placeFinder(namesByZones: Record<string, string>): ZonesOfPlace {
  const zonesByPlace = new Map(
    Object.entries(namesByZones).flatMap(([zones, names]) => names.split(" ").map((name) => [name, zones] as const)),
  );
  return (text) => {
    const { area, name } = splitPlace(text);
    const key = placeKey(name);
    const zones = (zonesByPlace.get(`${area}/${key}`) ?? zonesByPlace.get(key))?.split(" ") ?? [];
    return zones.filter((zone) => !area || splitPlace(zone).area === area);
  };
}
