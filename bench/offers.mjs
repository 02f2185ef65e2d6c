// What real places and seeded slips are offered as a zone: as `set` returns, and once the towns have loaded.
import { readGenerated } from "../build/generated.mjs";
import { compileSource, importCode } from "../build/source.mjs";
import * as sample from "../tests/time/zoneOfferSample.mjs";

const { readZoneInput, placeFinder } = await importCode(compileSource("time/zoneInput", "earth/placeZones"));
const zonesOfPlace = placeFinder(await readGenerated("placeZones"));

function atOnce(text) {
  const answer = readZoneInput(text, "timeZone");
  return typeof answer === "string" ? undefined : sample.offeredBy(answer);
}

const later = (text) => atOnce(text) && (zonesOfPlace(text).length ? zonesOfPlace(text) : atOnce(text));

const towns = sample.townsOf(1000).map((town) => ({ ...sample.townCase(town), people: town.population }));
const large = towns.filter(({ people }) => people >= 15_000);
const sets = {
  "200 largest cities": towns.slice(0, 200),
  "towns of 15,000": large,
  "the same, as Area/Town": large.map(sample.withArea),
  "smaller towns": towns.slice(large.length),
  regions: sample.regionCases(),
  countries: sample.countryCases(),
  "countries, as … Time": sample.countryCases().map(({ text, zones }) => ({ text: `${text} Time`, zones })),
  "one slip in a zone": sample.slipCases({ count: 5000, seed: 1 }),
  "two slips in a zone": sample.slipCases({ count: 5000, seed: 2, slips: 2 }),
  "one slip in a city": sample.slipCases({ count: 5000, seed: 3, asCity: true }),
};

for (const [when, offersFor] of Object.entries({ "At once": atOnce, Later: later })) {
  const counts = {};
  for (const [name, cases] of Object.entries(sets)) {
    const texts = sample.judge(cases, offersFor);
    if (texts.wrong.length) console.log(`${when}, wrong for ${name}: ${texts.wrong.slice(0, 30).join(" · ")}`);
    counts[name] = Object.fromEntries(Object.entries(texts).map(([outcome, { length }]) => [outcome, length]));
  }
  console.table(counts);
}
