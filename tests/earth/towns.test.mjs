import { Atlas } from "../../custom/earth/towns/Atlas.ts";
import { findTown } from "../../custom/earth/towns/findTown.ts";
import { loadTownFile } from "../board/townFiles.mjs";
import { FULL_WAYS, judge, sampleTowns, SHORT_WAYS } from "../board/townSample.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const atlas = new Atlas(loadTownFile);

/** `text` has bars between the columns for town, region and country. */
function find(text, within = atlas) {
  const [town, region = "", country = ""] = text.split("|");
  return findTown(within, { town, region, country });
}

describe("a town", () => {
  for (const [zone, [longitude, latitude], ...texts] of [
    [
      "America/Los_Angeles",
      [-122.7, 45.5],
      "Portland|OR|USA",
      "PORTLAND|oregon|us",
      "Portland|Ore.|U.S.A.",
      "Portland|US-OR|US",
    ],
    [
      "America/New_York",
      [-70.3, 43.7],
      "Portland|Maine|United States",
      "Portland|ME|",
      "Portland (ME)",
      "Portland Maine",
    ],
    [
      "America/Chicago",
      [-97.7, 30.3],
      "Austin, TX",
      "Austin TX",
      "12 Oak St, Austin, TX 78701, USA",
      "Austin, TX||USA",
    ],
    ["America/Chicago", [-90.2, 38.6], "Saint Louis, MO", "St Louis|Missouri|Vereinigte Staaten"],
    ["America/Denver", [-106.5, 31.8], "El Paso|TX|US"],
    ["America/New_York", [-77, 38.9], "Washington, D.C.", "Washington DC", "Washington|DC|USA"],
    ["America/New_York", [-74, 40.7], "New York, NY", "New York||USA", "ニューヨーク||アメリカ合衆国"],
    ["America/Los_Angeles", [-122.3, 47.6], "Seattle|West|USA"],
    ["America/Toronto", [-79.4, 43.7], "Toronto, ON", "Toronto, CA"],
    ["America/New_York", [-84.4, 33.7], "Atlanta, Georgia"],
    ["Asia/Tbilisi", [44.8, 41.7], "Tbilisi, Georgia"],
    ["America/Puerto_Rico", [-66.1, 18.5], "San Juan|PR|USA", "San Juan, Puerto Rico"],
    ["Pacific/Tahiti", [-149.6, -17.5], "Papeete||France"],
    ["Australia/Perth", [115.9, -32], "Perth, WA", "Perth Western Australia"],
    ["Australia/Sydney", [151.2, -33.9], "Sydney|Northern|Australia"],
    ["Europe/Berlin", [11.6, 48.1], "München|Bayern|Deutschland", "Muenchen||DE", "Munich||DEU", "Мюнхен||Германия"],
    ["Europe/Berlin", [9.2, 48.9], "71634 Ludwigsburg, Germany"],
    ["Europe/London", [-3.2, 56], "Edinburgh||Scotland", "Edinburgh|Midlothian|UK"],
    ["Asia/Tokyo", [135.8, 35], "Kyoto||Japan", "京都市|京都府|日本", "Kyōto||Japan (JP)"],
    ["Asia/Tokyo", [139.7, 35.7], "Tokyo", "東京", "Tokyo|APAC|"],
    ["Asia/Seoul", [127, 37.6], "Seoul, Korea, Republic of", "서울||대한민국"],
  ]) {
    for (const text of texts) {
      it(`is found from “${text}”`, async () => {
        const { zones, position, hasNamesakes } = await find(text);
        assert.deepEqual(zones, [zone]);
        assert.isBelow(Math.hypot(position[0] - longitude, position[1] - latitude), 0.15);
        assert.notOk(hasNamesakes);
      });
    }
  }

  for (const [text, zone] of [
    ["Xyzzyville||France", "Europe/Paris"],
    ["Xyzzyville|Ohio|USA", "America/New_York"],
    ["Xyzzyville, OH", "America/New_York"],
    ["Xyzzyville, Japan", "Asia/Tokyo"],
    ["|Azores|Portugal", "Atlantic/Azores"],
    ["Victoria, Australia", "Australia/Melbourne"],
    ["Japan", "Asia/Tokyo"],
  ]) {
    it(`has its area's time and no position in “${text}”`, async () => {
      const { zones, position } = await find(text);
      assert.deepEqual([zones, position], [[zone], undefined]);
    });
  }

  for (const [kind, ...texts] of [
    ["severalTimes", "Xyzzyville||Spain", "Xyzzyville|TX|USA", "Eucla|WA|Australia", "Ontario||Canada", "||Portugal"],
    [
      "unknownTown",
      "Xyzzyville",
      "No",
      "Muş",
      "Catania, CT",
      "Sorrento, NA",
      "Genève, GE",
      "Motril, Granada",
      "Bogota|LA|",
    ],
    ["unknownCountry", "Oslo||Untied States", "constructor||constructor", "Oslo||ZZ"],
    ["ambiguous", "Nevada||USA", "San Juan||USA", "Hekou|Yunnan|China", "Chicago|NY|US", "Ontario, CA"],
  ]) {
    for (const text of texts)
      it(`is not guessed from “${text}”`, async () => assert.equal((await find(text)).kind, kind));
  }

  it("is told among its namesakes, the largest first", async () => {
    assert.deepEqual((await find("Portland, USA")).choices.slice(0, 2), [
      "Portland, Oregon, US",
      "Portland, Maine, US",
    ]);
  });

  it("is offered in words that find it", async () => {
    for (const text of ["Portland||USA", "Springfield, USA", "London", "Richmond, CA", "Lebanon", "Washington||USA"]) {
      const country = text.split("|")[2] ?? "";
      for (const choice of (await find(text)).choices) {
        const { kind, label } = await find(`${choice}||${country}`);
        assert.equal(kind, "found", choice);
        assert.equal(label.split(",")[0], choice.split(",")[0]);
      }
    }
  });

  it("is taken over far smaller namesakes, and says so", async () => {
    assert.deepInclude(await find("Perth, Australia"), { zones: ["Australia/Perth"], hasNamesakes: true });
  });

  it("has both zones where two overlap", async () => {
    assert.deepEqual((await find("Kashgar||China")).zones, ["Asia/Shanghai", "Asia/Urumqi"]);
  });

  it("needs only the file of its country", async () => {
    const loaded = [];
    const fresh = new Atlas((file) => (loaded.push(file.replace(/^\w+-/, "")), loadTownFile(file)));
    for (const text of ["Austin, TX", "Boise|ID|USA", "Kyoto||Japan", "Xyzzyville||JP"]) await find(text, fresh);
    assert.deepEqual(loaded, ["US.js", "JP.js"]);
  });
});

describe("a seeded sample of 1,500 towns", () => {
  const towns = sampleTowns(1500, 29);

  for (const [way, write] of Object.entries({ ...FULL_WAYS, ...SHORT_WAYS })) {
    it(`has no wrong time in silence with ${way}`, async () => {
      const verdicts = [];
      for (const [index, town] of towns.entries())
        verdicts.push(judge(await findTown(atlas, { region: "", country: "", ...write(town, index) }), town));
      const townsThatAre = (...kinds) => towns.filter((_, index) => kinds.includes(verdicts[index]));
      assert.deepEqual(townsThatAre("wrong"), []);
      if (!(way in FULL_WAYS)) return;
      assert.isAtLeast(townsThatAre("placed", "timed").length, 0.99 * towns.length);
      assert.isAtLeast(townsThatAre("placed").length, 0.96 * towns.length);
    });
  }
});
