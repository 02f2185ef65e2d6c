// What the readers of all formats share.
import { Problem } from "../base/Problems";
import { quote } from "../base/text";
import type { Cells } from "./cells";
import type { FieldNames } from "./headings";
import { nameOf, type Place, readPlace } from "./placeRow";

export const MAX_PLACES = 5000;
const MAX_MEGABYTES = 10;
/** How many headings a message lists. */
const HEADINGS_TOLD = 20;

export interface RowFault {
  row: number;
  /** The place's name, where it has one. */
  name: string;
  fault: Problem;
}

export interface PlaceList {
  places: Place[];
  faults: RowFault[];
  /** What is wrong with the list as a whole, though it can be shown. */
  remark?: Problem;
}

/** What reading a list depends on, besides its content. */
export interface ListContext {
  /** Pictures are relative to this. */
  baseUrl: string;
  /** What messages call the list. */
  source: string;
  fields?: FieldNames;
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20) throw new Problem("tooLarge", { limit: MAX_MEGABYTES });
}

export const unreadable = (source: string): Problem =>
  new Problem("unreadable", { value: source, examples: "CSV · XLSX · JSON · GeoJSON · KML · GPX" });

export const otherFormat = (source: string, format: string, examples: string): Problem =>
  new Problem("format", { value: source, format, examples });

export function lackingColumns(source: string, lacking: string[], header: string[]): Problem {
  const headings = header.map((heading) => quote(heading.trim())).filter(Boolean);
  const found = [...headings.slice(0, HEADINGS_TOLD), ...(headings.length > HEADINGS_TOLD ? ["…"] : [])].join(", ");
  return new Problem("columns", { value: source, property: lacking.join("; "), found });
}

/** Reads each row's cells, which may throw a `Problem`, so that a bad row costs only itself. */
export function collect(rows: [row: number, cells: () => Cells][], baseUrl: string): PlaceList {
  if (rows.length > MAX_PLACES) throw new Problem("tooMany", { limit: MAX_PLACES });
  const list: PlaceList = { places: [], faults: [] };
  rows.forEach(([row, read], index) => {
    let name = "";
    const note = (fault: Problem): void => void list.faults.push({ row, name, fault });
    try {
      const cells = read();
      name = quote(nameOf(cells));
      list.places.push(readPlace(cells, baseUrl, index === rows.length - 1, note));
    } catch (fault) {
      if (!(fault instanceof Problem)) throw fault;
      note(fault);
    }
  });
  return list;
}
