// Writes tests/fixtures/cldrPatterns.json from a copy of the npm package cldr-dates-full, which is too large to install:
// node tests/time/cldrPatterns.mjs <its folder>
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const [folder] = process.argv.slice(2);
const read = (file) => JSON.parse(readFileSync(`${folder}/${file}`, "utf8"));
const calendarOf = (locale) => read(`main/${locale}/ca-gregorian.json`).main[locale].dates.calendars.gregorian;

const CLDR_NAMES = { "pt-br": "pt", "pt-pt": "pt-PT", "zh-cn": "zh", "zh-hk": "zh-Hant-HK", "zh-tw": "zh-Hant" };
const bundles = ["en", ...readdirSync("nls").filter((name) => !name.endsWith(".js"))];
const locales = bundles.map((bundle) => CLDR_NAMES[bundle] ?? bundle);

/** Of each language, in all its regions. */
const patterns = readdirSync(`${folder}/main`)
  .filter((locale) => locales.includes(locale.split("-")[0]))
  .map(calendarOf)
  .flatMap(({ dateFormats, timeFormats, dateTimeFormats }) => [
    dateFormats,
    timeFormats,
    dateTimeFormats.availableFormats,
  ])
  .flatMap(Object.values)
  .map((pattern) => pattern._value ?? pattern);

const shortMonthsOf = (locale) => Object.values(calendarOf(locale).months["stand-alone"].abbreviated).join("|");

const fixture = {
  source: `Unicode CLDR, from cldr-dates-full ${read("package.json").version}. © Unicode, Inc., under the Unicode License v3.`,
  patterns: [...new Set(patterns)].sort(),
  shortMonths: Object.fromEntries(locales.map((locale) => [locale, shortMonthsOf(locale)])),
};
writeFileSync("tests/fixtures/cldrPatterns.json", `${JSON.stringify(fixture, null, 1)}\n`);
