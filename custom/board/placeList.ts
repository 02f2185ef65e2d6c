// What the readers of all formats share.
import { isLasting } from "../base/outage";
import { type MessageKey, Problem } from "../base/Problems";
import { quote } from "../base/text";
import type { Address } from "../earth/towns/address";
import type { Cells } from "./columns/cells";
import type { Field, FieldNames } from "./columns/headings";
import { nameOf, type Place, positionOf, readPlace } from "./columns/placeRow";
import { looksSwapped, type SwapClue } from "./columns/swappedAxes";
import { doubtsOfNames, type ZoneClaim } from "./columns/zoneDoubts";

export const MAX_PLACES = 5000;
/** How many bad rows `error` tells. The others are listed below it. */
export const ROWS_IN_ERROR = 5;
const MAX_MEGABYTES = 10;
/** How many headings a message lists. */
const HEADINGS_TOLD = 20;

/** A problem that may pass by itself, so that the list is worth asking for again. */
export class Outage extends Problem {
  /** The error behind it, which may tell how long to wait. */
  cause?: unknown;
}

/** The problem that an error leads to: an `Outage`, unless the error is a lasting one. */
export const problemFrom = (error: unknown, key: MessageKey, values: Record<string, unknown>): Problem =>
  isLasting(error) ? new Problem(key, values) : Object.assign(new Outage(key, values), { cause: error });

export interface RowFault {
  row: number;
  /** The place's name, where it has one. */
  name: string;
  fault: Problem;
}

/** A row that is to be found by its address. It is among the places already only if its `place` has a zone. */
export interface TownRow {
  row: number;
  place: Place;
  address: Address;
  placesBefore: number;
}

/** A list's headings, and which of them were read as what. */
export interface ReadColumns {
  found: string[];
  read: Partial<Record<Field, string>>;
}

/** A list that lacks a column. It tells those that it has, so that the user can choose. */
export class LackingColumns extends Problem {
  constructor(
    values: Record<string, unknown>,
    readonly columns: ReadColumns,
  ) {
    super("columns", values);
  }
}

export interface PlaceList {
  places: Place[];
  faults: RowFault[];
  /** What is wrong with the list as a whole, though it can be shown. */
  remark?: Problem;
  /** Doubts about what the user may have meant. A viewer can close them. */
  notes?: Problem[];
  columns?: ReadColumns;
  /** The rows with both a zone and a position. Comparing the two takes border data, so it waits until the list shows. */
  claims?: ZoneClaim[];
  /** The rows that wait for `withTowns`. */
  townRows?: TownRow[];
}

/** What reading a list depends on, besides its content. */
export interface ListContext {
  /** Pictures are relative to this. */
  baseUrl: string;
  /** What messages call the list. */
  source: string;
  fields?: FieldNames;
  /** The code page that the user has named, or "". */
  encoding?: string;
  /** The user's language. */
  locale?: string;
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
  return new LackingColumns({ value: source, property: lacking.join("; "), found }, { found: header, read: {} });
}

/** Reads each row's cells, which may throw a `Problem`, so that a bad row costs only itself. */
export function collect(rows: [row: number, cells: () => Cells][], baseUrl: string): PlaceList {
  if (rows.length > MAX_PLACES) throw new Problem("tooMany", { limit: MAX_PLACES });
  const places: Place[] = [];
  const faults: RowFault[] = [];
  const claims: ZoneClaim[] = [];
  const townRows: TownRow[] = [];
  const clues: SwapClue[] = [];
  const zoneNames = new Set<string>();
  rows.forEach(([row, read], index) => {
    let name = "";
    let isTold = false;
    function warn(fault: Problem): void {
      // Beyond those that `error` tells, a note sums these up.
      if (fault.key === "farZone" && faults.length >= ROWS_IN_ERROR) return;
      isTold ||= fault.key === "farZone";
      faults.push({ row, name, fault });
    }
    try {
      const clue: SwapClue = { cells: read() };
      clues.push(clue);
      name = quote(nameOf(clue.cells));
      const { place, named, address } = readPlace(clue.cells, baseUrl, index === rows.length - 1, warn);
      const position = positionOf(place);
      if (address) townRows.push({ row, place, address, placesBefore: places.length });
      if (!named && !position) return;
      places.push((clue.place = place));
      if (named) zoneNames.add(named.written);
      if (named && position) claims.push({ ...named, name, position, isTold });
    } catch (fault) {
      if (!(fault instanceof Problem)) throw fault;
      warn(fault);
    }
  });

  const notes = doubtsOfNames(zoneNames);
  if (!looksSwapped(clues)) return { places, faults, notes, claims, townRows };
  const swapped = new Problem("swappedAxes");
  // A list without a place is not shown, and neither are its notes.
  if (!places.length) return { places, faults, remark: swapped, townRows };
  const others = faults.filter(({ fault }, index) => index < ROWS_IN_ERROR || fault.key !== "swapped");
  return { places, faults: others, notes: [swapped, ...notes], townRows };
}
