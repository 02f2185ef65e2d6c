// What the Experience Builder widgets decide without the app, and the folders that the build writes for it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { readBundle } from "../../build/bundles.mjs";
import { CLOCK_SECTIONS } from "../../builders/experience-builder/clock/fields.ts";
import { clockProperties } from "../../builders/experience-builder/clock/properties.ts";
import { DAY_NIGHT_SECTIONS } from "../../builders/experience-builder/day-night/fields.ts";
import { judgeItem } from "../../builders/experience-builder/day-night/item.ts";
import { dayNightProperties, readSettings } from "../../builders/experience-builder/day-night/properties.ts";
import { assignChanges, plainConfig } from "../../builders/experience-builder/parts/config.ts";
import { lookOf } from "../../builders/experience-builder/parts/theme.ts";
import { onTimeline } from "../../builders/experience-builder/parts/timeline.ts";
import { wordsOf } from "../../builders/experience-builder/parts/words.ts";
import { CLOCK_PROPERTIES } from "../../custom/clock/properties.ts";
import { FormModel } from "../../custom/settings/formModel.ts";
import { dist } from "../support/site.mjs";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const ID = "0123456789abcdef0123456789abcdef";
const fieldsOf = (sections) =>
  Object.fromEntries(sections.flatMap(({ fields }) => fields).map((field) => [field.name, field]));
const CLOCK_FIELDS = fieldsOf(CLOCK_SECTIONS);
const DAY_NIGHT_FIELDS = fieldsOf(DAY_NIGHT_SECTIONS);

describe("Experience Builder's Clock", () => {
  const look = { scheme: "dark", font: { "--clock-font": "serif" }, colors: { "--clock-face": "#000" } };
  const given = (config, more) => clockProperties(config, { hasMap: false, look, ...more });

  it("fits its frame, follows the Timeline and takes the theme, with a config that has no keys", () => {
    for (const stored of [undefined, null, {}, { size: "", mapTime: null }]) {
      assert.deepEqual(given(plainConfig(stored)), {
        properties: { size: "fit", mapTime: true, colorScheme: "dark", timeZone: undefined },
        style: { "--clock-font": "serif", "--clock-face": "#000" },
      });
    }
  });

  it("keeps the clock's own colours in a scheme that the author has chosen", () => {
    const { properties, style } = given({ colorScheme: "sun" });
    assert.deepEqual([properties.colorScheme, style], ["sun", { "--clock-font": "serif" }]);
  });

  it("hands on a bad value for the element to refuse, but no key that is not the clock's", () => {
    const { properties } = given({ timeZone: "Mars/Olympus", innerHTML: "<b>", map: {}, constructor: 1 });
    assert.hasAllKeys(properties, ["size", "mapTime", "colorScheme", "timeZone"]);
    assert.equal(properties.timeZone, "Mars/Olympus");
  });

  it("holds a location against the map, unless following was chosen", () => {
    const followOf = (config) => given(config, { hasMap: true }).properties.follow;
    const location = [139.69, 35.69];
    assert.deepEqual([{ location }, { location, follow: "center" }, {}].map(followOf), ["none", "center", undefined]);
  });

  const LIMA = { type: "SPECIFIC", value: "America/Lima" };
  for (const [sentence, config, surroundings, zone] of [
    ["takes the app's zone without a map", {}, { appZone: LIMA }, "America/Lima"],
    [
      "takes the app's zone with a map that it does not follow",
      { follow: "none" },
      { appZone: LIMA, hasMap: true },
      "America/Lima",
    ],
    ["leaves the zone to the map's centre", {}, { appZone: LIMA, hasMap: true }, undefined],
    ["leaves the zone to its location", { location: [8, 47] }, { appZone: LIMA }, undefined],
    ["keeps a zone of its own", { timeZone: "Asia/Tokyo" }, { appZone: LIMA }, "Asia/Tokyo"],
    [
      "takes the app's zone over the map's centre when told to",
      { timeZone: "map" },
      { appZone: LIMA, hasMap: true },
      "America/Lima",
    ],
    ["asks the view for the zone of the data", { timeZone: "map" }, { appZone: { type: "DATA" }, hasMap: true }, "map"],
    ["takes the device's zone for that of an app without the setting", { timeZone: "map" }, { hasMap: true }, "UTC"],
    [
      "ignores a zone that the app has kept from an earlier setting",
      {},
      { appZone: { ...LIMA, type: "DEVICE" } },
      undefined,
    ],
  ])
    it(sentence, () => assert.equal(given(config, surroundings).properties.timeZone, zone));
});

