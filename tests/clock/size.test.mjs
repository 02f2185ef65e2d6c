import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { withAftermathIn } from "../support/aftermath.mjs";
import { dist, openHost, plainDojo } from "../support/site.mjs";

const { describe, it, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the first load of a default clock", () => {
  let page;

  /** What the page has asked for, besides itself and its host. */
  const requested = () =>
    page.requests
      .filter((url) => !url.startsWith("data:"))
      .map((url) => new URL(url).pathname)
      .filter((path) => !/^\/(lib\/|page-\d+\.html$|favicon\.ico$)/.test(path));
  const contents = (path) => readFileSync(path.replace(/^\/dist/, dist));
  const sourceMapOf = (path) => contents(path.replace(/[^/]+$/, /sourceMappingURL=(.+)/.exec(contents(path))[1]));
  const lookUps = () =>
    requested()
      .filter((path) => /\/(chunks|late)\//.test(path))
      .filter((path) => sourceMapOf(path).includes("/borderIndex.ts"));

  beforeEach(async () => {
    page = await openHost(plainDojo[0], { body: '<div id="clock"></div>' });
    await page.evaluate(async () => {
      const [ClockWidget] = await load("custom/ClockWidget");
      window.clock = new ClockWidget({}, "clock");
      window.clock.startup();
    });
    await page.waitForNetworkIdle();
    assert.match(await page.evaluate(() => window.clock.digitalNode.textContent), /\d:\d\d/);
    assert.deepEqual(page.problems, []);
  });
  afterEach(() => page.close());

  it("takes at most 5 requests and 70,000 bytes gzipped, without Dojo", () => {
    const sizes = requested().map((path) => ({ path, bytes: gzipSync(contents(path)).length }));
    const table = sizes.map(({ path, bytes }) => `${bytes} ${path}`).join("\n");
    assert.include(requested(), "/dist/custom/ClockWidget.js");
    assert.isAtMost(sizes.length, 5, table);
    assert.isAtMost(
      sizes.reduce((sum, { bytes }) => sum + bytes, 0),
      70_000,
      table,
    );
  });

  it("leaves the zone look-up until a location is used", async () => {
    await withAftermathIn(page, () =>
      page.evaluate(() => void window.clock.set("timeZone", "Europe/Paris").set("timeZone", "")),
    );
    await page.waitForNetworkIdle();
    assert.deepEqual(lookUps(), []);
    await page.evaluate(() => void window.clock.set("location", [85.32, 27.72]));
    await page.waitForFunction(() => /^Asia\/Kath?mandu$/.test(window.clock.get("resolvedTimeZone")));
    assert.lengthOf(lookUps(), 1);
  });
});
