import Papa from "papaparse";
import { HEADER_WITHIN_LINES, isFilled, type Table, type TableRow } from "./placeTable";

const DELIMITERS = [",", ";", "\t", "|"];
/** Each stray quotation mark can cost a pass over the rest of the file. */
const MAX_RESTARTS = 50;
const HEADER_WITHIN_CHARACTERS = 1e6;

/** One line, or several where a quoted cell has line breaks. It is `broken` if its quotation marks do not pair up. */
interface CsvRecord extends TableRow {
  nextLine: number;
}

/** People type a space after the delimiter, which would turn the quotation marks that follow into text. */
function tighten(text: string, delimiter: string): string {
  const escaped = delimiter.replace(/[\\\]^]/, "\\$&");
  return text.replace(new RegExp(`(^|[${escaped}]) *("[^"]*(?:""[^"]*)*") *(?=[${escaped}]|$)`, "gm"), "$1$2");
}

function countLines(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (text[at] === "\n") count++;
  return count;
}

/** The first `most` records that are not empty. `gaveUp` tells of too many stray quotation marks. */
function readRecords(
  source: string,
  delimiter: string,
  firstLine: number,
  most: number,
): { records: CsvRecord[]; gaveUp: boolean } {
  const records: CsvRecord[] = [];
  let text = tighten(source, delimiter);
  let line = firstLine;
  for (let restarts = 0; text && restarts <= MAX_RESTARTS; restarts++) {
    const part = text;
    let start = 0;
    text = "";
    Papa.parse<string[]>(part, {
      delimiter,
      newline: "\n",
      // The fast mode splits the whole text before it gives the first row.
      fastMode: false,
      step({ data: cells, errors, meta: { cursor } }, parser) {
        const broken = errors.length > 0;
        // A stray quotation mark swallows the rows below it, so reading starts again on the next line.
        const end = broken ? part.indexOf("\n", start) + 1 || part.length : cursor;
        const nextLine = line + 1 + countLines(part, start, end - 1);
        if (broken) cells = Papa.parse<string[]>(part.slice(start, end).trimEnd(), { delimiter }).data[0] ?? [];
        if (broken || cells.some(isFilled)) records.push({ line, nextLine, cells, broken });
        [line, start] = [nextLine, end];
        if (records.length >= most) return parser.abort();
        if (!broken) return;
        text = part.slice(end);
        parser.abort();
      },
    });
  }
  return { records, gaveUp: text !== "" };
}

const fromLine = (text: string, line: number): string => text.slice(text.split("\n", line - 1).join("\n").length + 1);

/**
 * Reads the table below the first record that `isHeader` accepts, which also settles the delimiter.
 * It leaves out empty rows, stops after `maxRows`, and gives undefined where there is no such table.
 */
export function readCsv(source: string, isHeader: (cells: string[]) => boolean, maxRows = Infinity): Table | undefined {
  const text = source.replace(/\r\r?\n|\r/g, "\n");
  const declared = /^\s*"?sep=([^\w\s"]|\t)/i.exec(text)?.[1];
  const start = text.slice(0, HEADER_WITHIN_CHARACTERS);
  const header = (declared ? [declared, ...DELIMITERS] : DELIMITERS)
    .flatMap((delimiter) =>
      readRecords(start, delimiter, 1, HEADER_WITHIN_LINES).records.map((record) => ({ ...record, delimiter })),
    )
    .sort((a, b) => a.line - b.line)
    .find(({ cells }) => isHeader(cells));
  if (!header) return undefined;

  const { records, gaveUp } = readRecords(fromLine(text, header.nextLine), header.delimiter, header.nextLine, maxRows);
  if (gaveUp) return undefined;
  // Under one heading, "Austin, TX" needs no quotation marks.
  if (header.cells.length === 1)
    for (const record of records) record.cells = [record.cells.filter(isFilled).join(header.delimiter)];
  const namedWidth = header.cells.map(isFilled).lastIndexOf(true) + 1;
  const overflows = (cells: string[]): boolean =>
    cells.length > header.cells.length && cells.slice(namedWidth).some(isFilled);
  return {
    header: header.cells,
    rows: records.map(({ line, cells, broken }) => ({ line, cells, broken: broken || overflows(cells) })),
  };
}
