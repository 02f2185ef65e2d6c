// People have stored settings and place lists in these formats, and every release opens them.
import { readdirSync, readFileSync } from "node:fs";
import { openHost, openHtml, origin, plainDojo } from "../support/site.mjs";
import { FOLDER } from "./releases.mjs";
import "./routes.mjs";

const { describe, it, before, after, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** Every property that 4c005b1 stores, none at its default. */
const FIRST_SETTINGS = {
  timeZone: "Asia/Kathmandu",
  location: [85.324, 27.7172],
  zoneData: "/geo-tz",
  follow: "click",
  mapTime: true,
  timeServer: "/released/time",
  label: 'Zoë\'s "field" <team> & ${co} \\ काठमाडौं',
  lang: "de",
  dir: "rtl",
  hourCycle: "h12",
  dial: 24,
  seconds: "sweep",
  numerals: "roman",
  showDigital: false,
  showZone: false,
  showDate: true,
  showSun: true,
  size: "12em",
  colorScheme: "dark",
  editable: true,
  visible: false,
  messages: { notLive: "Angehalten", sunrise: "Sonne ab ${time}" },
  time: "2024-07-04T08:45:30.000Z",
};

const SECOND_SETTINGS = {
  ...FIRST_SETTINGS,
  until: "2024-12-31T18:15:00.000Z",
  showDial: false,
  showSeconds: true,
  zoneName: "city",
  dateStyle: "iso",
  showMoon: true,
  size: "fit",
  colorScheme: "sun",
};

const THIRD_SETTINGS = {
  ...SECOND_SETTINGS,
  until: "Mon-Fri 17:00, Sat 12:00",
  warnMinutes: 15,
  timeFormat: "HH'h'mm",
  dateFormat: "EEE d MMM, 'week' w",
  showChange: true,
};
const NEXT_SHIFT = { until: "2024-07-04T11:15:00.000Z" };

/** `meaning` has what a clock gives otherwise than it was stored. */
const SETTINGS_BY_RELEASE = {
  "4c005b1": { folder: FOLDER, settings: FIRST_SETTINGS },
  "6a4b384": { folder: `${FOLDER}/6a4b384`, settings: SECOND_SETTINGS },
  "4b64850": { folder: `${FOLDER}/4b64850`, settings: THIRD_SETTINGS, meaning: NEXT_SHIFT },
  "4ec9bfe": {
    folder: `${FOLDER}/4ec9bfe`,
    settings: { ...THIRD_SETTINGS, countdownUnit: "minutes" },
    meaning: NEXT_SHIFT,
  },
};

for (const [release, { folder, settings, meaning }] of Object.entries(SETTINGS_BY_RELEASE))
  describe(`settings stored by ${release}`, () => {
    const read = (name) => readFileSync(`${folder}/${name}`, "utf8");
    const CLOCK = { ...settings, ...meaning, live: false, resolvedTimeZone: "Asia/Kathmandu", error: "" };
    let page;
    afterEach(() => page?.close());

    /** Runs `open(text)` in the page, which gives `{ clock, form }`, and returns what they hold. */
    async function openInWidgets(host, file, open) {
      page = await openHost(host, { body: '<div id="stage"></div>' });
      const held = await page.evaluate(
        ({ clock, form }, names) =>
          JSON.stringify({
            clock: clock && Object.fromEntries(names.map((name) => [name, clock.get(name)])),
            form: form && { value: form.get("value"), error: form.get("error") },
          }),
        await page.evaluateHandle(open, read(file)),
        Object.keys(CLOCK),
      );
      assert.deepEqual(page.problems, []);
      return JSON.parse(held);
    }

    const FORM = { value: settings, error: "" };

    for (const host of plainDojo) {
      it(`opens as JSON in a clock on ${host.name}`, async () => {
        const held = await openInWidgets(host, "settings.json", async (json) => {
          const [ClockWidget] = await load("custom/ClockWidget");
          const clock = new ClockWidget(JSON.parse(json), "stage");
          clock.startup();
          return { clock };
        });
        assert.deepEqual(held, { clock: CLOCK });
      });

      it(`opens as JSON in a form without a clock on ${host.name}`, async () => {
        const held = await openInWidgets(host, "settings.json", async (json) => {
          const [ClockSettings] = await load("custom/ClockSettings");
          const form = new ClockSettings({ value: json }, "stage");
          form.startup();
          return { form };
        });
        assert.deepEqual(held, { form: FORM });
      });

      it(`opens as JSON in a form, which passes it to its clock, on ${host.name}`, async () => {
        const held = await openInWidgets(host, "settings.json", async (json) => {
          const [ClockWidget, ClockSettings] = await load("custom/ClockWidget", "custom/ClockSettings");
          const clock = new ClockWidget({}, "stage");
          const form = new ClockSettings({ target: clock, value: json }).placeAt(document.body);
          clock.startup();
          form.startup();
          return { clock, form };
        });
        assert.deepEqual(held, { clock: CLOCK, form: FORM });
      });

      for (const [file, kind] of [
        ["settings.html", "data-dojo-props"],
        ["attributes.html", "plain attributes"],
      ]) {
        it(`opens as markup with ${kind} in a clock, and from there in a form, on ${host.name}`, async () => {
          const held = await openInWidgets(host, file, async (markup) => {
            const [parser, ClockSettings] = await load("dojo/parser", "custom/ClockSettings", "custom/ClockWidget");
            document.getElementById("stage").innerHTML = markup;
            // The parser's promise resolves to itself, so awaiting it never ends.
            const clock = await new Promise((resolve, reject) => {
              parser.parse(document.getElementById("stage")).then((widgets) => resolve(widgets[0]), reject);
            });
            const form = new ClockSettings({ target: clock }).placeAt(document.body);
            form.startup();
            return { clock, form };
          });
          assert.deepEqual(held, { clock: CLOCK, form: FORM });
        });
      }
    }

    it("opens as JSON in <analog-clock>", async () => {
      page = await openHtml("<!doctype html><title>Element</title><body></body>");
      const held = await page.evaluate(
        async (json, names) => {
          await import("/dist/element/analog-clock.js");
          const clock = document.body.appendChild(
            Object.assign(document.createElement("analog-clock"), JSON.parse(json)),
          );
          return JSON.stringify(Object.fromEntries(names.map((name) => [name, clock[name]])));
        },
        read("settings.json"),
        Object.keys(CLOCK),
      );
      assert.deepEqual(JSON.parse(held), CLOCK);
      assert.deepEqual(page.problems, []);
    });
  });

const PICTURE = "/fixtures/released/office.svg";
const ZURICH = {
  name: "Zürich office",
  timeZone: "Europe/Zurich",
  longitude: 8.5417,
  latitude: 47.3769,
  image: PICTURE,
  note: 'Survey, "Nord"; 5 €',
};
const SAO_PAULO = { name: "São Paulo", longitude: -46.63, latitude: -23.55 };
const TOKYO = { name: "Tokyo", timeZone: "Asia/Tokyo", note: "Two\nlines" };
const OFFICES = [ZURICH, SAO_PAULO, TOKYO];

/** The rows of aliases.json differ only in the names of their fields. */
const ALIASED = Array.from({ length: 8 }, (_, index) => ({ ...ZURICH, name: `Place ${index + 1}` }));

const FIRST_LISTS = {
  "array.json": OFFICES,
  "object.json": OFFICES,
  "aliases.json": ALIASED,
  "collection.geojson": OFFICES,
  "collection-mercator.geojson": OFFICES,
  "feature.geojson": [ZURICH],
  "feature-set.json": OFFICES,
  "feature-set-mercator.json": OFFICES,
  "commas-utf8.csv": OFFICES,
  "title-utf8-bom.csv": OFFICES,
  "semicolons-windows-1252.csv": OFFICES,
  "tabs-utf16le-bom.txt": OFFICES,
  "bars-utf16be.csv": OFFICES,
  "sep-line.csv": OFFICES,
};

const inZones = (zones) => Object.entries(zones).map(([name, timeZone]) => ({ name, timeZone }));

const LISTS_BY_FOLDER = {
  places: FIRST_LISTS,
  "4b64850/places": {
    "workbook.xlsx": OFFICES,
    "hidden-sheet.xlsx": OFFICES,
    "placemarks.kml": [ZURICH, SAO_PAULO],
    "archive.kmz": [ZURICH, SAO_PAULO],
    "linked.kmz": [ZURICH, SAO_PAULO],
    "prefixed-outline.kml": [SAO_PAULO],
    "waypoints.gpx": [SAO_PAULO],
    "route.gpx": [SAO_PAULO],
    "multipoint.json": [SAO_PAULO],
    "pieces.csv": [SAO_PAULO],
    "one-column.csv": [SAO_PAULO],
    "metres-and-degrees.csv": [SAO_PAULO],
    "wrapped-heading.csv": [SAO_PAULO],
    "windows-1250.csv": inZones({ Łódź: "Europe/Warsaw", Plzeň: "Europe/Prague" }),
    "windows-1251.csv": inZones({ Москва: "Europe/Moscow", Новосибирск: "Asia/Novosibirsk" }),
    "shift-jis.csv": inZones({ 東京オフィス: "Asia/Tokyo", さいたま支店: "Asia/Tokyo" }),
  },
  "4ec9bfe/places": {
    "towns.csv": [
      {
        name: "Depot",
        foundTown: "Portland, Maine, US",
        longitude: -70.26,
        latitude: 43.66,
        timeZone: "America/New_York",
      },
      {
        name: "Plant",
        foundTown: "Portland, Oregon, US",
        longitude: -122.68,
        latitude: 45.52,
        timeZone: "America/Los_Angeles",
      },
    ],
    "headings-ja.csv": [SAO_PAULO],
    "longitude-360.csv": [SAO_PAULO],
  },
};

const LISTS = Object.entries(LISTS_BY_FOLDER).flatMap(([folder, lists]) =>
  Object.entries(lists).map(([file, places]) => [`${folder}/${file}`, places]),
);

describe("stored place lists", () => {
  let page;
  before(async () => {
    page = await openHost(plainDojo[0]);
  });
  after(() => page?.close());

  // A position in metres comes back as degrees to within a few centimetres.
  const rounded = (key, value) => (typeof value === "number" ? Number(value.toFixed(6)) : value);

  it("expects places from every stored list", () => {
    for (const [folder, lists] of Object.entries(LISTS_BY_FOLDER))
      assert.sameMembers(readdirSync(`${FOLDER}/${folder}`), Object.keys(lists));
  });

  for (const [file, places] of LISTS) {
    it(`opens ${file} in a board`, async () => {
      const held = await page.evaluate(async (url) => {
        const [ClockBoard] = await load("custom/ClockBoard");
        const board = new ClockBoard({ time: "2024-07-04T12:00:00Z" }).placeAt(document.body);
        board.startup();
        const loaded = await board.load(url);
        const labels = board.get("clocks").map((clock) => clock.get("label"));
        const json = JSON.stringify({ loaded, error: board.get("error"), places: board.get("places"), labels });
        board.destroyRecursive();
        return json;
      }, `/fixtures/released/${file}`);
      const site = await origin();
      assert.deepEqual(JSON.parse(held, rounded), {
        loaded: true,
        error: "",
        places: places.map((place) => (place.image ? { ...place, image: site + place.image } : place)),
        labels: places.map((place) => place.name),
      });
      assert.deepEqual(page.problems.splice(0), []);
    });
  }
});
