import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/** A value is a number, a text, or the `attributes` and the `content` of its cell. */
function cellXml(value, name) {
  if (typeof value === "object") return `<c r="${name}" ${value.attributes}>${value.content}</c>`;
  return typeof value === "number"
    ? `<c r="${name}"><v>${value}</v></c>`
    : `<c r="${name}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** Style 1 has this format, which is a code or the number of a built-in one. */
function stylesXml(format) {
  const isCode = typeof format === "string";
  const own = isCode ? `<numFmt numFmtId="164" formatCode="${format.replace(/"/g, "&quot;")}"/>` : "";
  return `<styleSheet ${MAIN}><numFmts>${own}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="${isCode ? 164 : format}"/></cellXfs></styleSheet>`;
}

/** `rows` is an object of rows by their number. */
export const sheetXml = (rows) =>
  Object.entries(rows)
    .map(
      ([row, cells]) =>
        `<row r="${row}">${cells.map((value, column) => cellXml(value, `${"ABCDEFGH"[column]}${row}`)).join("")}</row>`,
    )
    .join("");

/** An .xlsx file with these contents of `sheetData`. A hidden sheet is given as `{ hidden: content }`. */
export const workbookOf = (...sheets) => workbookWith({}, ...sheets);

/** Like `workbookOf`, with a `format` for the cells of style 1, and a value for `date1904`. */
export const workbookWith = ({ format = 0, date1904 = "false" }, ...sheets) =>
  zipOf({
    "xl/styles.xml": stylesXml(format),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>${sheets
      .map(
        ({ hidden }, index) =>
          `<sheet name="S${index}" sheetId="${index + 1}" state="${hidden ? "hidden" : "visible"}" r:id="r${index}"/>`,
      )
      .join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${sheets
      .map(
        (_, index) =>
          `<Relationship Id="r${index}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${index}.xml"/>`,
      )
      .join("")}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((data, index) => [
        `xl/worksheets/sheet${index}.xml`,
        `<worksheet ${MAIN}><sheetData>${data.hidden ?? data}</sheetData></worksheet>`,
      ]),
    ),
  });
