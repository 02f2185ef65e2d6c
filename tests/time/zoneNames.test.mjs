import { readRowZone } from "../../custom/board/columns/rowZone.ts";
import { doubtAbout, readField } from "../../custom/settings/configuration.ts";
import { build } from "esbuild";
import { openHtml } from "../support/site.mjs";
import { trueOffsetMinutes, ZONES } from "./releases.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const SEASONS_MS = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)];

const doubtOf = (name, input) => doubtAbout(name, input, readField(name, input).value);

describe("the names that the clock prints for zones", () => {
  /** For each zone and season: its short name, its long one, and the zone that Windows means by the long one. */
  let names;
  before(async (suite) => {
    suite.timeout = 120_000;
    const contents = `
      export { formatZoneName } from "./format";
      export { shortZoneName } from "./shortZoneName";
      export { fromWindowsName } from "./windowsZones";
      export { readZone } from "./zones";`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: "custom/time" },
      bundle: true,
      write: false,
      globalName: "time",
    });
    const page = await openHtml("<!doctype html>");
    await page.evaluate(`${outputFiles[0].text};window.time = time`);
    names = await page.evaluate(
      (zones, seasonsMs) => {
        const { formatZoneName, shortZoneName, fromWindowsName, readZone } = window.time;
        return zones
          .filter((zone) => typeof readZone(zone) === "string")
          .flatMap((zone) =>
            seasonsMs.map((epochMs) => {
              const long = formatZoneName("en", zone, epochMs);
              const windowsZone = fromWindowsName(long)?.replace(/ /g, "_");
              return { zone, epochMs, short: shortZoneName(zone, epochMs), long, windowsZone };
            }),
          );
      },
      ZONES.filter((zone) => zone.includes("/")),
      SEASONS_MS,
    );
    await page.close();
  });

  const shortNamesOf = (wanted) => names.filter(({ zone }) => zone === wanted).map(({ short }) => short);

  it("are short as the tz database has them", () => {
    assert.deepEqual(shortNamesOf("America/Havana"), ["CST", "CDT"]);
    assert.deepEqual(shortNamesOf("Pacific/Guam"), ["ChST", "ChST"]);
    assert.deepEqual(shortNamesOf("Asia/Makassar"), ["WITA", "WITA"]);
  });

  it("have no word of any language in their short form, in winter or in summer", () => {
    const named = names.filter(({ short }) => short);
    assert.isAbove(named.length, 600);
    assert.deepEqual(
      named.filter(({ short }) => !/^([A-Z]{2,5}|ChST)$/.test(short)),
      [],
    );
  });

  it("are doubted where Windows means a zone that never has that time, and nowhere else", () => {
    const known = names.filter(({ windowsZone }) => windowsZone);
    const misleading = known.filter(({ zone, epochMs, windowsZone }) =>
      SEASONS_MS.every((seasonMs) => trueOffsetMinutes(windowsZone, seasonMs) !== trueOffsetMinutes(zone, epochMs)),
    );
    // Which island has this name depends on the browser's age.
    const distinct = (list) => [...new Set([...list.map(({ long }) => long), "Samoa Standard Time"])];
    assert.include(distinct(misleading), "Arabian Standard Time");
    assert.sameMembers(distinct(known.filter(({ long }) => doubtOf("timeZone", long))), distinct(misleading));
  });
});

describe("a Windows name that is also printed for another zone", () => {
  for (const [name, input, zone, other] of [
    ["timeZone", "Arabian Standard Time", "Asia/Dubai", "Asia/Riyadh"],
    ["timeZone", ' "arabian  standard time" ', "Asia/Dubai", "Asia/Riyadh"],
    ["timeZone", "Samoa Standard Time", "Pacific/Apia", "Pacific/Pago_Pago"],
    ["time", "2025-07-04 14:30 Arabian Standard Time", "Asia/Dubai", "Asia/Riyadh"],
    ["until", "17:00 Arabian Standard Time", "Asia/Dubai", "Asia/Riyadh"],
  ]) {
    it(`is taken with a doubt, and can be saved, in ${name} ${input}`, () => {
      assert.isUndefined(readField(name, input).fault);
      const doubt = doubtOf(name, input);
      assert.equal(doubt.key, "ambiguousZone");
      assert.include(doubt.values, { zone, examples: `${zone} · ${other}` });
    });
  }

  it("keeps its Windows meaning in a time and in a place list", () => {
    assert.equal(readField("time", "2025-07-04 14:30 Arabian Standard Time").value, "2025-07-04T10:30:00.000Z");
    assert.equal(readRowZone([{ value: "Arabian Standard Time" }], false).zone, "Asia/Dubai");
  });

  it("casts no doubt on other names for the same zones", () => {
    for (const input of ["Asia/Dubai", "Gulf Standard Time", "Arab Standard Time", "Pacific/Apia", "map", "", null])
      assert.isUndefined(doubtOf("timeZone", input), `${input}`);
    assert.isUndefined(doubtOf("time", "14:30 American Samoa Standard Time"));
  });
});
