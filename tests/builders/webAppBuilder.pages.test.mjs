// Uses the setting pages in a real copy of Web AppBuilder. With SCREENSHOTS=docs/pictures it takes the pictures of the docs.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { folders, origin } from "../support/site.mjs";
import { unpacked } from "../support/unpacked.mjs";
import { cannotRun } from "./webAppBuilderApp.mjs";
import { ATLAS, CITIES, FIRES, openBuilder, userOf } from "./webAppBuilderPages.mjs";
import "../released/routes.mjs";

const { describe, it, before, after, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const PLACEHOLDERS = [55, 105].map((left) => ({ position: { left, top: 15 } }));
const WORLD = { xmin: -179, ymin: -80, xmax: 179, ymax: 80 };
const entry = (name, more) => ({ uri: `widgets/${name}/Widget`, ...more });
const released = (name) => JSON.parse(readFileSync(`tests/fixtures/released/6a4b384/web-appbuilder/${name}.json`));

let page, user, base, folder;

function fileWith(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

async function picture(name) {
  if (!process.env.SCREENSHOTS) return;
  await page.evaluate(() => document.activeElement.blur());
  const clip = await (await page.$(".clockSettingPage")).boundingBox();
  const { height } = await (await page.$(".widget-setting")).boundingBox();
  await page.screenshot({
    path: `${process.env.SCREENSHOTS}/wab-settings-${name}.png`,
    clip: { ...clip, height: Math.min(clip.height, height) },
    captureBeyondViewport: false,
  });
}

/** Opens a widget by its button, unless it is open. */
async function openWidget(name) {
  const icon = `:is(.jimu-widget-onscreen-icon, .icon-node)[data-widget-name="${name}"]`;
  await page.waitForSelector(icon, { visible: true });
  const isOpen = (node, name) => node.matches(".jimu-state-selected") || !!window.widget(name)?.dijit;
  if (!(await page.$eval(icon, isOpen, name))) await page.click(icon);
  await user.waitFor((name) => window.widget(name)?.dijit, name);
}

/** The names that the query finds in the whole world, and the table's headings. */
async function query() {
  await openWidget("AreaQuery");
  return page.evaluate(async (world) => {
    const { dijit } = window.widget("AreaQuery");
    const rows = await dijit.query(world);
    return {
      names: rows.map(({ attributes }) => attributes.NAME ?? attributes.FIRE_NAME).sort(),
      headings: [...dijit.domNode.querySelectorAll("thead th")].map((cell) => cell.textContent.trim()),
    };
  }, WORLD);
}

async function cardsAre(expected) {
  await openWidget("ClockBoard");
  await user.waitFor(
    (expected) =>
      window
        .widget("ClockBoard")
        ?.dijit?.clocks.map((clock) => `${clock.get("label")} ${clock.get("resolvedTimeZone")}`)
        .join() === expected,
    expected.join(),
  );
}

const previewHas = (count) =>
  user.waitFor((count) => document.querySelectorAll(".clockSettingPreview .analogClock").length === count, count);

const captionsInSight = () =>
  page.$$eval(".clockSettingPage :is(label[for], summary)", (nodes) =>
    nodes.filter((node) => node.checkVisibility()).map((node) => node.textContent),
  );

function describePages(title, options, tests) {
  describe(`Web AppBuilder's setting pages ${title}`, () => {
    before(async () => {
      base = await origin();
      folder = mkdtempSync(path.join(os.tmpdir(), "places-"));
      page = await openBuilder(options(base));
      user = userOf(page);
    });
    afterEach(async () => (await page.$(".clockSettingPage")) && user.cancel());
    after(() => {
      rmSync(folder, { recursive: true });
      return page?.close();
    });
    tests();
    it("throw nothing, and ask no other host", () => {
      const unexpected = page.problems.filter((problem) => !/^404 .*(nowhere|DayNight\w+\.js)/.test(problem));
      const outside = page.requests.filter((url) => /^http/.test(url) && !url.startsWith(base));
      assert.deepEqual([...unexpected, ...outside], []);
    });
  });
}

if (cannotRun) describe("Web AppBuilder's setting pages", () => it("run", (test) => test.skip(cannotRun)));
else {
  describePages(
    "for new widgets",
    () => ({ onScreen: PLACEHOLDERS }),
    () => {
      it("start with the clock's common settings, and refuse a bad size", async () => {
        await user.open("AnalogClock", false);
        assert.deepEqual((await captionsInSight()).slice(0, 4), ["Time zone", "Label", "Size", "Colors"]);
        assert.isNull(await page.$(".clockSettingPage details[open]"));
        await user.type("label", "Field team");
        await user.type("timeZone", "Kathmandu");
        await user.waitFor(() => /Field team.*Nepal/s.test(document.querySelector(".clockSettingPreview").textContent));
        await picture("clock");
        for (const size of ["320", "600", "100%", "fit"]) {
          await user.type("size", size);
          await user.waitFor(() => {
            const [frame, clock] = [".clockSettingPreview", ".clockSettingPreview .analogClock"].map((selector) =>
              document.querySelector(selector).getBoundingClientRect(),
            );
            return clock.width > 200 && clock.right < frame.right + 1 && clock.bottom < frame.bottom + 1;
          });
        }
        await user.type("size", "huge");
        assert.include(await user.refused(), "“huge” does not work as Size");
        await user.type("size", "140");
        await page.$eval('[data-name="size"]', (input) => (input.focus(), input.select()));
        await page.keyboard.type("30o");
        await page.keyboard.press("Escape");
        assert.equal(await user.value("colorScheme"), "The app’s theme");
        await user.choose("colorScheme", "Light");
        assert.deepInclude(await user.save(), {
          label: "Field team",
          location: [85.32, 27.7],
          timeZone: "Asia/Kathmandu",
          mapTime: true,
          size: 140,
          colorScheme: "light",
        });
      });

      it("open the clock's settings again, offer to fit, and save in spite of a doubt", async () => {
        await user.open("AnalogClock");
        assert.equal(await user.value("label"), "Field team");
        await user.click("size");
        await (await page.waitForSelector('[data-field="size"] [role="option"]', { visible: true })).click();
        await user.unfold("place");
        await user.type("location", "48.85, 2.35");
        assert.include(await user.message("location"), "may be swapped");
        assert.include(await user.save(), { label: "Field team", size: "fit" });
      });

      it("set the shade with a slider and switches, and report a broken thumbnail", async () => {
        await page.evaluate(async () => {
          const [basemaps] = await load("esri/basemaps");
          const url = `${location.origin}/dayNight/rest/services/blue/MapServer`;
          basemaps.blue = { title: "Blue", baseMapLayers: [{ url }] };
        });
        await user.open("DayNight", false);
        await page.focus('[data-name="opacity"]');
        await page.keyboard.press("End");
        for (let step = 0; step < 4; step++) await page.keyboard.press("PageDown");

        await user.unfold("toggle");
        await user.choose("nightBasemap", "Blue");
        await picture("day-night");
        await user.click("shadeButton");
        await user.click("fade");
        await user.choose("mode", "Night basemap");
        await user.unfold("advanced");
        await user.type("nightThumbnail", "/nowhere.png");
        assert.equal(await user.refused(), "The picture “/nowhere.png” did not load.");
        await user.type("nightThumbnail", "/fixtures/released/office.svg");
        assert.include(await user.save(), { opacity: 0.6, mode: "night", nightBasemap: "blue" });

        await openWidget("DayNight");
        await user.waitFor(() => window._viewerMap.getBasemap() === "blue");
        assert.isFalse(await page.evaluate(() => window.widget("DayNight").dijit.get("shadeButton")));
        assert.isFalse(await page.evaluate(() => window.widget("DayNight").dijit.get("fade")));
      });

      it("read a pasted list whose first heading is empty", async () => {
        await user.open("ClockBoard");
        await previewHas(4);
        await user.type("list", "");
        assert.equal(await user.refused(), "Missing: Places (CSV, JSON).");
        const list = "\tname\ttimeZone\n1\tOslo\tEurope/Oslo\n2\tField team\tAsia/Kathmandu";
        await user.type("list", list);
        await previewHas(2);
        assert.deepEqual(await user.save(), { list });
        await cardsAre(["Oslo Europe/Oslo", "Field team Asia/Kathmandu"]);
      });

      it("let the world clocks take the map's time, if that is chosen", async () => {
        await user.open("ClockBoard");
        await user.click("mapTime");
        assert.include(await user.save(), { mapTime: true });
        await openWidget("ClockBoard");
        await page.evaluate(() => window._viewerMap.setTimeExtent(new (require("esri/TimeExtent"))(null, new Date(0))));
        await user.waitFor(() => window.widget("ClockBoard").dijit.get("clocks")[0]?.get("time").getTime() === 0);
        await page.evaluate(() => window._viewerMap.setTimeExtent(null));
        await user.open("ClockBoard");
        await user.click("mapTime");
        assert.notProperty(await user.save(), "mapTime");
      });

      it("offer the columns of an uploaded file that it cannot tell itself", async () => {
        await user.open("ClockBoard");
        await user.choose("source", "From a file");
        const text = "Depot;East-west;North-south\nZürich;8,54;47,38\nSão Paulo;-46,63;-23,55";
        await user.upload(fileWith("depots.csv", Buffer.from(`\ufeff${text}`, "utf16le")));
        assert.include(await user.message("file"), "Choose the columns");
        assert.deepEqual(await user.options("nameColumn"), ["Automatic", "Depot", "East-west", "North-south"]);
        await user.choose("nameColumn", "Depot");
        await user.choose("longitudeColumn", "East-west");
        await user.choose("latitudeColumn", "North-south");
        await previewHas(2);
        await user.waitFor(() => document.querySelector(".clockSettingPreview").textContent.includes("Bras"));
        await picture("board");
        const config = await user.save();
        assert.hasAllKeys(config, ["file", "fields"]);
        assert.deepEqual(config.fields, { name: "Depot", longitude: "East-west", latitude: "North-south" });
        await cardsAre(["Zürich Europe/Zurich", "São Paulo America/Sao_Paulo"]);
      });

      it("refuse a file that is too large or no list, and forget the old file's columns", async () => {
        await user.open("ClockBoard");
        await user.upload(fileWith("large.csv", Buffer.alloc(2 * 2 ** 20 + 1, "a")));
        assert.equal(await user.refused(), "The file is larger than 2 MB.");
        await user.upload(fileWith("report.pdf", "%PDF-1.7"));
        await user.waitFor(() => document.querySelector('[data-field="file"]').textContent.includes("format PDF"));
        const kml = `<kml><Placemark><name>Lima</name><Point><coordinates>-77.03,-12.04</coordinates></Point></Placemark></kml>`;
        await user.upload(fileWith("site.kmz", zipSync({ "doc.kml": strToU8(kml) })));
        await previewHas(1);
        await user.unfold("look");
        await user.type("size", "160");
        const { file, ...others } = await user.save();
        assert.equal(file.name, "site.kmz");
        assert.deepEqual(others, { clockProps: { size: 160 } });
        await cardsAre(["Lima America/Lima"]);
      });

      it("name a column with both coordinates without storing it, and save a URL that does not load", async () => {
        await user.open("ClockBoard");
        await user.choose("source", "Typed or pasted");
        await user.type("list", 'name,coordinates\nOslo,"59.91 N, 10.75 E"');
        await user.offered("latitudeColumn", "Automatic (coordinates)");
        await user.choose("source", "From a URL");
        await user.type("url", "nowhere.csv");
        assert.include(await user.message("url"), "did not load");
        assert.deepEqual(await user.save(), { url: "nowhere.csv", clockProps: { size: 160 } });
      });

      it("preview a typed list of towns, and show it in the app", async () => {
        await user.open("ClockBoard");
        await user.choose("source", "Typed or pasted");
        await user.type("list", "Office,City,State,Country\nGulf,Pensacola,FL,US\nKansai,Kyoto,,Japan");
        await previewHas(2);
        await user.offered("cityColumn", "Automatic (City)");
        assert.hasAllKeys(await user.save(), ["list", "clockProps"]);
        await cardsAre(["Gulf America/Chicago", "Kansai Asia/Tokyo"]);
      });

      it("offer the map's layers to the world clocks, which follow a layer's filter", async () => {
        await user.open("ClockBoard");
        await user.choose("source", "From a layer");
        assert.equal(await user.refused(), "Missing: Layer.");
        const titles = ["American cities", "Asian cities", "Wildfires", "Depots", "Atlas – Towns"];
        assert.deepEqual(await user.options("mapLayer"), ["", ...titles, "From a URL"]);
        await user.choose("mapLayer", "Asian cities");
        await previewHas(2);
        await user.offered("nameColumn", "Automatic (NAME)");
        assert.deepEqual(await user.save(), { layer: base + CITIES, layerId: "asia", clockProps: { size: 160 } });
        await cardsAre(["Shanghai Asia/Shanghai", "Kathmandu Asia/Kathmandu"]);
        await page.evaluate(() => void window._viewerMap.getLayer("asia").setDefinitionExpression("NAME = 'Shanghai'"));
        await cardsAre(["Shanghai Asia/Shanghai"]);
        await page.evaluate(() => {
          window._viewerMap.getLayer("asia").setDefinitionExpression("NAME = 'Shanghai' OR NAME = 'Kathmandu'");
        });
      });

      it("give the world clocks a map service's sublayer with its filter, or a file of the web map", async () => {
        const filter = (where) =>
          page.evaluate((where) => window._viewerMap.getLayer("atlas").setLayerDefinitions(["", where]), where);
        await user.open("ClockBoard");
        assert.equal(await user.value("mapLayer"), "Asian cities");
        await user.choose("mapLayer", "Atlas – Towns");
        await previewHas(1);
        await user.save();
        await cardsAre(["Kathmandu Asia/Kathmandu"]);
        await filter("NAME = 'Shanghai'");
        await cardsAre(["Shanghai Asia/Shanghai"]);
        await filter("NAME = 'Kathmandu'");

        await user.open("ClockBoard");
        await user.choose("mapLayer", "Depots");
        await user.offered("nameColumn", "FID");
        assert.notProperty(await user.save(), "layerId");
        await cardsAre(["Lima America/Lima"]);
      });

      it("save a layer's URL that does not answer, the order of the cards, their marks and a town's columns", async () => {
        await user.open("ClockBoard");
        assert.equal(await user.value("mapLayer"), "Depots");
        await user.choose("mapLayer", "From a URL");
        await user.type("layer", "/layers/missing/FeatureServer/0");
        assert.include(await user.message("layer"), "is not a feature layer");
        await user.choose("sort", "By name");
        await user.click("showOnMap");
        await user.unfold("columns");
        for (const field of ["city", "region", "country"]) await user.type(`${field}Column`, field.toUpperCase());
        assert.deepEqual(await user.save(), {
          layer: "/layers/missing/FeatureServer/0",
          sort: "name",
          showOnMap: true,
          fields: { city: "CITY", region: "REGION", country: "COUNTRY" },
          clockProps: { size: 160 },
        });
      });

      it("offer each of the map's layers, and query one with its filter and without the object id", async () => {
        await user.open("AreaQuery");
        assert.equal(await user.refused(), "Missing: Layer.");
        assert.deepEqual(await user.options("layer"), [
          "",
          "American cities",
          "Asian cities",
          "Wildfires",
          "Atlas – Towns",
          "From a URL",
        ]);
        await user.choose("layer", "Asian cities");
        await user.offered("timeField", "Automatic (When)");
        assert.deepEqual(await user.options("outFields"), ["OBJECTID", "Name", "Kind", "Value", "When"]);
        await picture("query");
        assert.deepEqual(await user.save(), { mapTime: true, url: base + CITIES, layerId: "asia" });
        const { names, headings } = await query();
        assert.deepEqual(names, ["Kathmandu", "Shanghai"]);
        assert.notInclude(headings, "OBJECTID");
      });

      it("follow a filter that changes while the query is open", async () => {
        await page.evaluate(() => void window._viewerMap.getLayer("asia").setDefinitionExpression("NAME = 'Shanghai'"));
        assert.deepEqual((await query()).names, ["Shanghai"]);
      });

      it("join the filter of another layer on that URL with the user's own, and show the chosen fields", async () => {
        await user.open("AreaQuery");
        assert.equal(await user.value("layer"), "Asian cities");
        await user.choose("layer", "American cities");
        for (const caption of ["Name", "Kind", "Value", "When"]) await user.tick("outFields", caption);
        assert.equal(await user.refused(), "Missing: Columns.");
        for (const caption of ["Name", "OBJECTID"]) await user.tick("outFields", caption);
        await user.unfold("advanced");
        const where = "NAME = 'Las Vegas' OR NAME = 'Shanghai'";
        await user.type("where", where);
        assert.deepEqual(await user.save(), {
          mapTime: true,
          url: base + CITIES,
          layerId: "america",
          outFields: ["NAME", "OBJECTID"],
          where,
        });
        const { names, headings } = await query();
        assert.deepEqual(names, ["Las Vegas"]);
        assert.include(headings, "OBJECTID");
      });

      it("apply the filter of a map service's sublayer", async () => {
        await user.open("AreaQuery");
        await user.choose("layer", "Atlas – Towns");
        await user.type("where", "");
        await user.choose("titleField", "Kind");
        assert.deepEqual(await user.save(), {
          mapTime: true,
          url: `${base}${ATLAS}/1`,
          layerId: "atlas",
          titleField: "KIND",
        });
        assert.deepEqual((await query()).names, ["Kathmandu"]);
      });

      it("refuse a whole service and a field that the layer lacks, and take typed fields where it does not answer", async () => {
        await user.open("AreaQuery");
        await user.choose("layer", "From a URL");
        await user.type("url", "/layers/cities/FeatureServer");
        assert.include(await user.refused(), "is not a feature layer");
        await user.type("url", FIRES);
        assert.include(await user.message("titleField"), "The layer has no field “KIND”");
        await user.type("url", "/layers/cities,html/FeatureServer/0");
        assert.include(await user.message("url"), "cannot be reached");
        await user.type("titleField", "NAME");
        await user.click("mapTime");
        assert.deepEqual(await user.save(), { url: "/layers/cities,html/FeatureServer/0", titleField: "NAME" });
      });
    },
  );

  describePages(
    "for stored configs, in Arabic",
    () => ({
      locale: "ar",
      onScreen: ["AnalogClock", "DayNight"].map((name, index) =>
        entry(name, { closeable: true, ...PLACEHOLDERS[index], config: released(name) }),
      ),
      pool: ["ClockBoard", "AreaQuery"].map((name) => entry(name, { config: released(name) })),
    }),
    () => {
      for (const name of ["AnalogClock", "DayNight", "ClockBoard", "AreaQuery"]) {
        it(`save a released config of ${name} as it was, with captions that differ from each other`, async () => {
          await user.open(name);
          if (name === "AreaQuery") await user.offered("titleField", "Kind");
          const captions = await captionsInSight();
          for (const caption of captions) assert.match(caption, /^\p{Script=Arabic}/u);
          assert.sameMembers([...new Set(captions)], captions);
          assert.deepEqual(await user.save(), released(name));
        });
      }

      it("read their own example of a list", async () => {
        await user.open("ClockBoard");
        const example = await page.$eval('[data-name="list"]', ({ placeholder }) => placeholder);
        assert.notMatch(example, /[a-z]/i);
        await user.type("list", example);
        await user.save();
        await cardsAre(["لوكسمبورغ Europe/Luxembourg", "سنغافورة Asia/Singapore"]);
      });
    },
  );

  const WITH_MINUTES = {
    list: "name,lat,m,lon\nOslo,59,54,10.75",
    fields: { name: "name", latitudeMinutes: "m" },
  };

  describePages(
    "for a config that was written by hand",
    () => ({ pool: [entry("ClockBoard", { config: WITH_MINUTES })] }),
    () => {
      it("keep the keys of `fields` that they have no chooser for", async () => {
        await user.open("ClockBoard");
        assert.deepEqual(await user.save(), WITH_MINUTES);
      });
    },
  );

  describePages(
    "in an app without the library",
    (base) => {
      folders["/wabPagesRemote"] = unpacked("web-appbuilder");
      const remote = { uri: `${base}/wabPagesRemote/widgets/AnalogClock/Widget`, position: { right: 15, top: 15 } };
      const local = entry("DayNight", { position: { left: 15, top: 15 }, config: { opacity: 0.3 } });
      return { library: false, onScreen: [remote, local] };
    },
    () => {
      it("work for a widget that is named by its URL", async () => {
        await user.open("AnalogClock");
        await user.type("timeZone", "Asia/Kathmandu");
        await user.save();
        await user.waitFor(() => window.widget("AnalogClock")?.dijit?.get("resolvedTimeZone") === "Asia/Kathmandu");
      });

      it("say which folder to copy, and leave the config as it is", async () => {
        await user.open("DayNight");
        assert.include(await page.$eval(".jimu-popup", (node) => node.textContent), "Copy the folder");
        assert.deepEqual(await user.save(), { opacity: 0.3 });
      });
    },
  );
}
