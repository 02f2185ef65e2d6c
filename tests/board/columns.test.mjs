import { readFileSync } from "node:fs";
import { loadPlaces } from "../../custom/board/files/placeFile.ts";
import { doubtClaims } from "../../custom/board/columns/zoneDoubts.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const fixture = (name) => readFileSync(`tests/fixtures/lists/${name}.csv`, "utf8");
const read = (content, fields) => loadPlaces(new Blob([content]), "http://localhost/", { fields });
const refusalOf = (content) => read(content).catch((problem) => problem);
const keysOf = (problems = []) => problems.map(({ key }) => key);
const positionsOf = ({ places }) => places.map((place) => [+place.longitude.toFixed(3), +place.latitude.toFixed(3)]);

function objectsOf(csv) {
  const [header, ...rows] = csv
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const typed = (cell) => (/^-?[1-9][\d.]*$/.test(cell) ? +cell : cell);
  return rows.map((cells) => Object.fromEntries(header.map((key, index) => [key, typed(cells[index])])));
}
const featuresOf = (csv, key) => objectsOf(csv).map((values) => ({ [key]: values, geometry: null }));

for (const [format, write] of Object.entries({
  CSV: (csv) => csv,
  JSON: (csv) => JSON.stringify(objectsOf(csv)),
  GeoJSON: (csv) => JSON.stringify({ type: "FeatureCollection", features: featuresOf(csv, "properties") }),
  "a feature set": (csv) => JSON.stringify({ features: featuresOf(csv, "attributes") }),
})) {
  describe(`the values in ${format}`, () => {
    const readAs = (csv, fields) => read(write(csv), fields);

    for (const csv of [
      "name,Latitude,NS,Longitude,EW\nLima,12.05,S,77.04,W",
      "name,Latitude,NS,Longitude,EW\nLima,-12.05,S,-77.04,W",
      "name,lat_deg,lat_dir,lon_deg,lon_dir\nLima,12.05,south,77.04,West",
      "name,Lat (N/S),Lat,Long (E/W),Long\nLima,S,12.05,W,77.04",
      "name,lat,lon,a,b\nLima,12.05,77.04,S,W",
      "name,lat,lon,Hemisphere\nLima,12.05,77.04,SW",
      "name,LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\nLima,12,3,0,S,77,2,24,W",
      "name,LATDEG,LATMIN,LATSEC,LONGDEG,LONGMIN,LONGSEC\nLima,-12,3,0,-77,2,24",
      "name,Lat (deg),Lat (min),Lon (deg),Lon (min)\nLima,-12,3 min,-77,2.4′",
      "name,lat,lon,lat_min,lon_min\nLima,-12.05,-77.04,13,78",
      "name,lat,lon\nLima,–12.05,—77.04",
      "name,lat,Longitude (W)\nLima,‐12.05,‑77.04",
      "name,Latitude,NS,Longitude,EW\nLima,１２．０５,Ｓ,７７．０４,Ｗ",
      "name,Latitude,NS,Longitude,EW\nLima,12.05,−,77.04,−",
      "name,Lat,Min,Long,Min.\nLima,－１２,３,－７７,２．４",
      "name,lat,lon,a,b\nLima,–12.05,–77.04,N,E",
      "name,LatLng,tz\nLima,（－１２º３′； －７７．０４）,—",
      "name,lat,lon,size,direction\nLima,-12.05,-77.04,S,E",
      "X,Y,NAME,LAT_DD,LONG_DD\n-8576054,-1351399,Lima,-12.05,-77.04",
      "X,Y,NAME,WKT\n-8576054,-1351399,Lima,POINT (-77.04 -12.05)",
    ]) {
      it(`put Lima in Peru: ${csv.replace("\n", " / ")}`, async () => {
        const list = await readAs(csv);
        assert.deepEqual([positionsOf(list), list.faults, list.notes], [[[-77.04, -12.05]], [], []]);
      });
    }

    it("keep the sign of zero degrees", async () => {
      const list = await readAs("name,lat,lat_min,lon,lon_min\nLondon,51,30,-0,6");
      assert.deepEqual(positionsOf(list), [[-0.1, 51.5]]);
    });

    it("keep the signs under NS away from the longitude", async () => {
      const list = await readAs("name,lat,NS,lon,EW\nNairobi,1.28,-,36.82,+\nDenver,39.74,+,104.99,-");
      assert.deepEqual(positionsOf(list), [
        [36.82, -1.28],
        [-104.99, 39.74],
      ]);
    });

    it("take a dash among the letters of hemispheres for an empty cell, and tell of it", async () => {
      const list = await readAs("name,lat,NS,lon,EW\nLima,12,S,77,W\nOslo,59.9,—,10.7,E\nBergen,60.4,-,5.3,E");
      assert.deepEqual(
        list.places.map(({ latitude }) => latitude),
        [-12, 59.9, 60.4],
      );
      assert.deepEqual(keysOf(list.faults.map(({ fault }) => fault)), ["missing", "missing"]);
    });

    it("are shown and quoted as they are written", async () => {
      const { places, faults } = await readAs("name,lat,lon,note\nＰ１ – Nº 5,59.9,10.7,20 m²\nFar,－９５,10.7,");
      assert.include(places[0], { name: "Ｐ１ – Nº 5", note: "20 m²" });
      assert.equal(faults[0].fault.values.value, "－９５");
    });

    it("tell of a piece that is wrong, missing or at odds with the sign", async () => {
      const { faults } = await readAs(
        "name,lat,lat_min,lat_dir,lon\nA,12,75,S,-77\nB,-12,3,N,-77\nC,12,3,down,-77\nD,12,3,,-77\nE,12,,S,-77",
      );
      assert.deepEqual(
        faults.map(({ name, fault }) => `${name} ${fault.key}`),
        ["A badValue", "B ambiguous", "C badValue", "D missing", "E missing"],
      );
    });

    it("add the pieces to the columns that the app names, and tell what was read", async () => {
      const list = await readAs(fixture("dms-columns"), { latitude: "Lat", longitude: "Long" });
      assert.deepEqual(positionsOf(list), [[-77.033, -12.05]]);
      assert.deepEqual(list.columns, {
        found: ["City", "Lat", "Lat Min", "N/S", "Long", "Long Min", "E/W"],
        read: {
          name: "City",
          latitude: "Lat",
          latitudeMinutes: "Lat Min",
          latitudeHemisphere: "N/S",
          longitude: "Long",
          longitudeMinutes: "Long Min",
          longitudeHemisphere: "E/W",
        },
      });
    });

    it("prefer zone names to offsets, under any heading", async () => {
      for (const csv of ["name,tz,olsen\nA,0,Europe/London", "name,where\nA,Europe/London"])
        assert.equal((await readAs(csv)).places[0].timeZone, "Europe/London");
      assert.equal((await readAs(fixture("tzone-only"))).columns.read.timeZone, "tzone");
    });

    it("do not let an unknown column of zones overrule the position", async () => {
      assert.isUndefined((await readAs("name,lat,lon,head office\nA,59.9,10.7,Asia/Tokyo")).places[0].timeZone);
    });

    it("name the rows by their city only while it tells them apart", async () => {
      const namesIn = async (csv) => (await readAs(csv)).places.map(({ name }) => name);
      assert.deepEqual(await namesIn(fixture("facility-city")), ["Pump 4", "Pump 5"]);
      assert.deepEqual(await namesIn(fixture("facility-city").replace("Tulsa", "Bixby")), ["Bixby", "Tulsa"]);
    });

    it("show once that latitude and longitude are swapped, and not where they are right", async () => {
      const swapped = fixture("lat-lon-swapped");
      assert.deepEqual(keysOf((await readAs(swapped)).notes), ["swappedAxes"]);
      assert.isEmpty((await readAs(swapped.replace("latitude,longitude", "longitude,latitude"))).notes);
      assert.isEmpty((await readAs("name,lat,lon\nLongyearbyen,78.22,15.63\nBuoy,30.1,-40.2")).notes);
      assert.equal((await readAs("name,lat,lon\nDenver,-104.99,39.74")).remark.key, "swappedAxes");
    });

    it("doubt a misleading Windows name once", async () => {
      const { notes } = await readAs("name,tz\nA,Arabian Standard Time\nB,Arabian Standard Time");
      assert.deepEqual(keysOf(notes), ["ambiguousZone"]);
    });
  });
}

