// A row's cells, by the field that they are for. A list's text is normalised here, so that all its readers agree.
import type { Problem } from "../../base/Problems";
import { plainAngles } from "../../earth/degrees";
import type { Columns, Field } from "./fieldNames";
import { sideInEnglish } from "./translation";

export interface Cell {
  heading: string;
  /** What there is to read. Text has plain digits, letters, signs and spaces. */
  value: unknown;
  /** As the list has it. It is for showing, and never for reading. */
  written: unknown;
}

/** For each field the cells that are not empty, the best first. Empty hemispheres and minutes are kept, to be told. */
export type Cells = Record<Field, Cell[]> & {
  /** A place that a board has given out, and is given again, keeps this. */
  foundTown?: string;
};

/** Takes what is wrong with a row that can still be shown. */
export type Warn = (fault: Problem) => void;

/** A terminal's colour codes, and control characters other than tabs and line breaks. */
const CONTROLS = /\p{Cc}\[[\d;]*m|[^\P{Cc}\t\n]/gu;

export const textOf = (value: unknown): string =>
  typeof value === "string" || typeof value === "number" ? `${value}`.replace(CONTROLS, "").trim().normalize() : "";

/** Most cells are plain already, and a large list has a million of them. */
const MAY_CHANGE = /[^ -~]|^[ ']| ( |$)/;

/** A spreadsheet marks a cell as text with a leading apostrophe. */
export const plainCellText = (text: string): string =>
  MAY_CHANGE.test(text) ? plainAngles(textOf(text)).replace(/^' ?/, "") : text;

export const cellOf = (heading: string, written: unknown): Cell => ({
  heading,
  value: typeof written === "string" ? plainCellText(written) : written,
  written,
});

/** What databases and spreadsheets write for no value. */
const NO_VALUE = /^(<?null>?|#?n\/?a|nan|none|-+)$/i;

/** A dash stands for no value, but a true minus sign, or a dash that is marked as text, is meant as a sign. */
const WRITTEN_AS_SIGN = /^['−]/;

/** MySQL and PostgreSQL export this for no value. Unlike "None", it is nobody's name. */
const NULL_MARK = "\\N";

/** Whether a cell has nothing to show. */
export const isEmpty = ({ value }: Cell): boolean => value == null || value === "" || value === NULL_MARK;

/** Whether a cell has nothing to read. */
export function isBlank(cell: Cell): boolean {
  const { value, written } = cell;
  if (isEmpty(cell)) return true;
  return typeof value === "string" && NO_VALUE.test(value) && !(value === "-" && WRITTEN_AS_SIGN.test(textOf(written)));
}

function isKept(field: string, cell: Cell): boolean {
  if (/(Hemisphere|Minutes)$/.test(field)) return true;
  return !(field === "name" || field === "note" ? isEmpty(cell) : isBlank(cell));
}

/** `lettered` are the columns that give hemispheres as letters or words. There a dash is an empty cell, and no minus sign. */
export function pickCells(columns: Columns, header: string[], values: unknown[], lettered: number[]): Cells {
  function cellAt(index: number): Cell {
    const cell = cellOf(header[index], values[index]);
    if (!lettered.includes(index)) return cell;
    return { ...cell, value: isBlank(cell) ? "" : sideInEnglish(textOf(cell.value)) };
  }
  return Object.fromEntries(
    Object.entries(columns).map(([field, indexes]) => [
      field,
      indexes.map(cellAt).filter((cell) => isKept(field, cell)),
    ]),
  ) as Record<Field, Cell[]>;
}
