// The Unicode pattern that a refused one was meant as.
import { type Notation, NOTATIONS, STRFTIME, UNICODE } from "./notations";
import { inQuotes, joinPattern, outsideQuotes, type PatternField, splitPattern, unquote } from "./parts";
import { isSound, isWord, mendFields } from "./slips";

/** The ways to mark text. */
const TEXT = /((?:'[^']*')+|"[^"]*"|\[[^\]$]*\]|\\.)/;

/** Brackets that hold no text: Excel's elapsed time and colours, and Java's optional fields. */
const NO_TEXT = /^\[([hms]|red|blue|green)\]|\[h\]:|\[[^\]]*([dyhmsxz])\2[^\]]*\]/i;

/** Excel's language, unless it asks for the system's form or another calendar, and its section for text. */
const EXCEL_EXTRAS = /\[\$-(?!F)(\w{3,4}|\w\w-\w\w)\]|;@$/gi;

/** A word that stands alone. One in capitals is more likely a code of some notation, and so is "day" without its number. */
const LOOSE_WORD = /(^|[\s(,])(?![Dd]ay\b(?! D(?:DD)?\b))(\p{sc=Latn}\p{Ll}+|UTC|GMT)(?=[.:]?(?:$|[\s),]))/gu;

/** What looks like a word, but stands for a field. */
const PLACEHOLDER = /^([DMQW]o|B[hK]|[ap]m|ampm|tz|zone|year|mon(th)?|dy|weekday)$|^(.)\3|([dmyhs])\4/i;

const DAY_PERIOD = /am\/?pm|[ap]\.m\.|\b[ap]m\b|[ap]m$|tt/gi;

/** Nobody means a day or a weekday twice, AM or PM without an hour, or what is left of Excel's marks. */
const SENSELESS = /d[^d]+d|E[^E]+E|^[^hHkK]*a[^hHkK]*$|\[\$/;

const changeCodes = (pattern: string, change: (codes: string) => string): string =>
  pattern
    .split(TEXT)
    .map((piece, index) => (index % 2 ? piece : change(piece)))
    .join("");

/** Marks the words that lack their quotes, and the T of ISO 8601. */
const markWords = (codes: string): string =>
  codes
    .replace(LOOSE_WORD, (all, before, word) => (isWord(word) && !PLACEHOLDER.test(word) ? `${before}"${word}"` : all))
    .replace(/(dd|DD)T(?=[Hh])/, '$1"T"');

/** A pattern's text and its codes, by turns. */
function piecesOf(pattern: string, { code, ignoresCase }: Notation): string[] {
  // A doubled letter of another script is a code too, as in "dd.mm.гггг".
  const codes = RegExp(`${code?.source ?? "(?!)"}|([a-zA-Z])\\1*|(\\p{L})\\2+|([^])`, "gu");
  const pieces = [""];
  pattern.split(TEXT).forEach((piece, index) => {
    const addText = (text: string): unknown => (pieces[pieces.length - 1] += text);
    if (index % 2) return addText(piece[0] === "'" ? unquote(piece) : piece.slice(1, piece[0] === "\\" ? 2 : -1));
    const plain = piece.replace(EXCEL_EXTRAS, "").replace(DAY_PERIOD, "a");
    for (const [found, , , text] of (ignoresCase ? plain.toLowerCase() : plain).matchAll(codes)) {
      if (text) addText(text);
      else pieces.push(found, "");
    }
  });
  return pieces;
}

/** The same in Unicode's letters and quotes. Undefined if Unicode lacks a code, or two fields would run into one. */
function translate(pieces: string[], { same, fields }: Notation): string | undefined {
  let pattern = "";
  for (const [index, piece] of pieces.entries()) {
    const next = index % 2 ? (fields[piece] ?? (same?.test(piece) ? piece : undefined)) : inQuotes(piece);
    if (next === undefined || (index % 2 && pattern.endsWith(next[0]))) return undefined;
    pattern += next;
  }
  return pattern;
}

const with24Hours = (pattern: string): string => changeCodes(pattern, (codes) => codes.replace(/h/g, "H"));

/** In Excel, "m" is a minute after an hour or before a second, and "h" counts to 12 only with AM/PM. */
function byContext(pattern: string): PatternField[] {
  const fields = splitPattern(/a/.test(outsideQuotes(pattern)) ? pattern : with24Hours(pattern));
  return fields.map(({ letters, after }, index) => {
    const around = `${fields[index - 1]?.letters} ${letters} ${fields[index + 1]?.letters}`;
    return { letters: /[hH] MM? | MM? s/.test(around) ? letters.toLowerCase() : letters, after };
  });
}

/** `translated` with its slips put right; undefined if it is still not sound, or has lost its sense. */
function mend(translated: string, notation: Notation): string | undefined {
  const fields = notation.goesByContext ? byContext(translated) : splitPattern(translated);
  // One slip can hide another.
  const mended = mendFields(mendFields(fields));
  // Where a notation has asked for the day of the year, the week's year or the minute, that is no slip.
  const isKept = ({ letters }: PatternField, index: number): boolean =>
    notation === UNICODE || !/[DYm]/.test(letters) || letters === mended[index].letters;
  const pattern = joinPattern(mended);
  return fields.every(isKept) && isSound(pattern) && !SENSELESS.test(outsideQuotes(pattern)) ? pattern : undefined;
}

export interface Meaning {
  /** None, the one that was meant, or two of which either may be. */
  patterns: string[];
  /** It is written in another program's notation. */
  isForeign: boolean;
}

export function meaningOf(given: string): Meaning {
  const marked = changeCodes(given, markWords);
  // The first character of a text is left, as the way to mark it tells a notation too.
  const codes = marked.replace(RegExp(TEXT, "g"), (text) => `${text[0]} `);
  const notation = STRFTIME.sign.test(given) ? STRFTIME : NOTATIONS.find(({ sign }) => sign.test(codes))!;
  const pieces = notation === STRFTIME ? given.split(STRFTIME.code!) : piecesOf(marked, notation);
  const translated = !NO_TEXT.test(given) && translate(pieces, notation);
  const meant = translated && mend(translated, notation);
  const isForeign = notation !== UNICODE || /["[\\]/.test(given);
  if (!meant) return { patterns: [], isForeign };
  // Without AM or PM, "h" counts to 12 in some notations and to 24 in others.
  const isOpen = /h/i.test(codes) && /^[^a]*h[^a]*$/.test(outsideQuotes(meant));
  return { patterns: isOpen ? [with24Hours(meant), meant] : [meant], isForeign };
}