describe("a feature in metres", () => {
  const feature = { attributes: { name: "Depot", LAT: 39.74, LON: -104.99 }, geometry: { x: 500857, y: 4398900 } };

  it("is placed by its columns in degrees, whether or not it names its projection", async () => {
    for (const spatialReference of [undefined, { wkid: 26913 }])
      assert.deepEqual(positionsOf(await read(JSON.stringify({ spatialReference, features: [feature] }))), [
        [-104.99, 39.74],
      ]);
  });
});

describe("a table", () => {
  it("has its minutes read under a merged heading", async () => {
    const list = await read("name,Latitude,,,Longitude,,\nLima,12,3,S,77,2.4,W");
    assert.deepEqual(positionsOf(list), [[-77.04, -12.05]]);
  });

  for (const [content, key] of [
    ["", "emptyFile"],
    ["\ufeff \r\n\r\n", "emptyFile"],
    ["name,lat,lon\n", "headerOnly"],
    ["Hospital,City\n", "headerOnly"],
    ["Oslo,59.9,10.7\nLima,-12,-77", "noHeader"],
    ["Oslo;59,9;10,7", "noHeader"],
    ["Oslo\tEurope/Oslo", "noHeader"],
    ["Stelle;Hoch;Rechts\nOslo;59,9;10,7", "columns"],
  ]) {
    it(`is refused with ${key} as ${JSON.stringify(content)}`, async () =>
      assert.equal((await refusalOf(content)).key, key));
  }

  it("has no value where a database wrote \\N", async () => {
    const { places, faults } = await read("name,tz,lat,lon,note\nOslo,\\N,59.9,10.7,\\N");
    assert.deepEqual([places, faults], [[{ name: "Oslo", longitude: 10.7, latitude: 59.9 }], []]);
  });
});

