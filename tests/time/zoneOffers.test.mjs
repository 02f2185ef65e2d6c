import { readGenerated } from "../../build/generated.mjs";
import { placeFinder } from "../../custom/earth/placeZones.ts";
import { slipsBetween } from "../../custom/time/nearNames.ts";
import { readZoneInput } from "../../custom/time/zoneInput.ts";
import { seeded } from "../support/random.mjs";
import { countryCases, judge, offeredBy, slipCases, townCase, townsOf, withArea } from "./zoneOfferSample.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const zonesOfPlace = placeFinder(await readGenerated("placeZones"));

function atOnce(text) {
  const answer = readZoneInput(text, "timeZone");
  return typeof answer === "string" ? undefined : offeredBy(answer);
}

describe("what a refused zone offers", () => {
  let largest, others;
  before(() => {
    const towns = townsOf(15_000);
    const { pick } = seeded(1);
    largest = towns.slice(0, 200).map(townCase);
    others = Array.from({ length: 600 }, () => townCase(pick(towns)));
  });

  it("is never a wrong time for a city, a town or a country", () => {
    const towns = [...largest, ...others];
    const asTimes = countryCases().map(({ text, zones }) => ({ text: `${text} Time`, zones }));
    const cases = [...towns, ...towns.map(withArea), ...countryCases(), ...asTimes];
    assert.deepEqual(judge(cases, atOnce).wrong, []);
    assert.deepEqual(judge(cases, zonesOfPlace).wrong, []);
  });

  it("is the place's own time once the towns have loaded", () => {
    assert.deepEqual(judge(largest, zonesOfPlace).none, []);
    assert.isBelow(judge(others, zonesOfPlace).none.length, 0.04 * others.length);
  });

  for (const [kind, asCity, share] of [
    ["a zone's name", false, 0.97],
    ["a large city", true, 0.92],
  ]) {
    it(`is what was meant for nearly each slip in ${kind}`, () => {
      // Omsk without its first letter is the abbreviation for Moscow.
      const slips = slipCases({ count: 1000, seed: 4, asCity }).filter(({ text }) => text !== "msk");
      const { right, none, wrong } = judge(slips, atOnce);
      assert.deepEqual(wrong, []);
      assert.isAbove(right.length / (right.length + none.length), share);
    });
  }

  for (const [text, zones] of Object.entries({
    Pensacola: ["America/Chicago"],
    Bombay: ["Asia/Kolkata"],
    "Africa/Durban": ["Africa/Johannesburg"],
    "America/London": ["America/Toronto"],
    "Asia/Durban": [],
    "Europe/Lublin": ["Europe/Warsaw"],
    "Asia/Duba": ["Asia/Riyadh", "Asia/Dubai"],
    "Saint Petersburg": ["Europe/Moscow", "America/New_York"],
    Texas: ["America/Chicago", "America/Denver"],
    Delhi: ["Asia/Kolkata"],
    Central: [],
    Asia: [],
    "West Coast": [],
    constructor: [],
  })) {
    it(`is ${zones.join(" or ") || "nothing"} for "${text}" by the towns`, () =>
      assert.deepEqual(zonesOfPlace(text), zones));
  }

  it("has both zones where a slip is also the name of a village", () =>
    assert.includeMembers(zonesOfPlace("Lydney"), ["Europe/London", "Australia/Sydney"]));
});

describe("the count of slips", () => {
  it("is one for a letter that is added, dropped, changed or swapped", () => {
    for (const typed of ["tokyoo", "okyo", "tokio", "tokoy"]) assert.equal(slipsBetween(typed, "tokyo", 2), 1, typed);
  });

  it("stops at its limit", () => {
    assert.deepEqual(
      [2, 1].map((most) => slipsBetween("durban", "darwan", most)),
      [2, Infinity],
    );
  });
});
