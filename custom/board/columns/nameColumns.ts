// The column that names the rows.
import { mayBeNameOrPosition } from "./axisHeadings";
import type { Column } from "./Column";
import type { Columns } from "./fieldNames";
import { has, plainHeading, wordsOf } from "./headingWords";
import { isPosition } from "./rowPosition";
import { isZoneName } from "./zoneColumns";

/** Columns of text that say something about a row, and do not name it. */
const ABOUT_A_ROW =
  /^(type|kind|category|class|status|date|time|day|hours|phone|tel|fax|mail|email|url|link|website|zip|postcode|postal|street|county|contact|manager|owner|user|creator|editor|globalid|guid|uuid|zone|style|color|colour|icon)$/;
const IDENTIFIER = /^(id|code|key|ref|no|nr|number)$/;
/** Addresses on the web, GUIDs, dates, and words for yes and no. */
const NO_NAME = /^\w+:\/\/|^www\.|\S@\S|^\{?[\da-f]{8}-[\da-f]{4}-|^\d{4}-\d\d-\d\d|^(true|false|yes|no|y|n)$/i;

/** A column with this share of the best one's distinct values could be the name as well. */
const RIVAL_SHARE = 0.8;

export const isPlacedName = (value: unknown): boolean => isPosition({ heading: "location", value });

const isNameLike = (value: unknown): boolean =>
  typeof value === "string" &&
  /\p{L}/u.test(value) &&
  !NO_NAME.test(value) &&
  !isZoneName(value) &&
  !isPlacedName(value);

/** Under "Location", a position is no name. */
export const holdsNames = (column: Column): boolean =>
  !mayBeNameOrPosition(column.heading) || column.some((value) => !isPlacedName(value));

export const isCityHeading = (heading: string): boolean => /^(city|town)(name)?$/.test(plainHeading(heading));

/** Where the city repeats, one of the `others` that tells the rows apart is the name. */
export function betterThanCity(table: Column[], names: number[], others: number[]): number[] {
  const city = table[names[0]];
  const better = others.find(
    (index) => table[index].distinctCount > city.distinctCount && !table[index].isMostly(isPlacedName),
  );
  return better !== undefined && city.repeats ? [better, ...names] : names;
}

/** Those of the columns that tell the rows apart best. More than one is a tie. */
function mostTelling(table: Column[], indexes: number[]): number[] {
  const telling = indexes.filter(
    (index) => table[index].isMostly(isNameLike) && table[index].distinctCount > table[index].rowCount / 2,
  );
  const most = Math.max(...telling.map((index) => table[index].distinctCount));
  return telling.filter((index) => table[index].distinctCount >= most * RIVAL_SHARE);
}

/** The name of a list in which no heading, or only the city's, is known as one. It is none where two columns could be it. */
export function inferName(table: Column[], english: string[], columns: Columns): number[] {
  const taken = new Set(Object.values(columns).flat());
  const free = [...table.keys()].filter((index) => !taken.has(index) && !has(wordsOf(english[index]), ABOUT_A_ROW));
  const identifiers = free.filter((index) => has(wordsOf(english[index]), IDENTIFIER));
  const texts = free.filter((index) => !identifiers.includes(index));

  const city = columns.name.length ? columns.name : columns.city.filter((index) => !/addr/i.test(english[index]));
  if (city.length) {
    // What follows the city tells more about it, as in "City, Country, Currency".
    const before = mostTelling(
      table,
      texts.filter((index) => index < city[0]),
    );
    return before.length === 1 ? [...before, ...city] : city;
  }
  const best = [texts, columns.city, columns.region, columns.country, identifiers, columns.note]
    .map((indexes) => mostTelling(table, indexes))
    .find((found) => found.length);
  return best?.length === 1 ? best : [];
}
