import { readFileSync } from "node:fs";
import { loadPlaces } from "../../custom/board/files/placeFile.ts";
import { readWrittenPosition } from "../../custom/earth/positionText.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const fixture = (name) => readFileSync(`tests/fixtures/lists/${name}.csv`, "utf8");

/** A list's positions, and the keys of all that is said of it. */
async function read(content) {
  const { places, faults, notes = [], remark } = await loadPlaces(new Blob([content]), "http://localhost/");
  return {
    positions: places.map(({ longitude, latitude }) => [+longitude.toFixed(3), +latitude.toFixed(3)]),
    told: [...faults.map(({ fault }) => fault), ...notes, ...(remark ? [remark] : [])].map(({ key }) => key),
  };
}

describe("a longitude beyond 180", () => {
  for (const [form, content] of Object.entries({
    "in its own column": fixture("longitude-360"),
    "with a letter": "name,lat,lon\nRidge,37.3 N,238.4 E",
    "with a column of minutes": "name,lat_deg,lat_min,lon_deg,lon_min\nRidge,37,18,238,24",
    "in one column with its latitude": 'name,position\nRidge,"238.4, 37.3"',
    "in GeoJSON": JSON.stringify({
      type: "Feature",
      properties: { name: "Ridge" },
      geometry: { type: "Point", coordinates: [238.4, 37.3] },
    }),
  }))
    it(`lies in the west ${form}`, async () =>
      assert.deepEqual(await read(content), { positions: [[-121.6, 37.3]], told: [] }));

  it("lies in the east where it counts westwards", async () =>
    assert.deepEqual((await read("name,lat,lon\nTokyo,35.7,-220.3")).positions, [[139.7, 35.7]]));

  it("is refused beyond 360", async () =>
    assert.deepEqual(await read("name,lat,lon\nRidge,37.3,360.5"), { positions: [], told: ["badValue"] }));

  // The other way round, 30° W and 25° N would be in South Africa.
  it("is not suspected of being a latitude", async () => {
    for (const content of ["name,lat,lon\nBuoy,25,330", 'name,position\nBuoy,"330, 25"'])
      assert.deepEqual(await read(content), { positions: [[-30, 25]], told: [] });
  });

  it("is told as swapped where it stands under the latitude's heading", async () =>
    assert.include((await read("name,lat,lon\nRidge,238.4,37.3\nDenver,255,39.7")).told, "swappedAxes"));
});

describe("minutes or seconds that were rounded up to 60", () => {
  it("carry over in a list", async () =>
    assert.deepEqual(await read(fixture("seconds-60")), { positions: [[-111.6, 31.958]], told: [] }));

  for (const [text, position] of [
    [`31°59'60"N 111°35'60.00"W`, [-111.6, 32]],
    ["31°60′N, 111°60′00″W", [-112, 32]],
    ["31:59:60N 111:35:60W", [-111.6, 32]],
    ["31 59 60 N 111 35 60 W", [-111.6, 32]],
    [`89°59'60"N 179°59'60"E`, [180, 90]],
    ["10° 60,5", [10, 60.5]],
    ["N 59 30 60 E", [60, 59.5]],
  ])
    it(`leave ${text} at ${position}`, () =>
      assert.deepEqual(
        readWrittenPosition(text).map((degrees) => +degrees.toFixed(6)),
        position,
      ));

  it("are refused where no rounding gives them", () => {
    for (const latitude of [`31°57'60.5"N`, `31°57'61"N`, `31°60'30"N`, "31°60.5'N"])
      assert.isUndefined(readWrittenPosition(`${latitude} 111°W`), latitude);
  });
});
