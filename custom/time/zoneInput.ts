// Zones as people and other programs name them.
import words from "#generated/zoneWords";
import { fold } from "../base/fold";
import { memo } from "../base/memo";
import { Problem } from "../base/Problems";
import { refusal } from "../base/property";
import { AMBIGUOUS, plainText } from "../base/text";
import { isCountryName } from "./countryNames";
import { cityOf } from "./format";
import { nameFinder } from "./nearNames";
import { DISPLAYED_PLACES } from "./windowsDisplayNames";
import { offsetMs, readOffset, readZone } from "./zones";

const LONGEST_TEXT = 100;

/** Cities that named their zone once. */
const FORMER_CITIES: Record<string, string> = {
  calcutta: "Asia/Kolkata",
  godthab: "America/Nuuk",
  katmandu: "Asia/Kathmandu",
  kiev: "Europe/Kyiv",
  rangoon: "Asia/Yangon",
  saigon: "Asia/Ho_Chi_Minh",
};

/** A displayed offset can be that of a law which has since changed. */
const LAW_YEARS = [2010, 2013, 2016, 2019, 2022, 2025];

const isZone = (zone: string | undefined): zone is string => typeof readZone(zone) === "string";

/** "Eastern Time (US & Canada)" and "Eastern Time (US and Canada)" are one name. */
const nameKey = (text: string): string => fold(text.replace(/&/g, " and "));

const placesIn = (text: string): string[] => text.split(/[,;]/).map(nameKey);

/** By their folded text: every zone's name, its city, and the common names. */
const zonesByName = memo(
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

const zonesByAbbreviation = memo(
  () =>
    new Map(Object.entries(words.abbreviations).map(([abbreviation, zones]) => [abbreviation.toLowerCase(), zones])),
);

/** The zones that an abbreviation is likely to mean; none for other text. */
export const zonesAbbreviated = (text: string): string[] =>
  zonesByAbbreviation().get(fold(text).replace(/ /g, "")) ?? [];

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
function displayedZone(text: string, hasOffset: boolean): string | undefined {
  if (!hasOffset && !/[,;(]/.test(text)) return undefined;
  const given = placesIn(text);
  return displayedPlaces()
    .get(given[0])
    ?.find(({ places }) => given.every((place) => places.includes(place)))?.zone;
}

/** The zones that text names: one, or several if it is ambiguous. */
function zonesNamed(text: string, hasOffset: boolean): string[] {
  const zone = zonesByName().get(nameKey(text));
  const rivals = zone && nameKey(text) === nameKey(cityOf(zone)) ? (words.rivals[zone] ?? []) : [];
  const found = zone ? [zone, ...rivals] : [displayedZone(text, hasOffset)];
  return found.filter(isZone);
}

/** Reads "(UTC-05:00) Eastern Time (US & Canada)", and Google's "(GMT+01:00) Central European Time - Berlin". */
function readDisplayed(offset: string, text: string): string | undefined {
  if (!text || /^coordinated universal time[+-]?\d*$/i.test(text)) return offset;
  const hasHadOffset = (zone: string): boolean =>
    LAW_YEARS.some((year) => [0, 6].some((month) => offsetMs(zone, Date.UTC(year, month, 15)) === offsetMs(offset, 0)));
  const plain = readZone(text);
  const named = [text, text.replace(/.* - /, "")].flatMap((name) => [
    ...zonesNamed(name, true),
    displayedZone(name, true),
  ]);
  return [...named, typeof plain === "string" ? plain : undefined].filter(isZone).find(hasHadOffset);
}

const namesNear = memo(() => nameFinder([...zonesByName().keys()]));

/** The zone whose name or city is nearest to a typo, if one is near. */
function nearestZone(text: string): string | undefined {
  const [whole, city] = [nameKey(text), nameKey(cityOf(text))];
  const mostSlips = Math.min(3, Math.floor((city.length + 1) / 3));
  // In the order of their people, which settles a tie.
  const [nearest] = [...new Set([whole, city])]
    .flatMap((typed) => namesNear()(typed, mostSlips))
    .map(({ name, slips }) => ({ zone: zonesByName().get(name)!, slips }))
    .sort((a, b) => a.slips - b.slips || words.zones.indexOf(a.zone) - words.zones.indexOf(b.zone));
  return nearest?.zone;
}

/** Gives the IANA name or offset, a `Problem` that offers what was probably meant, or undefined if nothing is near. */
export function readZoneInput(input: unknown, name: string): string | Problem | undefined {
  if (typeof input !== "string" || input.length > LONGEST_TEXT) return undefined;
  const text = plainText(input).replace(/^["'“](.*)["'”]$/, "$1");
  const plain = readZone(text);
  if (typeof plain === "string") return plain;
  if (/^zulu( time)?$/i.test(text)) return "UTC";

  const [, offsetText = "", rest] = /^\(([^)]+)\) ?(.*)/.exec(text) ?? [];
  const offset = readOffset(offsetText);
  const displayed = offset && readDisplayed(offset, rest);
  if (displayed) return displayed;
  // Markup and the like is no name, whatever letters it has.
  const named = /^[\p{L}\p{M} /\\_.,;'’&()-]+$/u.test(text) ? zonesNamed(text, false) : [];
  if (named.length === 1) return named[0];

  const meanings = named.length ? named : zonesAbbreviated(text);
  if (meanings.length) return refusal(name, input, meanings, AMBIGUOUS);
  // "Canada" is no typo of the Canaries.
  const offer =
    displayedZone(offset ? rest : text, true) ?? (!isCountryName(text) && nearestZone(offset ? rest : text));
  return offer ? refusal(name, input, [offer]) : undefined;
}
