// The words by which the search finds zones: cities, regions, countries and the zones' own names.
import places from "#generated/zonePlaces";
import regions from "#generated/zoneRegions";
import words from "#generated/zoneWords";
import { fold } from "../base/fold";
import { memo } from "../base/memo";
import type { LonLat } from "../earth/position";
import { cityOf, dateFormat, formatZoneName } from "../time/format";
import { intlZone } from "../time/zoneRules";
import { readZone } from "../time/zones";

/** One of the things by which a zone is found. */
export interface Term {
  zone: string;
  /** Folded. */
  text: string;
  /** Folded words that may stand beside it in a query. */
  context: string;
  /** Without one, the row has the zone's name. */
  detail?: string;
  /** In thousands. */
  people: number;
  isPlace: boolean;
  /** For a town. */
  position?: LonLat;
  /** For a region or a country, which can follow the name of a town. */
  area?: "region" | "country";
}

/** The zone that a name or an abbreviation most likely means comes before all that have more people. */
export const FOREMOST = 10_000_000;

/** In thousands. A city of this size comes before a region, as Washington does. */
const LARGE_CITY_PEOPLE = 500;

/** Short names that a state's abbreviation must not hide. */
const ZONE_NICKNAMES: Record<string, Record<string, string>> = {
  "America/New_York": { ET: "Eastern Time" },
  "America/Chicago": { CT: "Central Time" },
  "America/Denver": { MT: "Mountain Time" },
  "America/Los_Angeles": { PT: "Pacific Time", LA: "Los Angeles" },
};

/** The countries whose abbreviations are best known: "MT" is Montana before it is Mato Grosso. */
const BEST_ABBREVIATED = ["US", "CA", "AU"];

const COUNTRY_NICKNAMES: Record<string, string[]> = {
  US: ["USA", "US", "America"],
  GB: ["UK", "Great Britain", "England", "Scotland", "Wales"],
  AE: ["UAE"],
  NL: ["Holland"],
  TR: ["Turkey"],
  CZ: ["Czech Republic"],
  CI: ["Ivory Coast"],
  KR: ["Korea"],
};

const countryName = memo(
  (locale: string, code: string): string => new Intl.DisplayNames(locale, { type: "region" }).of(code) ?? code,
);

/** Folds text, and reads "N.Y." as "NY". */
export const searchKey = (text: string): string => fold(text.replace(/\b([a-z])\.(?=[a-z]\b)/gi, "$1"));

/** The name in `locale` comes first. */
const countryNames = (locale: string, code: string): string[] => [
  countryName(locale, code),
  countryName("en", code),
  ...(COUNTRY_NICKNAMES[code] ?? []),
];

const countryContext = memo((locale: string, code: string): string =>
  searchKey([...countryNames(locale, code), code].join(" ")),
);

/** How `Intl` calls a zone by its city or country: "Berlin (Ortszeit)", "Лос-Анджелес". */
function localPlace(locale: string, zone: string): string {
  try {
    const parts = dateFormat(locale, { timeZone: intlZone(zone), timeZoneName: "shortGeneric" }).formatToParts(0);
    return parts.find(({ type }) => type === "timeZoneName")!.value.replace(/.*\d.*/, "");
  } catch {
    // Older browsers lack this form.
    return "";
  }
}

function standing(zone: string, name: string): number {
  const meanings = words.abbreviations[name] ?? [words.names[name]];
  return meanings.includes(zone) ? FOREMOST * (meanings.length - meanings.indexOf(zone)) : 0;
}

type City = [name: string, people: number, position?: LonLat, region?: number];

