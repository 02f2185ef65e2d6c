// The legacy code pages, and how the words of their languages are spelled.
// A list of names is too short for letter statistics alone, but a wrong code page soon gives words that no language has.

export interface CodePage {
  /** As `TextDecoder` knows it. */
  label: string;
  /** The locales whose Windows saves in it. */
  locales?: RegExp;
  /** For each of its languages, whether these bytes spell words of it. */
  languages: ((bytes: Uint8Array) => boolean)[];
}

const SIGNS_AROUND = /^[«»“”„‘’‚¿¡©§±•]|[«»“”‘’®™ºª…]{1,2}$/g;
const SIGNS_BETWEEN = /[@[-`{-~\u00a0’´–—·°،]/;
const APOSTROPHE = /([a-z])[‘”](?=[a-z]|$)/gi;
/** As in "£5", "3 × 4", "m²" and "µg". */
const SYMBOL = /^([£¥€¢×÷¼½¾‰†№][kKmM]?|[a-z]{0,2}[²³]|µ[a-zA-Z])$/;
/** A capital beyond ASCII does not follow a small letter, nor a small one two capitals. */
const ODD_CASE = /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}{2}(?![a-zß])\p{Ll}|(?![A-Z])\p{Lu}{2}\p{Ll}/u;

function alphabetic(label: string, languages: RegExp[], locales?: RegExp): CodePage {
  const decoder = new TextDecoder(label);
  const wordsOf = (bytes: Uint8Array): string[] =>
    decoder
      .decode(bytes)
      .normalize()
      .replace(APOSTROPHE, "$1’")
      .split(SIGNS_BETWEEN)
      .map((word) => word.replace(SIGNS_AROUND, ""))
      .filter((word) => /\P{ASCII}/u.test(word) && !SYMBOL.test(word));
  return {
    label,
    locales,
    languages: languages.map(
      (language) => (bytes) => wordsOf(bytes).every((word) => !ODD_CASE.test(word) && language.test(word)),
    ),
  };
}

/** As in "Gospiæ" and "Kopøivnice", which are Gospić and Kopřivnice. */
const NOT_NORDIC = "iæ$|[ptk]øi";

/** A word of a to z and `letters`. Unless it is a single letter, it has one of a to z. */
const latin = (letters: string): RegExp =>
  new RegExp(`^(?=.$|.*[a-z])(?!.*(?:${NOT_NORDIC}))(?:[a-z]|${letters})+$`, "iu");

/** Two bytes for each character. `common` matches one of those in everyday use, in hex. */
function ideographic(label: string, common: string, locales: RegExp): CodePage {
  const word = new RegExp(`^(?:[4-7].|${common})+$`);
  const hex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16)).join("");
  return { label, locales, languages: [(bytes) => word.test(hex(bytes))] };
}

/** Its õ neither follows a y nor ends a word. */
const ESTONIAN = "[äöüšž]|(?:^|[a-xzäöüšž])õ+(?=.)";
/** Not as in "Popovaèa", which is Popovača. */
const GRAVE_E = "è(?![aiou])";
/** Not as in "Cçsis", which is Cēsis. */
const CEDILLA = "ç(?![bdf-hjnpr-tvxz])";

/** Letters that stand for others in another code page count only where the language puts them. */
const WESTERN_LANGUAGES = [
  `[àâéêëôûüÿ]|${GRAVE_E}|œ(?=[itu]|ll|n[a-z]|r[bdlmnst]|sch)|où|${CEDILLA}|î(?=[clmnrty])|[aeou]ï`, // French
  "[äöüßé]", // German
  "[áéíóúü]|ñ(?=[aegiouáéíóú])|[aeou]ï", // Spanish
  `[áàâãéêíóôúü]|${CEDILLA}|õ(?=e)`, // Portuguese
  `[àéíóòúü]|${GRAVE_E}|${CEDILLA}|[aeou]ï`, // Catalan
  `[àéìòù]|${GRAVE_E}`, // Italian, Gaelic
  "[áéèëíóöúü]", // Dutch
  `[åæøéóòôü]|${GRAVE_E}`, // Danish, Norwegian
  "[åäöéü]", // Swedish
  ESTONIAN, // Finnish, Estonian
  "[áéíóúöæø]|(?!^)[ðý]|^þ|þ(?=ing|or|[yáóúýæö])", // Icelandic, Faroese
  "[áäéíóúšž]|(?!^)ý", // Slavic names, as far as Windows-1252 has their letters
  "[áéíóúöü]", // Hungarian, likewise
  `[âëöü]|${CEDILLA}`, // Turkish and Albanian, likewise
].map(latin);

export const WESTERN = alphabetic("windows-1252", WESTERN_LANGUAGES);

/** Of two that fit equally, the earlier is the likelier, as it takes less for a word. */
export const OTHER_CODE_PAGES: CodePage[] = [
  alphabetic(
    "windows-1250",
    ["[ąćęłńóśźż]", "[áčďéěíňóřšťúůýž]", "[áäčďéíĺľňóôŕšťúýž]", "[áéíóöőúüű]", "[ăâîşţ]", "[čćđšž]", "[äöüß]"].map(
      latin,
    ),
    /^(pl|cs|sk|hu|ro|hr|sl|bs|sq|sr(?!-cyrl))\b/,
  ),
  alphabetic("windows-1254", [latin("[âçğıİîöşûü]")], /^(tr|az)\b/),
  alphabetic("windows-1257", ["[ąčęėįšųūž]", "[āčēģīķļņšūž]", ESTONIAN].map(latin), /^(lt|lv|et)\b/),
  alphabetic("windows-1258", [latin("[àáâãèéêìíòóôõùúýăđĩũơưẠ-ỹ]")], /^vi\b/),
  // Final letters come last.
  alphabetic("windows-1255", [/^(?:[אבגדהוזחטיכלמנסעפצקרשת׳״]|\p{M})*[א-ת׳]$/u], /^he\b/),
  // A word has one accent, or is in capitals or very short.
  alphabetic("windows-1253", [/^(?!.*ς.)(?:[Α-Ϋ]+|[Α-Ω]?[α-ωϊϋ]*[ΆΈ-ΏΐάέήίΰόύώΌ][α-ωϊϋ]*|[Α-Ω]?[α-ω]{1,4})$/], /^el\b/),
  // A word has a vowel, or is an abbreviation.
  alphabetic("windows-1251", [/^(?![ыьъЫЬ])(?=.*[аеёиоуыэюяіїєър]|.{1,4}$)[Ѐ-џҐґ]+$/i], /^(ru|uk|be|bg|mk|sr|kk)\b/),
  ideographic("euc-kr", "(?:a[13]|b.|c[0-8])[a-f].", /^ko\b/),
  ideographic("shift_jis", "(?:8[1-9a-f]|9[0-8])[4-9a-f].", /^ja\b/),
  ideographic("gbk", "(?:a[13]|[bc].|d[0-7])[a-f].", /^zh\b(?!-(tw|hk|mo|hant))/),
  ideographic("big5", "(?:a[14-9a-f]|b.|c[0-6])[4-7a-f].", /^zh-(tw|hk|mo|hant)/),
  alphabetic("windows-1256", [/^(?!.*[ةى].)[\u0621-\u06d2\u200c]+$/], /^(ar|fa|ur)\b/),
  // Vowel signs and tone marks lean on a consonant.
  alphabetic("windows-874", [/^(?:[เ-ไ]?[ก-ฮ][\u0e31\u0e34-\u0e39\u0e47]?[\u0e48-\u0e4c]?[าำ]?ะ?[ฯๆ]?)+$/], /^th\b/),
  alphabetic("macintosh", WESTERN_LANGUAGES),
];
