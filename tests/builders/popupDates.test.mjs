// The clock's setting "Dates in popups", in real copies of both builders' apps.
import { screenshot } from "../support/apps.mjs";
import { appIn, APPS, box, openApp as openExperience } from "./experienceBuilderApps.mjs";
import { cannotRun } from "./webAppBuilderApp.mjs";
import { openBuilder, userOf } from "./webAppBuilderPages.mjs";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** In Phoenix, at 8:00 PM. */
const INCIDENT = {
  geometry: { x: -12_475_575, y: 3_955_187, spatialReference: { wkid: 102100 } },
  attributes: { opened: Date.parse("2024-07-05T03:00:00Z") },
};
const POPUP_INFO = {
  title: "Incident",
  fieldInfos: [{ fieldName: "opened", label: "Opened", visible: true, format: { dateFormat: "shortDateShortTime" } }],
};

describe("Dates in popups, in Web AppBuilder", () => {
  if (cannotRun) return void it("converts the app's popups", (test) => test.skip(cannotRun));
  let page, user;
  before(async () => {
    page = await openBuilder({
      placed: [{ uri: "widgets/AnalogClock/Widget", closeable: false, config: { timeZone: "Asia/Tokyo" } }],
    });
    user = userOf(page);
    await page.emulateTimezone("America/New_York");
    await user.waitFor(() => window.widget("AnalogClock")?.dijit);
  });
  after(() => page?.close());

  /** The app closes its popup whenever the builder changes a widget. */
  async function popupSays(text) {
    await page.evaluate(
      async (incident, popupInfo) => {
        const [Graphic, PopupTemplate] = await load("esri/graphic", "esri/dijit/PopupTemplate");
        const graphic = new Graphic(incident).setInfoTemplate(new PopupTemplate(popupInfo));
        window._viewerMap.infoWindow.setFeatures([graphic]);
        window._viewerMap.infoWindow.show(graphic.geometry);
      },
      INCIDENT,
      POPUP_INFO,
    );
    await user.waitFor(
      (text) => document.querySelector(".esriPopup .attrValue")?.textContent.replace(/\s/g, " ") === text,
      text,
    );
  }

  it("is off at first, and then loads nothing", async () => {
    await popupSays("7/4/2024, 11:00 PM");
    assert.isEmpty(page.requests.filter((url) => url.includes("localTime")));
    await user.open("AnalogClock", false);
    assert.equal(await user.value("popupDates"), "Off");
    await screenshot(page, "wab-popup-dates");
    await user.cancel();
  });

  for (const [caption, popupDates, text] of [
    ["Local time of each feature", "feature", "7/4/2024, 8:00 PM MST"],
    ["The clock’s time zone", "clock", "7/5/2024, 12:00 PM JST"],
    ["Off", undefined, "7/4/2024, 11:00 PM"],
  ])
    it(`does as "${caption}" says`, async () => {
      await user.open("AnalogClock", false);
      await user.choose("popupDates", caption);
      assert.deepEqual(await user.save(), { timeZone: "Asia/Tokyo", ...(popupDates && { popupDates }) });
      await user.waitFor(
        (value) => window.widget("AnalogClock")?.dijit && window.widget("AnalogClock").config.popupDates === value,
        popupDates,
      );
      await popupSays(text);
      assert.deepEqual([...page.problems, ...page.errors], []);
    });
});

describe("Dates in popups, in Experience Builder", () => {
  const copies = APPS.copies.filter(({ lacking }) => !lacking);
  if (!copies.length) return void it("converts the map's popups", (test) => test.skip(APPS.missing));

  /** Runs in the app, on the view that the clock has. */
  async function openPopup({ geometry, attributes }, popupInfo) {
    const { map: view } = document.querySelector("analog-clock");
    const { loadArcGISJSAPIModules } = await window.SystemJS.import("jimu-arcgis");
    const [Graphic, PopupTemplate] = await loadArcGISJSAPIModules(["esri/Graphic", "esri/PopupTemplate"]);
    const graphic = new Graphic({
      geometry: { type: "point", ...geometry },
      attributes,
      popupTemplate: PopupTemplate.fromJSON(popupInfo),
    });
    view.graphics.add(graphic);
    const options = { features: [graphic], location: view.center };
    await (view.openPopup ? view.openPopup(options) : view.popup.open(options));
  }

  for (const copy of new Set([copies[0], copies.at(-1)]))
    it(`converts the popups of the Map widget in ${copy.version}`, async (test) => {
      test.timeout = 240_000;
      const clock = {
        uri: "widgets/map-clock/",
        bbox: box(570, 0, 200, 280),
        config: { popupDates: "feature" },
        useMapWidgetIds: ["map"],
      };
      const page = await openExperience(copy, { widgets: { clock } });
      await appIn(page).until("clock", ({ map }) => !!map?.ready);
      await page.evaluate(openPopup, INCIDENT, POPUP_INFO);
      const cell = await page.waitForSelector("::-p-text( MST)", { visible: true, timeout: 60_000 });
      assert.match(await cell.evaluate((node) => node.textContent), /7\/4\/(20)?24, 8:00\sPM MST$/);
      await screenshot(page, `experience-builder-${copy.version}-popup-dates`);
      await page.close();
    });
});
