// Adds the built widgets to an app in the Developer Edition's builder, and sets them up as an author would.
import { setTimeout as pause } from "node:timers/promises";
import { appIn, basemapOf, box, BUILDERS, openBuilder, shadesOf, zoneOf } from "./experienceBuilderApps.mjs";
import { ITEMS, TIME_SPAN } from "./experienceBuilderPortal.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/**
 * The parts of the builder's window that the pictures in docs/experience-builder.md show.
 * SCREENSHOTS=docs/pictures takes them anew.
 */
const CLIPS = {
  insert: { x: 50, y: 705, width: 260, height: 140 },
  clock: { x: 1240, y: 50, width: 260, height: 800 },
  "zone-search": { x: 1240, y: 230, width: 260, height: 140 },
  picker: { x: 980, y: 50, width: 520, height: 480 },
  "day-and-night": { x: 1240, y: 50, width: 260, height: 840 },
};

const MAP_SELECTOR = "[data-field=map]";

const timeline = {
  uri: "widgets/common/timeline/",
  bbox: box(0, 660, 560, 156),
  useDataSources: [{ dataSourceId: "losAngeles", mainDataSourceId: "losAngeles" }],
  config: {
    dataSourceType: "WEB_MAP",
    honorTimeSettings: true,
    timeStyle: "CLASSIC",
    enablePlayControl: true,
    autoPlay: false,
  },
};

if (!BUILDERS.copies.length)
  describe("the setting pages in Experience Builder", () =>
    it("run in its builder", (test) => test.skip(BUILDERS.missing)));