describe("Experience Builder's setting pages", () => {
  function edited(sections, name, input) {
    const form = new FormModel(sections);
    form.edit(name, input);
    return { config: form.config, ...form.shown(name) };
  }

  it("have a field for each property of the clock that can be stored", () => {
    assert.sameMembers([...Object.keys(CLOCK_FIELDS), "map", "live"], [...Object.keys(CLOCK_PROPERTIES), "popupDates"]);
  });

  it("store what differs from the widget's defaults, and keep the keys of a later release", () => {
    const form = new FormModel(CLOCK_SECTIONS, { later: 1 });
    const set = (inputs) => Object.entries(inputs).forEach(([name, input]) => form.edit(name, input));
    set({ size: "160", mapTime: false, colorScheme: "light", dial: "24", location: "47.38 N, 8.54 E", until: "18:00" });
    assert.deepEqual(form.config, {
      later: 1,
      size: 160,
      mapTime: false,
      colorScheme: "light",
      dial: 24,
      location: [8.54, 47.38],
      until: "18:00",
    });
    set({ size: "", mapTime: true, colorScheme: "theme", dial: "12", location: " ", until: "" });
    assert.deepEqual(form.config, { later: 1 });
  });

  it("refuse bad and ambiguous input", () => {
    const outcomes = [
      [CLOCK_SECTIONS, "timeZone", "IST"],
      [CLOCK_SECTIONS, "size", "big"],
      [DAY_NIGHT_SECTIONS, "item", "topo"],
      [DAY_NIGHT_SECTIONS, "thumbnail", "night"],
    ].map((edit) => edited(...edit));
    assert.deepEqual(
      outcomes.map(({ fault }) => fault.key),
      ["ambiguous", "badValue", "badItem", "badValue"],
    );
  });

  it("show the default for a missing key, and a bad stored value with its problem", () => {
    assert.deepEqual(
      ["size", "mapTime", "until"].map((name) => new FormModel(CLOCK_SECTIONS).shown(name).value),
      ["fit", true, ""],
    );
    const { value, fault } = new FormModel(DAY_NIGHT_SECTIONS, { opacity: 7 }).shown("opacity");
    assert.deepEqual([value, fault.key], [7, "badValue"]);
  });

  it("give no two fields the same caption", () => {
    const english = {
      ...readBundle("nls/ClockSettings.js").root,
      ...readBundle("builders/experience-builder/nls/Widgets.js").root,
    };
    for (const fields of [CLOCK_FIELDS, DAY_NIGHT_FIELDS]) {
      const captions = Object.values(fields).map(({ caption }) => english[caption]);
      assert.deepEqual([...new Set(captions)], captions);
    }
  });

  it("store the id in a pasted address", () => {
    assert.deepEqual(
      edited(DAY_NIGHT_SECTIONS, "item", ` https://example.com/home/item.html?id=${ID.toUpperCase()}#overview `).config,
      { item: ID },
    );
  });

  it("name a property by its caption, in the app's language, and ignore the app's own messages", () => {
    const words = wordsOf(
      { locale: "de", messages: { map: "Web map", arcgisClock_size: "Größe" } },
      { map: "Map", size: "Size", badValue: "${value}: ${property}" },
    );
    assert.deepEqual(
      [words.say("map"), words.explain(edited(CLOCK_SECTIONS, "size", "big").fault)],
      ["Map", "big: Größe"],
    );
  });
});

