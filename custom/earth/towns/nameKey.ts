// How the names of towns, regions and countries are compared. The build uses the same keys.
import { fold } from "../../base/fold";

const SHORT_FORMS = new Map(
  Object.entries({
    saint: "st",
    sainte: "st",
    ste: "st",
    sankt: "st",
    fort: "ft",
    mount: "mt",
    and: "",
    the: "",
  }),
);

/** Most names are plain already, and a country has thousands of them. */
const wordsOf = (name: string): string[] => (/^[a-z ]*$/i.test(name) ? name.toLowerCase() : fold(name)).split(" ");

/** "St. John's" and "SAINT JOHNS" have one key, and so have "京都市" and "京都". */
export const nameKey = (name: string): string =>
  wordsOf(name)
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join("")
    .replace(/(..)[市시]$/, "$1");

/** The other ways to write a town's name: "Luebeck" for Lübeck, "Halle" for Halle (Saale), "Biel" for Biel/Bienne. */
export function spellingsOf(name: string): string[] {
  if (!/[äöüåø(/]/i.test(name)) return [];
  const spelledOut = name
    .toLowerCase()
    .replace(/[äöü]/g, (letter) => `${letter.normalize("NFD")[0]}e`)
    .replace(/å/g, "aa")
    .replace(/ø/g, "oe");
  return [spelledOut, ...name.replace(/\([^()]*\)$/, "").split("/")];
}

const KINDS_OF_REGION =
  /\b(autonomous|canton|county|department|district|estado( de)?|governorate|krai|kray|oblast|of|okrug|prefecture|province|provincia( de)?|region|republic|state|territory)\b/g;

/** Who writes only this means a sales region, and not the Northern Territory. */
export const isDirection = (name: string): boolean =>
  /^((north|south|east|west)(ern)?[ -]?|central|centre)+$/i.test(name);

/** A region's key without the word for its kind, which people write or leave out as they like. */
export function bareRegionKey(name: string): string {
  const bare = nameKey(fold(name).replace(KINDS_OF_REGION, " "));
  return isDirection(bare) ? nameKey(name) : bare;
}
