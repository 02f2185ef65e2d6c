// What word processors, keyboards and web pages make of plain text.

const withMinus = (sign) => (text) => text.replace(/(?<![a-z])-/gi, sign);
const withDigits = (zero) => (text) => text.replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
const fullWidth = (text) => text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0));

export const asItIs = (text) => text;

/** Hyphen, non-breaking hyphen, figure dash, en dash, em dash, minus sign, small and full-width hyphen-minus. */
export const DASHES = [..."\u2010\u2011\u2012\u2013\u2014\u2212\ufe63\uff0d"];

const UNUSUAL = [
  ...DASHES.map(withMinus),
  fullWidth,
  fullWidth,
  // Full-width, Arabic, Persian and Devanagari digits.
  ...[0xff10, 0x660, 0x6f0, 0x966].map(withDigits),
  (text) => text.replaceAll(" ", "\u00a0"),
  (text) => text.replaceAll(" ", "\u202f"),
  (text) => text.replaceAll(" ", "  "),
  (text) => `\u200e${text}\u200f`,
  (text) => `${text}\u200b`,
  (text) => ` ${text} `,
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
];

/** A way of writing, which is the plain one for a third of all writers. */
export const pickSpelling = ({ below, pick }) => (below(3) ? pick(UNUSUAL) : asItIs);

export const respell = (chance, text) => pickSpelling(chance)(text);

export const twoDigits = (number) => `${number}`.padStart(2, "0");
