import { readPlaceList } from "../../custom/board/files/placeJson.ts";
import { placeTowns } from "../../custom/board/townRows.ts";
import { loadTownFile } from "./townFiles.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const readAtOnce = (rows) => readPlaceList(rows, { baseUrl: "http://localhost/", source: "places" });
const read = (rows) => placeTowns(readAtOnce(rows), loadTownFile);
const zonesOf = ({ places }) => places.map(({ name, timeZone }) => `${name} ${timeZone}`);
const faultsOf = ({ faults }) => faults.map(({ row, fault }) => `${row} ${fault.key}`);

describe("rows that name their towns", () => {
  it("keep their order among other rows, and so do their faults", async () => {
    const list = await read([
      { name: "A", city: "Oslo", country: "Norway" },
      { name: "B", timeZone: "Asia/Tokyo" },
      { name: "C", city: "Portland", country: "USA" },
      { name: "D", timeZone: "Mars" },
      { name: "E", city: "Lima", country: "Peru" },
      { name: "F", timeZone: "UTC" },
    ]);
    assert.deepEqual(zonesOf(list), ["A Europe/Oslo", "B Asia/Tokyo", "E America/Lima", "F UTC"]);
    assert.deepEqual(faultsOf(list), ["3 whichTown", "4 badValue"]);
    assert.include(list.faults[0].fault.values.examples, "Portland, Oregon, US · Portland, Maine, US");
  });

  it("get the town's name and position, and keep their notes", async () => {
    const { places } = await read([{ name: "Gulf", city: "Pensacola", state: "FL", country: "US", note: "Sales" }]);
    const town = {
      foundTown: "Pensacola, Florida, US",
      timeZone: "America/Chicago",
      longitude: -87.22,
      latitude: 30.42,
    };
    assert.deepEqual(places, [{ name: "Gulf", note: "Sales", ...town }]);
  });

  it("need no towns where they have a zone or a position", () => {
    const { places, townRows } = readAtOnce([
      { name: "A", city: "Oslo", country: "Norway", timeZone: "Asia/Tokyo" },
      { name: "B", city: "Oslo", country: "Norway", longitude: 139.7, latitude: 35.7 },
    ]);
    assert.isEmpty(townRows);
    assert.deepEqual(places, [
      { name: "A", timeZone: "Asia/Tokyo" },
      { name: "B", longitude: 139.7, latitude: 35.7 },
    ]);
  });

  it("stand in for a bad zone or position, which is still told", async () => {
    const list = await read([
      { name: "A", city: "Oslo", country: "NO", timeZone: "Mars" },
      { name: "B", city: "Lima", country: "PE", longitude: 0, latitude: 0 },
    ]);
    assert.deepEqual(zonesOf(list), ["A Europe/Oslo", "B America/Lima"]);
    assert.deepEqual(faultsOf(list), ["1 badValue", "2 nowhere"]);
  });

  it("are found by their own name only where that is a large town", async () => {
    const list = await read([
      { name: "Calgary", country: "Canada" },
      { name: "Support", country: "Germany" },
      { name: "Plains", country: "Canada" },
    ]);
    assert.deepEqual(
      list.places.map(({ foundTown }) => foundTown),
      ["Calgary, Alberta, Canada", "Germany"],
    );
    assert.deepEqual(faultsOf(list), ["3 severalTimes"]);
  });

  it("leave the zone to the position where two overlap", async () => {
    const [place] = (await read([{ name: "Depot", city: "Kashgar", country: "China" }])).places;
    assert.hasAllKeys(place, ["name", "foundTown", "longitude", "latitude"]);
  });

  it("have one note for the cities that were taken over small namesakes", async () => {
    const { notes } = await read(
      ["Perth, Australia", "Houston, USA", "Perth, Australia"].map((city) => ({ name: "A", city })),
    );
    assert.deepEqual(
      notes.map(({ key, values }) => [key, values.examples]),
      [["largestTaken", "Perth, Western Australia, Australia · Houston, Texas, US"]],
    );
  });
});

describe("a country in place of a zone", () => {
  it("gives the time of the row's town", async () => {
    const list = await read([
      { name: "A", city: "Ponta Delgada", timeZone: "Portugal" },
      { name: "B", city: "Calgary", timeZone: "Canada" },
      { name: "C", timeZone: "Germany" },
    ]);
    assert.deepEqual(zonesOf(list), ["A Atlantic/Azores", "B America/Edmonton", "C Europe/Berlin"]);
    assert.deepEqual([list.faults, list.notes], [[], []]);
  });

  it("stays as it is where the town keeps the capital's time", async () => {
    const rows = [{ name: "Porto", timeZone: "Portugal" }];
    assert.deepInclude(await read(rows), { places: rows, notes: [] });
  });

  it("keeps its time for a town in another country", async () => {
    const list = await read([{ name: "A", city: "Chicago", country: "USA", timeZone: "Portugal" }]);
    assert.deepEqual(zonesOf(list), ["A Portugal"]);
  });

  it("is never read in silence if the country has several times", async () => {
    const names = new Intl.DisplayNames("en", { type: "region" });
    const several = "AU BR CA CD CL EC ES FM GL ID KI MN MX NZ PF PG PT RU UA US".split(" ");
    for (const code of several) {
      for (const timeZone of [code, names.of(code)]) {
        const { faults, notes } = await read([{ name: "Head office", timeZone }]);
        assert.lengthOf([...faults, ...notes], 1, timeZone);
      }
    }
  });
});
