// What the host page does on its map: the pin, the keyboard, and room for popups.
import { readFileSync } from "node:fs";
import { covered } from "../support/covered.mjs";
import { goTo, openHostPage, settled } from "../support/hostPage.mjs";
import { luminanceIn, preferScheme } from "../support/pixels.mjs";
import { mapHosts } from "../support/site.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const POPUP = ".esriPopupVisible .esriPopupWrapper, .esri-popup__main-container";
const { features } = JSON.parse(readFileSync("node_modules/vega-datasets/data/earthquakes.json", "utf8"));
const inJapan = features.find(({ properties: { place, mag } }) => mag >= 4 && /Japan/.test(place)).geometry.coordinates;

for (const { version } of mapHosts) {
  describe(`the host page's map on ArcGIS ${version}`, () => {
    let page;
    const boxOf = (selector) => page.$eval(selector, (node) => node.getBoundingClientRect().toJSON());
    const view = () =>
      page.evaluate(() => {
        const { xmin, xmax, ymin, ymax } = window.demo.map.extent;
        return { x: (xmin + xmax) / 2, y: (ymin + ymax) / 2, width: xmax - xmin };
      });
    const pinComesTo = (x, y) =>
      page.waitForFunction(
        (x, y) => {
          const { left, width, bottom } = document.querySelector(".page-pin").getBoundingClientRect();
          return width && Math.hypot(left + width / 2 - x, bottom - y) < 3;
        },
        { polling: 50 },
        x,
        y,
      );

    before(async () => {
      page = await openHostPage({ api: version, prepare: (tab) => tab.setViewport({ width: 1000, height: 640 }) });
      await settled(page);
    });
    after(() => page?.close());

    it("marks a clicked place, through a drag, a zoom and a trip round the world", async () => {
      assert.equal((await boxOf(".page-pin")).width, 0);
      await page.select("#follow", "click");
      await page.mouse.click(400, 250, { delay: 20 });
      await pinComesTo(400, 250);
      const [longitude, latitude] = await page.evaluate(() => window.demo.clock.get("location"));

      await page.mouse.move(600, 400);
      await page.mouse.down();
      // A 4.x view begins its drag only after the first few pixels.
      await page.mouse.move(590, 400, { steps: 3 });
      await page.mouse.move(500, 400, { steps: 3 });
      await page.waitForFunction(() => document.querySelector(".page-pin").getBoundingClientRect().left < 310);
      await page.mouse.up();
      await settled(page);

      const map = await boxOf("#map");
      // At zoom 5 the world is 8,192 px wide.
      for (const turn of [0, 360]) {
        await goTo(page, [longitude + 9 + turn, latitude], 5);
        await pinComesTo(map.left + map.width / 2 - (9 / 360) * 8192, map.top + map.height / 2);
      }
      await page.select("#follow", "center");
      assert.equal((await boxOf(".page-pin")).width, 0);
    });

    it("can be reached with Tab, and then pans and zooms by keys", async () => {
      await goTo(page, [12, 42], 4);
      await page.mouse.move(5, 5);
      await page.focus("#clock");
      await page.keyboard.press("Tab");
      assert.isTrue(await page.evaluate(() => document.activeElement.matches("#map, .esri-view-surface")));
      for (const [key, hasMoved] of [
        ["ArrowRight", (now, before) => now.x > before.x],
        ["ArrowUp", (now, before) => now.y > before.y],
        ["+", (now, before) => now.width < before.width * 0.6],
      ]) {
        const before = await view();
        // A 4.x view pans for as long as the key is down.
        await page.keyboard.down(key);
        await page.waitForFunction(
          `(({ xmin, xmax, ymin, ymax }) => (${hasMoved})({ x: (xmin + xmax) / 2, y: (ymin + ymax) / 2, width: xmax - xmin }, ${JSON.stringify(before)}))(demo.map.extent)`,
          { polling: 50 },
        );
        await page.keyboard.up(key);
        await settled(page);
        assert.isTrue(hasMoved(await view(), before), key);
      }
    });

    it("leaves the arrow keys to a panel, also under the mouse and after an area was drawn", async () => {
      await page.evaluate(async () => void (await window.demo.openPanel("earthquakes")));
      await page.click(".areaQueryButton");
      await page.waitForSelector(".areaQueryButton[aria-pressed=true]");
      await page.keyboard.press("Escape");
      await page.evaluate(async () => void (await window.demo.openPanel("settings")));
      await settled(page);
      const before = await view();
      await page.mouse.move(300, 300, { steps: 2 });
      await page.focus("#settingsPanel summary");
      for (const key of ["ArrowLeft", "ArrowDown", "-"]) await page.keyboard.press(key);
      await settled(page);
      assert.deepEqual(await view(), before);
    });

    for (const [width, height, across, down] of [
      [1280, 800, 0.62, 0.3],
      [360, 640, 0.2, 0.7],
      [740, 340, 0.8, 0.3],
    ]) {
      it(`keeps popups and controls clear of each other at ${width} by ${height}`, async (test) => {
        test.timeout = 180_000;
        await page.setViewport({ width, height });
        await page.evaluate(async () => void (await window.demo.openPanel("earthquakes")));
        await page.waitForFunction(() => window.demo.earthquakes.loaded);
        await settled(page);
        await goTo(page, inJapan.slice(0, 2), 8);
        const map = await boxOf("#map");
        await page.evaluate(
          async (right, down) => void (await window.demo.panBy(right, down)),
          Math.round((across - 0.5) * map.width),
          Math.round((down - 0.5) * map.height),
        );
        await page.waitForFunction(() => !window.demo.map.updating);
        await settled(page);
        await page.mouse.click(map.left + across * map.width, map.top + down * map.height, { delay: 20 });
        await page.waitForSelector("#map td::-p-text(JST)", { visible: true });
        assert.deepEqual(await covered(page), [], "a clicked earthquake");

        await page.evaluate(async () => {
          await window.demo.areaQuery.query({ xmin: 120, ymin: 22, xmax: 123, ymax: 26 });
        });
        await page.$eval(".areaQuery tbody button", (row) => row.click());
        await page.waitForSelector("#map .areaQueryPopup .analogClock", { visible: true });
        assert.deepEqual(await covered(page), [], "a chosen row");
        assert.isTrue(await page.$eval("#clock", (clock) => clock.checkVisibility({ visibilityProperty: true })));
        await settled(page);
        await page.evaluate(() => void window.demo.areaQuery.clear());
      });
    }

    it("has dark popups on the dark page", async () => {
      await preferScheme(page, "dark");
      await page.evaluate(async () => {
        await window.demo.areaQuery.query({ xmin: 120, ymin: 22, xmax: 123, ymax: 26 });
      });
      await page.$eval(".areaQuery tbody button", (row) => row.click());
      await page.waitForSelector("#map .areaQueryPopup .analogClock", { visible: true });
      assert.deepEqual(await covered(page), []);
      await settled(page);
      const { right, top, height } = await boxOf(POPUP);
      const [{ greatest }] = await luminanceIn(page, [{ x: right - 5, y: top + height / 2, width: 2, height: 2 }]);
      assert.isBelow(greatest, 0.1);
      assert.deepEqual(page.problems, []);
    });
  });
}
