// Finds the town that an address means. It never chooses between two times in silence.
import { readZone } from "../../time/zones";
import { type Address, isCode, partsOf, readByEnd, type Reading, readWithin } from "./address";
import type { Atlas } from "./Atlas";
import type { Area, Town } from "./Gazetteer";
import { type Finding, settle } from "./settle";

/** No address is longer, and a cell can be of any length. */
const LONGEST_TEXT = 200;
/** In "Sydney New South Wales", so many words can follow the town. */
const MOST_WORDS_OF_AREA = 4;
const LARGE_PEOPLE = 100_000;

const areasOf = ({ gazetteer, regions }: Reading): Area[] => (regions.length ? regions : [gazetteer.country]);

/** The towns that a reading can mean, by the part of the address that names them. */
const townsOf = ({ gazetteer, regions, names }: Reading): Town[][] =>
  names.map((name) => gazetteer.townsNamed(name).filter(({ area }) => !regions.length || regions.includes(area)));

/** Where "Nevada, USA" is read as a town, it can still be the state. "Quebec, Canada" is the town in its province. */
function rivalAreas(areas: Area[], towns: Town[]): Area[] {
  const holds = ({ region, country }: Area, { area }: Town): boolean =>
    area.country === country && (!region || area.region === region);
  return areas.filter((area) => !towns.some((town) => holds(area, town)));
}

const regionsMeant = ({ gazetteer, regions, names }: Reading): Area[] =>
  regions.length || names.length !== 1 || isCode(names[0]) ? [] : gazetteer.regionsNamed(names[0]);

/** What the readings come to, if one of them has a known town. */
function amongTowns(readings: Reading[]): Finding | undefined {
  const towns = readings.flatMap(townsOf).flat();
  if (!towns.length) return undefined;
  const firstNamed = readings.flatMap((reading) => townsOf(reading).find((named) => named.length) ?? []);
  return settle(towns, rivalAreas(readings.flatMap(regionsMeant), towns), firstNamed);
}

/** What they come to where none has. In "Chicago, NY" either word may be the mistake. */
function amongAreas(readings: Reading[]): Finding {
  const elsewhere = readings
    .flatMap((reading) => townsOf({ ...reading, regions: [] }).flat())
    .filter(({ people }) => people >= LARGE_PEOPLE);
  const areas = readings.flatMap((reading) =>
    regionsMeant(reading).length ? regionsMeant(reading) : areasOf(reading),
  );
  return settle(elsewhere, areas, []);
}

/** The readings of an address within its country, or else by its last part. They are undefined for an unknown country. */
async function readAll(atlas: Atlas, town: string[], { region, country }: Address): Promise<Reading[] | undefined> {
  const keep = Math.min(town.length, 1);
  const parts = [...town, ...partsOf(region)];
  if (!country) return readByEnd(atlas, parts, keep, !!region);
  const codes = await atlas.countriesTranslated(country);
  if (codes.length) return readWithin(atlas, codes, parts, keep);
  // "Scotland" is a region, and "Japan (JP)" is a country twice.
  const readings = isCode(country) ? [] : await readByEnd(atlas, [...parts, ...partsOf(country)], keep);
  return readings.length ? readings : undefined;
}

/** A column's region that is not known, such as "West", is no town either. */
async function readingsOf(atlas: Atlas, town: string[], address: Address): Promise<Reading[] | undefined> {
  const readings = await readAll(atlas, town, address);
  return readings?.map((reading) => ({ ...reading, names: reading.names.filter((name) => town.includes(name)) }));
}

/** A name alone is looked for among the large cities and the countries. "LA" is no more Laos than it is Los Angeles. */
async function findAnywhere(atlas: Atlas, name: string): Promise<Finding | undefined> {
  const codes = isCode(name) ? [] : atlas.countriesNamed(name);
  const [gazetteer, ...countries] = await Promise.all([atlas.cities(), ...codes.map((code) => atlas.country(code))]);
  const towns = gazetteer.townsNamed(name);
  const areas = rivalAreas(
    countries.map(({ country }) => country),
    towns,
  );
  return towns.length || areas.length ? settle(towns, areas) : undefined;
}

/** Tries each space in "Perth Australia" as the comma that it lacks. */
async function findWithoutComma(atlas: Atlas, address: Address): Promise<Finding | undefined> {
  const parts = partsOf(address.town);
  const words = parts.pop()?.split(" ") ?? [];
  for (let cut = Math.max(1, words.length - MOST_WORDS_OF_AREA); cut < words.length; cut++) {
    const [town, area] = [words.slice(0, cut).join(" "), words.slice(cut).join(" ")];
    const readings = (await readingsOf(atlas, [...parts, town, area], address)) ?? [];
    const found = amongTowns(readings.filter(({ names }) => !names.includes(area)));
    if (found) return found;
  }
  return undefined;
}

/**
 * Whether an address without a column for its country is beyond doubt in these areas, although they lack its town.
 * "Catania, CT", "Sorrento, NA" and "Motril, Granada" end in provinces, and not in the US, Namibia and Nicaragua.
 */
async function isSurelyIn(atlas: Atlas, readings: Reading[], last: string): Promise<boolean> {
  const isRegion = readings.every(({ regions }) => regions.length);
  if (atlas.countriesNamed(last).length && !isRegion) return !/^(?!us|uk)[a-z]{2}$/i.test(last);
  const cities = await atlas.cities();
  const names = [...readings.flatMap((reading) => reading.names), ...(isCode(last) ? [] : [last])];
  return !names.some((name) => cities.townsNamed(name).length);
}

/** It rejects only where a file of the atlas does not load. */
export async function findTown(atlas: Atlas, given: Address): Promise<Finding> {
  const [town, region, country] = [given.town, given.region, given.country].map((text) => text.slice(0, LONGEST_TEXT));
  const address = { town, region, country };
  // A message offers a zone for what no address can tell apart.
  const zone = town.includes("/") && readZone(town);
  if (typeof zone === "string") return { kind: "found", label: zone, zones: [zone], people: 0 };
  const parts = partsOf(town);
  // A town's own name can have a comma, brackets or a number.
  const isCut = parts.length !== 1 || parts[0] !== town;
  const whole = town && isCut ? await readingsOf(atlas, [town], address) : [];
  const readings = await readingsOf(atlas, parts, address);
  if (!readings) return { kind: "unknownCountry" };

  const found =
    amongTowns(whole ?? []) ??
    amongTowns(readings) ??
    (readings.length || !parts.length ? undefined : await findAnywhere(atlas, parts[0])) ??
    (await findWithoutComma(atlas, address));
  if (found) return found;
  // What a name has in brackets is as often a second name as it is a country.
  if (!country && town.endsWith(")")) return { kind: "unknownTown" };
  const last = [...parts, ...partsOf(region)].pop() ?? "";
  const isSure = readings.length > 0 && (!!country || !town || (await isSurelyIn(atlas, readings, last)));
  return isSure ? amongAreas(readings) : { kind: "unknownTown" };
}
