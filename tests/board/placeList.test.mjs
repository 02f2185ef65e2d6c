import { readFileSync } from "node:fs";
import proj4 from "proj4";
import { isDayAt, relativeDay } from "../../custom/board/cards/placeDay.ts";
import { loadPlaces } from "../../custom/board/files/placeFile.ts";
import { sheetXml, workbookOf, zipOf } from "./workbooks.js";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const CSV = readFileSync("tests/fixtures/places.csv", "utf8");
const PLACES = JSON.parse(readFileSync("tests/fixtures/places.json", "utf8"));

const read = (content) => loadPlaces(new Blob([content]), "http://localhost/app/");
const rowsOf = ({ places, faults }) => ({ places, faults });
const readJson = (json) => read(JSON.stringify(json));
const refusalOf = (reading) =>
  reading.then(
    () => assert.fail("it was read"),
    (fault) => fault,
  );
const faultsOf = ({ faults }) =>
  faults.map(({ row, fault }) => `${row} ${fault.key} ${fault.values.property ?? ""}`.trim());

describe("a place list", () => {
  const delimited = (delimiter) => CSV.replace(/,(?! )/g, delimiter);
  for (const [form, content] of Object.entries({
    "JSON with a byte-order mark": `\ufeff${JSON.stringify(PLACES)}`,
    CSV: CSV,
    "UTF-16 with tabs": Buffer.from(`\ufeff${delimited("\t")}`, "utf16le"),
    "big-endian UTF-16 without a mark": Buffer.from(CSV, "utf16le").swap16(),
    "Windows-1252": Buffer.from(CSV, "latin1"),
    "UTF-8 with a row from Windows-1252": Buffer.concat(
      CSV.split(/(?=São)/).map((part, index) => Buffer.from(part, index ? "latin1" : "utf8")),
    ),
    "names padded with NUL": CSV.replace("office", "office\0\0"),
    "semicolons and decimal commas": delimited(";").replace(/(\d)\.(\d)/g, "$1,$2"),
    "a sep= line": `sep=~\r\n${delimited("~")}`,
    "a sep= line with a caret": `sep=^\r\n${delimited("^")}`,
    "a title and empty rows": `Offices; 2024\n\n${CSV.replaceAll("\n", "\r\n,,,,\r\n")}`,
    "spaces after commas": delimited(", "),
    "other headings": CSV.replace(/.*/, "NAME,Time Zone,X,Lat (°),Notes"),
  })) {
    it(`gives the same places as ${form}`, async () =>
      assert.deepEqual(rowsOf(await read(content)), { places: PLACES, faults: [] }));
  }

  it("reports bad rows by their line in the file, and keeps the others", async () => {
    const list = await read(
      [
        "Title",
        "",
        "lat,lon,name,tz",
        '1,2,"Two\nlines"',
        ",,Abbreviated,CST",
        "",
        "95,2,North",
        '1,2,"Open',
        "5200000,950000,Metres",
        "1,5,2,5,Commas",
        "1,,Half",
        ",,,UTC",
        ",,Nowhere",
        "33°30′S,70.5 W,Last",
      ].join("\n"),
    );
    assert.deepEqual(list.places, [
      { name: "Two\nlines", longitude: 2, latitude: 1 },
      { name: "Last", longitude: -70.5, latitude: -33.5 },
    ]);
    assert.deepEqual(faultsOf(list), [
      "6 ambiguous timeZone",
      "8 badValue latitude",
      "9 cells",
      "10 metres",
      "11 cells",
      "12 missing longitude",
      "13 missing name",
      "14 missing timeZone / city / longitude, latitude",
    ]);
  });

  it("takes features in degrees and in Web Mercator", async () => {
    const [x, y] = proj4("EPSG:3857", [8.5, 47.4]);
    const feature = (coordinates) => ({
      type: "Feature",
      properties: { Name: "A" },
      geometry: { type: "Point", coordinates },
    });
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

  it("says that the code page is a guess where one short name is all there is to go by", async () => {
    const moscow = Buffer.concat([
      Buffer.from("name,tz\n"),
      Buffer.from("cceef1eae2e0", "hex"),
      Buffer.from(",Europe/Moscow"),
    ]);
    assert.equal((await read(moscow)).notes[0].key, "guessedEncoding");
  });

  it("refuses another projection by name", async () => {
    const { key, values } = await refusalOf(readJson({ spatialReference: { wkid: 27700 }, features: [] }));
    assert.deepEqual([key, values.value], ["projection", "WKID 27700"]);
  });

  it("keeps only pictures from the web or as data, and keeps their places", async () => {
    const images = ["a.png", "data:image/png;base64,AA", " java\nscript:alert(1)", "data:text/html,a", "C:\\a.png"];
    const list = await readJson(images.map((image) => ({ name: "A", tz: "UTC", image })));
    assert.deepEqual(
      list.places.map(({ image }) => image),
      ["http://localhost/app/a.png", images[1], undefined, undefined, undefined],
    );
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
    for (const content of ["words", "{}"]) assert.equal((await refusalOf(read(content))).key, "unreadable");
    assert.include(
      (await refusalOf(readJson({ error: { code: 499, message: "Token Required" } }))).values.cause,
      "Token Required",
    );
  });
});

describe("the columns of a list", () => {
  const OSLO = [{ name: "A", longitude: 10.75, latitude: 59.91 }];
  for (const csv of [
    "CityName,LAT_DD,LONG_DD\nA,59.91,10.75",
    "CNTRY_NAME,SITENAME,station_lat,station_long\nNorway,A,59.91,10.75",
    "Long name,Y_COORD,X_COORD\nA,59.91,10.75",
    "name,lat_dms,lat_dec,lon_dms,lon_dec\nA,595436N,59.91,0104500E,10.75",
    'name,"Lat, Long"\nA,"59.91, 10.75"',
    'name,LatLng\nA,"(59.91, 10.75)"',
    "name,the_geom\nA,MULTIPOINT ((10.75 59.91))",
    'Location,Station\n"59.91 N, 10.75 E",A',
    "name,Latitude (N/S),Longitude (negative = W)\nA,59.91,10.75",
  ]) {
    it(`are found in ${csv.split("\n")[0]}`, async () =>
      assert.deepEqual(rowsOf(await read(csv)), { places: OSLO, faults: [] }));
  }

  it("are not guessed among several", async () => {
    assert.equal((await refusalOf(read("name,start_lat,start_lon,end_lat,end_lon\nA,1,2,3,4"))).key, "columns");
  });

  it("give a zone's name before its offset", async () => {
    assert.equal(
      (await read("Name,Timezone,Tz database time zone\nA,-5,America/New_York")).places[0].timeZone,
      "America/New_York",
    );
  });

  it("report a bare pair that fits both ways, an offset that misses summer time, and a row of sums", async () => {
    const list = await read('name,coordinates,tz\nRome,"41.9, 12.5",\nOmaha,41.26 N 95.94 W,UTC-6\nTotal,10 N 20 E,');
    assert.deepEqual(faultsOf(list), ["2 swapped", "3 farZone", "4 total"]);
    assert.lengthOf(list.places, 2);
  });
});

describe("a file that is no text", () => {
  const TABLE = { 2: ["name", "tz"], 3: ["A", "UTC"], 5: ["B", "Mars"] };

  it("tells the bad rows of a workbook by their number, however far its formatting reaches", async () => {
    const list = await read(workbookOf(`${sheetXml(TABLE)}<row r="1048576"><c r="XFD1048576" s="0"/></row>`));
    assert.deepEqual([list.places.length, faultsOf(list)], [1, ["5 badValue timeZone"]]);
  });

  it("is refused for what it unpacks to, whatever it says of itself", async () => {
    const large = Buffer.from(workbookOf(sheetXml(TABLE) + " ".repeat(11 * 2 ** 20)));
    const SIZE_BEFORE_NAME = 8;
    large.writeUInt32LE(100, large.indexOf("xl/worksheets/sheet0.xml") - SIZE_BEFORE_NAME);
    const sparse = workbookOf(`${sheetXml(TABLE)}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`);
    for (const content of [large, sparse]) assert.equal((await refusalOf(read(content))).key, "tooLargeUnpacked");
  });

  it("is named by its format", async () => {
    for (const [content, format] of [
      [Buffer.from("d0cf11e0a1b11ae1", "hex"), ".xls"],
      [zipOf({ "a.shp": "" }), "Shapefile"],
      [zipOf({ "content.xml": "" }), "OpenDocument"],
      ["%PDF-1.7", "PDF"],
      ["<!doctype html><title>Sign in</title>", "HTML"],
    ])
      assert.include((await refusalOf(read(content))).values.format, format);
  });
});

describe("the day at a place", () => {
  it("can be two dates from the viewer's", () => {
    const epochMs = Date.parse("2024-01-15T10:30Z");
    const days = ["Pacific/Kiritimati", "UTC", "Pacific/Pago_Pago"].map((zone) =>
      relativeDay("en", zone, "Pacific/Pago_Pago", epochMs),
    );
    assert.deepEqual(days, ["in 2 days", "tomorrow", ""]);
  });

  it("follows the sun where there is a position, and else the hour", () => {
    const polarNoonMs = Date.parse("2024-12-21T11:00Z");
    assert.isFalse(isDayAt([15.6, 78.2], "Europe/Oslo", polarNoonMs));
    assert.isTrue(isDayAt(undefined, "Europe/Oslo", polarNoonMs));
  });
});