function zoneTerms(
  { zone, country, people, names, cities, position }: (typeof places)[number],
  locale: string,
  year: number,
): Term[] {
  const countries = countryNames(locale, country);
  const context = countryContext(locale, country);
  const term = (text: string, detail: string | undefined, count: number, isPlace = true): Term => ({
    zone,
    text: searchKey(text),
    context,
    detail,
    people: count,
    isPlace,
  });
  const city = cityOf(zone);
  const isOwnCity = (name: string): boolean => fold(name).replace(/ city$/, "") === fold(city).replace(/ city$/, "");
  const [, ...ownCity]: City = cities.find(([name]) => isOwnCity(name)) ?? [city, Math.max(1, people / 10), position];
  const cityTerm = ([name, count, position, region]: City): Term => {
    if (region === undefined)
      return { ...term(name, isOwnCity(name) ? undefined : `${name}, ${countries[0]}`, count), position };
    const [regionName, ownCountry, , , ...abbreviations] = regions[region];
    // Only where addresses name the region does it help to tell namesakes apart.
    const short = BEST_ABBREVIATED.includes(ownCountry) ? abbreviations.slice(0, 1) : [];
    const address = [name, ...short, countryName(locale, ownCountry)].join(", ");
    return {
      ...term(name, isOwnCity(name) ? undefined : address, count),
      position,
      context: `${searchKey([regionName, ...abbreviations].join(" "))} ${countryContext(locale, ownCountry)}`,
    };
  };
  // A zone is looked for by its winter name in summer too.
  const localNames = /^en\b/.test(locale)
    ? []
    : [localPlace(locale, zone), ...[0, 6].map((month) => formatZoneName(locale, zone, Date.UTC(year, month)))];
  const isTypical = Object.values(words.names).includes(zone);
  return [
    cityTerm([city, ...ownCity]),
    ...countries.map((name, index) => ({
      ...term(name, index > 1 ? countries[0] : name, FOREMOST + people),
      area: "country" as const,
    })),
    ...cities.map(cityTerm),
    ...Object.entries(ZONE_NICKNAMES[zone] ?? {}).map(([short, name]) => term(short, name, FOREMOST + people, false)),
    ...names.map((name) => term(name, `${name}, ${countries[0]}`, standing(zone, name) + people, false)),
    ...localNames.filter(Boolean).map((name) => term(name, name, (isTypical ? FOREMOST : 0) + people, false)),
    term(zone, zone, people, false),
  ];
}

const isKnown = memo((zone: string): boolean => typeof readZone(zone) === "string");

const ZONE_CITIES = new Set(places.map(({ zone }) => cityOf(zone)));

/** All zones of a region count the same people, so that they stay together and in their order. */
function regionTerms(region: (typeof regions)[number], locale: string): Term[] {
  const [name, country, people, zoneIndexes, ...abbreviations] = region;
  const zones = zoneIndexes.map((index) => places[index].zone).filter(isKnown);
  const weight = (LARGE_CITY_PEOPLE * people) / (LARGE_CITY_PEOPLE + people);
  const termsFor = (text: string, isPlace: boolean, comesLast: boolean): Term[] =>
    zones.map((zone) => ({
      zone,
      text: searchKey(text),
      context: countryContext(locale, country),
      detail: `${name}, ${countryName(locale, country)}`,
      people: comesLast ? 0 : weight,
      isPlace,
      area: "region",
    }));
  return [
    // The clock takes "La Rioja" as the zone of that name, so the list must too.
    ...termsFor(name, true, ZONE_CITIES.has(name.normalize("NFD").replace(/\p{M}/gu, ""))),
    // A few letters can mean too much to name a place beyond doubt.
    ...abbreviations.flatMap((text) => termsFor(text, false, !BEST_ABBREVIATED.includes(country))),
  ];
}

export const knownPlaces = memo(() => places.filter(({ zone }) => isKnown(zone)));

/** Whether a position is that of one of the towns by which a zone is found. */
export function isTownAt(zone: unknown, position: unknown): boolean {
  const place = places.find((each) => each.zone === zone);
  return (
    !!place && [place.position, ...place.cities.map((city) => city[2])].some((each) => `${each}` === `${position}`)
  );
}

export const allTerms = memo((locale: string, year: number): Term[] => [
  ...knownPlaces().flatMap((place) => zoneTerms(place, locale, year)),
  ...regions.flatMap((region) => regionTerms(region, locale)),
]);

/** The countries by their codes. These count only after a town, where "DE" is Germany as much as Delaware. */
export const countryCodeTerms = memo((locale: string): Term[] =>
  knownPlaces().map(({ zone, country, people }) => ({
    zone,
    text: fold(country),
    context: "",
    detail: countryName(locale, country),
    people,
    isPlace: false,
    area: "country",
  })),
);
