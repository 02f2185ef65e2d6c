// The orders that cards can have. Places that are equal in one keep the list's.
import { memo } from "../../base/memo";
import { HOUR_MS } from "../../time/units";
import { offsetMs } from "../../time/zones";
import type { Place } from "../columns/placeRow";

const DEGREES_PER_HOUR = 15;

const collator = memo((locale: string) => new Intl.Collator(locale, { numeric: true }));

/** As a reader of that language would look them up, with "Site 2" before "Site 10". */
export function byName(places: Place[], locale: string): Place[] {
  const { compare } = collator(locale);
  return [...places].sort((one, other) => compare(one.name, other.name));
}

/** West first. Until its zone is known, a place stands by its longitude, which is seldom far from where it belongs. */
export function byOffset(places: Place[], zoneOf: (place: Place) => string | undefined, epochMs: number): Place[] {
  function aheadMs(place: Place): number {
    const zone = zoneOf(place);
    return zone ? offsetMs(zone, epochMs) : Math.round((place.longitude ?? 0) / DEGREES_PER_HOUR) * HOUR_MS;
  }
  return places
    .map((place) => ({ place, aheadMs: aheadMs(place) }))
    .sort((one, other) => one.aheadMs - other.aheadMs)
    .map(({ place }) => place);
}

export const isSameOrder = <Item>(one: Item[], other: Item[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);
