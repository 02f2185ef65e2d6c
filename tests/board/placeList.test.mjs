import { readFileSync } from "node:fs";
import proj4 from "proj4";
import { isDayAt, relativeDay } from "../../custom/board/placeDay.ts";
import { loadPlaces } from "../../custom/board/placeFile.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const CSV = readFileSync("tests/fixtures/places.csv", "utf8");
const PLACES = JSON.parse(readFileSync("tests/fixtures/places.json", "utf8"));

const read = (content) => loadPlaces(new Blob([content]), "http://localhost/app/");
const readJson = (json) => read(JSON.stringify(json));
const refusalOf = (reading) => reading.then(() => assert.fail("it was read"), (fault) => fault);
const faultsOf = ({ faults }) => faults.map(({ row, fault }) => `${row} ${fault.key} ${fault.values.property ?? ""}`.trim());

describe("a place list", () => {
  const delimited = (delimiter) => CSV.replace(/,(?! )/g, delimiter);
  for (const [form, content] of Object.entries({
    "JSON with a byte-order mark": `\ufeff${JSON.stringify(PLACES)}`,
    "CSV": CSV,
    "UTF-16 with tabs": Buffer.from(`\ufeff${delimited("\t")}`, "utf16le"),
    "big-endian UTF-16 without a mark": Buffer.from(CSV, "utf16le").swap16(),
    "Windows-1252": Buffer.from(CSV, "latin1"),
    "UTF-8 with a row from Windows-1252": Buffer.concat(CSV.split(/(?=São)/).map((part, index) => Buffer.from(part, index ? "latin1" : "utf8"))),
    "names padded with NUL": CSV.replace("office", "office\0\0"),
    "semicolons and decimal commas": delimited(";").replace(/(\d)\.(\d)/g, "$1,$2"),
    "a sep= line": `sep=~\r\n${delimited("~")}`,
    "a title and empty rows": `Offices; 2024\n\n${CSV.replaceAll("\n", "\r\n,,,,\r\n")}`,
    "spaces after commas": delimited(", "),
    "other headings": CSV.replace(/.*/, "NAME,Time Zone,X,Lat (°),Notes"),
  })) {
    it(`gives the same places as ${form}`, async () => assert.deepEqual(await read(content), { places: PLACES, faults: [] }));
  }

  it("reports bad rows by their line in the file, and keeps the others", async () => {
    const list = await read([
      "Title", "", "lat,lon,name,tz", '1,2,"Two\nlines"', ",,Abbreviated,CST", "", "95,2,North", '1,2,"Open', "5200000,950000,Metres",
      "1,5,2,5,Commas", "1,,Half", ",,,UTC", ",,Nowhere", "33°30′S,70.5 W,Last",
    ].join("\n"));
    assert.deepEqual(list.places, [{ name: "Two\nlines", longitude: 2, latitude: 1 }, { name: "Last", longitude: -70.5, latitude: -33.5 }]);
    assert.deepEqual(faultsOf(list), [
      "6 ambiguous timeZone", "8 badValue latitude", "9 cells", "10 metres", "11 cells", "12 missing longitude", "13 missing name",
      "14 missing timeZone / longitude, latitude",
    ]);
  });

  it("takes features in degrees and in Web Mercator", async () => {
    const [x, y] = proj4("EPSG:3857", [8.5, 47.4]);
    const feature = (coordinates) => ({ type: "Feature", properties: { Name: "A" }, geometry: { type: "Point", coordinates } });
    for (const json of [
      { features: [feature([8.5, 47.4, 400])] },
      { crs: { properties: { name: "urn:ogc:def:crs:EPSG::3857" } }, features: [feature([x, y])] },
      { spatialReference: { wkid: 102100 }, features: [{ attributes: { NAME: "A", X: x }, geometry: { x, y } }] },
    ]) {
      const [{ longitude, latitude }] = (await readJson(json)).places;
      assert.closeTo(longitude, 8.5, 1e-9);
      assert.closeTo(latitude, 47.4, 1e-9);
    }
  });

  it("refuses another projection by name", async () => {
    const { key, values } = await refusalOf(readJson({ spatialReference: { wkid: 27700 }, features: [] }));
    assert.deepEqual([key, values.value], ["projection", "WKID 27700"]);
  });

  it("keeps only pictures from the web or as data, and keeps their places", async () => {
    const images = ["a.png", "data:image/png;base64,AA", " java\nscript:alert(1)", "data:text/html,a", "C:\\a.png"];
    const list = await readJson(images.map((image) => ({ name: "A", tz: "UTC", image })));
    assert.deepEqual(list.places.map(({ image }) => image), ["http://localhost/app/a.png", images[1], undefined, undefined, undefined]);
    assert.deepEqual(faultsOf(list), ["3 badValue image", "4 badValue image", "5 badValue image"]);
  });

  it("takes 5,000 places and no more, and no more than 10 MB", async () => {
    const rows = (count) => `name,tz\n${"A,UTC\n".repeat(count)}`;
    assert.lengthOf((await read(rows(5000))).places, 5000);
    assert.equal((await refusalOf(read(rows(5001)))).key, "tooMany");
    assert.equal((await refusalOf(readJson(Array(5001).fill(PLACES[0])))).key, "tooMany");
    assert.equal((await refusalOf(read(" ".repeat(10 * 2 ** 20 + 1)))).key, "tooLarge");
  });

  it("refuses what is no list", async () => {
    for (const content of ["", "<html>", "a,b\n1,2", "name,tz", "{}"]) assert.equal((await refusalOf(read(content))).key, "unreadable");
    assert.include((await refusalOf(readJson({ error: { code: 499, message: "Token Required" } }))).values.cause, "Token Required");
  });
});

describe("the day at a place", () => {
  it("can be two dates from the viewer's", () => {
    const epochMs = Date.parse("2024-01-15T10:30Z");
    const days = ["Pacific/Kiritimati", "UTC", "Pacific/Pago_Pago"].map((zone) => relativeDay("en", zone, "Pacific/Pago_Pago", epochMs));
    assert.deepEqual(days, ["in 2 days", "tomorrow", ""]);
  });

  it("follows the sun where there is a position, and else the hour", () => {
    const polarNoonMs = Date.parse("2024-12-21T11:00Z");
    assert.isFalse(isDayAt([15.6, 78.2], "Europe/Oslo", polarNoonMs));
    assert.isTrue(isDayAt(undefined, "Europe/Oslo", polarNoonMs));
  });
});
