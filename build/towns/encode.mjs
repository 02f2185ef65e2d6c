// Makes the files of towns and their index. custom/earth/towns/Gazetteer.ts describes a file.
import { createRequire } from "node:module";
import { pack } from "../borders/pack.mjs";
import { groupBy } from "../groupBy.mjs";
import { ABBREVIATING_COUNTRIES } from "../regionNames.mjs";
import { englishNamesOf, labelOf, TERRITORIES, translatedNamesOf } from "./countries.mjs";
import { isLarge, otherNamesIn } from "./otherNames.mjs";
import { readRegions } from "./regions.mjs";
import { bareRegionKey, isDirection, nameKey, spellingsOf } from "./shared.mjs";
import { readTowns } from "./source.mjs";
import { addZones, timeOf, withTwins, witnessesOf, zonesOf } from "./times.mjs";

const require = createRequire(import.meta.url);

/** Each of the `areas` has its `name`, `country`, `zones`, `otherNames` and `towns`. */
function encodeFile(country, countryZones, areas) {
  const zones = [];
  const indexOf = (zone) => (zones.includes(zone) ? zones.indexOf(zone) : zones.push(zone) - 1);
  // Sorted names are smaller when gzipped.
  const towns = areas.flatMap((area) => [...area.towns].sort((a, b) => (a.name < b.name ? -1 : +(a.name > b.name))));
  const column = (valueOf) => pack(towns.map((town) => Math.round(valueOf(town))));
  return {
    country: [country, countryZones.map(indexOf)],
    regions: areas.map((area) => [
      area.name,
      area.country,
      area.zones.map(indexOf),
      area.otherNames,
      area.towns.length,
    ]),
    names: towns.map((town) => [town.name, ...town.otherNames].join("|")).join("\n"),
    longitudes: column(({ longitude }) => (longitude + 180) * 100),
    latitudes: column(({ latitude }) => (latitude + 90) * 100),
    sizes: column(({ people }) => Math.log2(people)),
    townZones: column(({ zone }) => indexOf(zone)),
    zones: zones.map((zone) => [zone, timeOf(zone)]),
  };
}

function describeCountry(code, listed, regions) {
  const otherNamesOf = otherNamesIn(code);
  for (const town of listed) town.otherNames = otherNamesOf(town);
  const witnesses = witnessesOf(code, listed);
  const towns = withTwins(listed, witnesses);
  const witnessesByRegion = groupBy(witnesses, ({ region }) => region);
  const areas = [...groupBy(towns, ({ region }) => region)].map(([region, own]) => {
    const { name = "", otherNames = [], codes = [] } = regions.get(region) ?? {};
    const zones = zonesOf(witnessesByRegion.get(region) ?? own);
    return { name, country: labelOf(code), zones, otherNames: [...otherNames, ...codes], codes, towns: own };
  });
  return { zones: zonesOf(witnesses), areas, towns };
}

/** A territory as one region of its state. */
const asRegion = (code, { zones, towns }) => ({
  name: "",
  country: labelOf(code),
  zones,
  otherNames: englishNamesOf(code),
  towns,
});

/** The large cities, and each town that has the name of one or of a country. A name that is in it has all its towns there. */
function encodeCities(countries) {
  const areas = [...countries.values()].flatMap((country) => country.areas);
  const all = areas.flatMap(({ towns }) => towns);
  const ownKeys = (town) => [town.name, ...spellingsOf(town.name)].map(nameKey);
  const keysOf = (town) => [...ownKeys(town), ...town.otherNames.map(nameKey)];
  const byKey = groupBy(
    all.flatMap((town) => keysOf(town).map((key) => ({ key, town }))),
    ({ key }) => key,
  );
  const countryKeys = [...countries.keys()]
    .flatMap(englishNamesOf)
    .filter((name) => !/^[A-Z]+$/.test(name))
    .map(nameKey);
  const keys = new Set([...all.filter(isLarge).flatMap(keysOf), ...countryKeys]);
  const kept = new Set();
  // A town that is kept for another name brings its own, and the loop then reaches that too.
  for (const key of keys) {
    for (const { town } of byKey.get(key) ?? []) {
      kept.add(town);
      for (const own of ownKeys(town)) keys.add(own);
    }
  }
  const withKeptNames = (town) => ({ ...town, otherNames: town.otherNames.filter((name) => keys.has(nameKey(name))) });
  const townsIn = ({ towns }) => towns.filter((town) => kept.has(town)).map(withKeptNames);
  const own = areas.map((area) => ({ ...area, otherNames: [], towns: townsIn(area) }));
  return encodeFile(
    "",
    [],
    own.filter(({ towns }) => towns.length),
  );
}

/** From each key to the codes of the countries that have it. */
function tableOf(codes, keysOf) {
  const pairs = codes.flatMap((code) => [...new Set(keysOf(code))].filter(Boolean).map((key) => [key, code]));
  const entries = [...groupBy(pairs, ([key]) => key)].map(([key, own]) => [key, own.map(([, code]) => code).join(" ")]);
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The keys by which a region is known without its country. */
const regionKeys = (code, { areas }) =>
  areas
    .filter(({ name }) => !isDirection(name))
    .flatMap(({ name, otherNames, codes }) => [
      ...[name, ...otherNames].filter((each) => !codes.includes(each)).map(bareRegionKey),
      ...(ABBREVIATING_COUNTRIES.includes(code) ? codes.map(nameKey) : []),
    ]);

/** The `index`, and the data of the `files` by their names. */
export function encodeTowns() {
  const towns = readTowns();
  addZones(towns);
  const regions = readRegions();
  const byCountry = groupBy(towns, ({ country }) => country);
  const listed = Object.keys(require("moment-timezone/data/meta/latest.json").countries);
  const codes = [...new Set([...byCountry.keys(), ...listed])].sort();
  const countries = new Map(codes.map((code) => [code, describeCountry(code, byCountry.get(code) ?? [], regions)]));

  const files = {
    cities: encodeCities(countries),
    countries: tableOf(codes, (code) => translatedNamesOf(code).map(nameKey)),
  };
  for (const [code, { zones, areas }] of countries) {
    const territories = (TERRITORIES[code] ?? []).map((each) => asRegion(each, countries.get(each)));
    files[code] = encodeFile(labelOf(code), zones, [...areas, ...territories]);
  }
  const index = {
    countries: tableOf(codes, (code) => englishNamesOf(code).map(nameKey)),
    regions: tableOf(codes, (code) => regionKeys(code, countries.get(code))),
  };
  return { index, files };
}
