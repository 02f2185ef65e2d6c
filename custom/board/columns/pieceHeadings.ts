// What a heading says about a coordinate's minutes, seconds and hemisphere.
import { namesAxis, PIECE, QUALIFIER } from "./axisHeadings";
import type { Axis, Piece } from "./fieldNames";
import { has, wordsOf } from "./headingWords";

const MINUTES = /^(m|mins?|minutes?|minuten|minutos)$/;
const SECONDS = /^(s|secs?|seconds?|sek|sekunden|secondes|seg|segundos)$/;
/** A column of "+" and "-" would fit either axis, so only its heading tells whose it is. */
const HEMISPHERE = {
  longitude: /^(hemi?|hemisphere|ew|we|e w|w e|east west|eorw|e or w)$/,
  latitude: /^(hemi?|hemisphere|ns|n s|north south|nors|n or s)$/,
};

/** The columns that are headed as an axis's minutes and seconds. "Lat S" counts southwards, unless there is a "Lat M". */
export function headedPieces(headings: (readonly string[])[], axis: Axis): Record<"Minutes" | "Seconds", number[]> {
  const ofAxis = [...headings.keys()].filter((index) => namesAxis(headings[index], axis));
  const isWhole = (words: readonly string[]): boolean => has(words, /^(d|dms|deg|degrees?)$/);
  const Minutes = ofAxis.filter((index) => has(headings[index], MINUTES) && !isWhole(headings[index]));
  const isSeconds = (words: readonly string[]): boolean =>
    (has(words, SECONDS) && !isWhole(words) && !words.includes("n")) || /^(lat|long?)s$/.test(words.join(""));
  const Seconds = [...headings.keys()].filter(
    (index) =>
      Minutes.length > 0 &&
      isSeconds(headings[index]) &&
      namesAxis(
        headings[index].map((word) => word.replace(/s$/, "")),
        axis,
      ),
  );
  return { Minutes, Seconds };
}

/** Beside "lat_max", "lat_min" is the edge of an extent. */
export const hasExtent = (header: string[], axis: Axis): boolean =>
  header.some((heading) => namesAxis(wordsOf(heading), axis) && wordsOf(heading).includes("max"));

/** The columns whose headings make them a piece of the coordinate in the column `whole`. Their values may refute that. */
export function findPiece(header: string[], whole: number, axis: Axis, piece: Piece): number[] {
  const headings = header.map((heading) => wordsOf(heading));
  // "end_lat_min" is no piece of "start_lat".
  const isOfWhole = (index: number): boolean =>
    index !== whole &&
    headings[index].every(
      (word) =>
        headings[whole].includes(word) ||
        /^(lat|long?|lng|latitude|longitude)s?$|^(of|or|val|value)$/.test(word) ||
        [PIECE, MINUTES, SECONDS, QUALIFIER].some((pattern) => pattern.test(word)),
    );
  if (piece === "Hemisphere") {
    const indexes = [...headings.keys()];
    return [
      ...indexes.filter((index) => namesAxis(headings[index], axis) && isOfWhole(index)),
      ...indexes.filter((index) => HEMISPHERE[axis].test(headings[index].join(" "))),
    ];
  }
  if (hasExtent(header, axis) || headings[whole].includes("dd")) return [];
  const pieces = headedPieces(headings, axis)[piece].filter((index) => index !== whole);
  return pieces.length > 1 ? pieces.filter(isOfWhole) : pieces;
}

/** Whether a heading, such as "lat_dir", can only be that of an axis's hemisphere, whatever its values. */
export const isHemisphereOf = (heading: string, axis: Axis): boolean =>
  namesAxis(wordsOf(heading), axis) && has(wordsOf(heading), /^(dir|direction|hemi?|hemisphere|ns|ew|sign)$/);

/** Whether a heading is only "Min" or "Sec", or is empty, as under a merged cell. */
export const mayBePiece = (heading: string, piece: "Minutes" | "Seconds"): boolean =>
  wordsOf(heading).every((word) => (piece === "Minutes" ? MINUTES : SECONDS).test(word));

/** Whether a heading speaks of minutes or seconds, and of nothing but coordinates. "Drive minutes" does not. */
export const speaksOf = (heading: string, axis: Axis, piece: "Minutes" | "Seconds"): boolean =>
  has(wordsOf(heading), piece === "Minutes" ? MINUTES : SECONDS) &&
  // A lone "m" is for metres.
  wordsOf(heading).join("").length > 1 &&
  (namesAxis(wordsOf(heading), axis) ||
    wordsOf(heading).every((word) => /^(x|y|arc)$/.test(word) || [MINUTES, SECONDS].some((unit) => unit.test(word))));
