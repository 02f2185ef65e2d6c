import { strFromU8, strToU8, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { checkUnpackedSize } from "./archive";
import { dateCellWriter } from "./dateCells";
import { HEADER_WITHIN_LINES, isFilled, type TableFinder, type TableRow } from "./placeTable";
import { attributeOf, tagsOf } from "./workbookXml";

/** Formatting a whole column can leave cells and rows without a value down to the sheet's end. */
const EMPTY_CELL = /<(\w+:)?(c|dimension)\b[^<>]*\/>/g;
const EMPTY_ROW = /<(\w+:)?row\b[^<>]*(\/>|>\s*<\/(\w+:)?row>)/g;
const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)>/g;
const REFERENCE = /\sr\s*=\s*["']([A-Z]*)(\d+)/i;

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
  tagsOf(workbook, "sheet")
    .filter((tag) => /hidden/i.test(attributeOf(tag, "state")))
    .map((tag) => attributeOf(tag, "name"));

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
  const texts = Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, strFromU8(bytes)]));
  const workbook = texts["xl/workbook.xml"];
  const styles = Object.values(texts).find((text) => /<(\w+:)?styleSheet\b/.test(text));
  const withDatesAsText = dateCellWriter(workbook, styles ?? "");
  let cellCount = 0;
  const trimmed = Object.entries(texts).map(([name, text]) => {
    if (!text.includes("sheetData")) return [name, files[name]];
    const sheet = withReferences(text).replace(EMPTY_CELL, "").replace(EMPTY_ROW, "");
    // As CSV, each cell would take a byte at least.
    cellCount += gridSize(sheet);
    checkUnpackedSize(cellCount);
    return [name, strToU8(withDatesAsText(sheet))];
  });
  // The library takes only an archive. One that is not compressed needs no worker, which an app's policy may forbid.
  const tabs = await readWorkbook(new Blob([zipSync(Object.fromEntries(trimmed), { level: 0 })]));
  // A chart, a dialog or a macro can have a tab of its own, for which the library has no data.
  const sheets = tabs.filter(({ data }) => data);

  const hidden = hiddenSheetsOf(workbook);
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
