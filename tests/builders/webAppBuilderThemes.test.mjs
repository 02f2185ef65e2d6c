// Adds the widgets to every theme of a real Web AppBuilder, by every route that the theme has.
import { setTimeout as pause } from "node:timers/promises";
import { screenshot, standstill } from "../support/apps.mjs";
import { cannotRun, openApp } from "./webAppBuilderApp.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const entry = (name, more) => ({ id: name, uri: `widgets/${name}/Widget`, ...more });
const QUERY = entry("AreaQuery", { config: { url: "/layers/cities/FeatureServer/0" } });
const PANELS = [QUERY, entry("ClockBoard"), entry("Legend")];
const ON_MAP = ["AnalogClock", "DayNight", "TimeSlider"];

/** Pocket has only a panel, which takes no widget for the map. */
const THEMES = {
  Foldable: { placeholders: true, pool: true },
  JewelryBox: { placeholders: true, pool: true, style: "green" },
  Plateau: { pool: true, style: "orange" },
  Tab: { placeholders: true, pool: true },
  Launchpad: { placeholders: true, pool: true },
  Box: { pool: true, style: "purple" },
  Dart: { pool: true, style: "green", isDark: true },
  Billboard: { placeholders: true },
  Dashboard: { placeholders: true, isDark: true },
};

let page;
const waitFor = (probe, ...args) => page.waitForFunction(probe, { polling: 50, timeout: 15_000 }, ...args);

/** Clicks a widget's button, after unfolding the bar of a theme that has folded it away for the Time Slider. */
async function press(name) {
  // The Tab theme has the widgets after the fourth in a list behind its last button.
  const isInMore = await page.evaluate((name) => {
    const [controller] = window._widgetManager.getControllerWidgets();
    const more = controller?.tabs?.find(({ flag }) => flag === "more");
    return !!more?.config.groups.some(({ id }) => id === name) && !controller.moreTabOpened;
  }, name);
  if (isInMore) {
    await page.click('.title-list .title-node[i="4"]');
    await standstill(page);
  }
  const button = await waitFor((name) => {
    const isReachable = (node) => {
      const { left, top, width, height } = node.getBoundingClientRect();
      return width > 0 && node.contains(document.elementFromPoint(left + width / 2, top + height / 2));
    };
    const buttons = `[settingid="${name}"], .jimu-widget-onscreen-icon[data-widget-name="${name}"],
      .other-group[data-widget-id="${name}"]`;
    const found = [...document.querySelectorAll(buttons)].find(isReachable);
    const [controller] = window._widgetManager.getControllerWidgets();
    if (!found && controller?.openedId === "TimeSlider")
      (controller._maximizeController ?? controller._closeMenu)?.call(controller);

    return found;
  }, name);
  await button.click();
  // The themes slide their panels and bars.
  await standstill(page);
}

const shown = () =>
  page.evaluate(() => ({
    clock: !!document.querySelector(".clockOnMap .analogClock")?.offsetWidth,
    shade: !!document.querySelector("[data-drawing=dayNightShade]"),
    slider: !!window._viewerMap.timeSlider,
  }));

async function assertShown(expected) {
  for (let tries = 0; tries < 100; tries++) {
    const now = await shown();
    if (Object.keys(expected).every((key) => now[key] === expected[key])) break;
    await pause(100);
  }
  assert.include(await shown(), expected);
}

/** What shares a point with the clock or the shade's button, besides the map. */
const clashes = () =>
  page.evaluate(() =>
    [...document.querySelectorAll(".clockShown")].flatMap((node) => {
      const { left, top, width, height } = node.getBoundingClientRect();
      const { root } = window._viewerMap;
      const found = new Set();
      for (let x = left + 1; x < left + width; x += 8) {
        for (let y = top + 1; y < top + height; y += 8) {
          const stack = document.elementsFromPoint(x, y);
          if (!stack.includes(root)) found.add("off the map");
          for (const other of stack.slice(0, stack.indexOf(root)))
            if (!node.contains(other) && (!root.contains(other) || other.closest(".esriControlsBR")))
              found.add(other.className);
        }
      }
      return [...found].map((what) => `${node.id}: ${what}`);
    }),
  );

const rowCount = () => page.evaluate(() => window.widget("AreaQuery").dijit?.bodyNode.rows.length);

const hasBoard = () =>
  waitFor(() => window.widget("ClockBoard")?.dijit?.clocks.filter(({ domNode }) => domNode.offsetWidth).length === 4);

