// Area query's table and popups in a real copy of Web AppBuilder.
import { screenshot } from "../support/apps.mjs";
import { cannotRun, openApp, SLIDER_START_MS } from "./webAppBuilderApp.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const EARTHQUAKES = "/arcgis/rest/services/Earthquakes/FeatureServer/0";
const DENSE = "/layers/dense/FeatureServer/0";
const AMERICA = { xmin: -160, ymin: 10, xmax: -60, ymax: 70 };

let page;
const waitFor = (probe, ...args) => page.waitForFunction(probe, { polling: 50 }, ...args);
const textOf = (selector) => page.$eval(selector, (node) => node.textContent);
const boxOf = (selector) => page.$eval(selector, (node) => node.getBoundingClientRect().toJSON());
const press = (name) =>
  page.locator(`[settingid="${name}"], .jimu-widget-onscreen-icon[data-widget-name="${name}"]`).click();
const pick = (number) => page.locator(`.areaQuery tbody tr:nth-child(${number}) button`).click();
const rowsAre = (count) =>
  waitFor((count) => !window.query.get("loading") && window.query.bodyNode.rows.length === count, count);

async function search(config, options) {
  page = await openApp({
    land: true,
    pool: [{ id: "AreaQuery", uri: "widgets/AreaQuery/Widget", config }],
    ...options,
  });
  await press("AreaQuery");
  await waitFor(() => (window.query = window.widget("AreaQuery")?.dijit) && true);
  await page.evaluate((area) => window.query.query(area).then(() => {}), AMERICA);
}

/** Waits until a popup is on the map and beside the widget. */
const popupIsClear = (selector) =>
  waitFor((selector) => {
    const nodes = [
      document.querySelector(selector),
      window._viewerMap.root,
      window.widget("AreaQuery").getPanel().domNode,
    ];
    const [popup, map, panel] = nodes.map((node) => node.getBoundingClientRect());
    const isBeside = popup.right <= panel.left || popup.left >= panel.right || popup.bottom <= panel.top;
    return isBeside && popup.width && popup.left >= map.left && popup.right <= map.right && popup.top >= map.top;
  }, selector);

describe("Web AppBuilder: Area query", () => {
  afterEach(async () => {
    if (cannotRun) return;
    const problems = [...page.problems, ...page.errors];
    await page.close();
    assert.deepEqual(problems, []);
  });

  const inApp = (title, run) => it(title, (test) => (cannotRun ? test.skip(cannotRun) : run()));

  for (const [theme, locale] of [
    ["FoldableTheme", "en"],
    ["FoldableTheme", "ar"],
    ["JewelryBoxTheme", "en"],
  ])
    inApp(`fills its panel, and brings a popup out from behind that, in ${theme} (${locale})`, async () => {
      const where = locale === "ar" ? "place LIKE '%Alaska'" : "place LIKE '%Puerto Rico'";
      await search({ url: EARTHQUAKES, where, outFields: ["place", "mag"] }, { theme, locale });
      await pick(1);
      await popupIsClear(".esriPopupWrapper");
      await screenshot(page, `wab-query-${theme}-${locale}`);
      const [card, foot, frame] = await Promise.all([".areaQuery", ".areaQueryFoot", ".clockInPanel"].map(boxOf));
      assert.isAbove(frame.bottom, 740);
      assert.closeTo(card.bottom, frame.bottom, 1);
      assert.isAtMost(foot.bottom, card.bottom);
    });

  for (const mapTime of [true, undefined])
    inApp(`${mapTime ? "follows" : "says that a config without mapTime does not follow"} the Time Slider`, async () => {
      const slider = { uri: "widgets/TimeSlider/Widget", closeable: true, position: { left: 55, top: 15 } };
      await search({ url: DENSE, mapTime }, { onScreen: [slider] });
      await page.evaluate(() => window._viewerMap.getLayer("quakes").show());
      await press("TimeSlider");
      await waitFor(() => window._viewerMap.timeSlider);
      // All incidents happen between the second and the third day's stop.
      for (const [day, count] of [
        [1, 0],
        [2, 6],
      ]) {
        await page.evaluate((day) => {
          window._viewerMap.timeSlider.pause();
          window._viewerMap.timeSlider.setThumbIndexes([day]);
        }, day);
        await waitFor((ms) => +window._viewerMap.timeExtent?.endTime === ms, SLIDER_START_MS + day * 86_400_000);
        await rowsAre(mapTime ? count : 6);
        assert.match(await textOf(".areaQueryTimeNote"), mapTime ? /^Limited to/ : /^Covers all times/);
      }
      await screenshot(page, `wab-query-time-${mapTime}`);
    });

  inApp("follows the arrows of the phone's popup, which has the clock on its page", async () => {
    await search({ url: DENSE }, { viewport: { width: 360, height: 640 } });
    await pick(2);
    await screenshot(page, "wab-query-phone-picked");
    await page.locator(".jimu-panel .foldable-btn").click();
    await popupIsClear(".esriPopupMobile");
    const marker = await page.waitForFunction(() => {
      const shape = window._viewerMap.infoWindow.getSelectedFeature().getNode();
      const box = shape?.getBoundingClientRect();
      // The popup's pointer covers the marker's upper or lower half.
      const spots = box ? [0.25, 0.75].map((share) => [box.x + box.width / 2, box.y + box.height * share]) : [];
      return spots.find((at) => document.elementFromPoint(...at)?.nodeName === shape.nodeName);
    });
    await page.mouse.click(...(await marker.jsonValue()));
    await waitFor(() => window._viewerMap.infoWindow.count === 6);
    assert.equal(await textOf(".esriPopupMobile .title"), "Incident 2");
    await screenshot(page, "wab-query-phone");
    await page.locator(".esriPopupMobile .next").click();
    const title = await textOf(".esriPopupMobile .title");
    assert.notEqual(title, "Incident 2");
    assert.equal(await textOf('.areaQuery [aria-current="true"]'), title);
    await page.locator(".esriPopupMobile .arrow").click();
    await page.waitForSelector(".esriMobilePopupInfoView .analogClock", { visible: true });
    await screenshot(page, "wab-query-phone-page");
  });
});
