import tzLookup from "@photostructure/tz-lookup";
import fc from "fast-check";
import { cellText, sortRows, timeText, zoneText } from "../../custom/area/cells.ts";
import { toCsv } from "../../custom/area/csv.ts";
import { queryPolygons } from "../../custom/area/geometry.ts";
import { describeLayer, readAddress } from "../../custom/map/features/layer.ts";
import { collectFeatures } from "../../custom/map/features/paging.ts";
import { toRows } from "../../custom/area/rows.ts";
import { QueryFault } from "../../custom/map/features/types.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const WHEN = 1356143707000;
const field = (name, type, more) => ({ name, type: `esriFieldType${type}`, ...more });
const LAYER = {
  geometryType: "esriGeometryPoint",
  displayField: "NAME",
  timeInfo: { startTimeField: "WHEN" },
  dateFieldsTimeReference: { timeZone: "Pacific Standard Time" },
  typeIdField: "kind",
  types: [
    { id: 1, name: "Wildfire", domains: { CAUSE: { codedValues: [{ code: 7, name: "Lightning" }] } } },
    { id: 2, name: "Flood" },
  ],
  fields: [
    field("FID", "OID"),
    field("Shape", "Geometry"),
    field("NAME", "String", { alias: "Fire name" }),
    field("AREA_", "Double"),
    field("KIND", "Integer"),
    field("CAUSE", "Integer"),
    field("WHEN", "Date"),
    field("DAY", "DateOnly"),
    field("CLOCK", "TimeOnly"),
    field("STAMP", "TimestampOffset"),
  ],
};
const layerWith = (options, json) => describeLayer({ ...LAYER, ...json }, options, "url");
const zonesAt = async (positions) =>
  positions.map(([longitude, latitude]) => ({ zone: tzLookup(latitude, longitude), approximate: false }));
const rowsOf = (layer, list, geometry = { x: 121.47, y: 31.23 }) =>
  toRows(
    layer,
    list.map((attributes) => ({ attributes, geometry })),
    { wkid: 4326 },
    zonesAt,
  );
const plain = (text) => text.replace(/\s/g, " ");

describe("an area's layer", () => {
  it("takes field names as a list or as typed, in any case, and by alias", () => {
    for (const outFields of [
      ["NAME", "AREA_"],
      "name,area_",
      " Name ; AREA_, ",
      '["NAME", "AREA_"]',
      "name area_",
      "fire name, area_, NAME",
    ]) {
      assert.deepEqual(
        layerWith({ outFields }).fields.map(({ name }) => name),
        ["NAME", "AREA_"],
        outFields,
      );
    }
    for (const outFields of ["*", "", [], null]) assert.lengthOf(layerWith({ outFields }).fields, 9);
  });

  it("leaves out the object id on request, unless it is named or there is nothing else to show", () => {
    const fields = [field("FID", "OID"), field("AREA_", "Double")];
    const columns = (options, json) =>
      layerWith(options, { fields, displayField: "FID", ...json }).fields.map(({ name }) => name);
    const showObjectId = false;
    assert.deepEqual(columns({}), ["FID", "AREA_"]);
    for (const outFields of ["*", "", "AREA_"]) assert.deepEqual(columns({ showObjectId, outFields }), ["AREA_"]);
    for (const named of [{ outFields: "fid, *" }, { outFields: "FID, AREA_" }, { titleField: "FID" }])
      assert.deepEqual(columns({ showObjectId, ...named }), ["FID", "AREA_"]);
    assert.deepEqual(columns({ showObjectId }, { fields: [fields[0]] }), ["FID"]);
  });

  it("names a field that it lacks", () => {
    for (const option of ["outFields", "timeField", "titleField"])
      assert.throws(() => layerWith({ [option]: "SIZE" }), /unknownField.*SIZE.*AREA_/);
  });

  it("is not a service, a table or a layer that cannot be queried", () => {
    for (const json of [{ geometryType: undefined }, { fields: null }, { capabilities: "Create" }])
      assert.throws(() => layerWith({}, json), /notALayer/);
  });

  it("keeps the token and the filter of a pasted query, and no more", () => {
    assert.deepEqual(
      readAddress(" /a/MapServer/2/query/?where=mag+%3E+4&outFields=*&returnIdsOnly=true&f=pjson&token=t#top"),
      { url: "/a/MapServer/2", parameters: { token: "t" }, where: "mag > 4", time: "" },
    );
  });
});

