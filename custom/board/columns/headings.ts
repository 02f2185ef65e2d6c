// Which columns of a list hold what, as far as English headings tell.
import { fold } from "../../base/fold";
import { fitAxis, fitPosition } from "./axisHeadings";
import {
  ALL_FIELDS,
  AXES,
  type Columns,
  columnsFor,
  type Field,
  type FieldNames,
  hasTowns,
  PIECE_FIELDS,
} from "./fieldNames";
import { type Fit, has, plainHeading, wordsOf } from "./headingWords";
import { headedPieces } from "./pieceHeadings";
import { fitCity, fitCountry, fitRegion } from "./townHeadings";

export { countsBackwards, firstAxisOf, mayBeNameOrPosition } from "./axisHeadings";
export { type Axis, type Columns, type Field, FIELD_NAMES, type FieldNames, TOWN_FIELDS } from "./fieldNames";

/** Whole headings. They beat all that are found by their words, and the earlier in a list beats the later. */
const HEADINGS: Partial<Record<Field, string[]>> = {
  name: ["name", "placename", "place", "label", "title", "office", "site", "city"],
  timeZone: ["timezone", "tz", "tzid", "timezoneid", "timezonename", "ianatimezone", "zone"],
  longitude: ["longitude", "lon", "lng", "long", "x", "pointx"],
  latitude: ["latitude", "lat", "y", "pointy"],
  image: ["image", "imageurl", "picture", "pictureurl", "photo", "photourl", "img"],
  note: ["note", "notes", "description", "comment", "comments"],
};

const KIND_OF_PLACE = /^(place|office|site|city|town|station|facility|location|airport|branch|feature|display)$/;
/** These have names too, but are not the place. */
const NOT_THE_PLACE =
  /^(country|cntry|state|province|region|county|admin|adm|zone|timezone|tz|file|user|first|last|contact|manager|owner|layer|folder)$/;
const ZONE = /^(timezone|tz|tzid|iana|olson)$/;

/** "Office name" and "Station" name a place, while "Currency name" may not. */
export const speaksOfPlace = (heading: string): boolean => [0, 2].includes(fitName(wordsOf(heading))!);

const fitName: Fit = (words) => {
  const isOfPlace = has(words, KIND_OF_PLACE);
  if (has(words, NOT_THE_PLACE)) return undefined;
  if (has(words, /^(name|label|title)$/)) return isOfPlace ? 0 : 1;
  if (words.length > 1) return undefined;
  // "CITYNAME" has no mark between its words.
  return KIND_OF_PLACE.test(words[0]?.replace(/name$/, "")) ? 2 : undefined;
};

const fitZone: Fit = (words) => (has(words, ZONE) || words.join(" ").includes("time zone") ? 0 : undefined);

const FITS: Partial<Record<Field, Fit>> = {
  name: fitName,
  timeZone: fitZone,
  position: fitPosition,
  longitude: fitAxis("longitude"),
  latitude: fitAxis("latitude"),
  city: fitCity,
  region: fitRegion,
  country: fitCountry,
};

function findByWords(field: Field, headings: (readonly string[])[]): number[] {
  const fits = headings.map((words) => FITS[field]?.(words));
  const found = [...fits.keys()].filter((index) => fits[index] !== undefined).sort((a, b) => fits[a]! - fits[b]!);
  if (field !== "longitude" && field !== "latitude") return found;
  // With "start_lat" and "end_lat", either could be the place.
  const [best, next] = found;
  return best === undefined || (next !== undefined && fits[next] === fits[best]) ? [] : [best];
}

const indexesOf = (headings: string[], wanted?: string): number[] =>
  [...headings.keys()].filter((index) => headings[index] === wanted);

/** The columns with a heading that the app has named. The exact spelling wins. */
const findNamed = (header: string[], named: string): number[] =>
  header.includes(named) ? [header.indexOf(named)] : indexesOf(header.map(fold), fold(named));

/**
 * What the headings alone suggest. `given` are the headings that the app has named, and `displayField` is the one that
 * a service says its names are in. `english` is the header as it is to be understood.
 */
export function findColumns(
  header: string[],
  given: FieldNames = {},
  displayField?: string,
  english = header,
): Columns {
  const named = columnsFor(ALL_FIELDS, (field) => (given[field] ? findNamed(header, given[field]) : []));
  const [plain, words] = [english.map((heading) => plainHeading(heading)), english.map((heading) => wordsOf(heading))];
  // "Lat (min)" is not "Lat".
  const pieces = [
    ...AXES.flatMap((axis) => Object.values(headedPieces(words, axis)).flat()),
    ...PIECE_FIELDS.flatMap((field) => named[field]),
  ];
  for (const index of pieces) [plain[index], words[index]] = ["", []];

  /** A position that the app has named in one way is not looked for in the other. */
  const isOverruled = (field: Field): boolean =>
    field === "position" ? AXES.some((axis) => given[axis]) : !!given.position && AXES.some((axis) => axis === field);

  return columnsFor(ALL_FIELDS, (field) => {
    if (given[field] || isOverruled(field)) return named[field];
    const whole = (HEADINGS[field] ?? []).flatMap((wanted) => indexesOf(plain, wanted));
    // A column of zone names is better than one of numbers, whatever they are called.
    if (whole.length && field !== "timeZone") return whole;
    return [...whole, ...(field === "name" ? indexesOf(header, displayField) : []), ...findByWords(field, words)];
  });
}

/** The fields that a list cannot do without, or that the app has named, and for which it has no column. */
export function lackingFields(columns: Columns, given: FieldNames = {}, hasGeometry = false): string[] {
  const lacks = (field: Field): boolean => !columns[field].length;
  const lacking = ALL_FIELDS.filter((field) => given[field] && lacks(field)).map(
    (field) => `${field} (${given[field]})`,
  );
  if (lacking.length) return lacking;
  const axes = AXES.filter(lacks).join(", ");
  if (lacks("name")) lacking.push("name");
  // Minutes are nothing without their degrees.
  if (axes && PIECE_FIELDS.some((field) => given[field])) lacking.push(axes);
  else if (axes && !hasGeometry && lacks("timeZone") && lacks("position") && !hasTowns(columns))
    lacking.push(`timeZone / ${axes} / city`);
  return lacking;
}
