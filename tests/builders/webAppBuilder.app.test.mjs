// Runs the widgets in a real copy of Web AppBuilder.
import { withAftermathIn } from "../support/aftermath.mjs";
import { screenshot, standstill } from "../support/apps.mjs";
import { folders, origin } from "../support/site.mjs";
import { unpacked } from "../support/unpacked.mjs";
import { cannotRun, openApp, SLIDER_START_MS } from "./webAppBuilderApp.mjs";
import { userOf } from "./webAppBuilderPages.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const CITIES = "/layers/cities/FeatureServer/0";
const entry = (name, more) => ({ uri: `widgets/${name}/Widget`, ...more });

let page;
const waitFor = (probe, ...args) => page.waitForFunction(probe, { polling: 50 }, ...args);
const textOf = (selector) => page.$eval(selector, (node) => node.textContent);
const clickIcon = async (name) => {
  const icon = `:is(.jimu-widget-onscreen-icon, .icon-node)[data-widget-name="${name}"]`;
  await page.waitForSelector(icon, { visible: true });
  await page.click(icon);
};
const isOpen = (name) =>
  waitFor((name) => window.widget(name)?.dijit && window.widget(name).domNode.getBoundingClientRect().left >= 0, name);
const open = (name) => clickIcon(name).then(() => isOpen(name));
const hasShade = () => !!document.querySelector("[data-drawing=dayNightShade]");
const zoneIs = (zone) => waitFor((zone) => window.widget("AnalogClock")?.dijit?.get("resolvedTimeZone") === zone, zone);
const pixelOf = (position) =>
  page.evaluate(([longitude, latitude]) => {
    const map = window._viewerMap;
    const { x, y } = map.toScreen(new (require("esri/geometry/Point"))(longitude, latitude));
    const { left, top } = map.root.getBoundingClientRect();
    return [left + x, top + y];
  }, position);

async function assertQuiet() {
  const base = await origin();
  assert.deepEqual(
    [...page.problems, ...page.errors, ...page.requests.filter((url) => /^http/.test(url) && !url.startsWith(base))],
    [],
  );
}

const isOnMap = (selector) =>
  page.$eval(selector, (node) => {
    const [box, map] = [node, window._viewerMap.container].map((each) => each.getBoundingClientRect());
    return (
      box.width > 0 &&
      box.left > map.left - 1 &&
      box.right < map.right + 1 &&
      box.top > map.top - 1 &&
      box.bottom < map.bottom + 1
    );
  });

/** The texts within `selector` that axe finds too faint. */
async function faintTexts(selector) {
  if (!(await page.evaluate(() => !!window.axe))) {
    // axe would register with the app's loader.
    await page.evaluate(async () =>
      new Function("define", await (await fetch("/node_modules/axe-core/axe.min.js")).text())(),
    );
  }
  return page.evaluate(async (selector) => {
    const { violations, passes } = await window.axe.run(selector, { runOnly: ["color-contrast"] });
    return passes.length ? violations.flatMap(({ nodes }) => nodes.map(({ html }) => html)) : ["no text was measured"];
  }, selector);
}

function describeApp(title, options, tests) {
  describe(`Web AppBuilder: ${title}`, () => {
    before(async () => void (page = await openApp(await options())));
    after(() => page?.close());
    tests();
  });
}

