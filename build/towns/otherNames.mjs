// The names that a town is known by beside its own.
import { createRequire } from "node:module";
import { nameKey, spellingsOf } from "./shared.mjs";

const require = createRequire(import.meta.url);
const { territoryInfo } = require("cldr-core/supplemental/territoryInfo.json").supplemental;

const LARGE_PEOPLE = 100_000;
/** Such a city is known in the scripts of other countries too. */
const FAMOUS_PEOPLE = 1_000_000;

export const isLarge = ({ people, isCapital, isDistrict }) => isCapital || (people >= LARGE_PEOPLE && !isDistrict);

/** The scripts of the package's languages, beside Latin. */
const SHIPPED_SCRIPTS = ["Arab", "Cyrl", "Deva", "Grek", "Hebr", "Jpan", "Kore", "Thai"];
const MIXED_SCRIPTS = { Hans: ["Hani"], Hant: ["Hani"], Jpan: ["Hani", "Hira", "Kana"], Kore: ["Hang"] };

const startsIn = (scripts) => {
  const classes = scripts.flatMap((script) => MIXED_SCRIPTS[script] ?? script).map((script) => `\\p{sc=${script}}`);
  return new RegExp(`^[${classes.join("")}]`, "u");
};

function localScripts(country) {
  const official = Object.entries(territoryInfo[country]?.languagePopulation ?? {})
    .filter(([, { _officialStatus }]) => /^(de_facto_)?official$/.test(_officialStatus))
    .map(([language]) => new Intl.Locale(`${language.replaceAll("_", "-")}-${country}`).maximize().script);
  return official.filter((script) => script && script !== "Latn");
}

/** GeoNames also has airports' codes, and in lower case the sounds of names in other scripts. */
const isLatinName = (name) => /^\p{Lu}/u.test(name) && /^\p{sc=Latn}/u.test(name) && /\p{Ll}/u.test(name);

/** Gives the other names of a country's towns, one for each key. */
export function otherNamesIn(country) {
  const local = localScripts(country);
  const [isLocal, isLocalOrShipped] = [startsIn(local), startsIn([...local, ...SHIPPED_SCRIPTS])];
  return (town) => {
    const script = town.isCapital || town.people >= FAMOUS_PEOPLE ? isLocalOrShipped : isLocal;
    const alternates = isLarge(town) ? town.alternates.filter((name) => isLatinName(name) || script.test(name)) : [];
    const keys = new Set(["", ...[town.name, ...spellingsOf(town.name)].map(nameKey)]);
    return [...town.formerNames, ...alternates].filter((name) => !keys.has(nameKey(name)) && keys.add(nameKey(name)));
  };
}
