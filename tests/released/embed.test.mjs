// People have pasted these addresses into dashboards and stories, and every release shows the same clock for them.
import { openUrl, origin } from "../support/site.mjs";
import { recordsOf } from "./releases.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** That address has Berlin's time with a Z. */
const FALSE_MARK =
  "“ddHHmm'Z' MMM yy” in timeFormat marks the time as UTC, but shows another zone’s time. " +
  'Try: timeZone="UTC" · timeFormat="ddHHmmzzzzz MMM yy"';

/** What each address means beyond its settings. Wall times and schedules become instants. */
const MEANINGS = {
  "6a4b384": {
    "no settings": { live: true },
    "every setting": { live: false, resolvedTimeZone: "Asia/Kathmandu" },
    "an offset and wall times": { live: false, time: "2024-07-04T09:00:00.000Z", until: "2024-07-04T12:30:00.000Z" },
    "a location": { live: false, time: "2024-07-04T12:30:00.000Z", resolvedTimeZone: "America/Los_Angeles" },
  },
  "4b64850": {
    "every setting": { live: false, resolvedTimeZone: "Asia/Kathmandu", until: "2024-07-04T11:15:00.000Z" },
    "shifts at an offset, and patterns": { live: false, until: "2024-07-04T20:00:00.000Z", error: FALSE_MARK },
    "a schedule that was typed in German": { live: false, until: "2024-07-08T17:00:00.000Z" },
  },
  "4ec9bfe": { "a countdown in days, and the letter of its zone": { live: false } },
};

for (const [release, stored] of Object.entries(recordsOf("embed.json")))
  describe(`an embed address written by ${release}`, () => {
    let page;
    afterEach(async () => {
      await page?.close();
      page = undefined;
    });

    it("has a meaning to be held to", () => assert.lengthOf(Object.keys(MEANINGS[release]), stored.length));

    Object.entries(MEANINGS[release] ?? {}).forEach(([title, meaning], index) => {
      it(`shows its clock, with ${title}`, async () => {
        const { address, settings } = stored[index];
        const expected = { size: "fit", ...settings, error: "", ...meaning };
        page = await openUrl(`${await origin()}/dist/${address}`);
        await page.waitForFunction(
          (zone) => {
            const clock = document.querySelector("analog-clock");
            return clock && (!zone || clock.resolvedTimeZone === zone);
          },
          { polling: 50 },
          meaning.resolvedTimeZone,
        );
        const held = await page.$eval(
          "analog-clock",
          (clock, names) => JSON.stringify(Object.fromEntries(names.map((name) => [name, clock[name]]))),
          Object.keys(expected),
        );
        assert.deepEqual(JSON.parse(held), expected);
        assert.equal(await page.$eval("[role=alert]", (node) => node.textContent), "");
        assert.deepEqual(page.problems, []);
      });
    });
  });
