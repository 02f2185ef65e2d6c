import { readFileSync } from "node:fs";
import { readBundle } from "../../build/bundles.mjs";
import { FIELD_NAMES, readConfiguration } from "../../custom/settings/configuration.ts";
import { toMarkup } from "../../custom/settings/markup.ts";
import { findZones, listZones } from "../../custom/settings/zoneSearch.ts";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("a configuration", () => {
  const read = (input, before = {}) => readConfiguration(input, before)?.value;

  it("opens whole as it was stored", () => {
    // Apps keep such files. Add to the fixture, and never change what it has.
    const stored = readFileSync("tests/fixtures/storedSettings.json", "utf8");
    assert.deepEqual(readConfiguration(`\ufeff${stored}`, {}), { value: JSON.parse(stored), faults: {} });
    assert.hasAllKeys(JSON.parse(stored), FIELD_NAMES);
  });

  it("drops defaults, the map and what is no JSON, and keeps unknown keys", () => {
    const input = { size: "160", dial: "24", map: { toMap() {} }, onChange() {}, later: { a: [1] }, time: new Date(0) };
    assert.deepEqual(read(input), { dial: 24, later: { a: [1] }, time: "1970-01-01T00:00:00.000Z" });
  });

  it("lets the later of time and live win", () => {
    assert.deepEqual(read({ time: "14:30", live: true }), {});
    assert.deepEqual(read({ live: true, time: "14:30" }), { time: "14:30" });
    assert.hasAllKeys(read({ live: false }), ["time"]);
  });

  it("keeps the last good value of a bad property", () => assert.deepEqual(read({ dial: 13, label: "A" }, { dial: 24 }), { dial: 24, label: "A" }));

  it("is an object and nothing else", () => {
    for (const input of ["{", "[]", "3", 3, [], true]) assert.isUndefined(read(input));
  });

  it("is written as markup that people can read", () => {
    assert.equal(toMarkup({}, "a/B"), '<div data-dojo-type="a/B"></div>');
    assert.equal(toMarkup({ label: "L'Est & co", location: [1, 2] }, "a/B"), `<div data-dojo-type="a/B" data-dojo-props="label: 'L\\'Est &amp; co', location: [1, 2]"></div>`);
  });

  it("has a caption for each property and each output", () => {
    assert.containsAllKeys(readBundle("nls/ClockSettings.js").root, [...FIELD_NAMES, "json", "markup", "dataExpression", "listTemplate"]);
  });
});

describe("the search for a zone", () => {
  const JULY = Date.UTC(2024, 6, 4);
  let zones;
  before(() => void (zones = listZones("en", JULY)));
  const find = (query) => findZones(zones, query, "en", JULY).map(({ zone }) => zone);

  for (const [query, zone] of Object.entries({
    kolkata: "Asia/Kolkata", Calcutta: "Asia/Kolkata", KYIV: "Europe/Kyiv", " São  Paulo": "America/Sao_Paulo", "Zürich": "Europe/Zurich",
    "st. john's": "America/St_Johns", "america/new_y": "America/New_York", nepal: "Asia/Kathmandu", "5:45": "Asia/Kathmandu",
    singapore: "Asia/Singapore", "UTC+2": "+02:00", "Pacific Standard Time": "America/Los_Angeles", "US/Eastern": "US/Eastern", utc: "UTC",
  })) {
    it(`puts ${zone} first for "${query}"`, () => assert.equal(find(query)[0], zone));
  }

  it("goes by the offsets of the day", () => {
    assert.include(find("UTC−4"), "America/New_York");
    assert.notInclude(find("-5"), "America/New_York");
  });

  it("finds nothing for an abbreviation or for punctuation", () => assert.deepEqual(["CST", "(*"].flatMap(find), []));
});
