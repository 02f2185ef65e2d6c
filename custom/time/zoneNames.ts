// The names by which a zone is known, beside its own.
import words from "#generated/zoneWords";
import { fold } from "../base/fold";
import { memo } from "../base/memo";
import { cityOf } from "./format";
import { DISPLAYED_PLACES } from "./windowsDisplayNames";

/** Cities that named their zone once. */
const FORMER_CITIES: Record<string, string> = {
  calcutta: "Asia/Kolkata",
  godthab: "America/Nuuk",
  katmandu: "Asia/Kathmandu",
  kiev: "Europe/Kyiv",
  rangoon: "Asia/Yangon",
  saigon: "Asia/Ho_Chi_Minh",
};

/** "Eastern Time (US & Canada)" and "Eastern Time (US and Canada)" are one name. */
export const nameKey = (text: string): string => fold(text.replace(/&/g, " and "));

const placesIn = (text: string): string[] => text.split(/[,;]/).map(nameKey);

/** By their folded text: every zone's name, its city, and the common names. */
export const zonesByName = memo(
  (): Map<string, string> =>
    new Map([
      ...Object.entries(words.names).map(([name, zone]) => [nameKey(name), zone] as const),
      ...Object.entries(FORMER_CITIES),
      ...words.zones.flatMap(
        (zone) =>
          [
            [nameKey(cityOf(zone)), zone],
            [nameKey(zone), zone],
          ] as const,
      ),
    ]),
);

/** For each place that Windows displays, the zones that have it. */
const displayedPlaces = memo(() => {
  const byPlace = new Map<string, { zone: string; places: string[] }[]>();
  for (const [zone, text] of Object.entries(DISPLAYED_PLACES)) {
    const places = placesIn(text);
    for (const place of places) byPlace.set(place, [...(byPlace.get(place) ?? []), { zone, places }]);
  }
  return byPlace;
});

/** The zone that Windows displays with these places. One of several names it only beside an offset. */
export function displayedZone(text: string, hasOffset: boolean): string | undefined {
  if (!hasOffset && !/[,;(]/.test(text)) return undefined;
  const given = placesIn(text);
  return displayedPlaces()
    .get(given[0])
    ?.find(({ places }) => given.every((place) => places.includes(place)))?.zone;
}