describe("the polygons to ask a server for", () => {
  /** Clockwise turns count up, as in Esri's rule for outlines and holes. */
  const winding = (rings, [x, y]) =>
    Math.round(
      rings
        .flatMap((ring) =>
          ring.map(([ax, ay], index) => {
            const [bx, by] = ring[(index + 1) % ring.length];
            return -Math.atan2((ax - x) * (by - y) - (ay - y) * (bx - x), (ax - x) * (bx - x) + (ay - y) * (by - y));
          }),
        )
        .reduce((sum, angle) => sum + angle, 0) /
        (2 * Math.PI),
    ) + 0;
  const square = (half) => [
    [-half, -half],
    [half, -half],
    [half, half],
    [-half, half],
  ];

  it("cover what a star covers, in any world, at any width and in either direction", () => {
    const radii = fc.array(fc.integer({ min: 10, max: 80 }), { minLength: 4, maxLength: 12 });
    fc.assert(
      fc.property(
        radii,
        fc.integer({ min: -900, max: 900 }),
        fc.integer({ min: 1, max: 6 }),
        fc.boolean(),
        (lengths, east, stretch, reverse) => {
          const ring = lengths.map((radius, index) => {
            const angle = ((reverse ? -2 : 2) * Math.PI * index) / lengths.length;
            return [east + stretch * radius * Math.cos(angle), radius * Math.sin(angle)];
          });
          const polygons = queryPolygons({ rings: [ring] });
          assert.isTrue(polygons.every(({ rings }) => rings.flat().every(([x]) => Math.abs(x) <= 180)));
          for (let x = -179.37; x < 180; x += 23.9) {
            for (const y of [-41.13, 3.71, 27.77]) {
              const expected = [-4, -3, -2, -1, 0, 1, 2, 3, 4].some((world) => winding([ring], [x + 360 * world, y]));
              assert.equal(
                polygons.some(({ rings }) => winding(rings, [x, y]) > 0),
                expected,
              );
            }
          }
        },
      ),
      { seed: 7, numRuns: 60 },
    );
  });

  it("keep a spatial reference that has only wkt2", () => {
    const spatialReference = { wkt2: 'PROJCRS["WGS 84 / UTM zone 11N",BASEGEOGCRS["WGS 84"]]' };
    const [polygon] = queryPolygons({ xmin: 6e5, ymin: 39e5, xmax: 7e5, ymax: 40e5, spatialReference });
    assert.deepEqual([polygon.spatialReference, polygon.rings[0][0]], [spatialReference, [6e5, 39e5]]);
  });

  it("keep a hole, and an island in it, however the rings run", () => {
    const [{ rings }] = queryPolygons({ rings: [square(2), square(3), square(1)] });
    assert.deepEqual(
      [0, 1.5, 2.5, 4].map((x) => winding(rings, [x, 0.1])),
      [1, 0, 1, 0],
    );
  });

  it("are one world, within the poles, for an extent that shows more", () => {
    const [{ rings }, ...others] = queryPolygons({ xmin: -1e6, ymin: -200, xmax: 1e6, ymax: 200 });
    assert.isEmpty(others);
    assert.deepEqual(
      [0, 1].map((axis) => Math.max(...rings[0].map((vertex) => Math.abs(vertex[axis])))),
      [180, 90],
    );
  });

  it("are refused for what is no area", () => {
    const tooWide = {
      rings: [
        [
          [0, 0],
          [1e12, 0],
          [0, 1],
        ],
      ],
    };
    for (const area of [
      null,
      "x",
      {},
      { x: 1, y: 2 },
      { rings: [] },
      {
        rings: [
          [
            [0, 0],
            [1, NaN],
            [1, 1],
          ],
        ],
      },
      tooWide,
    ]) {
      assert.throws(() => queryPolygons(area), /badValue/);
    }
  });
});