function describeRoute(name, { style, isDark, pool }, route) {
  const onMap = ON_MAP.map((widget) => entry(widget, { openAtStart: widget === "AnalogClock" }));
  const isDocked = name === "Dashboard";
  const options =
    route === "pool"
      ? { placed: [], pool: [...onMap, ...PANELS] }
      : pool
        ? { placed: onMap, pool: PANELS }
        : { placed: [...onMap, ...(isDocked ? [] : [QUERY]), entry("Legend")], docked: PANELS.slice(0, 2) };

  describe(`Web AppBuilder: ${name}, with the widgets ${route === "pool" ? "in its bar" : "on placeholders"}`, () => {
    before(async () => {
      page = await openApp({ theme: `${name}Theme`, style, ...options });
      await page.evaluate(() => window._viewerMap.getLayer("quakes").show());
    });
    after(() => page?.close());

    it("has the clock from the start, at its full size and as dark as the theme", async () => {
      await waitFor(() => window.widget("AnalogClock")?.dijit?.get("resolvedTimeZone") === "America/Los_Angeles");
      const [width, scheme] = await page.evaluate(() => {
        const { dijit } = window.widget("AnalogClock");
        return [dijit.dialNode.getBoundingClientRect().width, dijit.get("colorScheme")];
      });
      assert.closeTo(width, 120, 1);
      assert.equal(scheme, isDark ? "dark" : "light");
    });

    if (style) {
      it(`has a ${style} accent`, async () => {
        const [red, green, blue] = await page.$eval(".clockShown", (node) =>
          getComputedStyle(node).getPropertyValue("--clock-accent").match(/\d+/g).map(Number),
        );
        const isOf = {
          green: green > red && green > blue,
          orange: red > green && green > blue,
          purple: blue > red && red > green,
        };
        assert.isTrue(isOf[style], `${[red, green, blue]}`);
      });
    }

    it("shows the clock, the shade and the Time Slider at once, clear of every control", async () => {
      await press("DayNight");
      await assertShown({ clock: true, shade: true });
      await press("TimeSlider");
      await assertShown({ clock: true, shade: true, slider: true });
      await standstill(page);
      await screenshot(page, `wab-${name}-${route}`);
      assert.deepEqual(await clashes(), []);
    });

    it("keeps them and the query's rows when the Legend opens", async () => {
      if (!isDocked) await press("AreaQuery");
      await waitFor(() => window.widget("AreaQuery")?.dijit);
      await page.evaluate(() => window.widget("AreaQuery").dijit.query({ xmin: -130, ymin: 20, xmax: -100, ymax: 50 }));
      await waitFor(() => window.widget("AreaQuery").dijit.bodyNode.rows.length === 2);
      await screenshot(page, `wab-${name}-${route}-query`);
      await press("Legend");
      await waitFor(() => window.widget("Legend")?.started);
      await assertShown({ clock: true, shade: true });
      assert.equal(await rowCount(), 2);
      await press("Legend");
    });

    it("takes each away on its own button, and brings it back", async () => {
      await press("DayNight");
      await assertShown({ clock: true, shade: false });
      await press("AnalogClock");
      await assertShown({ clock: false, shade: false });
      await press("AnalogClock");
      await assertShown({ clock: true, shade: false });
    });

    if (route !== "pool") return;
    it("shows the board in the theme's panel", async () => {
      await press("ClockBoard");
      await hasBoard();
      await screenshot(page, `wab-${name}-board`);
    });
  });
}

if (cannotRun) describe("Web AppBuilder's themes", () => it("take the widgets", (test) => test.skip(cannotRun)));
else {
  for (const [name, theme] of Object.entries(THEMES)) {
    if (theme.pool) describeRoute(name, theme, "pool");
    if (theme.placeholders) describeRoute(name, theme, "placeholder");
  }

  for (const [name, style] of [
    ["Pocket", "default"],
    ["Dashboard", "light"],
    ["JewelryBox", "default"],
  ]) {
    describe(`Web AppBuilder: ${name}, with the board in the layout's own panel`, () => {
      after(() => page?.close());

      it("shows light clocks", async () => {
        page = await openApp({ theme: `${name}Theme`, style, placed: [], docked: [entry("ClockBoard")] });
        await hasBoard();
        await screenshot(page, `wab-${name}-docked-board`);
        assert.equal(
          await page.evaluate(() => window.widget("ClockBoard").dijit.clocks[0].get("colorScheme")),
          "light",
        );
      });
    });
  }
}
