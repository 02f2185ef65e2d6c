// What a heading says about coordinates.
import { memo } from "../../base/memo";
import { plainText } from "../../base/text";
import type { Axis } from "./fieldNames";
import { type Fit, has, plainHeading, wordsOf } from "./headingWords";
import { inEnglish } from "./translation";

const POSITION = /^(coordinates?|coords?|position|wkt|geometry|geom|shape|point|geopoint|gps|geolocation|location)$/;
const DECIMAL = /^(dd|dec|decimal)$/;
/** Says how a coordinate is written, or that it is the place's own. */
export const QUALIFIER =
  /^(d|dd|dec|decimal|dms|deg|degrees?|coord|coordinates?|wgs|nad|etrs|gps|geo|the|point|centroid|center|centre|[nsew]|north|south|east|west)$/;
/** A column with only a piece of a coordinate, or with something else about it. */
export const PIECE =
  /^(mins?|minutes?|secs?|seconds?|dir|direction|hemi?|hemisphere|ns|ew|ref|sign|max|error|accuracy)$/;

/** A `sure` word names the axis in any company. An `unsure` one, as in "Long name", needs qualifiers. */
const AXIS_WORDS = {
  longitude: {
    sure: /^(longitude|lon|lng)$/,
    unsure: /^(long|x|xcoord)$/,
    negative: /^(w|west)$/,
    positive: /^(e|east)$/,
  },
  latitude: { sure: /^(latitude|lat)$/, unsure: /^(y|ycoord)$/, negative: /^(s|south)$/, positive: /^(n|north)$/ },
};

const LATITUDE_FIRST = /lat(itude)?(and)?(lon|lng)/;
const LONGITUDE_FIRST = /(long?|lng|longitude)(and)?lat|^xy$/;

function firstAxisIn(words: readonly string[]): Axis | undefined {
  const letters = words.join("");
  if (LATITUDE_FIRST.test(letters)) return "latitude";
  return LONGITUDE_FIRST.test(letters) ? "longitude" : undefined;
}

/** Which coordinate comes first in a column with both, if its heading tells. */
export const firstAxisOf = (heading: string): Axis | undefined => firstAxisIn(wordsOf(inEnglish(heading)));

/** Whether a heading, such as "Longitude (W)", says that its numbers count westwards or southwards. */
export const countsBackwards = memo((heading: string, axis: Axis): boolean => {
  const words = wordsOf(inEnglish(heading));
  // "negative = W" describes signed numbers.
  const isOfSigned = /n[eé]g|minus|[([].*-/i.test(plainText(heading));
  return has(words, AXIS_WORDS[axis].negative) && !has(words, AXIS_WORDS[axis].positive) && !isOfSigned;
});

/** "Location" is a name in one list and a position in the next. */
export const mayBeNameOrPosition = (heading: string): boolean => plainHeading(heading) === "location";

export const namesAxis = (words: readonly string[], axis: Axis): boolean =>
  has(words, AXIS_WORDS[axis].sure) || (axis === "longitude" && words.includes("long"));

/** "Longitude (O)" counts westwards in French, and eastwards in a German's list. */
export const hasUnclearSide = (heading: string): boolean =>
  namesAxis(wordsOf(heading), "longitude") && wordsOf(heading).includes("o") && !has(wordsOf(heading), /^[ewl]$/);

/** Whether a heading, such as "X", could be that of any grid. */
export const isGridHeading = (heading: string): boolean =>
  !namesAxis(wordsOf(heading), "longitude") && !namesAxis(wordsOf(heading), "latitude");

export const fitPosition: Fit = (words) => {
  if (firstAxisIn(words)) return 0;
  const isPosition = has(words, POSITION) && words.every((word) => POSITION.test(word) || QUALIFIER.test(word));
  return isPosition ? 1 : undefined;
};

export const fitAxis =
  (axis: Axis): Fit =>
  (words) => {
    const { sure, unsure } = AXIS_WORDS[axis];
    const others = words.filter((word) => !sure.test(word) && !unsure.test(word));
    if (others.length === words.length || has(words, PIECE) || firstAxisIn(words)) return undefined;
    if (others.every((word) => QUALIFIER.test(word)))
      return (has(words, sure) || words.includes("long") ? 0 : 2) + (has(words, DECIMAL) ? 0 : 1);
    const isLongOfPlace =
      axis === "longitude" && words.includes("long") && (has(words, DECIMAL) || words[words.length - 1] === "long");
    return has(words, sure) || isLongOfPlace ? 4 : undefined;
  };
