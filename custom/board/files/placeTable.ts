// Lists as tables: CSV and sheets.
import { Problem } from "../../base/Problems";
import { pickCells, plainCellText } from "../columns/cells";
import { Column } from "../columns/Column";
import { chooseColumns, headingsRead, isZoneName } from "../columns/columnChoice";
import { findColumns, lackingFields } from "../columns/headings";
import { letteredColumns } from "../columns/pieceColumns";
import { collect, lackingColumns, type ListContext, MAX_PLACES, type PlaceList, unreadable } from "../placeList";

export interface TableRow {
  /** The line of the file on which the row starts, from 1. */
  line: number;
  cells: string[];
  /** Its quotation marks do not pair up, or it has more cells than the header. */
  broken?: boolean;
}

export interface Table {
  header: string[];
  rows: TableRow[];
}

/** Gives the table below the first row that `isHeader` accepts, without empty rows and with at most `maxRows`. */
export type TableFinder = (isHeader: (cells: string[]) => boolean, maxRows: number) => Table | undefined;

export const HEADER_WITHIN_LINES = 100;
const MOST_COLUMNS = 2000;

export const isFilled = (cell: string): boolean => cell.trim() !== "";

/** A header is all words, where the rows below it have numbers. */
const countWords = (cells: string[]): number => cells.filter((cell) => /^\s*\p{L}/u.test(cell)).length;

/** No heading is a coordinate or a zone. */
const isValue = (plain: string): boolean => /^[^\p{L}]*\d([.,]\d|°)|^(UTC|GMT)[+-]\d/u.test(plain) || isZoneName(plain);

/** Finds the table by its headings, or else takes that below the likeliest header, whose values may yet tell. */
function findTable(find: TableFinder, { source, fields }: ListContext): Table {
  let likeliest: string[] = [];
  let [isEmpty, hasValues, hasHeadings] = [true, false, false];
  let wasFound = false;
  const table = find((cells) => {
    const filled = cells.filter(isFilled);
    isEmpty &&= !filled.length;
    // A title such as "Location" would otherwise be both the name and the position.
    if (filled.length < 2 || cells.length > MOST_COLUMNS) return false;
    if (countWords(cells) > countWords(likeliest)) likeliest = cells;
    if (filled.map(plainCellText).some(isValue)) hasValues = true;
    // A line is also offered as split at the wrong delimiter.
    else if (!hasValues && !filled.some((cell) => /[;\t|]/.test(cell))) hasHeadings = true;
    return (wasFound = !lackingFields(findColumns(cells, fields), fields).length);
  }, MAX_PLACES + 1);
  if (table) return table;

  if (isEmpty) throw new Problem("emptyFile", { value: source });
  if (wasFound) throw unreadable(source);
  if (hasValues && !hasHeadings)
    throw new Problem("noHeader", { value: source, examples: "name, latitude, longitude · name, timeZone" });
  if (!likeliest.length) throw unreadable(source);
  const isLikeliest = (cells: string[]): boolean =>
    cells.length === likeliest.length && cells.every((cell, index) => cell === likeliest[index]);
  return find(isLikeliest, MAX_PLACES + 1) ?? { header: likeliest, rows: [] };
}

/** Reads the places of a table, or throws a `Problem` that tells what it lacks. */
export function readPlaceTable(find: TableFinder, context: ListContext): PlaceList {
  const { baseUrl, source, fields } = context;
  const { header, rows } = findTable(find, context);
  const headed = Object.values(findColumns(header, fields)).flat();
  // Files that were joined repeat their header.
  const body = rows.filter(({ cells }) => headed.some((index) => header[index] !== cells[index]));
  const whole = body.filter(({ broken }) => !broken);
  const table = header.map(
    (heading, index) =>
      new Column(
        heading,
        whole.map(({ cells }) => cells[index]),
      ),
  );
  const columns = chooseColumns(table, fields);
  const lacking = lackingFields(columns, fields);
  if (lacking.length) throw lackingColumns(source, lacking, header);
  if (!body.length) throw new Problem("headerOnly", { value: source });
  if (rows.length > MAX_PLACES) throw new Problem("tooMany", { limit: MAX_PLACES });
  const lettered = letteredColumns(table, columns);
  const list = collect(
    body.map(({ line, cells, broken }) => [
      line,
      () => {
        if (broken) throw new Problem("cells");
        return pickCells(columns, header, cells, lettered);
      },
    ]),
    baseUrl,
  );
  return { ...list, columns: { found: header, read: headingsRead(columns, header) } };
}
