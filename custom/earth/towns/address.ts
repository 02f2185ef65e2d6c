// An address as people write it, and the parts of the world that it can mean.
import { plainText } from "../../base/text";
import type { Atlas } from "./Atlas";
import type { Area, Gazetteer } from "./Gazetteer";
import { nameKey } from "./nameKey";

/** Any of them can be "". `town` can hold the others too, as in "Austin, TX". */
export interface Address {
  town: string;
  region: string;
  country: string;
}

/** One way to read an address. */
export interface Reading {
  gazetteer: Gazetteer;
  /** The regions that it names. With none it is about the whole gazetteer. */
  regions: Area[];
  /** What is left of the address, of which any part may be the town. */
  names: string[];
}

const POSTCODE = /\b([a-z]{1,2}-)?[a-z]*\d[a-z\d-]*\b/gi;
/** "Austin TX" needs no comma. */
const CODE_AFTER_TOWN = /(\p{Ll}) (?=[A-Z]{2,3}\b)/gu;
/** "5 Main St" is a street, and "10115 Berlin" is a town. */
const STREET = /^\d+\S* .* (st|street|ave|avenue|rd|road|blvd|boulevard|dr|drive|way|lane|ln)\b|^\d{1,3}\D/i;

/** "12 Oak St, Austin, TX 78701" has the parts "Austin" and "TX". */
export const partsOf = (text: string): string[] =>
  plainText(text.replace(/\n/g, ","))
    .replace(CODE_AFTER_TOWN, "$1, ")
    .split(/[,;|、،()]| [-/] /)
    .map((part) => part.trim())
    .filter((part) => !STREET.test(part))
    .map((part) => part.replace(POSTCODE, "").trim())
    .filter((part) => /\p{L}/u.test(part));

/** "CA" and "N.Y." can stand for many things. */
export const isCode = (text: string): boolean => /^[a-z]{2,3}$/.test(nameKey(text));

/** Takes the regions off the end of `parts`. The first `keep` parts stay, as they are the town. */
function narrow(gazetteer: Gazetteer, parts: string[], keep: number): Reading {
  const names = [...parts];
  let regions: Area[] = [];
  while (names.length > keep) {
    // ISO writes Oregon as "US-OR".
    const named = gazetteer.regionsNamed(names[names.length - 1].replace(/^[a-z]{2}-(?=[a-z]{2,3}$)/i, ""));
    const both = regions.length ? named.filter((area) => regions.includes(area)) : named;
    if (!both.length) break;
    regions = both;
    names.pop();
  }
  if (regions.length || names.length <= Math.max(keep, 1)) return { gazetteer, regions, names };
  // "West" also starts West Virginia, so a short form counts only where the town is.
  const started = gazetteer.regionsStarting(names[names.length - 1]);
  const others = names.slice(0, -1);
  const isThere = others.some((name) => gazetteer.townsNamed(name).some(({ area }) => started.includes(area)));
  return isThere ? { gazetteer, regions: started, names: others } : { gazetteer, regions, names };
}

/** The readings of `parts` within the countries that have these codes. */
export async function readWithin(atlas: Atlas, codes: string[], parts: string[], keep: number): Promise<Reading[]> {
  const readings = await Promise.all(
    codes.map(async (code): Promise<Reading[]> => {
      const gazetteer = await atlas.country(code);
      const isRepeated = (part: string, at: number): boolean =>
        at >= keep && atlas.countriesNamed(part).includes(code) && !gazetteer.regionsNamed(part).length;
      const own = parts.filter((part, at) => !isRepeated(part, at));
      const reading = narrow(gazetteer, own, keep);
      // "Hamilton, Bermuda, UK" has a country for its region.
      const last = own[own.length - 1];
      const isCountry = !reading.regions.length && own.length > keep && !isCode(last);
      return [
        reading,
        ...(await readWithin(atlas, isCountry ? atlas.countriesNamed(last) : [], own.slice(0, -1), keep)),
      ];
    }),
  );
  return readings.flat();
}

/**
 * The readings of `parts` whose last is a country or a region. "Richmond, CA" has one in Canada and one in California.
 * `isRegion` says that the last part is from a column of regions, where a code is no country's.
 */
export async function readByEnd(atlas: Atlas, parts: string[], keep: number, isRegion = false): Promise<Reading[]> {
  if (parts.length <= keep) return [];
  const last = parts[parts.length - 1];
  // "Korea, Republic of" has been cut in two.
  const joined = parts.length > keep + 1 ? atlas.countriesNamed(parts.slice(-2).join(" ")) : [];
  if (joined.length) return readWithin(atlas, joined, parts.slice(0, -2), keep);

  const withRegion = atlas.countriesWithRegion(last);
  const countries = isCode(last) ? atlas.countriesNamed(last) : await countriesBeside(atlas, last, withRegion);
  const [ofRegion, ofCountry] = await Promise.all([
    readWithin(atlas, withRegion, parts, keep),
    readWithin(atlas, isRegion && isCode(last) && withRegion.length ? [] : countries, parts.slice(0, -1), keep),
  ]);
  return [...ofRegion.filter(({ regions }) => regions.length), ...ofCountry];
}

/** Most addresses end in English, and so need no translations. */
const countriesBeside = async (atlas: Atlas, name: string, withRegion: string[]): Promise<string[]> =>
  withRegion.length ? atlas.countriesNamed(name) : atlas.countriesTranslated(name);
