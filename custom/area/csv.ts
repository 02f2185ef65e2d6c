import Papa from "papaparse";
import { type FieldTime, holdsTimes, readFieldTime } from "../map/fieldTimes";
import { twoDigits } from "../time/units";
import { codeName, plainNumber } from "./cells";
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

/** Excel reads "2012-12-22 10:35:07" as a date in every locale, but not with a "T" or an offset. */
function sheetTime(kind: FieldTime["kind"], ms: number): string {
  const [date, time] = new Date(ms).toISOString().split(/[T.]/);
  return kind === "dateOnly" ? date : kind === "timeOnly" ? time : `${date} ${time}`;
}

function sheetValue(layer: LayerDescription, field: Field, row: Row): string | number {
  const value = row.attributes[field.name];
  if (value == null) return "";
  const time = holdsTimes(field) ? readFieldTime(field, value) : undefined;
  return (
    codeName(layer, field, row) ??
    (time ? sheetTime(time.kind, time.ms) : typeof value === "number" ? plainNumber(field, value) : `${value}`)
  );
}

const heading = ({ alias, type, inUnknownZone }: Field): string =>
  type === "timestampOffset" || (type === "date" && !inUnknownZone) ? `${alias} (UTC)` : alias;

/** The zones at sea are named with the reverse of their offsets, which would mislead a reader. */
const sheetZone = (zone: string): string =>
  zone.replace(/^Etc\/GMT(?:([+-])(\d+))?$/, (_, sign, hours) =>
    +hours ? `UTC${sign === "+" ? "-" : "+"}${twoDigits(+hours)}:00` : "UTC",
  );

function timeCells({ time, timeKind, wallMs, timeZone }: Row): string[] {
  return [
    timeKind === "none" ? "" : sheetTime(timeKind, wallMs!),
    // Beside a time that is no instant, the zone of the place would claim more than is known.
    time || timeKind === "none" ? sheetZone(timeZone) : "",
    time ? sheetTime("instant", +time) : "",
  ];
}

export const toCsv: ToCsv = (layer, rows, { localTime, timeZone, utc }) => {
  const lines = [
    [...layer.fields.map(heading), localTime, timeZone, utc],
    ...rows.map((row) => [...layer.fields.map((field) => sheetValue(layer, field, row)), ...timeCells(row)]),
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