for (const copy of BUILDERS.copies)
  describe(`the setting pages in Experience Builder ${copy.version}`, () => {
    if (copy.lacking) return void it("run in its builder", (test) => test.skip(copy.lacking));
    let page, frame, app, clock, dayNight;
    async function shoot(name) {
      if (!process.env.SCREENSHOTS) return;
      await pause(1000);
      const path = `${process.env.SCREENSHOTS}/experience-builder-${name}.png`;
      await page.screenshot({ path, clip: CLIPS[name], captureBeyondViewport: false });
    }

    const field = (name, selector = "") => `[data-field=${name}] ${selector}`;
    const widgets = () => frame.evaluate(() => JSON.parse(JSON.stringify(window._appState.appConfig.widgets)));
    const configOf = async (id) => (await widgets())[id].config;
    const fieldSays = (name, text) =>
      page.waitForFunction(
        (selector, text) => document.querySelector(selector).innerText.includes(text),
        { polling: 100 },
        field(name, "[aria-live]:not(.jimu-dropdown *)"),
        text,
      );

    async function unfold(section) {
      await page.$eval(`[data-section=${section}] button`, (button) => button.click());
      await page.waitForSelector(`[data-section=${section}] [data-field]`, { visible: true });
      await pause(500);
    }

    async function type(name, text, key = "Enter") {
      await page.$eval(field(name, "input:not([type=range])"), (input) => (input.focus(), input.select()));
      await (text ? page.keyboard.sendCharacter(text) : page.keyboard.press("Backspace"));
      if (key) await page.keyboard.press(key);
    }

    async function choose(selector, caption) {
      await page.locator(`${selector} button`).click();
      await page.locator(`.dropdown-menu button::-p-text(${caption})`).click();
    }

    async function select(id, firstField) {
      const { x, y, width, height } = await (await frame.waitForSelector(app.inWidget(id, "[lang]"))).boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
      await page.waitForSelector(field(firstField));
    }

    /** Answers the new widget's id, once its setting page shows `firstField`. */
    async function add(label, firstField) {
      const known = await widgets();
      // The list heeds Enter only once the keyboard has moved the focus.
      await page.keyboard.press("Tab");
      await page.focus(`.widget-card-item [aria-label="${label}"]`);
      await page.keyboard.press("Enter");
      const id = await (
        await app.waitFor((known) => Object.keys(window._appState.appConfig.widgets).find((id) => !known[id]), known)
      ).jsonValue();
      await select(id, firstField);
      return id;
    }

    /** Presses the ? above the open setting page, and reads the tab that this opens. */
    async function assertHelp(name, title) {
      const address = `${new URL(page.url()).origin}/widgets/${name}/doc`;
      await page.locator(`a[href="${address}"]`).click();
      const tab = await (
        await page.browser().waitForTarget((target) => target.url() === address, { timeout: 90_000 })
      ).page();
      try {
        await tab.waitForFunction(() => location.protocol !== "about:" && document.readyState === "complete", {
          polling: 100,
        });
        const headings = await tab.$$eval("h1, h2", (all) => all.map((heading) => heading.textContent));
        assert.equal(headings[0], title);
        assert.include(headings, "Use it with a Timeline");
      } finally {
        await tab.close();
        await page.bringToFront();
      }
    }

    before(async (suite) => {
      suite.timeout = 240_000;
      page = await openBuilder(copy, { widgets: { timeline } });
      page.setDefaultTimeout(90_000);
      frame = await page.waitForFrame((each) => each.url().includes("/experience/"));
      app = appIn(frame);
      await page.locator("::-p-text(Skip)").click();
      await frame.waitForSelector(app.inWidget("map", ".esri-view"));
    });
    after(() => page?.close());

    it("add a Clock, which follows the map that is chosen", async () => {
      await shoot("insert");
      clock = await add("Clock", "timeZone");
      await shoot("clock");
      // The selector chooses an app's only Map widget by itself.
      await app.until(clock, zoneOf, "America/Los_Angeles");
      await choose(MAP_SELECTOR, "None");
      await app.until(clock, ({ resolvedTimeZone, live }) => [resolvedTimeZone, live], ["UTC", true]);
      await choose(MAP_SELECTOR, "map");
      await app.until(clock, zoneOf, "America/Los_Angeles");
      await app.get(clock, ({ map }) => void map.goTo({ center: [-87.6, 41.9] }, { animate: false }));
      await app.until(clock, zoneOf, "America/Chicago");
    });

    it("open the Clock's help from the ?", () => assertHelp("map-clock", "Clock"));

    it("have it follow the Timeline widget", async () => {
      const HOURS_6 = 6 * 3600e3;
      await app.until(clock, ({ time }) => +time, TIME_SPAN[0] + HOURS_6);
      await frame.$eval(app.inWidget("timeline", ".next-btn"), (button) => button.click());
      await app.until(clock, (element, text) => [+element.time, text("note")], [
        TIME_SPAN[0] + 2 * HOURS_6,
        "Map time, not live",
      ]);
      await select(clock, "timeZone");
      await unfold("place");
      await page.locator(field("mapTime", ".jimu-switch")).click();
      await app.until(clock, ({ live }) => live);
    });

    it("search for a zone, and refuse one that there is not", async () => {
      await type("timeZone", "mumb", null);
      await page.waitForSelector(field("timeZone", "[data-zone='Asia/Kolkata'][aria-selected]"));
      await shoot("zone-search");
      await page.keyboard.press("Enter");
      await app.until(clock, zoneOf, "Asia/Kolkata");
      assert.equal(await page.$eval(field("timeZone", "input"), ({ value }) => value), "Asia/Kolkata");
      await type("timeZone", "Mars/Olympus");
      await fieldSays("timeZone", "“Mars/Olympus” does not work as Time zone.");
      assert.equal(await app.get(clock, zoneOf), "Asia/Kolkata");
    });

    it("show each change at once, and store only what differs from the defaults", async () => {
      await type("label", "Pune ", null);
      await app.until(clock, (element, text) => text("label"), "Pune");
      await page.keyboard.type("office");
      await unfold("look");
      await choose(field("numerals"), "Roman");
      await app.until(clock, ({ label, numerals }) => [label, numerals], ["Pune office", "roman"]);
      assert.deepEqual(await configOf(clock), {
        mapTime: false,
        timeZone: "Asia/Kolkata",
        location: [72.88, 19.07],
        label: "Pune office",
        numerals: "roman",
      });
    });

    it("offer patterns with their results, and a size that fits or has a number", async () => {
      await page.locator(field("dateFormat", "input")).click();
      const row = await page.waitForSelector(field("dateFormat", "[data-pattern='dd.MM.yyyy']"));
      assert.match(await row.evaluate(({ textContent }) => textContent), /^\d\d\.\d\d\.\d{4} dd\.MM\.yyyy/);
      await row.click();
      await type("size", "120");
      await app.until(clock, ({ dateFormat, size }) => [dateFormat, size], ["dd.MM.yyyy", 120]);
      await fieldSays("dateFormat", "This has no effect without “Date”.");
      for (const key of ["Enter", "Escape"]) {
        await type("size", "30", null);
        await app.until(clock, ({ size }) => size, 30);
        await page.keyboard.type("o");
        await page.keyboard.press(key);
        await app.until(clock, ({ size }) => size, 120);
      }
      await page.locator(field("size", "input")).click();
      await page.locator(field("size", "[data-size=fit]")).click();
      await app.until(clock, ({ size }) => size, "fit");
      assert.equal(await page.$eval(field("size", "input"), ({ value }) => value), "Fit the frame");
    });

    it("hold a location against the map, until following is chosen", async () => {
      await type("timeZone", "");
      await type("location", "139.69, 35.69");
      await app.until(clock, ({ map, follow, resolvedTimeZone }) => [!!map, follow, resolvedTimeZone], [
        true,
        "none",
        "Asia/Tokyo",
      ]);
      await choose(field("follow"), "Center");
      await app.until(clock, zoneOf, "America/Chicago");
      assert.equal((await configOf(clock)).follow, "center");
    });

    it("add Day and night, which shades the map and asks for an item", async () => {
      dayNight = await add("Day and night", "item");
      await app.until(dayNight, shadesOf, 1);
      await app.says(dayNight, "Enter the other basemap’s item ID");
    });

    it("start with a shade that fades, and have a switch for that", async () => {
      await app.until(dayNight, ({ fade }) => fade, true);
      await page.locator(field("fade", ".jimu-switch")).click();
      await app.until(dayNight, ({ fade }) => fade, false);
    });

    it("take the shade's opacity from a slider or in percent, and offer its button", async () => {
      await type("opacity", "60");
      await app.until(dayNight, ({ opacity }) => opacity, 0.6);
      await page.focus(field("opacity", "[type=range]"));
      await page.keyboard.press("ArrowLeft");
      await page.locator(field("shadeButton", ".jimu-switch")).click();
      await app.until(dayNight, ({ opacity, shadeButton }) => [opacity, shadeButton], [0.59, true]);
    });

    it("turn the time zones on and off with one switch", async () => {
      for (const layers of [2, 1]) {
        await page.locator(field("timeZones", ".jimu-switch")).click();
        await app.until(dayNight, shadesOf, layers);
      }
    });

    it("take the other basemap from the builder's list of web maps", async () => {
      await page.locator(field("item", "button")).click();
      await page.waitForSelector("::-p-text(Night blue)");
      await shoot("picker");
      await page.locator("::-p-text(Night blue)").click();
      await app.until(dayNight, ({ nightBasemap }) => nightBasemap, ITEMS.blue);
      await page.waitForSelector(field("item", "::-p-text(Night blue)"));
    });

    it("say so of an item that is wrong or private, and leave the map as it was", async () => {
      await unfold("more");
      await choose(field("mode"), "Night");
      for (const item of ["no id", ITEMS.missing, ITEMS.private]) {
        await type("item", item);
        await fieldSays("item", `“${item}” is no basemap`);
      }
      await app.says(dayNight, ITEMS.private);
      assert.equal(await app.get(dayNight, basemapOf), "yellow");
      await type("item", ITEMS.mine);
      await fieldSays("item", "This item is private.");
    });

    it("open the help of Day and night from the ?", () => assertHelp("day-and-night", "Day and night"));

    it("take the address of an item, and a thumbnail", async () => {
      await type("item", `https://example.com/home/item.html?id=${ITEMS.blue}#overview`);
      await app.until(dayNight, `(element) => [element.nightBasemap, (${basemapOf})(element)]`, [ITEMS.blue, "blue"]);
      await choose(field("mode"), "Day");
      await type("thumbnail", "/missing.png");
      await fieldSays("thumbnail", "This picture did not load.");
      await type("thumbnail", "/tiles/yellow/0", "Tab");
      await app.until(
        dayNight,
        ({ shadowRoot }) => [...shadowRoot.querySelector("canvas").getContext("2d").getImageData(64, 64, 1, 1).data],
        [255, 255, 0, 255],
      );
      assert.deepEqual(
        [await configOf(dayNight), await app.get(dayNight, basemapOf)],
        [{ opacity: 0.59, shadeButton: true, mode: "day", item: ITEMS.blue, thumbnail: "/tiles/yellow/0" }, "yellow"],
      );
      await shoot("day-and-night");
      assert.deepEqual(
        page.problems.filter((problem) => /map-clock|day-and-night/.test(problem)),
        [],
      );
    });
  });
