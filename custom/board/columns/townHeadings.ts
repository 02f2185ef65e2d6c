// What a heading says about a town, its region and its country.
import { type Fit, has } from "./headingWords";

const CITY = /^(city|town|municipality|locality|village)$/;
const STATE = /^(state|province|prov|territory|prefecture|canton|st|stusps|admin|adm)$/;
const REGION = /^region$/;
const COUNTRY = /^(country|cntry|ctry|nation)$/;
const CODE = /^(code|cd|abbr|abbrev|abbreviation|iso|alpha|a)$/;
/** These leave the sense as it is. With any other word, as in "Billing City", it may not be the place's own. */
const NEUTRAL =
  /^(name|nm|ascii|en|english|full|short|long|of|or|and|the|place|office|site|store|branch|facility|station|location|address|addr|physical)$/;
/** One cell that may have a town in it. */
const WHEREABOUTS = /^(location|place|address|addr)$/;

/** "CITYNAME" and "countrycode" have no mark between their words. */
const telling = (words: readonly string[]): string[] =>
  words.flatMap((word) => /^(.+)(name|code)$/.exec(word)?.slice(1) ?? word).filter((word) => !NEUTRAL.test(word));

const isOnly = (words: string[], ...patterns: RegExp[]): boolean =>
  words.every((word) => patterns.some((pattern) => pattern.test(word)));

/** Whether a heading, such as "Location", can stand over a town, but also over a room or a street. */
export const isWhereabouts = (words: readonly string[]): boolean =>
  has(words, WHEREABOUTS) && !telling(words).length && !words.includes("name");

export const fitCity: Fit = (words) => {
  if (isWhereabouts(words)) return has(words, /^addr/) ? 3 : 2;
  const own = telling(words);
  // "City, State" has both in one cell.
  if (!has(own, CITY) || !isOnly(own, CITY, STATE, REGION, COUNTRY, /^zip$/)) return undefined;
  return has(own, /^(city|town)$/) ? 0 : 1;
};

export const fitRegion: Fit = (words) => {
  const own = telling(words);
  // An "Admin" is a person, and "ADMIN_NAME" is a region.
  if (!isOnly(own, STATE, REGION, CODE) || (words.length === 1 && /^adm(in)?$/.test(words[0]))) return undefined;
  if (has(own, STATE)) return has(own, /^adm/) ? 1 : 0;
  return has(own, REGION) ? 2 : undefined;
};

export const fitCountry: Fit = (words) => {
  const own = telling(words);
  if (has(own, COUNTRY) && isOnly(own, COUNTRY, REGION, CODE, /^territory$/)) return has(own, CODE) ? 1 : 0;
  return has(own, /^(iso|alpha)$/) && isOnly(own, CODE) ? 2 : undefined;
};
