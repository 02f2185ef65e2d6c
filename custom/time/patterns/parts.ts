/** A field is a run of one letter. What follows it, up to the next field, is `after`, with its quotes. */
export interface PatternField {
  letters: string;
  after: string;
}

/** The letters that mean something, each with the length of its longest form. */
export const WIDEST: Record<string, number | undefined> = Object.fromEntries(
  Object.entries({ QqwdhHKkms: 2, DSXx: 3, yYv: 4, GMLEecazZ: 5 }).flatMap(([letters, width]) =>
    [...letters].map((letter) => [letter, width]),
  ),
);

/** A pattern's fields. The first has no letters: it holds the text with which the pattern begins. */
export function splitPattern(pattern: string): PatternField[] {
  const fields = [{ letters: "", after: "" }];
  for (const [text, letter] of pattern.matchAll(/'[^']*'|([a-zA-Z])\1*|[^]/g)) {
    if (letter) fields.push({ letters: text, after: "" });
    else fields[fields.length - 1].after += text;
  }
  return fields;
}

export const joinPattern = (fields: PatternField[]): string =>
  fields.map(({ letters, after }) => letters + after).join("");

/** A pattern without its quoted text. */
export const outsideQuotes = (pattern: string): string => pattern.replace(/'[^']*'/g, " ");

/** Text as it is shown. Two quotes stand for one. */
export const unquote = (text: string): string => text.replace(/'('?)/g, "$1");

/** Text as a pattern has to have it. */
export const inQuotes = (text: string): string =>
  text.replace(/'/g, "''").replace(/\p{sc=Latn}(.*\p{sc=Latn})?/su, "'$&'");
