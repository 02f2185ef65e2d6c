// Follows the steps of docs/web-appbuilder.md. With SCREENSHOTS=docs/pictures it takes that page's pictures anew.
import { setTimeout as pause } from "node:timers/promises";
import { cannotRun, openApp, openSettings } from "./webAppBuilderApp.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const entry = (name, more) => ({ id: name, uri: `widgets/${name}/Widget`, ...more });

let page;
const waitFor = (probe, ...args) => page.waitForFunction(probe, { polling: 50 }, ...args);

async function picture(name, clip) {
  if (!process.env.SCREENSHOTS) return;
  await page.mouse.move(400, 20);
  await pause(1500);
  const { width, height } = page.viewport();
  await page.screenshot({
    path: `${process.env.SCREENSHOTS}/web-appbuilder-${name}.png`,
    clip: { x: 0, y: 0, width, height, scale: 0.7, ...clip },
    captureBeyondViewport: false,
  });
}

async function press(name) {
  const button = `:is(.jimu-widget-onscreen-icon, .icon-node)[data-widget-name="${name}"]`;
  await page.locator(button).click();
  await waitFor((name) => window.widget(name)?.started, name);
}

describe("the steps for Web AppBuilder", () => {
  if (cannotRun) return void it("lead to a clock", (test) => test.skip(cannotRun));

  before(async () => {
    page = await openApp({
      placed: [],
      pool: [
        entry("DayNight", { openAtStart: true }),
        entry("TimeSlider"),
        entry("AreaQuery", { config: { url: "/layers/cities/FeatureServer/0", outFields: ["NAME"] } }),
      ],
      inBuilder: true,
      land: true,
      viewport: { width: 1040, height: 760 },
    });
  });
  after(() => page?.close());

  it("start from free placeholders", async () => {
    await page.waitForSelector(".jimu-widget-placeholder", { visible: true });
    assert.lengthOf(await page.$$(".jimu-widget-placeholder"), 5);
    await picture("placeholders", { width: 480, height: 190, scale: 1 });
  });

  it("put the clock on the first", async () => {
    await openSettings(page, "AnalogClock");
    await page.click(".dialogOk");
    await waitFor(() => !document.querySelector(".jimu-popup"));
    assert.lengthOf(await page.$$(".jimu-widget-placeholder"), 4);
  });

  it("show the clock and the shade at the Time Slider's time", async () => {
    await page.setViewport({ width: 1040, height: 620 });
    await press("AnalogClock");
    await page.evaluate(() => window._viewerMap.getLayer("quakes").show());
    await press("TimeSlider");
    await waitFor(() => window._viewerMap.timeSlider);
    await page.evaluate(() => {
      window._viewerMap.timeSlider.pause();
      window._viewerMap.timeSlider.setThumbIndexes([1]);
      window._viewerMap.centerAndZoom([-80, 35], 2);
    });
    await waitFor(() =>
      ["AnalogClock", "DayNight"].every(
        (name) => window.widget(name).dijit.get("time").toISOString() === "2012-12-21T12:00:00.000Z",
      ),
    );
    await picture("together");
  });

  it("move the shade's button out of the way of a panel", async () => {
    await press("AreaQuery");
    await page.evaluate(() => window.widget("AreaQuery").dijit.query({ xmin: -130, ymin: 20, xmax: -100, ymax: 50 }));
    await waitFor(() => {
      const [shade, panel] = [window.widget("DayNight"), window.widget("AreaQuery").getPanel()].map(({ domNode }) =>
        domNode.getBoundingClientRect(),
      );
      return shade.width > 0 && shade.right <= panel.left;
    });
    await picture("query");
  });
});
