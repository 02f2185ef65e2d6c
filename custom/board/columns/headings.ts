// Which columns of a list hold what.
import { fold } from "../../base/fold";
import { plainText } from "../../base/text";

export const FIELD_NAMES = ["name", "timeZone", "longitude", "latitude", "image", "note"] as const;
export const TOWN_FIELDS = ["city", "region", "country"] as const;

/** A list's own headings, as the app names them. */
export type FieldNames = Partial<Record<(typeof FIELD_NAMES | typeof TOWN_FIELDS)[number], string>>;

/** What a coordinate can have columns for, beside that of its degrees. */
export const PIECES = ["Minutes", "Seconds", "Hemisphere"] as const;
export type Piece = (typeof PIECES)[number];

/** `position` is one column with both coordinates. */
type WholeField = keyof FieldNames | "position";
export type Field = WholeField | `${Axis}${Piece}`;

/** For each field, the indexes of its columns, the best first. */
export type Columns = Record<Field, number[]>;

/** Whole headings. They beat all that are found by their words, and the earlier in a list beats the later. */
const HEADINGS: Record<WholeField, string[]> = {
  name: ["name", "placename", "place", "label", "title", "office", "site", "city"],
  timeZone: ["timezone", "tz", "tzid", "timezoneid", "timezonename", "ianatimezone", "zone"],
  longitude: ["longitude", "lon", "lng", "long", "x", "pointx"],
  latitude: ["latitude", "lat", "y", "pointy"],
  position: [],
  city: ["city", "town"],
  region: ["region", "state", "province"],
  country: ["country", "countrycode"],
  image: ["image", "imageurl", "picture", "pictureurl", "photo", "photourl", "img"],
  note: ["note", "notes", "description", "comment", "comments"],
};

const LONGEST_HEADING = 100;

