// When a page asks again, and how often.
import { reply } from "../../demo/server/serve.mjs";
import { findBrowser } from "../support/browser.mjs";
import { leftToAll } from "../support/site.mjs";
import { failWith, hang, webPage } from "./faults.mjs";
import { element, latePath, latePathsOf, PAGES } from "./settings.mjs";
import { endVisits, visit } from "./visit.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const HOUR_MS = 3600e3;
/** The schedule has 18 attempts in the first hour. */
const MOST_IN_AN_HOUR = 20;

const ONE_OF_EACH_SORT = [
  ["a script", PAGES["the clock dijit"], /zoneLookup/],
  ["a module", PAGES["the element under Trusted Types"], /zoneLookup/],
  ["a fetch", PAGES["the board"], /places\.csv/],
];

describe("a page", () => {
  afterEach(endVisits);

  for (const [sort, setting, pattern] of ONE_OF_EACH_SORT) {
    it(`asks again for ${sort} as soon as the browser comes online`, async () => {
      const site = await visit(setting, await latePath(setting, pattern), failWith(503));
      await site.saysWhatIsMissing();
      site.mend();
      await site.comeOnline();
      await site.heals();
    });

    it(`leaves ${sort} alone after a 404`, async () => {
      const site = await visit(setting, await latePath(setting, pattern), failWith(404));
      await site.saysWhatIsMissing();
      await site.pass(HOUR_MS / 6);
      await site.comeOnline();
      await site.pass(1);
      assert.lengthOf(site.faulted, 1);
    });

    for (const [fault, kind] of [
      [webPage, "a sign-in page"],
      [hang, "a request that hangs"],
    ]) {
      it(`recovers in Firefox from ${kind}, for ${sort}`, async (test) => {
        if (leftToAll || !findBrowser("firefox")) test.skip(leftToAll || "Firefox is not installed: set FIREFOX_BIN");
        const site = await visit({ ...setting, browser: "firefox" }, await latePath(setting, pattern), fault);
        await site.outlasts(fault);
        assert.notInclude(site.errors.join(), "SyntaxError");
      });
    }
  }

  for (const [name, pattern] of [
    ["the clock dijit", /zoneLookup/],
    ["the clock dijit", /borders/],
    ["the element under Trusted Types", /zoneLookup/],
  ]) {
    const setting = PAGES[name];

    it(`keeps connections free while ${pattern.source} hangs time after time, for ${name}`, async () => {
      const site = await visit(setting, await latePath(setting, pattern), hang);
      await site.meetsFault(8, 5000);
      site.mend();
      await site.heals(2000);
    });

    it(`takes a slow answer for ${pattern.source} although all later requests hang, for ${name}`, async () => {
      const path = await latePath(setting, pattern);
      const held = [];
      const site = await visit(setting, path, (request, response) => held.push(response));
      await site.meetsFault(2, 1000);
      site.mend();
      const code = await (await fetch(new URL(path, site.page.url()))).text();
      site.fail(path, hang);
      reply("text/javascript", code)(undefined, held[0]);
      await site.heals(1000);
    });
  }

  for (const [name, setting] of Object.entries(PAGES)) {
    for (const [what, pattern] of Object.entries({ "late file": /./, "file of data": /\/(borders|towns|data)\// })) {
      it(`does not hammer a server that answers each ${what} with its home page, for ${name}`, async () => {
        const paths = (await latePathsOf(setting)).filter((each) => pattern.test(each));
        const site = await visit(setting, paths, webPage);
        await site.saysWhatIsMissing();
        await site.pass(HOUR_MS);
        const counts = paths.map((path) => site.faulted.filter((each) => each === path).length);
        assert.isAtMost(Math.max(...counts), MOST_IN_AN_HOUR, `${paths}: ${counts}`);
        assert.isAbove(Math.max(...counts), 1, "it goes on asking");
        assert.deepEqual(site.errors, []);
      });
    }
  }

  it("asks anew for the language of an element on a map, if that hangs", async () => {
    const setting = { html: element("/dist/element/day-night.js", '<day-night lang="de"></day-night>') };
    const sound = await visit(setting);
    const request = await sound.page.waitForFunction(
      () => performance.getEntriesByType("resource").find(({ name }) => name.includes("DayNight-de"))?.name,
    );
    const site = await visit(setting, new URL(await request.jsonValue()).pathname, hang);
    await site.meetsFault(2, 1000);
    assert.deepEqual(site.errors, []);
  });

  it("drops a board's retry when that is given another list", async () => {
    const site = await visit(PAGES["the board"], "/data/places.csv", failWith(503));
    await site.saysWhatIsMissing();
    await site.page.evaluate(() => void window.widget.set("places", [{ name: "Tokyo", timeZone: "Asia/Tokyo" }]));
    await site.heals(0, /Tokyo/);
    await site.pass(HOUR_MS / 6);
    assert.lengthOf(site.faulted, 1);
  });
});