describe("Experience Builder's Day and night", () => {
  it("gives the other basemap and its thumbnail to one side, and takes them from the other", () => {
    const propertiesFor = (side) => dayNightProperties(readSettings({ side, thumbnail: "/a.png" }).settings, ID);
    const element = {};
    assignChanges(element, {}, propertiesFor(undefined));
    assert.deepEqual(element, {
      shade: true,
      shadeButton: false,
      fade: false,
      opacity: 0.44,
      mapTime: true,
      mode: "auto",
      nightBasemap: ID,
      nightThumbnail: "/a.png",
    });
    element.mode = "night";
    assignChanges(element, propertiesFor(undefined), propertiesFor("day"));
    assert.include(element, {
      mode: "night",
      nightBasemap: null,
      nightThumbnail: null,
      dayBasemap: ID,
      dayThumbnail: "/a.png",
    });
  });

  it("has a problem and the default for a bad stored value", () => {
    const { settings, problems } = readSettings({ side: "dusk", opacity: "50%" });
    assert.deepEqual(
      [settings.side, settings.opacity, problems.map(({ values }) => values.value)],
      ["night", 0.5, ["dusk"]],
    );
  });

  const unasked = () => assert.fail("The portal was asked.");
  for (const [kind, input, getItem, expected] of [
    ["that is shared", ID, async () => ({ type: "Web Map", access: "org" }), [ID, undefined]],
    ["that only its owner sees", ID, async () => ({ type: "Web Map", access: "private" }), [ID, "notShared"]],
    ["that the portal refuses", ID, () => Promise.reject(new Error("403")), [undefined, "badItem"]],
    ["that is no map", ID, async () => ({ type: "PDF", access: "public" }), [undefined, "badItem"]],
    ["whose id is cut short", ID.slice(1), unasked, [undefined, "badItem"]],
    ["that is not given", " ", unasked, [undefined, "noItem"]],
  ]) {
    it(`judges an item ${kind}`, async () => {
      const { id, problem } = await judgeItem(input, getItem);
      assert.deepEqual([id, problem?.key], expected);
    });
  }
});

describe("Experience Builder's theme", () => {
  const modern = (mode, paper, main) => ({
    sys: {
      color: { mode, primary: { main }, surface: { paper, paperText: "#888" } },
      typography: { body: { fontFamily: "Lato" } },
    },
  });

  it("is read in its older and its newer form", () => {
    const older = {
      darkTheme: true,
      colors: { white: "#000", black: "#888", primary: "#ff0" },
      typography: { fontFamilyBase: "Lato" },
    };
    const look = {
      scheme: "dark",
      font: { "--clock-font": "Lato" },
      colors: { "--clock-face": "#000", "--clock-ink": "#888", "--clock-accent": "#ff0" },
    };
    assert.deepEqual([lookOf(older), lookOf(modern("dark", "#000", "#ff0"))], [look, look]);
  });

  it("is dark if its paper is, and by its own word if that colour cannot be read", () => {
    const themes = [
      ["dark", "#fff"],
      ["light", "#123"],
      ["dark", "var(--paper)"],
      ["light", "var(--paper)"],
    ].map(([mode, paper]) => modern(mode, paper, "#f00"));
    assert.deepEqual(
      themes.map((theme) => lookOf(theme).scheme),
      ["light", "dark", "dark", "light"],
    );
  });

  it("gives its accent only where an error in it can be read", () => {
    // #767676 is the lightest grey with a contrast of 4.5 on white.
    const accents = ["#767676", "rgb(118, 118, 118)", "#777", "rgba(0, 0, 0, 0.1)"].map(
      (main) => lookOf(modern("light", "#ffffff", main)).colors["--clock-accent"],
    );
    assert.deepEqual(accents, ["#767676", "rgb(118, 118, 118)", undefined, undefined]);
  });
});

