import { readFileSync } from "node:fs";
import { loadPlaces } from "../../custom/board/files/placeFile.ts";
import { Outage } from "../../custom/board/placeList.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const fixture = (name) => JSON.parse(readFileSync(`tests/fixtures/lists/${name}`, "utf8"));
const read = (json) => loadPlaces(new Blob([JSON.stringify(json)]), "http://localhost/").catch((problem) => problem);
const positionsIn = async (json) =>
  (await read(json)).places.map(({ longitude, latitude }) => [+longitude.toFixed(2), +latitude.toFixed(2)]);

const OSLO = [10.75, 59.91];

describe("a collection of geometries", () => {
  const POINT = { type: "Point", coordinates: OSLO };
  const LINE = { type: "LineString", coordinates: [OSLO, [11, 60]] };
  const collection = (...geometries) => ({ type: "GeometryCollection", geometries });
  const feature = (geometry) => ({ type: "Feature", properties: { name: "Oslo" }, geometry });

  it("is a place where it has one point", async () => {
    for (const json of [
      fixture("collection.geojson"),
      feature(collection(LINE, POINT)),
      feature(collection(collection({ type: "MultiPoint", coordinates: [OSLO] }))),
    ])
      assert.deepEqual(await positionsIn(json), [OSLO]);
  });

  it("is told as a row without a position where it has several points, or none", async () => {
    for (const geometry of [
      collection(POINT, { type: "Point", coordinates: [0, 51] }),
      collection(LINE),
      collection(),
    ]) {
      const { places, faults } = await read(feature(geometry));
      assert.deepEqual([places, faults[0].fault.key], [[], "missing"]);
    }
  });
});

describe("a quantized feature set", () => {
  const inDegrees = (transform, geometry) => ({
    spatialReference: { wkid: 4326 },
    transform: { scale: [0.01, 0.01], translate: [10, 60], ...transform },
    features: [{ attributes: { name: "Oslo" }, geometry }],
  });

  it("has its points and multipoints counted from the corner that it names", async () => {
    for (const json of [
      fixture("quantized.json"),
      inDegrees({}, { x: 75, y: 9 }),
      inDegrees({ originPosition: "upperLeft" }, { points: [[75, 9]] }),
      inDegrees({ originPosition: "lowerLeft", translate: [10, 59] }, { x: 75, y: 91 }),
      inDegrees({ originPosition: "bottomLeft", translate: OSLO }, { x: 0, y: 0 }),
    ])
      assert.deepEqual(await positionsIn(json), [OSLO]);
  });

  it("is refused where its transform makes no sense", async () => {
    for (const transform of [{ originPosition: "middle" }, { scale: [0, 0] }, { translate: null }])
      assert.equal((await read(inDegrees(transform, { x: 75, y: 9 }))).key, "unreadable");
  });
});

describe("an error in a server's answer", () => {
  const errorOf = (code) => ({ error: { code, message: "Sorry" } });

  it("is an outage where it may pass", async () => {
    for (const json of [...[500, 503, "504", 429, 408].map(errorOf), { status: "error", messages: ["Sorry"] }]) {
      const problem = await read(json);
      assert.instanceOf(problem, Outage);
      assert.include(problem.values.cause, "Sorry");
    }
  });

  it("lasts where asking again would not help", async () => {
    const withoutToken = { status: "error", code: 499, messages: ["Token Required"] };
    for (const json of [...[400, 403, 404, 498, 499, undefined].map(errorOf), withoutToken]) {
      const problem = await read(json);
      assert.notInstanceOf(problem, Outage);
      assert.equal(problem.key, "notLoaded");
    }
  });
});
