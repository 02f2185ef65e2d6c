// Apps rely on every name in each names.json. A release can add names, but never drops or changes one.
import { readFileSync } from "node:fs";
import { FOLDER, recordsOf } from "./releases.mjs";
import {
  surveyBuilderWidget,
  surveyBundle,
  surveyElement,
  surveyElementBundle,
  surveyEntries,
  surveyLocalTime,
  surveyModules,
  surveyPaths,
  surveyUse,
} from "./survey.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const { element, ...first } = JSON.parse(readFileSync(`${FOLDER}/names.json`, "utf8"));
const RELEASES = {
  "4c005b1": { ...first, elements: { "analog-clock": element }, builderWidgets: {} },
  ...recordsOf("names.json"),
};

/** The elements that have strings of their own. */
const ELEMENT_BUNDLES = { "day-night": "DayNight", "time-zones": "TimeZones" };

/** One look at the build serves all releases. */
const surveys = new Map();
function once(survey, argument) {
  const key = `${survey.name} ${argument}`;
  if (!surveys.has(key)) surveys.set(key, survey(argument));
  return surveys.get(key);
}

function assertKept(names, found = [], what = "names") {
  const missing = names.filter((name) => !found.includes(name));
  assert.isEmpty(missing, `missing ${what}: ${missing.join(", ")}`);
}

function assertDefaults(defaults, found = {}) {
  assert.deepEqual(Object.fromEntries(Object.keys(defaults).map((name) => [name, found[name]])), defaults);
}

function assertEvents(events, found) {
  assertKept(Object.keys(events), Object.keys(found), "events");
  for (const [type, places] of Object.entries(events)) {
    for (const [place, fields] of Object.entries(places))
      assertKept(fields, found[type][place], `fields of ${type} (${place})`);
  }
}

for (const [release, released] of Object.entries(RELEASES)) {
  describe(`the names that ${release} gave the files`, () => {
    it("keeps every public path in dist/", () => assertKept(released.paths, surveyPaths()));

    for (const [bundle, keys] of Object.entries(released.messages)) {
      it(`keeps the message keys of ${bundle} in every language`, () => {
        const found = surveyBundle(bundle);
        for (const locale of ["root", ...released.locales]) assertKept(keys, found[locale], `keys in ${locale}`);
      });
    }

    it("keeps the message keys of the element in every language", async () => {
      for (const locale of released.locales)
        assertKept(released.messages.ClockWidget, await surveyElementBundle(locale), `keys in ${locale}`);
    });

    for (const [tag, bundle] of Object.entries(ELEMENT_BUNDLES).filter(([tag]) => released.elements[tag])) {
      it(`keeps the message keys of <${tag}> in every language`, async () => {
        for (const locale of released.locales)
          assertKept(released.messages[bundle], await surveyElementBundle(`${bundle}-${locale}`), `keys in ${locale}`);
      });
    }

    if (released.entries) it("keeps the package's entries", () => assertKept(released.entries, surveyEntries()));

    if (released.localTime) {
      it("keeps the exports of local-time.js, and the keys of its answer", async () => {
        const found = await once(surveyLocalTime);
        for (const kind of ["exports", "answer"]) assertKept(released.localTime[kind], found[kind], kind);
      });
    }

    for (const [folder, { name, config }] of Object.entries(released.builderWidgets)) {
      it(`keeps the name and the first config of ${folder}`, () => {
        const found = surveyBuilderWidget(folder);
        assert.equal(found.name, name);
        assertDefaults(config, found.config);
      });
    }
  });

  describe(`the names that ${release} gave the AMD modules`, () => {
    let found;
    before(async () => {
      found = await once(surveyModules, Object.keys(released.modules));
    });

    for (const [id, module] of Object.entries(released.modules)) {
      if (module.exports) {
        it(`${id} keeps its exports`, () => assertKept(module.exports, found[id].exports));
        continue;
      }
      it(`${id} is a dijit with the same declaredClass and baseClass`, () =>
        assert.include(found[id], { declaredClass: module.declaredClass, baseClass: module.baseClass }));
      it(`${id} keeps its properties and their defaults`, () => assertDefaults(module.defaults, found[id].defaults));
      it(`${id} keeps its setters, methods and attach points`, () => {
        for (const kind of ["setters", "methods", "attachPoints"]) assertKept(module[kind], found[id][kind], kind);
      });
    }
  });

  describe(`the names that ${release} gave the widgets in use`, () => {
    let found;
    before(async () => {
      found = await once(surveyUse);
    });

    it("sends change and select with the same fields", () => assertEvents(released.events, found.events));
    it("puts the same classes on the page", () => assertKept(released.classes, found.classes));
    it("still styles the classes of popups and passing states", () =>
      assertKept(released.styledClasses, found.styledClasses));
    it("reads the same custom properties", () => assertKept(released.customProperties, found.customProperties));
  });

  for (const [tag, names] of Object.entries(released.elements)) {
    describe(`the names that ${release} gave <${tag}>`, () => {
      let found;
      before(async () => {
        found = await once(surveyElement, tag);
      });

      for (const kind of ["exports", "attributes", "methods", "parts"])
        it(`keeps its ${kind}`, () => assertKept(names[kind], found[kind]));
      it("keeps its properties and their defaults", () => assertDefaults(names.defaults, found.defaults));
      it("sends its events with the same fields", () => assertEvents(names.events, found.events));
      it("reads the same custom properties", () => assertKept(names.customProperties, found.customProperties));
    });
  }
}
