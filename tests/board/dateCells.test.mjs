import { loadPlaces } from "../../custom/board/files/placeFile.ts";
import { sheetXml, workbookWith } from "./workbooks.js";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const styled = (value, type = "n") => ({ attributes: `s="1" t="${type}"`, content: `<v>${value}</v>` });
const read = (options, rows) => loadPlaces(new Blob([workbookWith(options, sheetXml(rows))]), "http://localhost/");
const noteOf = async (options, cell) =>
  (await read(options, { 1: ["name", "tz", "note"], 2: ["A", "UTC", cell] })).places[0].note;

describe("a workbook's cell", () => {
  for (const [value, format, text] of [
    [45477, 14, "2024-07-04"],
    [45477.9, "dd.mm.yyyy;@", "2024-07-04"],
    [45477, "yyyymmdd", "2024-07-04"],
    [45477, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2024-07-04"],
    [45477, 'yyyy"年"m"月"d"日"', "2024-07-04"],
    [45477, 55, "2024-07-04"],
    [0.375, 55, "09:00"],
    [1, 14, "1900-01-01"],
    [61, 14, "1900-03-01"],
    [45477.375, 22, "2024-07-04 09:00"],
    [45477.99999999, "yyyy-mm-dd hh:mm:ss", "2024-07-05 00:00:00"],
    [0.333333333333333, 20, "08:00"],
    [0.875, "[$-409]h:mm\\ AM/PM;@", "21:00"],
    [45477.375, "h:mm", "09:00"],
    [0.003819444444444, "mm:ss.0", "00:05:30"],
    [1.5, "[h]:mm", "36:00"],
    [1.5, 46, "36:00:00"],
    [-3, 14, "-3"],
    [12.5, '0.0 "days"', "12.5"],
    [12.5, "0.0\\ \\m;[Red]\\-0.0\\ \\m", "12.5"],
    [12.5, "General\\ \\h", "12.5"],
    [12.5, "0.00E+00", "12.5"],
  ])
    it(`with ${value} in the format ${format} reads ${text}`, async () =>
      assert.equal(await noteOf({ format }, styled(value)), text));

  for (const date1904 of ["1", "true"])
    it(`counts days from 1904 where date1904 is ${date1904}`, async () => {
      assert.equal(await noteOf({ format: 14, date1904 }, styled(44015)), "2024-07-04");
      assert.equal(await noteOf({ format: 14, date1904 }, styled(0)), "1904-01-01");
      assert.equal(await noteOf({ format: 20, date1904 }, styled(0.375)), "09:00");
      assert.equal(await noteOf({ format: "[h]:mm", date1904 }, styled(-3.5 / 24)), "-3:30");
    });

  it("gives the result of its formula", async () => {
    for (const formula of ["<f>DATE(2024,7,4)</f>", '<f t="shared" si="0"/>'])
      assert.equal(
        await noteOf({ format: 14 }, { attributes: 's="1"', content: `${formula}<v>45477</v>` }),
        "2024-07-04",
      );
  });

  it("reads the same where a strict workbook has it in ISO 8601", async () => {
    assert.equal(await noteOf({ format: 14 }, styled("2024-07-04", "d")), "2024-07-04");
    assert.equal(await noteOf({ format: 20 }, styled("09:00:00.000", "d")), "09:00");
    assert.equal(await noteOf({ format: 20 }, styled("1899-12-30T09:00:00Z", "d")), "09:00");
    assert.equal(await noteOf({}, styled("2024-07-04", "d")), "2024-07-04");
  });

  it("is told, and not used, where Excel has made a date of a coordinate", async () => {
    const rows = { 1: ["name", "lat", "lon"], 2: ["A", 59.9, 10.5], 3: ["B", 59.9, styled(45422)] };
    const { places, faults } = await read({ format: 16 }, rows);
    assert.lengthOf(places, 1);
    assert.equal(faults[0].fault.values.value, "2024-05-10");
  });
});