describe("a zone beside a position", () => {
  const START_OF_2024 = Date.UTC(2024, 0);
  /** These places are far from any border, so they need no tile. */
  const [MADRID, KANSAS] = ["40.4,-3.7", "38.5,-97.5"];
  const listOf = (...rows) => read(["name,tz,lat,lon", ...rows].join("\n"));
  const doubtsOf = async (...rows) => doubtClaims((await listOf(...rows)).claims, START_OF_2024);

  it("is doubted where the time differs in any season", async () => {
    const doubts = await doubtsOf(`A,Europe/Lisbon,${MADRID}`, `B,America/Regina,${KANSAS}`, `C,GMT,${MADRID}`);
    assert.deepEqual(
      doubts.map(({ key, values }) => `${key} ${values.value} ${values.zone}`),
      [
        "zoneDiffers Europe/Lisbon Europe/Madrid",
        "summerTime America/Regina America/Chicago",
        "zoneDiffers GMT Europe/Madrid",
      ],
    );
  });

  it("is not doubted where it keeps the same time, is spelled UTC or sails", async () => {
    assert.isEmpty(await doubtsOf(`A,Europe/Paris,${MADRID}`, `B,utc,${KANSAS}`, "C,Europe/Lisbon,40,-20"));
  });

  it("is summed up for many rows, while the first far ones stay faults", async () => {
    const { faults, claims } = await listOf(...Array(40).fill(`A,Asia/Tokyo,${MADRID}`));
    const doubts = await doubtClaims(claims, START_OF_2024);
    assert.deepEqual([faults.length, keysOf(doubts), doubts[0].values.count], [5, ["zonesDiffer"], 40]);
  });
});
