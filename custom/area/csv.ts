import Papa from "papaparse";
import { codeName } from "../map/features/layer";
import { type FieldTime, holdsTimes, readFieldTime } from "../map/fieldTimes";
import { zoneOf } from "../time/properties";
import { plainNumber } from "./cells";
import { inZone, sheetTime, timeOfRow, zoneLabel } from "./timeStyle";
import type { Field, LayerDescription, Row, ToCsv } from "./types";

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Text that a spreadsheet would run. A negative number is none. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** A spreadsheet with another separator starts a cell after these, even within quotation marks. */
const OTHER_SEPARATOR = /[;\t\r\n]/;
const FORMULA_AFTER_SEPARATOR = /[;\t\r\n](?=[^\S\t\r\n]*(?:"[ "]*)?[=+\-@＝＋－＠])/g;

const defuse = (value: string | number): string | number =>
  typeof value === "string" ? value.replace(FORMULA_AFTER_SEPARATOR, "$&'") : value;

/** The zone and the form in which a file has its dates. */
interface Sheet {
  /** That of the layer's own fields. */
  zone: string;
  write(time: FieldTime, zone: string): string;
}

function sheetValue(layer: LayerDescription, field: Field, row: Row, { zone, write }: Sheet): string | number {
  const value = row.attributes[field.name];
  if (value == null) return "";
  const time = holdsTimes(field) ? readFieldTime(field, value) : undefined;
  return (
    codeName(layer, field, row) ??
    (time ? write(time, zone) : typeof value === "number" ? plainNumber(field, value) : `${value}`)
  );
}

const heading = ({ alias, type, inUnknownZone }: Field, { zone }: Sheet): string =>
  type === "timestampOffset" || (type === "date" && !inUnknownZone) ? `${alias} (${zoneLabel(zone)})` : alias;

function timeCells(row: Row, { write }: Sheet): string[] {
  const time = timeOfRow(row);
  return [
    time ? write(time, row.timeZone) : "",
    // Beside a time that is no instant, the zone of the place would claim more than is known.
    row.time || !time ? zoneLabel(row.timeZone) : "",
    // One column has the whole instant, whatever a pattern leaves out.
    row.time ? sheetTime(time!, "UTC", "en", {}) : "",
  ];
}

export const toCsv: ToCsv = (layer, rows, { localTime, timeZone, utc }, locale = "en", style = {}) => {
  const sheet: Sheet = {
    zone: zoneOf(style.timeZone ?? "") || "UTC",
    write: (time, zone) => sheetTime(time, zone, locale, style),
  };
  const lines = [
    [...layer.fields.map((field) => heading(field, sheet)), localTime, timeZone, utc],
    ...rows.map((row) => [
      ...layer.fields.map((field) => sheetValue(layer, field, row, sheet)),
      ...timeCells(inZone(row, style), sheet),
    ]),
  ];
  const options = {
    newline: "\r\n",
    escapeFormulae: FORMULA,
    quotes: (value: unknown) => OTHER_SEPARATOR.test(`${value}`),
  };
  return `${BYTE_ORDER_MARK}${Papa.unparse(
    lines.map((cells) => cells.map(defuse)),
    options,
  )}\r\n`;
};
