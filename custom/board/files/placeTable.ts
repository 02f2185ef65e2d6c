// Lists as tables: CSV and sheets.
import { Problem } from "../../base/Problems";
import { pickCells, plainCellText } from "../columns/cells";
import { Column } from "../columns/Column";
import { chooseColumns, headingsRead, isZoneName } from "../columns/columnChoice";
import { type FieldNames, findColumns, lackingFields } from "../columns/headings";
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

/** A `header` has all that a list needs. `words` may be a header whose values will tell the rest. */
type RowKind = "empty" | "header" | "values" | "words" | "other";

/** A title such as "Location" would otherwise be both the name and the position. */
const isOfTable = (cells: string[]): boolean => cells.filter(isFilled).length > 1 && cells.length <= MOST_COLUMNS;

function kindOf(cells: string[], fields?: FieldNames): RowKind {
  if (!cells.some(isFilled)) return "empty";
  if (!isOfTable(cells)) return "other";
  if (!lackingFields(findColumns(cells, fields), fields).length) return "header";
  if (cells.map(plainCellText).some(isValue)) return "values";
  // A line is also offered as split at the wrong delimiter.
  return cells.some((cell) => isFilled(cell) && /[;\t|]/.test(cell)) ? "other" : "words";
}

/** The rows that could be the header, from the top down to the first that is one. */
function firstRows(find: TableFinder, fields?: FieldNames): { cells: string[]; kind: RowKind }[] {
  const rows: { cells: string[]; kind: RowKind }[] = [];
  find((cells) => {
    const kind = kindOf(cells, fields);
    rows.push({ cells, kind });
    return kind === "header";
  }, 1);
  return rows;
}

/** The row that has the headings, or else the one with the most words. */
function findHeader(find: TableFinder, { source, fields }: ListContext): string[] {
  const rows = firstRows(find, fields);
  const header = rows.find(({ kind }) => kind === "header");
  if (header) return header.cells;
  if (rows.every(({ kind }) => kind === "empty")) throw new Problem("emptyFile", { value: source });
  if (rows.find(({ kind }) => kind === "words" || kind === "values")?.kind === "values")
    throw new Problem("noHeader", { value: source, examples: "name, latitude, longitude · name, timeZone" });
  const [wordiest = []] = rows
    .map(({ cells }) => cells)
    .filter(isOfTable)
    .sort((a, b) => countWords(b) - countWords(a));
  if (!countWords(wordiest)) throw unreadable(source);
  return wordiest;
}

function findTable(find: TableFinder, context: ListContext): Table {
  const header = findHeader(find, context);
  const isHeader = (cells: string[]): boolean =>
    cells.length === header.length && cells.every((cell, index) => cell === header[index]);
  const table = find(isHeader, MAX_PLACES + 1);
  if (!table) throw unreadable(context.source);
  return table;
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
