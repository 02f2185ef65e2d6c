// Every town, region and country in the board's files, under each of its names.
import { englishNamesOf } from "../towns/countries.mjs";
import { isDirection, spellingsOf } from "../towns/shared.mjs";

const sum = (places) => places.reduce((people, place) => people + place.people, 0);

/** Who writes "Asia", "Central" or "West Coast" does not mean the town or the region that has this name. */
const isPartOfWorld = (name) =>
  /^(africa|asia|europe|pacific|atlantic|mountain)$/i.test(name) ||
  isDirection(name.replace(/ (coast|district|division|province|region)$/i, ""));

function placesIn(code, file, unpack) {
  const lines = file.names.split("\n");
  const [sizes, townZones] = [file.sizes, file.townZones].map(unpack);
  // Where zones overlap, a town has both.
  const zonesAt = (indexes) => indexes.flatMap((index) => file.zones[index][0].split(" "));
  const [country, countryZones] = file.country;
  const [towns, regions] = [[], []];
  let at = 0;
  for (const [region, regionCountry, zones, otherNames, count] of file.regions) {
    const own = lines.slice(at, at + count).map((line, index) => {
      const [name, ...others] = line.split("|");
      const [people, zone] = [2 ** sizes[at + index], townZones[at + index]];
      // A single other name is the one that GeoNames had before. Large cities have many, and some of those are far-fetched.
      const [former, aliases] = others.length === 1 ? [others, []] : [[], others];
      return { names: [name, ...spellingsOf(name), ...former], aliases, people, zones: zonesAt([zone]) };
    });
    at += count;
    // A territory has a file of its own too.
    if (regionCountry !== country) continue;
    towns.push(...own);
    const names = [region, ...otherNames].filter((name) => /\p{Ll}/u.test(name));
    regions.push({ names, aliases: [], people: sum(own), zones: zonesAt(zones), isArea: true });
  }
  const names = englishNamesOf(code).filter((name) => /\p{Ll}/u.test(name) || /^(USA|UAE)$/.test(name));
  return [
    ...towns,
    ...regions,
    { names, aliases: [], people: sum(towns), zones: zonesAt(countryZones), isArea: true, isCountry: true },
  ];
}

/** Each has the `name`, whether that `isAlias`, and the place's `people` and `zones`. */
export const namedPlaces = ({ files }, unpack) =>
  Object.entries(files)
    .filter(([code]) => /^[A-Z]{2}$/.test(code))
    .flatMap(([code, file]) => placesIn(code, file, unpack))
    .flatMap(({ names, aliases, ...place }) => [
      ...names.map((name) => ({ ...place, name })),
      ...aliases.map((name) => ({ ...place, name, isAlias: true })),
    ])
    .filter(({ name }) => !isPartOfWorld(name));
