// Apps have stored these configs. Each goes through its wrapper's reader into the built widget, so no builder is needed.
import { readFileSync } from "node:fs";
import { CLOCK_SECTIONS } from "../../builders/experience-builder/clock/fields.ts";
import { clockProperties } from "../../builders/experience-builder/clock/properties.ts";
import { dayNightProperties, readSettings } from "../../builders/experience-builder/day-night/properties.ts";
import { followLayer } from "../../builders/web-appbuilder/parts/boardLayers.ts";
import { optionsOf, without } from "../../builders/web-appbuilder/parts/config.ts";
import { loadList, restoreFile, sourceOf } from "../../builders/web-appbuilder/parts/list.ts";
import { whereOf } from "../../builders/web-appbuilder/parts/mapLayers.ts";
import { OWN_PROPERTIES } from "../../builders/web-appbuilder/widgets/DayNight/properties.ts";
import { POPUP_DATES } from "../../custom/dates/popupDates.ts";
import { withHeldLocation } from "../../custom/settings/heldLocation.ts";
import "../area/featureLayers.mjs";
import { arcgis4, openHost, openHtml, plainDojo } from "../support/site.mjs";
import { FOLDER } from "./releases.mjs";
import "./routes.mjs";

const { describe, it, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const stored = (release, name) => JSON.parse(readFileSync(`${FOLDER}/${release}/${name}.json`, "utf8"));
const IN_KATHMANDU = { live: false, resolvedTimeZone: "Asia/Kathmandu" };
const ON_SCHEDULE = { ...IN_KATHMANDU, until: "2024-07-04T11:15:00.000Z" };

/** What the clock of each release's config gives otherwise than it was stored. A schedule gives its next time. */
const CLOCKS = { "6a4b384": IN_KATHMANDU, "4b64850": ON_SCHEDULE, "4ec9bfe": ON_SCHEDULE };
const RELEASES = Object.keys(CLOCKS);

/** The wrapper carries out `popupDates` itself. */
const clockOf = (config, release) => ({ ...without(config, ["popupDates"]), ...CLOCKS[release] });

describe("a stored config", () => {
  let page;
  afterEach(async () => {
    await page?.close();
    page = undefined;
  });

  /** `widget` is a handle of a dijit or an element. */
  async function assertHolds(widget, values) {
    const expected = { ...values, error: "" };
    const held = await widget.evaluate(
      (shown, names) =>
        JSON.stringify(Object.fromEntries(names.map((name) => [name, shown.get?.(name) ?? shown[name]]))),
      Object.keys(expected),
    );
    assert.deepEqual(JSON.parse(held), expected);
  }

  describe("in Web AppBuilder", () => {
    /** The dijit of the widgets' library, with what the wrapper takes of `config`. */
    async function open(name, config, host = plainDojo[0]) {
      const packages = [{ name: "library", location: "/dist/web-appbuilder/libs/arcgis-clock" }];
      page = await openHost(host, { config: { packages } });
      const Class = await page.evaluateHandle(async (id) => (await load(id))[0], `library/${name}`);
      const names = await Class.evaluate(({ prototype }) => Object.keys(prototype._properties));
      return Class.evaluateHandle(
        (Dijit, options) => {
          const dijit = new Dijit(options).placeAt(document.body);
          dijit.startup();
          return dijit;
        },
        optionsOf(config, Object.fromEntries(names.map((each) => [each, {}]))),
      );
    }

    const cardsOf = (board, names) =>
      board.evaluate(
        (shown, names) =>
          JSON.parse(
            JSON.stringify(
              shown.get("clocks").map((clock) => Object.fromEntries(names.map((name) => [name, clock.get(name)]))),
            ),
          ),
        names,
      );

    for (const release of RELEASES) {
      it(`gives AnalogClock every setting of ${release}`, async () => {
        const config = stored(release, "web-appbuilder/AnalogClock");
        await assertHolds(await open("ClockWidget", config), clockOf(config, release));
      });
    }

    it("keeps AnalogClock at a location that comes without a follow", async () => {
      const config = stored("4b64850", "web-appbuilder/AnalogClock-location");
      await assertHolds(await open("ClockWidget", withHeldLocation(config)), { ...config, follow: "none" });
    });

    it("gives ClockBoard its list, read by its columns, and every card its settings", async () => {
      const config = stored("6a4b384", "web-appbuilder/ClockBoard");
      const board = await open("ClockBoard", config);
      assert.isTrue(await board.evaluate(loadList, config.list));
      await assertHolds(board, { fields: config.fields });
      assert.deepEqual(await cardsOf(board, ["label", "location", ...Object.keys(config.clockProps)]), [
        { label: "Zürich", location: [8.54, 47.38], ...config.clockProps },
        { label: "São Paulo", location: [-46.63, -23.55], ...config.clockProps },
      ]);
    });

    it("gives ClockBoard the list at its URL", async () => {
      const board = await open("ClockBoard", stored("6a4b384", "web-appbuilder/ClockBoard-url"));
      await page.waitForFunction((shown) => shown.get("clocks").length, { polling: 50 }, board);
      assert.deepEqual(
        await cardsOf(board, ["label", "size"]),
        ["Zürich office", "São Paulo", "Tokyo"].map((label) => ({ label, size: 104 })),
      );
    });

    it("gives ClockBoard its uploaded file, read in its encoding, and every card its settings", async () => {
      const config = stored("4b64850", "web-appbuilder/ClockBoard");
      assert.equal(sourceOf(config), "file");
      const file = restoreFile(config.file);
      const board = await open("ClockBoard", config);
      const loaded = await board.evaluate(
        (shown, bytes, name) => shown.set("time", "2024-07-04T12:00Z").load(new File([new Uint8Array(bytes)], name)),
        [...new Uint8Array(await file.arrayBuffer())],
        file.name,
      );
      assert.isTrue(loaded);
      await assertHolds(board, { fields: config.fields, encoding: config.encoding });
      await page.waitForFunction(
        (shown) => shown.get("clocks").every((clock) => clock.get("resolvedTimeZone").startsWith("Europe/")),
        { polling: 50 },
        board,
      );
      const clockProps = { ...config.clockProps, until: "2024-07-04T15:00:00.000Z" };
      assert.deepEqual(await cardsOf(board, ["label", "location", ...Object.keys(clockProps)]), [
        { label: "Łódź", location: [19.46, 51.76], ...clockProps },
        { label: "Plzeň", location: [13.38, 49.75], ...clockProps },
      ]);
    });

    it("gives ClockBoard its layer, with the filter that the map has for it, and its order", async () => {
      const config = stored("4ec9bfe", "web-appbuilder/ClockBoard");
      const layerDefinition = { definitionExpression: "NAME <> 'Las Vegas'" };
      const operationalLayers = [{ id: config.layerId, url: config.layer, layerDefinition }];
      let layer;
      followLayer({ set: (name, value) => (layer = value) }, config, { itemInfo: { itemData: { operationalLayers } } });
      const board = await open("ClockBoard", { ...config, layer }, arcgis4);
      await page.waitForFunction((shown) => shown.get("clocks").length, { polling: 50 }, board);
      await assertHolds(board, without(config, ["layer", "layerId"]));
      assert.sameMembers(
        (await cardsOf(board, ["label"])).map(({ label }) => label),
        ["Shanghai", "Los Angeles", "Kathmandu"],
      );
    });

    it("asks AnalogClock for the local time in popups", () => {
      assert.equal(POPUP_DATES.read(stored("4ec9bfe", "web-appbuilder/AnalogClock").popupDates), "feature");
    });

    it("gives AreaQuery the filter of the map's layer that has its layerId", () => {
      const config = stored("4b64850", "web-appbuilder/AreaQuery");
      const operationalLayers = ["west", "east"].map((side) => ({
        id: `cities_${side}`,
        url: config.url,
        layerDefinition: { definitionExpression: `SIDE = '${side}'` },
      }));
      const where = whereOf(config, { itemInfo: { itemData: { operationalLayers } } });
      assert.equal(where, "(SIDE = 'east') AND (NAME <> 'Las Vegas')");
    });

    for (const release of RELEASES) {
      it(`gives AreaQuery the layer, filter and columns of ${release}`, async () => {
        const config = stored(release, "web-appbuilder/AreaQuery");
        const query = await open("AreaQuery", config, arcgis4);
        await assertHolds(query, without(config, ["layerId"]));
        const titles = await query.evaluate(async (shown) => {
          await shown.query({ xmin: -179, ymin: -80, xmax: 179, ymax: 80 });
          return [...shown.bodyNode.rows].map((row) => row.cells[0].textContent);
        });
        assert.sameMembers(titles, ["Shanghai", "Los Angeles", "Kathmandu"]);
      });

      it(`gives DayNight every setting of ${release}`, async () => {
        const config = stored(release, "web-appbuilder/DayNight");
        await assertHolds(await open("DayNight", config), {
          fade: false,
          ...without(config, ["timeZones"]),
          resolvedMode: "night",
        });
      });
    }

    it("asks DayNight for the time zones", () => {
      const { timeZones } = stored("4b64850", "web-appbuilder/DayNight");
      assert.isTrue(OWN_PROPERTIES.timeZones.read(timeZones));
    });
  });

  describe("in Experience Builder", () => {
    async function open(tag, properties) {
      page = await openHtml("<!doctype html><title>Element</title><body></body>");
      return page.evaluateHandle(
        async (tag, properties) => {
          await import(`/dist/element/${tag}.js`);
          return Object.assign(document.body.appendChild(document.createElement(tag)), properties);
        },
        tag,
        properties,
      );
    }

    it("keeps the clock at a location that comes without a follow", async () => {
      const config = stored("4b64850", "experience-builder/map-clock-location");
      const { properties } = clockProperties(config, { hasMap: true, look: { scheme: "dark" } });
      await assertHolds(await open("analog-clock", properties), { ...config, follow: "none" });
    });

    for (const release of RELEASES) {
      it(`gives the clock every setting of ${release}, whatever the app's zone and theme, and each reads back`, async () => {
        const config = stored(release, "experience-builder/map-clock");
        const { properties, style } = clockProperties(config, {
          hasMap: true,
          appZone: { type: "SPECIFIC", value: "America/Lima" },
          look: { scheme: "dark", font: {}, colors: { "--clock-face": "#000" } },
        });
        assert.deepEqual(style, {});
        await assertHolds(await open("analog-clock", properties), clockOf(config, release));
        const fields = CLOCK_SECTIONS.flatMap((section) => section.fields).filter(({ name }) => name in config);
        assert.deepEqual(
          Object.fromEntries(fields.map(({ name, read }) => [name, read(config[name], "de").value])),
          config,
        );
      });

      it(`gives Day and Night every setting of ${release}, with the item and its picture on the stored side`, async () => {
        const config = stored(release, "experience-builder/day-and-night");
        const { settings, problems } = readSettings(config);
        assert.deepEqual(problems, []);
        assert.deepInclude(settings, config);
        await assertHolds(await open("day-night", dayNightProperties(settings, settings.item)), {
          shade: false,
          shadeButton: config.shadeButton ?? false,
          fade: config.fade ?? false,
          opacity: 0.25,
          mapTime: false,
          resolvedMode: "night",
          dayBasemap: config.item,
          dayThumbnail: config.thumbnail,
          nightBasemap: null,
          nightThumbnail: "",
        });
      });
    }
  });
});
