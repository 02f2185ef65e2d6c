import { strFromU8, strToU8, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { checkUnpackedSize } from "./archive";
import { HEADER_WITHIN_LINES, isFilled, type TableFinder, type TableRow } from "./placeTable";

/** Formatting a whole column can leave cells and rows without a value down to the sheet's end. */
const EMPTY_CELL = /<(\w+:)?(c|dimension)\b[^<>]*\/>/g;
const EMPTY_ROW = /<(\w+:)?row\b[^<>]*(\/>|>\s*<\/(\w+:)?row>)/g;
const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)>/g;
const REFERENCE = /\sr\s*=\s*["']([A-Z]*)(\d+)/i;
const HIDDEN_SHEET = /<(?:\w+:)?sheet\s(?=[^<]*\bstate\s*=\s*["'](?:veryH|h)idden)[^<]*?\bname\s*=\s*(["'])(.*?)\1/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export interface Sheets {
  /** Finds the table of the first sheet with a header, the visible ones first. */
  find: TableFinder;
  /** The name of the sheet whose table was last found, if it is hidden. */
  hiddenSource?: string;
}

const columnOf = (letters: string): number =>
  [...letters].reduce((column, letter) => column * 26 + parseInt(letter, 36) - 9, 0);

const lettersOf = (column: number): string =>
  column ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)) : "";

/** A row or cell that does not say where it is follows the one before it. The library needs to be told. */
function withReferences(sheet: string): string {
  let [row, column] = [0, 0];
  return sheet.replace(ROW_OR_CELL, (tag, kind: string, attributes: string) => {
    const given = REFERENCE.exec(attributes);
    if (kind === "row") [row, column] = [given ? +given[2] : row + 1, 0];
    else column = given ? columnOf(given[1]) : column + 1;
    return given ? tag : `${tag.slice(0, -attributes.length - 1)} r="${lettersOf(column)}${row}"${attributes}>`;
  });
}

const hiddenSheetsOf = (workbook: string): string[] =>
  Array.from(workbook.matchAll(HIDDEN_SHEET), ([, , name]) =>
    name.replace(/&(\w+);/g, (entity, key: string) => ENTITIES[key] ?? entity),
  );

/** How many cells the grid has that reaches the last row and column. The library makes them all, also for one value in a far corner. */
function gridSize(sheet: string): number {
  let [rows, columns] = [1, 1];
  for (const [, letters, row] of sheet.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)/gi)) {
    rows = Math.max(rows, +row);
    columns = Math.max(columns, columnOf(letters));
  }
  return rows * columns;
}

/** The tables of an unpacked .xlsx file. */
export async function readSheets(files: Record<string, Uint8Array>): Promise<Sheets> {
  let cellCount = 0;
  const trimmed = Object.entries(files).map(([name, bytes]) => {
    const text = strFromU8(bytes);
    if (!text.includes("sheetData")) return [name, bytes];
    const sheet = withReferences(text).replace(EMPTY_CELL, "").replace(EMPTY_ROW, "");
    // As CSV, each cell would take a byte at least.
    cellCount += gridSize(sheet);
    checkUnpackedSize(cellCount);
    return [name, strToU8(sheet)];
  });
  // The library takes only an archive. One that is not compressed needs no worker, which an app's policy may forbid.
  const sheets = await readWorkbook(new Blob([zipSync(Object.fromEntries(trimmed), { level: 0 })]));

  const hidden = hiddenSheetsOf(strFromU8(files["xl/workbook.xml"]));
  sheets.sort((a, b) => Number(hidden.includes(a.sheet)) - Number(hidden.includes(b.sheet)));

  const result: Sheets = {
    find(isHeader, maxRows) {
      for (const { sheet, data } of sheets) {
        const rows: TableRow[] = data.map((cells, index) => ({
          line: index + 1,
          cells: cells.map((cell) => `${cell ?? ""}`),
        }));
        const header = rows.slice(0, HEADER_WITHIN_LINES).find(({ cells }) => isHeader(cells));
        if (!header) continue;
        result.hiddenSource = hidden.find((name) => name === sheet);
        const filled = rows.slice(header.line).filter(({ cells }) => cells.some(isFilled));
        return { header: header.cells, rows: filled.slice(0, maxRows) };
      }
      return undefined;
    },
  };
  return result;
}
