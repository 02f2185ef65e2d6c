// Puts headings into English, word by word, so that one set of rules reads all languages.
import { fold } from "../../base/fold";
import { memo } from "../../base/memo";
import { plainText } from "../../base/text";
import { GLOSSARY, type Meaning } from "./glossary";
import { LONGEST_HEADING, partCamelCase } from "./headingWords";

/** English words, and those that other languages spell alike. They can stand among the words of any language. */
const SHARED = new Set(
  `name site region province code iso iana url id gps wgs dd dms decimal lat lon long latitude longitude deg min minute
  minutes sec west n s e w`.split(/\s+/),
);

const SIDES: readonly string[] = ["north", "south", "east", "west"];
const AXIS_OF: Record<string, string> = {
  latitude: "latitude",
  longitude: "longitude",
  width: "latitude",
  length: "longitude",
};
/** These keep their sense beside unknown words, while "Nombre de lits" is no name. */
const TELLING = /^(lat|long?|latitude|longitude|width|length|timezone)$/;

/** In these scripts, a word of one or two letters is no part of a compound. */
const ALPHABETIC = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}]/u;
const SHORTEST_PART = 3;

const isLetter = (word: string): boolean => word.length === 1 && ALPHABETIC.test(word);

/** A single letter keeps its accent: "Ö" is east in Swedish, and "O" is west in Spanish. */
const splitWords = (text: string): string[] =>
  (partCamelCase(text.replace(/['’ʼ]/g, "")).match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).map((word) =>
    isLetter(word) ? word.toLowerCase() : fold(word),
  );

/** For each word, what it means in each language that has it. */
const dictionary = memo((): Map<string, Map<string, Meaning>> => {
  const entries = new Map<string, Map<string, Meaning>>();
  for (const [language, meanings] of Object.entries(GLOSSARY)) {
    for (const [meaning, words] of Object.entries(meanings)) {
      for (const key of words.split(",").map((word) => splitWords(word).join("")))
        entries.set(key, (entries.get(key) ?? new Map()).set(language, meaning));
    }
  }
  return entries;
});

/** The languages that have a word with which one of `words` starts. */
function languagesFor(words: string[]): string[] {
  const entries = dictionary();
  const found = words.flatMap((_, index) => {
    const rest = words.slice(index).join("");
    return Array.from(rest, (__, end) => [...(entries.get(rest.slice(0, end + 1))?.keys() ?? [])]).flat();
  });
  return Object.keys(GLOSSARY).filter((language) => found.includes(language));
}

interface Term {
  text: string;
  /** Undefined for an unknown word. */
  meaning?: string;
  /** It is from the language's own words. */
  isOwn?: boolean;
}

function termOf(text: string, language: string): Term | undefined {
  const meaning = dictionary().get(text)?.get(language);
  if (meaning) return { text, meaning, isOwn: true };
  return SHARED.has(text) ? { text, meaning: text } : undefined;
}

/** "Standortname" and "緯度分" have no mark between their words. */
function partsOf(word: string, language: string): Term[] | undefined {
  if (!word) return [];
  for (let end = word.length; end >= (ALPHABETIC.test(word) ? SHORTEST_PART : 1); end--) {
    const first = termOf(word.slice(0, end), language);
    const rest = first && partsOf(word.slice(end), language);
    if (rest) return [first, ...rest];
  }
  return undefined;
}

const MOST_WORDS_IN_TERM = 3;

function termsOf(words: string[], language: string): Term[] {
  if (!words.length) return [];
  for (let count = Math.min(words.length, MOST_WORDS_IN_TERM); count > 0; count--) {
    const term = termOf(words.slice(0, count).join(""), language);
    if (term) return [term, ...termsOf(words.slice(count), language)];
  }
  return [...(partsOf(words[0], language) ?? [{ text: words[0] }]), ...termsOf(words.slice(1), language)];
}

interface Translation {
  language: string;
  english: string;
  /** How many letters of the heading the language accounts for. */
  letters: number;
  /** It has only an everyday word for its axis, such as "Breite". */
  mayBeSize: boolean;
}

function translateFrom(language: string, main: string[], bracketed: string[]): Translation | undefined {
  const parts = [termsOf(main, language), termsOf(bracketed, language)];
  const terms = parts.flat();
  const own = terms.filter(({ isOwn, meaning }) => isOwn && meaning !== "filler");
  const ownWords = own.filter(({ text }) => !isLetter(text));
  // The "S" of "Lat S" is not the Czech letter for north, but "с. ш." is Russian.
  if (!ownWords.length && !(own.length > 1 && own.some(({ meaning }) => meaning! in AXIS_OF))) return undefined;
  const isUnknown = ({ meaning }: Term): boolean => !meaning;
  if (parts[0].some(isUnknown) && !terms.some(({ meaning = "" }) => TELLING.test(meaning))) return undefined;

  // Among unknown words, "west" may be part of "west is negative".
  const isLeftOut = ({ meaning = "", isOwn }: Term): boolean =>
    meaning === "filler" || (!!isOwn && SIDES.includes(meaning) && terms.some(isUnknown));
  const [before, within] = parts.map((part) =>
    part
      .filter((term) => !isLeftOut(term))
      .map(({ text, meaning }) => (meaning ? (AXIS_OF[meaning] ?? meaning) : text))
      .join(" "),
  );
  const says = (...meanings: readonly string[]): boolean =>
    terms.some(({ meaning = "" }) => meanings.includes(meaning));
  return {
    language,
    english: within ? `${before} (${within})` : before,
    letters: terms.reduce((sum, { text, meaning }) => sum + (meaning ? text.length : 0), 0),
    mayBeSize: says("width", "length") && !says("degrees", "minutes", "seconds", "wgs", "gps", ...SIDES),
  };
}

/** The translations that account for most of a heading. */
const translationsOf = memo((heading: string): Translation[] => {
  const [, before, within] = /^([^([]*)(.*)/s.exec(plainText(heading.slice(0, LONGEST_HEADING)))!;
  const [main, bracketed] = [splitWords(before), splitWords(within)];
  const all = languagesFor([...main, ...bracketed]).flatMap(
    (language) => translateFrom(language, main, bracketed) ?? [],
  );
  const most = Math.max(...all.map(({ letters }) => letters));
  return all.filter(({ letters }) => letters === most);
});

/** A heading in English. One that the glossary does not know stays as it is. */
export const inEnglish = (heading: string): string => translationsOf(heading)[0]?.english ?? heading;

/** "Region" is in the glossary, but it is English as it stands. */
export const isTranslated = (heading: string): boolean => fold(inEnglish(heading)) !== fold(heading);

/** "Kraj" is a country in Polish and a region in Czech, so the other headings tell the language. */
export function headerInEnglish(header: string[]): string[] {
  const translations = header.map((heading) => translationsOf(heading));
  const votes = new Map<string, number>();
  for (const { language } of translations.flat()) votes.set(language, (votes.get(language) ?? 0) + 1);
  const byVotes = (a: Translation, b: Translation): number => votes.get(b.language)! - votes.get(a.language)!;
  return translations.map((ofHeading, index) => [...ofHeading].sort(byVotes)[0]?.english ?? header[index]);
}

/** Whether a heading could as well be that of a width or a length. */
export const mayBeSize = (heading: string): boolean => !!translationsOf(heading)[0]?.mayBeSize;

const meaningsOf = (text: string): Map<string, Meaning> | undefined =>
  dictionary().get(splitWords(text.slice(0, LONGEST_HEADING)).join(""));

/** The English for a word such as "Süd" or "西". A letter has none, as its sense differs between languages. */
export const sideInEnglish = memo((text: string): string => {
  const isShort = ALPHABETIC.test(text) && text.replace(/\P{L}/gu, "").length < SHORTEST_PART;
  const sides = new Set([...(meaningsOf(text)?.values() ?? [])].filter((meaning) => SIDES.includes(meaning)));
  return sides.size === 1 && !isShort && !/\d/.test(text) ? [...sides][0] : text;
});

/** Whether text is a word or a letter for north, south, east or west in the language of a heading. */
export const isSideBeside = (heading: string, text: string): boolean =>
  translationsOf(heading).some(({ language }) => SIDES.includes(meaningsOf(text)?.get(language) ?? ""));
