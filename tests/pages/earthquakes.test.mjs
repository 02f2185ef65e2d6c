import { readFileSync } from "node:fs";
import { axeViolations, goTo, openHostPage } from "../support/hostPage.mjs";
import { luminanceIn, preferScheme } from "../support/pixels.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the host page's earthquakes", () => {
  const { features } = JSON.parse(readFileSync("node_modules/vega-datasets/data/earthquakes.json", "utf8"));
  const nearTaiwan = features.filter(
    ({
      geometry: {
        coordinates: [x, y],
      },
    }) => x > 120 && x < 123 && y > 22 && y < 26,
  );
  let page;
  before(async () => {
    page = await openHostPage();
    await page.click("#earthquakesButton");
    await page.waitForSelector(".areaQuery");
  });
  after(() => page?.close());

  const state = () =>
    page.evaluate(() => {
      const { clock, dayNight } = window.demo;
      return {
        live: clock.get("live"),
        follow: clock.get("follow"),
        times: [+clock.get("time"), +dayNight.get("time")],
      };
    });

  it("tell in their own popup the time where they happened, legibly on a dark page too", async () => {
    await preferScheme(page, "dark");
    const { geometry, properties } = features.find(
      ({ properties: { place, mag } }) => mag >= 4 && /Hokkaido|Japan/.test(place),
    );
    await page.waitForFunction(() => window.demo.earthquakes?.loaded);
    await goTo(page, geometry.coordinates.slice(0, 2), 8);
    const { x, y, width, height } = await (await page.$("#map")).boundingBox();
    const time = new Date(properties.time).toLocaleTimeString("en-US", { timeZone: "Asia/Tokyo", timeStyle: "short" });
    await page.mouse.click(x + width / 2, y + height / 2, { delay: 20 });
    await page.waitForFunction(
      (text) => document.querySelector("#map").innerText.replace(/\s/g, " ").includes(text),
      {},
      `${time.replace(/\s/g, " ")} JST`,
    );
    const cell = await page.waitForSelector("#map td::-p-text(JST)", { visible: true });
    // A popup fades in.
    let contrast = 0;
    for (let look = 0; look < 40 && contrast < 4.5; look++) {
      const [{ least, greatest }] = await luminanceIn(page, [await cell.boundingBox()]);
      contrast = (greatest + 0.05) / (least + 0.05);
    }
    assert.isAtLeast(contrast, 4.5);
    await page.evaluate(() =>
      (window.demo.map.infoWindow?.hide ?? window.demo.map.closePopup).call(
        window.demo.map.infoWindow ?? window.demo.map,
      ),
    );
  });

  it("take the clock and the shade to the chosen event, even while the map has a time", async () => {
    await page.evaluate(() => void window.demo.setMapTime(new Date("2024-07-15T12:00Z")));
    const count = await page.evaluate(
      async () => (await window.demo.areaQuery.query({ xmin: 120, ymin: 22, xmax: 123, ymax: 26 })).length,
    );
    assert.equal(count, nearTaiwan.length);
    await page.click(".areaQuery tbody button");
    await page.waitForFunction(() => window.demo.clock.get("resolvedTimeZone") === "Asia/Taipei");
    const { time } = nearTaiwan[0].properties;
    assert.deepEqual(await state(), { live: false, follow: "none", times: [time, time] });
    assert.include(await page.$eval("#earthquakesPanel", (node) => node.innerText), "U.S. Geological Survey");
    for (const value of ["dark", "light"]) {
      await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
      assert.deepEqual(await axeViolations(page), []);
    }
  });

  it("fit a phone, and go back to now", async () => {
    await page.setViewport({ width: 360, height: 740 });
    const overflow = await page.$$eval("html, header, #drawer", (nodes) =>
      nodes.map((node) => node.scrollWidth - node.clientWidth),
    );
    assert.deepEqual(overflow, [0, 0, 0]);
    await page.click(".timeScrubberNow");
    const { times, ...rest } = await state();
    assert.deepEqual(rest, { live: true, follow: "center" });
    for (const time of times) assert.closeTo(time, Date.now(), 120_000);
    assert.deepEqual(page.problems, []);
  });
});
