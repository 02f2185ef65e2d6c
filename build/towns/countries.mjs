// The names and codes of countries.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** Parts of a state that have codes of their own. "San Juan, USA" can be in Puerto Rico. */
export const TERRITORIES = {
  AU: ["CC", "CX", "NF"],
  CN: ["HK", "MO"],
  DK: ["FO", "GL"],
  FI: ["AX"],
  FR: ["BL", "GF", "GP", "MF", "MQ", "NC", "PF", "PM", "RE", "WF", "YT"],
  NL: ["AW", "BQ", "CW", "SX"],
  NO: ["SJ"],
  US: ["AS", "GU", "MP", "PR", "VI"],
};

/** Where the CLDR's name has marks that would part an address. */
const LABELS = { CC: "Cocos Islands", CD: "DR Congo", CG: "Republic of the Congo", MM: "Myanmar" };

/** Usual names that neither the CLDR nor ISO has. */
const NICKNAMES = {
  AE: ["UAE", "Emirates"],
  BA: ["Bosnia"],
  CD: ["Congo", "DRC", "Democratic Republic of the Congo", "Democratic Republic of Congo"],
  CG: ["Congo", "Republic of Congo"],
  CI: ["Ivory Coast"],
  CN: ["PRC", "People's Republic of China", "Mainland China"],
  CV: ["Cabo Verde"],
  CZ: ["Czech Republic"],
  DE: ["BRD"],
  GB: ["Great Britain", "Britain", "United Kingdom of Great Britain and Northern Ireland", "Großbritannien"],
  IE: ["Republic of Ireland"],
  KR: ["Korea", "Republic of Korea", "Korea South", "한국"],
  MK: ["Macedonia"],
  MM: ["Burma"],
  MO: ["Macau"],
  NL: ["Holland"],
  RU: ["РФ"],
  SA: ["KSA"],
  SK: ["Slovak Republic"],
  SZ: ["Swaziland"],
  TL: ["East Timor"],
  TR: ["Turkey"],
  US: ["United States of America", "America", "EUA", "États-Unis d'Amérique"],
  VA: ["Vatican", "Holy See"],
  VI: ["Virgin Islands", "USVI"],
};

const namers = new Map();

function nameIn(locale, style, code) {
  const key = `${locale} ${style}`;
  if (!namers.has(key)) namers.set(key, new Intl.DisplayNames(locale, { type: "region", style }));
  return namers.get(key).of(code);
}

/** What a card calls the country. */
export const labelOf = (code) => LABELS[code] ?? nameIn("en", "short", code);

export const isoEntryOf = (code) =>
  require("country-region-data/data.json").find(({ countryShortCode }) => countryShortCode === code);

export function englishNamesOf(code) {
  const { _alpha3 } = require("cldr-core/supplemental/codeMappings.json").supplemental.codeMappings[code] ?? {};
  const names = [code, _alpha3, labelOf(code), nameIn("en", "long", code), isoEntryOf(code)?.countryName];
  return [...names, ...(NICKNAMES[code] ?? [])].filter(Boolean);
}

/** In the package's languages. */
export const translatedNamesOf = (code) =>
  readdirSync("nls")
    .filter((entry) => !entry.endsWith(".js"))
    .flatMap((locale) => ["long", "short"].map((style) => nameIn(locale, style, code)));
