// The columns with a row's town, region and country.
import { textOf } from "./cells";
import type { Column } from "./Column";
import { type Columns, type FieldNames, TOWN_FIELDS, type TownField } from "./fieldNames";
import { wordsOf } from "./headingWords";
import { fitRegion, isWhereabouts } from "./townHeadings";

/** Dialling codes, census numbers and populations have no letters. */
export const hasLetters = (value: unknown): boolean => /\p{L}/u.test(textOf(value));
const isCode = (value: unknown): boolean => textOf(value).length <= 3;

/** "ADMIN2_NAME" is a county, and "ADM0_NAME" a country. */
const OTHER_LEVEL = /adm(in)?[ _]?[02-9]/i;

/** `headed` are the columns that the headings suggest, and `english` is the header that they were found in. */
export function chooseTowns(
  table: Column[],
  english: string[],
  headed: Columns,
  given: FieldNames,
): Pick<Columns, TownField> {
  const wordsAt = (index: number): readonly string[] => wordsOf(english[index]);
  const named = TOWN_FIELDS.flatMap((field) => (given[field] ? headed[field] : []));
  const confirmed = (field: TownField): number[] =>
    headed[field].filter((index) => !named.includes(index) && table[index].isMostly(hasLetters));

  function cities(): number[] {
    const found = confirmed("city");
    const towns = found.filter((index) => !isWhereabouts(wordsAt(index)));
    // Beside a city, a "Location" is a building.
    return towns.length ? towns : found.slice(0, 1);
  }

  function regions(): number[] {
    const isStreet = (index: number): boolean => wordsAt(index).includes("st") && !table[index].isMostly(isCode);
    const found = confirmed("region").filter((index) => !isStreet(index) && !OTHER_LEVEL.test(english[index]));
    // Beside a state, a "Region" is one of sales.
    return found.filter((index) => fitRegion(wordsAt(index)) === fitRegion(wordsAt(found[0])));
  }

  return {
    city: given.city ? headed.city : cities(),
    region: given.region ? headed.region : regions(),
    country: given.country ? headed.country : confirmed("country"),
  };
}
