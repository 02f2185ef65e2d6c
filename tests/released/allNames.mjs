// Puts the surveys of a build together, as a names.json has them.
import { readFileSync } from "node:fs";
import { dist } from "../support/site.mjs";
import { FOLDER, recordsOf } from "./releases.mjs";
import * as survey from "./survey.mjs";

/** Files that only the package's own code asks for. */
const OWN_FILE = /\/(nls|translations|borders|towns|late)\/|\/shared-/;

async function byName(names, look) {
  const found = {};
  for (const name of names) found[name] = await look(name);
  return found;
}

function releasedPaths() {
  const first = JSON.parse(readFileSync(`${FOLDER}/names.json`, "utf8"));
  return [first, ...Object.values(recordsOf("names.json"))].flatMap(({ paths }) => paths);
}

export async function surveyAllNames() {
  const [paths, known] = [survey.surveyPaths(), releasedPaths()];
  const named = (pattern) => paths.flatMap((file) => pattern.exec(file)?.[1] ?? []);
  const { modules: elementModules } = JSON.parse(readFileSync(`${dist}/custom-elements.json`, "utf8"));
  const tags = elementModules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
  const { events, classes, styledClasses, customProperties } = await survey.surveyUse();
  return {
    modules: await survey.surveyModules(named(/^(custom\/\w+)\.js$/)),
    events,
    classes,
    styledClasses: styledClasses.filter((name) => !classes.includes(name)),
    customProperties,
    elements: await byName(tags, survey.surveyElement),
    localTime: await survey.surveyLocalTime(),
    builderWidgets: await byName(named(/^(.*)\/manifest\.json$/), survey.surveyBuilderWidget),
    messages: await byName(named(/^custom\/nls\/(\w+)\.js$/), (bundle) => survey.surveyBundle(bundle).root),
    locales: Object.keys(survey.surveyBundle("ClockWidget")).filter((locale) => locale !== "root"),
    entries: survey.surveyEntries(),
    paths: paths.filter((file) => !OWN_FILE.test(file) && !known.includes(file)),
  };
}