describe("paging", () => {
  const QUIRKS = ["none", "refuses", "ignoresOffset", "overlaps", "shortPages", "emptyPages", "noFlag", "alwaysMore"];

  function server(matches, quirk) {
    const ids = Array.from({ length: matches }, (_, index) => 3 * index + 1);
    const toFeatures = (list) => list.map((id) => ({ attributes: { id } }));
    const limit = quirk === "shortPages" ? 4 : 10;
    return {
      ids: async () => [...ids].reverse(),
      count: async () => matches,
      async features({ objectIds, resultOffset, resultRecordCount }) {
        if (objectIds)
          return {
            features: toFeatures((quirk === "ignoresIds" ? ids : objectIds.split(",").map(Number)).slice(0, limit)),
          };
        if (quirk === "refuses") throw new QueryFault("serverError", { message: "Invalid parameters" }, false);
        if (quirk === "emptyPages") return { features: [], exceededTransferLimit: true };
        const start = quirk === "ignoresOffset" ? 0 : Math.max(0, resultOffset - (quirk === "overlaps" ? 2 : 0));
        const end = start + Math.min(limit, resultRecordCount);
        return {
          features: toFeatures(ids.slice(start, end)),
          exceededTransferLimit: quirk === "noFlag" ? undefined : quirk === "alwaysMore" || end < matches,
        };
      },
    };
  }

  it("gives each match once, and is truncated only past the limit, whatever the server's habits", async () => {
    for (const quirk of QUIRKS)
      for (const canPage of [true, false])
        for (const filters of [[{}], [{}, {}]]) {
          for (const matches of [0, 1, 10, 19, 20, 21, 25, 26, 45])
            for (const maxFeatures of [1, 20, 25]) {
              const { features, truncated } = await collectFeatures(server(matches, quirk), filters, {
                idField: "id",
                pageSize: 10,
                canPage,
                maxFeatures,
              });
              assert.deepEqual(
                [features.map(({ attributes }) => attributes.id), truncated],
                [
                  Array.from({ length: Math.min(matches, maxFeatures) }, (_, index) => 3 * index + 1),
                  matches > maxFeatures,
                ],
                JSON.stringify({ quirk, canPage, matches, maxFeatures }),
              );
            }
        }
  });

  it("ends, and says that rows are missing, where a server only ever sends its first page", async () => {
    const { features, truncated } = await collectFeatures(server(25, "ignoresIds"), [{}], {
      idField: "id",
      pageSize: 10,
      canPage: false,
      maxFeatures: 99,
    });
    assert.deepEqual([features.length, truncated], [10, true]);
  });
});

describe("an area's rows", () => {
  it("show each kind of time for what it is", async () => {
    const cases = [
      ["WHEN", WHEN, "instant", "22 Dec 2012, 10:35:07"],
      ["WHEN", 0, "instant", "1 Jan 1970, 8:00:00"],
      ["WHEN", null, "none", ""],
      ["WHEN", 9e18, "none", ""],
      ["DAY", "2012-12-22", "dateOnly", "22 Dec 2012"],
      ["CLOCK", "23:35:07.250", "timeOnly", "23:35:07"],
      ["STAMP", "2012-12-21T18:35:07.120-08:00", "instant", "22 Dec 2012, 10:35:07"],
      ["NAME", "2012-12-22 00:00", "unknownZone", "22 Dec 2012, 0:00:00"],
      ["NAME", "01/02/2012", "none", ""],
      ["AREA_", WHEN, "instant", "22 Dec 2012, 10:35:07"],
      ["AREA_", 20121222, "dateOnly", "22 Dec 2012"],
      ["AREA_", 2012, "none", ""],
      ["AREA_", 0, "none", ""],
    ];
    for (const [timeField, value, kind, text] of cases) {
      const [row] = await rowsOf(layerWith({ timeField }), [{ [timeField]: value }]);
      assert.deepEqual(
        [row.timeKind, timeText(row, "en-GB").replace(/, 0(\d)/, ", $1"), !!row.time],
        [kind, text, kind === "instant"],
        `${value}`,
      );
      assert.equal(zoneText(row, "en"), kind === "instant" ? "China Standard Time (UTC+8)" : "");
    }
  });

  it("show codes by name, numbers in the locale and dates with their offset", async () => {
    const layer = layerWith({});
    const [row] = await rowsOf(layer, [
      { FID: 123456, NAME: "<b>", AREA_: 12345.1 + 0.2, KIND: 1, CAUSE: 7, WHEN, DAY: "soon", CLOCK: null },
    ]);
    assert.deepEqual(
      layer.fields.map((shown) => plain(cellText(layer, shown, row, "de"))),
      ["123456", "<b>", "12.345,3", "Wildfire", "Lightning", "22. Dez. 2012, 10:35:07 UTC+8", "soon", "", ""],
    );
  });

  it("sort by value, with empty ones last both ways", async () => {
    const layer = layerWith({ outFields: "NAME, AREA_" });
    const rows = await rowsOf(layer, [
      { FID: 1, NAME: "b 10", AREA_: -2, WHEN: 5 },
      { FID: 2 },
      { FID: 3, NAME: "B 9", AREA_: -10, WHEN: -5 },
    ]);
    for (const by of [...layer.fields, "time"]) {
      assert.deepEqual(
        [false, true].map((down) => sortRows(layer, rows, by, down, "en").map((row) => row.attributes.FID)),
        [
          [3, 1, 2],
          [1, 3, 2],
        ],
      );
    }
  });

  it("look up a few zones at a time, and let other tasks run meanwhile", async () => {
    let [open, most, done, doneAtFirstTask] = [0, 0, 0];
    setTimeout(() => (doneAtFirstTask = done));
    const features = Array.from({ length: 10_000 }, (_, index) => ({
      attributes: { WHEN: WHEN + index * 6e4 },
      geometry: { x: 100, y: 30 },
    }));
    const rows = await toRows(layerWith({}), features, { wkid: 4326 }, async (position) => {
      most = Math.max(most, ++open);
      const zone = await zonesAt(position);
      [open, done] = [open - 1, done + 1];
      return zone;
    });
    assert.deepEqual(
      rows.map((row) => +row.time),
      features.map(({ attributes }) => attributes.WHEN),
    );
    assert.isAtMost(most, 6);
    assert.isBelow(doneAtFirstTask, 10_000);
  });
});

