// A heading as text to compare, and as words.
import { fold } from "../../base/fold";
import { memo } from "../../base/memo";
import { plainText } from "../../base/text";

export const LONGEST_HEADING = 100;

/** "Time Zone", "time_zone" and "Time zone (IANA)" are one heading. */
export const plainHeading = memo((heading: string): string =>
  plainText(heading.slice(0, LONGEST_HEADING))
    .toLowerCase()
    .replace(/[([].*|[^\p{L}\d]/gu, ""),
);

/** "LATDEG" and "LONGMIN" have no mark between their words. */
const JOINED_PIECE = /\b(lat|latitude|long?|longitude)(deg|min|sec|dir|hem|ns|ew|d|m)\b/g;

export const partCamelCase = (text: string): string => text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");

/** "CITY_NAME" and "CityName" have the same words. Numbers, as in "WGS84", are none. */
export const wordsOf = memo(
  (heading: string): readonly string[] =>
    fold(partCamelCase(heading.slice(0, LONGEST_HEADING)))
      .replace(JOINED_PIECE, "$1 $2")
      .match(/\p{L}+/gu) ?? [],
);

export const has = (words: readonly string[], pattern: RegExp): boolean => words.some((word) => pattern.test(word));

/** How well a heading's words fit a field: the lower the better, and undefined for not at all. */
export type Fit = (words: readonly string[]) => number | undefined;
