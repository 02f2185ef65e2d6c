// Lists as tables: CSV and sheets.
import { Problem } from "../../base/Problems";
import { pickCells } from "../columns/cells";
import { Column } from "../columns/Column";
import { chooseColumns } from "../columns/columnChoice";
import { headingsRead, needsTown, notesOnColumns } from "../columns/columnReport";
import { lackingFields } from "../columns/headings";
import { letteredColumns } from "../columns/pieceColumns";
import { collect, lackingColumns, type ListContext, MAX_PLACES, type PlaceList, unreadable } from "../placeList";
import { findHeader, findTranslatedColumns } from "./headerRow";

export { isFilled } from "./headerRow";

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

function findTable(find: TableFinder, context: ListContext): Table {
  const header = findHeader((isHeader) => find(isHeader, 1), context);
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
  const known = Object.values(findTranslatedColumns(header, fields)).flat();
  const headed = known.length ? known : [...header.keys()];
  // Files that were joined repeat their header.
  const body = rows.filter(({ cells }) => headed.some((index) => header[index] !== cells[index]));
  if (known.length && !body.length) throw new Problem("headerOnly", { value: source });
  const whole = body.filter(({ broken }) => !broken);
  const table = header.map(
    (heading, index) =>
      new Column(
        heading,
        whole.map(({ cells }) => cells[index]),
      ),
  );
  const columns = chooseColumns(table, { fields });
  const lacking = lackingFields(columns, fields);
  if (lacking.length) throw lackingColumns(source, lacking, header);
  if (rows.length > MAX_PLACES) throw new Problem("tooMany", { limit: MAX_PLACES });
  const lettered = letteredColumns(table, columns);
  let usesTowns = false;
  const list = collect(
    body.map(({ line, cells, broken }) => [
      line,
      () => {
        if (broken) throw new Problem("cells");
        const picked = pickCells(columns, header, cells, lettered);
        usesTowns ||= needsTown(picked);
        return picked;
      },
    ]),
    baseUrl,
  );
  return {
    ...list,
    notes: [...notesOnColumns(table, columns), ...(list.notes ?? [])],
    columns: { found: header, read: headingsRead(columns, header, usesTowns, fields) },
  };
}