if (cannotRun) describe("Web AppBuilder", () => it("runs the widgets", (test) => test.skip(cannotRun)));
else {
  describeApp(
    "entries without a button, written into the app's config",
    () => ({
      onScreen: [
        entry("AnalogClock", { position: { left: 15, bottom: 60 } }),
        entry("DayNight", { position: { left: 15, top: 150 } }),
        entry("TimeSlider", { closeable: true, position: { left: 55, top: 15 } }),
      ],
      pool: [entry("LayerList"), entry("AreaQuery", { config: { url: CITIES } })],
    }),
    () => {
      it("keep the clock and the shade on the map from the start", async () => {
        await zoneIs("America/Los_Angeles");
        await waitFor(hasShade);
        assert.isTrue(await isOnMap(".analogClock"));
      });

      it("leave the shade out of the layer list", async () => {
        await clickIcon("LayerList");
        await page.waitForSelector(".layer-row .div-content");
        assert.deepEqual(
          await page.$$eval(".layer-row .div-content", (nodes) => nodes.map((node) => node.textContent.trim())),
          ["Earthquakes"],
        );
      });

      it("query a drawn area, and open a result's popup", async () => {
        await open("AreaQuery");
        await standstill(page);
        await page.click(".areaQueryDraw");
        await page.waitForSelector(".areaQueryDrawing");
        for (const corner of [
          [-170, 0],
          [-70, 0],
        ])
          await page.mouse.click(...(await pixelOf(corner)));
        await page.mouse.click(...(await pixelOf([-120, 70])), { count: 2 });
        await waitFor(() => window.widget("AreaQuery").dijit.bodyNode.rows.length === 2);
        await standstill(page);
        await page.mouse.click(...(await pixelOf([-117, 34])));
        await page.waitForSelector(".esriPopup .areaQueryPopup", { visible: true });
        await standstill(page);
        await page.click(".esriPopup .popup-menu-button");
        await page.waitForSelector(".popup-menu .popup-menu-item", { visible: true });
        await screenshot(page, "wab-query");
        await page.click(".popup-menu .popup-menu-item");
        await assertQuiet();
      });

      it("go round the panel with Tab, through rows that came later", async () => {
        await page.focus(".areaQueryDraw");
        const seen = [];
        do {
          await page.keyboard.press("Tab");
          seen.push(
            await page.evaluate(
              () => document.activeElement.closest(".areaQuery") && document.activeElement.textContent,
            ),
          );
        } while (seen.length < 20 && seen.at(-1) !== "Draw area");
        assert.notInclude(seen, null);
        assert.includeMembers(seen, ["Visible extent", "Download CSV", "Draw area"]);
        assert.isTrue(seen.some((text) => /Los Angeles|Las Vegas/.test(text)));
        await page.keyboard.down("Shift");
        await page.keyboard.press("Tab");
        await page.keyboard.up("Shift");
        assert.equal(await page.evaluate(() => document.activeElement.textContent), seen.at(-2));
      });

      it("end a drawing with its panel, and keep the rows and their markers until Clear", async () => {
        const graphicCount = () =>
          page.evaluate(() => {
            const map = window._viewerMap;
            const own = map.graphicsLayerIds.filter((id) => !["quakes", "marker-feature-action-layer"].includes(id));
            return own.flatMap((id) => map.getLayer(id).graphics).length;
          });
        const before = await graphicCount();
        assert.isAtLeast(before, 2);
        await page.click(".areaQueryDraw");
        await waitFor(() => !window._viewerMap.isDoubleClickZoom);
        await clickIcon("LayerList");
        await waitFor(() => window._viewerMap.isDoubleClickZoom && window.widget("AreaQuery").state === "closed");
        assert.equal(await graphicCount(), before);
        await open("AreaQuery");
        await page.waitForSelector(".areaQuery tbody tr", { visible: true });
        assert.lengthOf(await page.$$(".areaQuery tbody tr"), 2);
        await page.locator(".areaQuery ::-p-text(Clear)").click();
        assert.equal(await graphicCount(), 0);
      });

      it("follow the Time Slider, and return to now when it closes", async () => {
        await page.evaluate(() => window._viewerMap.getLayer("quakes").show());
        await clickIcon("TimeSlider");
        const timesAre = (epochMs) =>
          waitFor(
            (epochMs) =>
              ["AnalogClock", "DayNight"].every((name) => +window.widget(name).dijit.get("time") === epochMs),
            epochMs,
          );
        await waitFor(() => window._viewerMap.timeSlider);
        await page.evaluate(() => {
          window._viewerMap.timeSlider.pause();
          window._viewerMap.timeSlider.setThumbIndexes([2]);
        });
        await timesAre(SLIDER_START_MS + 2 * 86_400_000);
        // The shade has joined the clock, which speaks for both.
        assert.deepEqual([await textOf(".analogClockNote"), await textOf(".dayNightNote")], ["Map time, not live", ""]);
        await standstill(page);
        await screenshot(page, "wab-time-slider");
        await clickIcon("TimeSlider");
        await waitFor(() => window.widget("AnalogClock").dijit.get("live"));
      });
    },
  );

  describeApp(
    "widgets with buttons",
    () => ({
      style: "green",
      placed: [entry("TimeSlider"), entry("AnalogClock", { config: { location: [139.69, 35.69] } }), entry("DayNight")],
      pool: [
        entry("AnalogClock", {
          label: "Own",
          config: { location: [139.69, 35.69], follow: "center", colorScheme: "dark" },
        }),
      ],
      groups: [
        {
          label: "Both",
          widgets: [entry("ClockBoard"), entry("AreaQuery", { config: { url: CITIES } })],
          openAtStart: true,
        },
      ],
    }),
    () => {
      const styleOf = (selector, name) => page.$eval(selector, (node, name) => getComputedStyle(node)[name], name);
      const hasClock = () => page.evaluate(() => !!window.widget("AnalogClock").dijit);

      it("have the app's font in a group that opens at the start", async () => {
        await waitFor(
          () => window.widget("ClockBoard")?.dijit?.clocks.length === 4 && window.widget("AreaQuery")?.dijit,
        );
        for (const selector of [".clockBoard .analogClock", ".areaQuery"])
          assert.include(await styleOf(selector, "fontFamily"), "Avenir Light");
      });

      it("bring back the Time Slider that the clock's first press has closed", async () => {
        await page.evaluate(() => window._viewerMap.getLayer("quakes").show());
        await clickIcon("TimeSlider");
        await waitFor(() => window._viewerMap.timeSlider);
        await open("AnalogClock");
        await waitFor(() => window.widget("TimeSlider").state !== "closed" && window._viewerMap.timeSlider);
        assert.isTrue(await hasClock());
      });

      it("hold a typed location against the map", () => zoneIs("Asia/Tokyo"));

      it("take the clock away on its cross, and leave the Time Slider alone from then on", async () => {
        await page.hover(".clockShown");
        await page.click(".clockCross");
        assert.isFalse(await hasClock());
        await open("AnalogClock");
        assert.notEqual(await page.evaluate(() => window.widget("TimeSlider").state), "closed");
      });

      it("leave the clock on Escape, and hide and show it on Enter", async () => {
        await page.focus(".clockCross");
        await page.keyboard.press("Escape");
        assert.equal(await page.evaluate(() => document.activeElement.getAttribute("aria-pressed")), "true");
        await page.keyboard.press("Enter");
        assert.isFalse(await hasClock());
        await page.keyboard.press("Enter");
        assert.isTrue(await hasClock());
        assert.isTrue(await page.evaluate(() => !!document.activeElement.closest(".clockShown")));
      });

      it("let a visitor turn the shade off", async () => {
        await open("DayNight");
        await waitFor(hasShade);
        await page.locator(".dayNightShadeButton").click();
        await waitFor(() => window.widget("DayNight").dijit.get("shade") === false);
      });

      it("take the accent of the style, also of one that the builder switches to", async () => {
        const strongestIs = (channel) =>
          waitFor((channel) => {
            const color = getComputedStyle(document.querySelector(".areaQueryDraw")).backgroundColor;
            const channels = color.match(/\d+/g).map(Number);
            return channels.indexOf(Math.max(...channels)) === channel;
          }, channel);
        await strongestIs(1);
        await screenshot(page, "wab-group");
        await page.evaluate(() => require("dojo/topic").publish("builder/styleChanged", { name: "red" }));
        await strongestIs(0);
      });

      it("follow the map and keep a colour scheme where those were chosen", async () => {
        await page.click('.icon-node[title="Own"]');
        const own = await waitFor(() => window._widgetManager.getWidgetByLabel("Own")?.dijit);
        await waitFor((clock) => clock.get("resolvedTimeZone") === "America/Los_Angeles", own);
        assert.equal(await own.evaluate((clock) => clock.get("colorScheme")), "dark");
      });

      it("leave no clock running in a closed panel", () =>
        waitFor(() => !window.widget("ClockBoard").dijit && !document.querySelector(".clockBoard")));
    },
  );

  describeApp(
    "the Dart theme",
    () => ({
      theme: "DartTheme",
      onScreen: [
        entry("AnalogClock", {
          id: "editable",
          position: { right: 15, top: 15 },
          config: { editable: true, id: "map", later: 1 },
        }),
        entry("AnalogClock", { label: "Fit", position: { right: 200, top: 15 }, config: { size: "fit" } }),
        entry("AnalogClock", {
          label: "Box",
          position: { right: 400, top: 15, width: 300, height: 120 },
          config: { size: "fit" },
        }),
        entry("DayNight", { position: { right: 15, bottom: 130 }, config: { opacity: "dark" } }),
      ],
      pool: [entry("ClockBoard"), entry("AreaQuery", { config: { url: CITIES } })],
    }),
    () => {
      const show = (name) => page.click(`.icon-node[title="${name}"]`);

      it("opens a config with unknown keys, and shows what is wrong with a bad one", async () => {
        await zoneIs("America/Los_Angeles");
        await waitFor(hasShade);
        assert.include(await textOf(".dayNightError"), "“dark” does not work as opacity");
        assert.isTrue(await isOnMap(".dayNightError"));
      });

      it("gives a clock whose size is fit the box of its position, or else one of its own", async () => {
        await waitFor(
          () => window._widgetManager.getWidgetsByName("AnalogClock").filter(({ dijit }) => dijit).length === 3,
        );
        await standstill(page);
        const [fit, box] = await page.evaluate(() =>
          ["Fit", "Box"].map(
            (label) => window._widgetManager.getWidgetByLabel(label).dijit.dialNode.getBoundingClientRect().width,
          ),
        );
        assert.closeTo(box, 90, 30);
        assert.closeTo(fit, 130, 30);
      });

      it("lets Enter into the clock on the map, and Escape out", async () => {
        await page.focus("#editable");
        await page.keyboard.press("Enter");
        assert.isTrue(await page.evaluate(() => !!document.activeElement.closest(".analogClock")));
        await page.keyboard.press("Escape");
        assert.equal(await page.evaluate(() => document.activeElement.id), "editable");
        await page.keyboard.press("Tab");
        assert.isFalse(await page.evaluate(() => document.activeElement.matches("#editable, #editable *")));
      });

      it("keeps every widget legible", async () => {
        await show("World clocks");
        await waitFor(() => window.widget("ClockBoard")?.dijit?.clocks.length === 4);
        await standstill(page);
        await screenshot(page, "wab-dart-board");
        assert.deepEqual(await faintTexts(".clockBoard"), []);
        await show("Area query");
        await isOpen("AreaQuery");
        await page.evaluate(() =>
          window.widget("AreaQuery").dijit.query({ xmin: -130, ymin: 20, xmax: -100, ymax: 50 }),
        );
        await standstill(page);
        await screenshot(page, "wab-dart-query");
        assert.deepEqual(await faintTexts(".areaQuery"), []);
        assert.deepEqual(await faintTexts(".clockOnMap"), []);
        await assertQuiet();
      });
    },
  );

  describeApp(
    "Arabic on a phone",
    () => ({
      locale: "ar",
      viewport: { width: 360, height: 640 },
      onScreen: [entry("AnalogClock", { closeable: true, position: { left: 205, top: 15 }, config: { size: 420 } })],
      pool: [entry("AreaQuery", { config: { url: CITIES } })],
    }),
    () => {
      it("shrinks a clock that is wider than the map, under its Arabic name", async () => {
        await open("AnalogClock");
        await zoneIs("America/Los_Angeles");
        await standstill(page);
        await screenshot(page, "wab-phone-clock");
        assert.isTrue(await isOnMap(".analogClock"));
        assert.match(await page.$eval(".jimu-widget-onscreen-icon", ({ title }) => title), /^\p{Script=Arabic}+$/u);
      });

      it("closes that clock on its button", async () => {
        await clickIcon("AnalogClock");
        await page.waitForSelector(".analogClock", { hidden: true });
      });

      it("fits the query into its panel, from right to left", async () => {
        await open("AreaQuery");
        await page.evaluate(() =>
          window.widget("AreaQuery").dijit.query({ xmin: -130, ymin: 20, xmax: -100, ymax: 50 }),
        );
        await standstill(page);
        await screenshot(page, "wab-phone-query");
        const [whole, draw, extent] = await page.evaluate(() =>
          ["domNode", "drawButton", "extentButton"].map((name) =>
            window.widget("AreaQuery").dijit[name].getBoundingClientRect().toJSON(),
          ),
        );
        assert.isTrue(whole.left >= 0 && whole.right <= 360);
        assert.isAbove(draw.left, extent.left);
      });

      it("goes on drawing while its panel is folded away", async () => {
        await page.click(".areaQueryDraw");
        await withAftermathIn(page, async () => {
          await page.click(".jimu-panel .foldable-btn");
          await waitFor(() => window.widget("AreaQuery").getPanel().windowState === "minimized");
        });
        await screenshot(page, "wab-phone-folded");
        assert.isTrue(await page.evaluate(() => window.widget("AreaQuery").dijit.get("drawing")));
      });
    },
  );

  describeApp(
    "an app without the library",
    async () => {
      folders["/wabRemote"] = unpacked("web-appbuilder");
      const remote = {
        uri: `${await origin()}/wabRemote/widgets/AnalogClock/Widget`,
        position: { right: 15, top: 15 },
      };
      return { library: false, onScreen: [remote, entry("DayNight", { position: { left: 15, top: 15 } })] };
    },
    () => {
      it("says which folder to copy", async () => {
        await page.waitForSelector('[data-widget-name="DayNight"]', { visible: true });
        assert.include(
          await textOf('[data-widget-name="DayNight"]'),
          "Copy the folder libs/arcgis-clock into this app.",
        );
      });

      it("runs a widget that is named by its URL, with the library beside that", async () => {
        await zoneIs("America/Los_Angeles");
        await screenshot(page, "wab-no-library");
      });
    },
  );

  describeApp(
    "the switch for the time zones",
    () => ({
      inBuilder: true,
      land: true,
      onScreen: [entry("DayNight", { closeable: true, position: { left: 55, top: 15 } })],
    }),
    () => {
      it("is off at first, draws them at the map's time, and they leave with the widget", async () => {
        const user = userOf(page);
        const drawingsAre = (count) =>
          waitFor((count) => document.querySelectorAll("[data-drawing]").length === count, count);
        // The Overview Map widget rebuilds itself for a new layer of the basemap.
        await page.evaluate(() => {
          window.added = [];
          window._viewerMap.on("layer-add", ({ layer }) => window.added.push(layer.id));
        });
        await open("DayNight");
        await waitFor(hasShade);
        assert.isNull(await page.$(".timeZones"));

        await user.open("DayNight", false);
        await user.click("timeZones");
        await screenshot(page, "wab-time-zones-setting");
        assert.deepEqual(await user.save(), { mapTime: true, shadeButton: true, fade: true, timeZones: true });
        await standstill(page);
        if (!(await page.$(".timeZones"))) await open("DayNight");
        await drawingsAre(2);
        await page.evaluate(async (epochMs) => {
          const [TimeExtent] = await load("esri/TimeExtent");
          window._viewerMap.setTimeExtent(new TimeExtent(new Date(epochMs), new Date(epochMs)));
        }, SLIDER_START_MS);
        await waitFor(
          (epochMs) => +require("dijit/registry").byNode(document.querySelector(".timeZones")).get("time") === epochMs,
          SLIDER_START_MS,
        );
        await page.waitForNetworkIdle({ idleTime: 500 });
        assert.isTrue(await isOnMap(".timeZonesCaption"));
        assert.equal(await textOf(".timeZonesError"), "");
        await screenshot(page, "wab-time-zones");

        await clickIcon("DayNight");
        await drawingsAre(0);
        assert.deepEqual(await page.evaluate(() => window.added), []);
        assert.deepEqual(page.problems, []);
      });
    },
  );
}