describe("Experience Builder's Timeline", () => {
  function setUp() {
    const listeners = new Set();
    const listen = (_, listener) => {
      const call = () => listener();
      listeners.add(call);
      return { remove: () => listeners.delete(call) };
    };
    const layers = [
      { timeExtent: null, watch: listen },
      { timeExtent: null, watch: listen },
    ];
    const view = {
      timeExtent: null,
      watch: listen,
      map: { allLayers: { toArray: () => [{}, ...layers], on: listen } },
    };
    const told = [];
    const handle = onTimeline(view, (epochMs) => told.push(epochMs));
    const set = (owner, endMs) => {
      owner.timeExtent = endMs && { start: new Date(0), end: new Date(endMs) };
      for (const listener of [...listeners]) listener();
    };
    return { listeners, layers, view, told, handle, set };
  }

  it("is the end of the extent that has changed last, and else the view's", () => {
    const { layers, view, told, set } = setUp();
    for (const [owner, endMs] of [
      [view, 5],
      [layers[1], 10],
      [layers[0], 10],
      [layers[1], 20],
      [view, 6],
      [layers[1], null],
      [layers[0], null],
      [view, null],
    ])
      set(owner, endMs);
    assert.deepEqual(told, [undefined, 5, 10, 20, 10, 6, undefined]);
  });

  it("follows layers that come and go, and leaves no listener behind", () => {
    const { listeners, layers, told, handle, set } = setUp();
    layers.push({ watch: layers[0].watch });
    set(layers[2], 30);
    set(layers.pop(), 40);
    handle.remove();
    assert.deepEqual([told, listeners.size], [[undefined, 30, undefined], 0]);
  });
});

describe("the folders for Experience Builder", () => {
  const read = (file) => readFileSync(file, "utf8");
  const LOCALES = readdirSync("nls").filter((entry) => !entry.endsWith(".js"));

  function messagesIn(file) {
    let messages;
    runInNewContext(read(file), {
      System: { register: (needs, declare) => declare((all) => (messages = all)).execute() },
    });
    return messages;
  }

  it("have each of their own strings in every language", () => {
    const { root, ...flags } = readBundle("builders/experience-builder/nls/Widgets.js");
    assert.sameMembers(Object.keys(flags), LOCALES);
    for (const locale of LOCALES)
      assert.hasAllKeys(readBundle(`builders/experience-builder/nls/${locale}/Widgets.js`), Object.keys(root), locale);
  });

  for (const [name, fields, label] of [
    ["map-clock", CLOCK_FIELDS, "Uhr"],
    ["day-and-night", DAY_NIGHT_FIELDS, "Tag und Nacht"],
  ]) {
    const folder = `${dist}/experience-builder/${name}`;

    it(`${name} has what the app looks for, its notices and the border tiles`, () => {
      assert.include(JSON.parse(read(`${folder}/manifest.json`)), { name, type: "widget", exbVersion: "1.10.0" });
      assert.sameMembers(readdirSync(folder), ["manifest.json", "config.json", "icon.svg", "dist", "doc", "src"]);
      assert.includeMembers(readdirSync(`${folder}/dist`), ["LICENSE", "THIRD-PARTY-NOTICES.txt"]);
      assert.isTrue(existsSync(`${folder}/dist/borders/NOTICE.txt`));
    });

    it(`${name} imports only its own files and modules that every version has`, () => {
      const files = new Set([`${folder}/dist/runtime/widget.js`, `${folder}/dist/setting/setting.js`]);
      for (const file of files) {
        const source = read(file);
        const ids = [
          ...JSON.parse(/^System\.register\((\[.*?\])/.exec(source)[1]),
          ...[...source.matchAll(/\.import\("(\.[^"]+)"\)/g)].map(([, id]) => id),
        ];
        for (const id of ids) {
          if (id.startsWith(".")) files.add(path.join(file, "..", id));
          else
            assert.oneOf(id, [
              "jimu-core",
              "jimu-arcgis",
              "jimu-ui",
              "jimu-ui/advanced/setting-components",
              "jimu-ui/basic/item-selector",
            ]);
        }
      }
      assert.isAbove(files.size, LOCALES.length);
    });

    it(`${name} has its name and a caption for each field in every language`, () => {
      const [first, ...others] = JSON.parse(read(`${folder}/manifest.json`)).translatedLocales;
      assert.deepEqual([first, others.sort()], ["en", [...LOCALES, "no"].sort()]);
      assert.equal(messagesIn(`${folder}/dist/runtime/translations/de.js`)._widgetLabel, label);
      assert.include(read(`${folder}/src/runtime/translations/de.js`).split("\n"), `  _widgetLabel: "${label}",`);
      for (const locale of others) {
        const { say } = wordsOf(
          { locale, messages: messagesIn(`${folder}/dist/setting/translations/${locale}.js`) },
          {},
        );
        assert.deepEqual(
          [...Object.keys(fields), "map", "badValue"].filter((key) => say(key) === key),
          [],
          locale,
        );
      }
    });
  }
});
