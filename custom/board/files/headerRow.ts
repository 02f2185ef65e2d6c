// Which row of a table is its header.
import { Problem } from "../../base/Problems";
import { plainCellText } from "../columns/cells";
import { type Columns, type FieldNames, hasAxes, hasTowns } from "../columns/fieldNames";
import { findColumns, lackingFields } from "../columns/headings";
import { headerInEnglish } from "../columns/translation";
import { isZoneName } from "../columns/zoneColumns";
import { type ListContext, unreadable } from "../placeList";

const MOST_COLUMNS = 2000;

export const isFilled = (cell: string): boolean => cell.trim() !== "";

/** A `header` has English headings for a name and a time. `words` may be a header too, and a `title` is one cell. */
type RowKind = "empty" | "title" | "header" | "values" | "words" | "other";

interface Row {
  cells: string[];
  kind: RowKind;
}

/** Offers the first rows of a table to `isHeader`, until that accepts one. */
type Offer = (isHeader: (cells: string[]) => boolean) => void;

/** A header is all words, where the rows below it have numbers. */
const countWords = (cells: string[]): number => cells.filter((cell) => /^\s*\p{L}/u.test(cell)).length;

/** No heading is a coordinate or a zone. */
const isValue = (plain: string): boolean => /^[^\p{L}]*\d([.,]\d|°)|^(UTC|GMT)[+-]\d/u.test(plain) || isZoneName(plain);

const hasValues = (cells: string[]): boolean => cells.map(plainCellText).some(isValue);

/** A line is also offered as split at the wrong delimiter. */
const isMissplit = (cells: string[]): boolean => cells.some((cell) => isFilled(cell) && /[;\t|]/.test(cell));

const hasTime = (columns: Columns): boolean =>
  hasAxes(columns) || columns.timeZone.length > 0 || columns.position.length > 0;

function kindOf(cells: string[], fields?: FieldNames): RowKind {
  const filledCount = cells.filter(isFilled).length;
  if (!filledCount) return "empty";
  if (cells.length > MOST_COLUMNS) return "other";
  // A title such as "Location" would otherwise be both the name and the position.
  if (filledCount === 1) return "title";
  const columns = findColumns(cells, fields);
  if (hasTime(columns) && !lackingFields(columns, fields).length) return "header";
  return hasValues(cells) ? "values" : "words";
}

/** The rows from the top down to the first `header`. */
function classifyRows(offer: Offer, fields?: FieldNames): Row[] {
  const rows: Row[] = [];
  offer((cells) => {
    const kind = kindOf(cells, fields);
    rows.push({ cells, kind });
    return kind === "header";
  });
  return rows;
}

/** What the headings suggest, in whichever language they are. */
export const findTranslatedColumns = (header: string[], fields?: FieldNames): Columns =>
  findColumns(header, fields, undefined, headerInEnglish(header));

/** How many of a row's cells are known as headings. It is 0 unless they tell where or when a place is. */
function countHeadings({ cells, kind }: Row, fields?: FieldNames): number {
  const columns = findTranslatedColumns(cells, fields);
  if (kind === "title" ? !hasTowns(columns) : !hasTowns(columns) && !hasTime(columns)) return 0;
  const known = new Set(Object.values(columns).flat()).size;
  // Of two splits of a line with as many headings, the clean one wins.
  return isMissplit(cells) ? known - 0.5 : known;
}

/** "Airport, Arusha, TZ" looks like a header, but it is a row of the table that `above` heads. */
const isRowOf = (above: Row, row: Row, fields?: FieldNames): boolean =>
  above.cells.length === row.cells.length &&
  countHeadings(above, fields) > countHeadings(row, fields) &&
  // A header in two languages has two rows, and the English one counts.
  (!hasTime(findTranslatedColumns(above.cells, fields)) || hasValues(row.cells));

/** The first of the rows that have the highest count, unless that is 0. */
function highest(rows: Row[], count: (row: Row) => number): Row | undefined {
  const counts = rows.map(count);
  const most = Math.max(...counts);
  return most > 0 ? rows[counts.indexOf(most)] : undefined;
}

/** The row that has the headings, or else the one with the most words, whose columns' values may yet tell. */
export function findHeader(offer: Offer, { source, fields }: ListContext): string[] {
  const rows = classifyRows(offer, fields);
  const ofKind = (...kinds: RowKind[]): Row[] => rows.filter(({ kind }) => kinds.includes(kind));
  const [header] = ofKind("header");
  if (header) return (ofKind("words").find((row) => isRowOf(row, header, fields)) ?? header).cells;
  if (ofKind("empty").length === rows.length) throw new Problem("emptyFile", { value: source });

  const wordiest = highest(ofKind("words", "values"), ({ cells }) => countWords(cells));
  const valuesAt = rows.findIndex(({ kind }) => kind === "values");
  const endsInValues = valuesAt >= 0;
  const above = endsInValues ? rows.slice(0, valuesAt) : rows;
  if (endsInValues && !above.some(({ kind, cells }) => kind === "words" && !isMissplit(cells)))
    throw new Problem("noHeader", { value: source, examples: "name, latitude, longitude · name, timeZone" });
  // Names above a column of zones are a header, whatever a title above them says.
  if (endsInValues && wordiest && findColumns(wordiest.cells, fields).name.length) return wordiest.cells;

  // One heading can stand over towns, but not over rows that have other columns too.
  const candidates = above.filter(({ kind }) => kind === "words" || (kind === "title" && !endsInValues));
  const found = highest(candidates, (row) => countHeadings(row, fields)) ?? wordiest;
  if (!found) throw unreadable(source);
  return found.cells;
}
