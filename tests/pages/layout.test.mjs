// One host page is resized from a phone to a wall, and nothing may cover anything.
import { covered } from "../support/covered.mjs";
import { axeViolations, clickInHeader, openHostPage, settled } from "../support/hostPage.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const PHONES = [
  [360, 640],
  [390, 720],
  [740, 340],
];
const SCREENS = [...PHONES, [1280, 800], [3840, 2160]];
const PANELS = ["board", "earthquakes", "settings", "downloads"];
/** The clocks of the United States change four days later. */
const BEFORE_A_CHANGE = "2024-03-06T12:00Z";

describe("the host page on screens of all sizes", () => {
  let page;
  const resize = (width, height) => page.setViewport({ width, height });
  const openPanel = (name) => page.evaluate(async (name) => void (await window.demo.openPanel(name)), name);
  const boxOf = (selector) => page.$eval(selector, (node) => node.getBoundingClientRect().toJSON());
  const isMenuOpen = () => page.$eval("#menu", (menu) => menu.matches(":popover-open"));

  async function setDirection(dir) {
    await page.select("#language", dir === "rtl" ? "ar-EG" : "en");
    await page.evaluate((dir) => (document.dir = dir), dir);
    await page.waitForFunction(
      (dir) => /\p{sc=Arabic}/u.test(window.demo.clock.noteNode.textContent) === (dir === "rtl"),
      {},
      dir,
    );
  }

  before(async () => {
    page = await openHostPage({ prepare: (tab) => tab.setViewport({ width: 360, height: 640 }) });
    await page.evaluate(async (time) => {
      const { demo } = window;
      // A window in full screen cannot be resized.
      Element.prototype.requestFullscreen = undefined;
      // The map's picture is not in question, and is slow to draw on the largest screen.
      document.querySelector(".esriMapLayers, .esri-view-surface canvas").style.visibility = "hidden";
      demo.map.map?.allLayers.forEach((layer) => (layer.visible = false));
      // The clock then has the most lines.
      demo.clock.set("time", time);
      await demo.openPanel("earthquakes");
      await demo.areaQuery.query({ xmin: 120, ymin: 22, xmax: 123, ymax: 26 });
      await demo.openPanel("board");
    }, BEFORE_A_CHANGE);
    await page.waitForSelector(".clockBoardCard");
    await openPanel();
  });
  after(() => page?.close());

  it("gives the map most of a phone's screen, of the same size whatever the clock says", async () => {
    for (const [width, height] of PHONES) {
      await resize(width, height);
      const box = await boxOf("#map");
      assert.isAbove((box.width * box.height) / (width * height), 0.7, `${width} by ${height}`);
      for (const [timeZone, time] of [
        ["Australia/Eucla", null],
        ["", BEFORE_A_CHANGE],
      ]) {
        await page.evaluate((values) => void window.demo.clock.set(values), { timeZone, time });
        assert.deepEqual(await boxOf("#map"), box);
      }
    }
  });

  it("has a menu on a phone, which works by keyboard and closes once a panel is chosen", async () => {
    await resize(360, 640);
    await page.focus("#menuButton");
    await page.keyboard.press("Enter");
    assert.isTrue(await isMenuOpen());
    assert.deepEqual(await axeViolations(page), []);
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    assert.isFalse(await isMenuOpen());
    await page.click("#boardPanel .page-close");
    assert.deepEqual(await page.evaluate(() => [document.getElementById("drawer").hidden, document.activeElement.id]), [
      true,
      "menuButton",
    ]);
  });

  for (const [width, height] of SCREENS) {
    it(`covers no control at ${width} by ${height}, with each panel and in both directions`, async (test) => {
      test.timeout = 300_000;
      await resize(width, height);
      for (const dir of ["rtl", "ltr"]) {
        await setDirection(dir);
        for (const panel of [...PANELS, undefined]) {
          await openPanel(panel);
          assert.deepEqual(await covered(page), [], `${dir} with ${panel ?? "no panel"}`);
        }
        if (!(await boxOf("#menuButton")).width) continue;
        await page.click("#menuButton");
        assert.deepEqual(await covered(page, "#menu"), [], `${dir} in the menu`);
        await page.keyboard.press("Escape");
      }
    });
  }

  it("keeps the wall's cards apart, also in the week of a clock change", async (test) => {
    test.timeout = 300_000;
    await resize(1280, 800);
    await settled(page);
    for (const [dir, time] of [
      ["ltr", "2024-01-15T12:00Z"],
      ["ltr", BEFORE_A_CHANGE],
      ["rtl", BEFORE_A_CHANGE],
    ]) {
      await page.evaluate((time) => void window.demo.clock.set("time", time), time);
      await setDirection(dir);
      await clickInHeader(page, "#wallButton");
      await page.evaluate((time) => {
        // The map behind the wall need not be drawn for each size.
        document.getElementById("map").style.cssText += "width: 300px; height: 200px";
        for (const clock of require("dijit/registry").findWidgets(document.getElementById("wall")))
          clock.set("time", time);
      }, time);
      await page.waitForFunction(
        (count) => document.querySelectorAll("#wall .analogClockChange:not(:empty)").length === count,
        {},
        time === BEFORE_A_CHANGE ? 2 : 0,
      );
      for (const [width, height] of [[375, 553], ...SCREENS.toReversed()]) {
        await resize(width, height);
        await page.evaluate(async () => {
          // The clocks fit themselves in the frame after they have learnt their size.
          for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        });
        assert.deepEqual(await covered(page, "#wall"), [], `${dir} at ${width} by ${height} on ${time}`);
      }
      await page.click("#wallClose");
      await page.waitForFunction(() => !document.querySelector("#wall .analogClock"));
    }
    assert.deepEqual(page.problems, []);
  });
});
