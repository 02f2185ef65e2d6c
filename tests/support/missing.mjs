// What `--no-skips` asks of a machine: all that the docs say the widgets are tested on.
import { existsSync } from "node:fs";
import { findCopies } from "../../demo/server/copies.mjs";
import { APPS, BUILDERS } from "../builders/experienceBuilderApps.mjs";
import { builtArcgis3, findCmv, findWebAppBuilder, NO_BUILT_COPY } from "./apps.mjs";
import { planJobs } from "./jobs.mjs";

const INSTALLS = ["components", "hosts", "sdk4", "tools"];
/** Each with its folder in `~/.cache/`, the versions that are expected, and the copies that this machine has. */
const COPIES = [
  ["ArcGIS", "arcgis-js-api", ["3.14", "3.38", "3.43"], findCopies()],
  ["an app from Experience Builder", "experience-builder", ["1.10", "1.12", "1.16", "1.18", "1.20"], APPS.copies],
  ["the Developer Edition of Experience Builder", "experience-builder", ["1.19"], BUILDERS.copies],
];

/** A test that lacks something says how to get it, as in "…: set FIREFOX_BIN". One that does not apply to a host does not. */
export const tellsOfMissing = (reason) => /: (set|run|install) /.test(reason);

/** A line for each host, browser, app or install that this machine lacks. */
export function findMissing() {
  const lines = [
    ...planJobs([]).map(({ run, skip }) => skip && `${run} (${skip})`),
    ...INSTALLS.map(
      (name) => !existsSync(`tests/${name}/node_modules`) && `no install in tests/${name}: run npm ci there`,
    ),
    ...COPIES.flatMap(([name, folder, versions, copies]) =>
      versions
        .filter((version) => !copies.some((copy) => copy.version === version))
        .map((version) => `no copy of ${name} ${version}: add it to ~/.cache/${folder}/`),
    ),
    !builtArcgis3 && NO_BUILT_COPY,
    ...[findCmv(), findWebAppBuilder()].map(({ homes, missing }) => !homes.length && missing),
  ];
  return lines.filter(Boolean);
}
