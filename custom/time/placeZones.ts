// The zones of towns, regions and countries. It loads only after a zone has been refused.
import namesByZones from "#generated/placeZones";
import { placeKey, splitPlace } from "./placeName";

const zonesByPlace = new Map(
  Object.entries(namesByZones).flatMap(([zones, names]) => names.split(" ").map((name) => [name, zones] as const)),
);

/** A zone for each time that the places of this name keep, the likeliest first. "America/Perth" is not in Australia. */
export function zonesOfPlace(text: string): string[] {
  const { area, name } = splitPlace(text);
  const key = placeKey(name);
  const zones = (zonesByPlace.get(`${area}/${key}`) ?? zonesByPlace.get(key))?.split(" ") ?? [];
  return zones.filter((zone) => !area || splitPlace(zone).area === area);
}