describe("an area's CSV", () => {
  const HEADINGS = { localTime: "Local time", timeZone: "Zone", utc: "UTC" };

  it("has a byte order mark, CRLF, quoting, formulas as text and negative numbers as numbers", async () => {
    const layer = layerWith({ outFields: "NAME, AREA_, KIND, WHEN" });
    const rows = await rowsOf(layer, [
      { NAME: '上海, "a"\nb', AREA_: -1.5, KIND: 2, WHEN },
      { NAME: "=1+1\n", AREA_: 0 },
    ]);
    assert.equal(
      toCsv(layer, rows, HEADINGS),
      "\uFEFFFire name,AREA_,KIND,WHEN (UTC),Local time,Zone,UTC\r\n" +
        '"上海, ""a""\nb",-1.5,Flood,2012-12-22 02:35:07,2012-12-22 10:35:07,Asia/Shanghai,2012-12-22 02:35:07\r\n' +
        '"\'=1+1\n",0,,,,Asia/Shanghai,\r\n',
    );
  });

  it("keeps every start of a formula as text, in headings too", async () => {
    for (const text of ["=A1", "+A1", "-2+3", "@SUM(A1)", "\t=A1", " =A1", "＝A1"]) {
      const layer = layerWith({}, { fields: [field("NAME", "String", { alias: text })] });
      const lines = toCsv(layer, await rowsOf(layer, [{ NAME: text }]), HEADINGS)
        .slice(1)
        .split("\r\n", 2);
      for (const line of lines) assert.isTrue(line.startsWith(`"'${text.replace("\t", "\t'")}"`), line);
    }
  });

  it("has a Single with the digits that were stored, as the table has", async () => {
    const layer = layerWith({}, { fields: [field("DEPTH", "Single"), field("EXACT", "Double")] });
    const rows = await rowsOf(layer, [{ DEPTH: 0.100000001490116, EXACT: 0.100000001490116 }]);
    assert.include(toCsv(layer, rows, HEADINGS), "\r\n0.1,0.100000001490116,");
    assert.equal(cellText(layer, layer.fields[0], rows[0], "en"), "0.1");
  });

  it("starts no cell with a formula where the separator is a semicolon or a tab", async () => {
    const layer = layerWith({ outFields: "AREA_, NAME" });
    const rows = await rowsOf(
      layer,
      ["a;=1+1", "a;=1+1;b", "a\t@SUM(A1)", "a\n+1+1", 'a;"=1+1', "a; -1+1"].map((NAME) => ({ AREA_: 1, NAME })),
    );
    const csv = toCsv(layer, rows, HEADINGS);
    assert.include(csv, `1,"a;'=1+1",`);
    for (const cell of csv.split(/[;\t\r\n]/)) assert.notMatch(cell, /^[ "]*[=+\-@]/);
  });

  it("gives no zone and no UTC for a time that is no instant, and a true offset at sea", async () => {
    const line = async (layer, ...args) => toCsv(layer, await rowsOf(layer, ...args), HEADINGS).split("\r\n")[1];
    const options = { outFields: "NAME" };
    assert.equal(
      await line(layerWith(options, { datesInUnknownTimezone: true }), [{ NAME: "a", WHEN }]),
      "a,2012-12-22 02:35:07,,",
    );
    assert.equal(
      await line(layerWith(options), [{ NAME: "a", WHEN }], { x: -135, y: 20 }),
      "a,2012-12-21 17:35:07,UTC-09:00,2012-12-22 02:35:07",
    );
  });
});