/** "Time Zone", "time_zone" and "Time zone (IANA)" are one heading. */
export const plainHeading = (heading: string): string =>
  plainText(heading.slice(0, LONGEST_HEADING))
    .toLowerCase()
    .replace(/[([].*|[^\p{L}\d]/gu, "");

/** "LATDEG" and "LONGMIN" have no mark between their words. */
const JOINED_PIECE = /\b(lat|latitude|long?|longitude)(deg|min|sec|dir|hem|ns|ew|d|m)\b/g;

/** "CITY_NAME" and "CityName" have the same words. Numbers, as in "WGS84", are none. */
const wordsOf = (heading: string): string[] =>
  fold(heading.slice(0, LONGEST_HEADING).replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .replace(JOINED_PIECE, "$1 $2")
    .match(/\p{L}+/gu) ?? [];

const KIND_OF_PLACE = /^(place|office|site|city|town|station|facility|location|airport|branch|feature|display)$/;
/** These have names too, but are not the place. */
const NOT_THE_PLACE =
  /^(country|cntry|state|province|region|county|admin|adm|zone|timezone|tz|file|user|first|last|contact|manager|owner|layer|folder)$/;
const ZONE = /^(timezone|tz|tzid|iana|olson)$/;
const POSITION = /^(coordinates?|coords?|position|wkt|geometry|geom|shape|point|geopoint|gps|geolocation|location)$/;
const DECIMAL = /^(dd|dec|decimal)$/;
/** Says how a coordinate is written, or that it is the place's own. */
const QUALIFIER =
  /^(d|dd|dec|decimal|dms|deg|degrees?|coord|coordinates?|wgs|nad|etrs|gps|geo|the|point|centroid|center|centre|[nsew]|north|south|east|west)$/;
/** A column with only a piece of a coordinate, or with something else about it. */
const PIECE = /^(mins?|minutes?|secs?|seconds?|dir|direction|hemi?|hemisphere|ns|ew|ref|sign|max|error|accuracy)$/;
const MINUTES = /^(m|mins?|minutes?|minuten|minutos)$/;
const SECONDS = /^(s|secs?|seconds?|sek|sekunden|secondes|seg|segundos)$/;
/** A column of "+" and "-" would fit either axis, so only its heading tells whose it is. */
const HEMISPHERE = {
  longitude: /^(hemi?|hemisphere|ew|we|e w|w e|east west|eorw|e or w)$/,
  latitude: /^(hemi?|hemisphere|ns|n s|north south|nors|n or s)$/,
};

/** A `sure` word names the axis in any company. An `unsure` one, as in "Long name", needs qualifiers. */
const AXES = {
  longitude: {
    sure: /^(longitude|lon|lng)$/,
    unsure: /^(long|x|xcoord)$/,
    negative: /^(w|west)$/,
    positive: /^(e|east)$/,
  },
  latitude: { sure: /^(latitude|lat)$/, unsure: /^(y|ycoord)$/, negative: /^(s|south)$/, positive: /^(n|north)$/ },
};
export type Axis = keyof typeof AXES;

const has = (words: string[], pattern: RegExp): boolean => words.some((word) => pattern.test(word));

const LATITUDE_FIRST = /lat(itude)?(and)?(lon|lng)/;
const LONGITUDE_FIRST = /(long?|lng|longitude)(and)?lat|^xy$/;

/** Which coordinate comes first in a column with both, if its heading tells. */
export function firstAxisOf(heading: string): Axis | undefined {
  const letters = wordsOf(heading).join("");
  if (LATITUDE_FIRST.test(letters)) return "latitude";
  return LONGITUDE_FIRST.test(letters) ? "longitude" : undefined;
}

/** Whether a heading, such as "Longitude (W)", says that its numbers count westwards or southwards. */
export function countsBackwards(heading: string, axis: Axis): boolean {
  const words = wordsOf(heading);
  // "negative = W" describes signed numbers.
  const isOfSigned = /neg|minus|[([].*-/i.test(plainText(heading));
  return has(words, AXES[axis].negative) && !has(words, AXES[axis].positive) && !isOfSigned;
}

/** "Location" is a name in one list and a position in the next. */
export const mayBeNameOrPosition = (heading: string): boolean => plainHeading(heading) === "location";

const namesAxis = (words: string[], axis: Axis): boolean =>
  has(words, AXES[axis].sure) || (axis === "longitude" && words.includes("long"));

/** The columns that are headed as an axis's minutes and seconds. "Lat S" counts southwards, unless there is a "Lat M". */
function headedPieces(headings: string[][], axis: Axis): Record<"Minutes" | "Seconds", number[]> {
  const ofAxis = [...headings.keys()].filter((index) => namesAxis(headings[index], axis));
  const isWhole = (words: string[]): boolean => has(words, /^(d|dms|deg|degrees?)$/);
  const Minutes = ofAxis.filter((index) => has(headings[index], MINUTES) && !isWhole(headings[index]));
  const isSeconds = (words: string[]): boolean =>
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

/** The columns whose headings make them a piece of the coordinate in the column `whole`. Their values may refute that. */
export function findPiece(header: string[], whole: number, axis: Axis, piece: Piece): number[] {
  const headings = header.map(wordsOf);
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
  // Beside "lat_max", "lat_min" is the edge of an extent.
  const isExtent = headings.some((words) => namesAxis(words, axis) && words.includes("max"));
  if (isExtent || headings[whole].includes("dd")) return [];
  const pieces = headedPieces(headings, axis)[piece].filter((index) => index !== whole);
  return pieces.length > 1 ? pieces.filter(isOfWhole) : pieces;
}

/** Whether a heading, such as "lat_dir", can only be that of an axis's hemisphere, whatever its values. */
export const isHemisphereOf = (heading: string, axis: Axis): boolean =>
  namesAxis(wordsOf(heading), axis) && has(wordsOf(heading), /^(dir|direction|hemi?|hemisphere|ns|ew|sign)$/);

/** Whether a heading is only "Min" or "Sec", or is empty, as under a merged cell. */
export const mayBePiece = (heading: string, piece: "Minutes" | "Seconds"): boolean =>
  wordsOf(heading).every((word) => (piece === "Minutes" ? MINUTES : SECONDS).test(word));

/** Whether a heading, such as "X", could be that of any grid. */
export const isGridHeading = (heading: string): boolean =>
  !namesAxis(wordsOf(heading), "longitude") && !namesAxis(wordsOf(heading), "latitude");

/** How well a heading's words fit a field: the lower the better, and undefined for not at all. */
type Fit = (words: string[]) => number | undefined;

const fitName: Fit = (words) => {
  const isOfPlace = has(words, KIND_OF_PLACE);
  if (has(words, NOT_THE_PLACE)) return undefined;
  if (has(words, /^(name|label|title)$/)) return isOfPlace ? 0 : 1;
  if (words.length > 1) return undefined;
  // "CITYNAME" has no mark between its words.
  return KIND_OF_PLACE.test(words[0]?.replace(/name$/, "")) ? 2 : undefined;
};

const fitZone: Fit = (words) => (has(words, ZONE) || words.join(" ").includes("time zone") ? 0 : undefined);

const fitPosition: Fit = (words) => {
  if (firstAxisOf(words.join(" "))) return 0;
  const isPosition = has(words, POSITION) && words.every((word) => POSITION.test(word) || QUALIFIER.test(word));
  return isPosition ? 1 : undefined;
};

const fitAxis =
  (axis: Axis): Fit =>
  (words) => {
    const { sure, unsure } = AXES[axis];
    const others = words.filter((word) => !sure.test(word) && !unsure.test(word));
    if (others.length === words.length || has(words, PIECE) || firstAxisOf(words.join(" "))) return undefined;
    if (others.every((word) => QUALIFIER.test(word)))
      return (has(words, sure) || words.includes("long") ? 0 : 2) + (has(words, DECIMAL) ? 0 : 1);
    const isLongOfPlace =
      axis === "longitude" && words.includes("long") && (has(words, DECIMAL) || words[words.length - 1] === "long");
    return has(words, sure) || isLongOfPlace ? 4 : undefined;
  };

const FITS: Partial<Record<Field, Fit>> = {
  name: fitName,
  timeZone: fitZone,
  position: fitPosition,
  longitude: fitAxis("longitude"),
  latitude: fitAxis("latitude"),
};

function findByWords(field: Field, headings: string[][]): number[] {
  const fits = headings.map((words) => FITS[field]?.(words));
  const found = [...fits.keys()].filter((index) => fits[index] !== undefined).sort((a, b) => fits[a]! - fits[b]!);
  if (field !== "longitude" && field !== "latitude") return found;
  // With "start_lat" and "end_lat", either could be the place.
  const [best, next] = found;
  return best === undefined || (next !== undefined && fits[next] === fits[best]) ? [] : [best];
}

export const NO_PIECES = Object.fromEntries(
  Object.keys(AXES).flatMap((axis) => PIECES.map((piece) => [axis + piece, []])),
);

/** What the headings alone suggest. `given` are the headings that the app has named. `displayField` is the one that a service says its names are in. */
export function findColumns(header: string[], given: FieldNames = {}, displayField?: string): Columns {
  const [plain, words] = [header.map(plainHeading), header.map(wordsOf)];
  // "Lat (min)" is not "Lat".
  for (const axis of ["longitude", "latitude"] as const)
    for (const index of Object.values(headedPieces(words, axis)).flat()) [plain[index], words[index]] = ["", []];
  const indexesOf = (headings: string[], wanted?: string): number[] =>
    [...headings.keys()].filter((index) => headings[index] === wanted);

  function find(field: WholeField): number[] {
    if (field === "position") return given.longitude || given.latitude ? [] : findByWords(field, words);
    const named = given[field];
    if (named)
      return header.includes(named)
        ? [header.indexOf(named)]
        : indexesOf(
            words.map((_, index) => fold(header[index])),
            fold(named),
          );
    const whole = HEADINGS[field].flatMap((wanted) => indexesOf(plain, wanted));
    // A column of zone names is better than one of numbers, whatever they are called.
    if (whole.length && field !== "timeZone") return whole;
    return [...whole, ...(field === "name" ? indexesOf(header, displayField) : []), ...findByWords(field, words)];
  }
  const found = (Object.keys(HEADINGS) as WholeField[]).map((field) => [field, find(field)]);
  return { ...Object.fromEntries(found), ...NO_PIECES };
}

/** The fields that a list cannot do without, or that the app has named, and for which it has no column. */
export function lackingFields(columns: Columns, given: FieldNames = {}, hasGeometry = false): string[] {
  const lacks = (field: Field): boolean => !columns[field].length;
  const lacking: string[] = FIELD_NAMES.filter((field) => given[field] && lacks(field)).map(
    (field) => `${field} (${given[field]})`,
  );
  if (lacking.length) return lacking;
  const axes = (["longitude", "latitude"] as const).filter(lacks);
  if (lacks("name")) lacking.push("name");
  if (!hasGeometry && lacks("timeZone") && lacks("position") && lacks("city") && lacks("country") && axes.length)
    lacking.push(`timeZone / ${axes.join(", ")}`);
  return lacking;
}
