import { readdirSync } from "node:fs";
import { hasOtherHosts } from "../../demo/server/hosts.mjs";
import { findBrowser, NO_WEBKIT } from "./browser.mjs";
import { arcgis3Hosts, mainOnly, mapHosts, NO_COPY, NO_OTHER_HOSTS, oldArcgis4Hosts, plainDojo } from "./site.mjs";

/** A suite's name ends in where it runs. */
const KINDS = {
  widget: /(?<!\.map)\.test\.js$/,
  map: /\.map\.test\.js$/,
  // What differs between 4.x versions.
  adapter:
    /^tests\/(map\/.*|follow\/.*|dates\/(popups4|areaQuery)|area\/(areaQuery|popups|mapTime)|night\/dayNight)\.map\.test\.js$/,
  // What leans most on the browser: drawing, dragging and the elements.
  "some map":
    /^tests\/(map\/(follow|drawings|timeZones)|element\/element|night\/element|zones\/onMap|area\/popups)\.map\.test\.js$/,
  node: /\.test\.mjs$/,
};

/** The suites that a plain `npm test` leaves out, to stay under four minutes. `--times` shows what belongs here. */
const LEFT_TO_ALL = [
  // Whole pages: the host page, the docs' and other people's, and pages whose requests fail or whose files change.
  /^tests\/pages\/(?!existingApp\.)/,
  /^tests\/healing\/(pages|\w+Pages)\./,
  /^tests\/upgrade\//,
  // The longest suites of features that have shorter ones.
  /^tests\/(build\/(intern|release)|earth\/tiles|released\/(builders|corpus|stored)|touch\/onMaps)\./,
  /^tests\/(area\/(mapTime|popups)|board\/layer|follow\/together|settings\/roundTrip)\.map\./,
];

/** The Node suites that take longest, as `--times` shows. They start before the browser runs. */
const LONGEST = /experienceBuilder(Runtime|Settings)|webAppBuilder(\.app|\.pages|Steps|Themes)|pages\/hostPage/;
/** These start after the browser runs, so that only short suites are left for the end. */
const LONG = /pages\/|healing\/|upgrade\/|build\/intern|earth\/tiles|released\/|components|zoneRules/;

const rankOf = ({ host, files: [file] }) => (host ? 1 : LONGEST.test(file) ? 0 : LONG.test(file) ? 2 : 3);

/**
 * The jobs for the suites whose path contains one of `filters`, or for all, longest first. A job is
 * `{ run, files }`, with the names of a `host` and a `browser` unless it is for Node, or with a reason to `skip` it.
 * `run` names its line of the output. With `isShort`, those in `LEFT_TO_ALL` are left out.
 */
export function planJobs(filters, { isShort = false } = {}) {
  const suites = readdirSync("tests", { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name: folder }) => readdirSync(`tests/${folder}`).map((name) => `tests/${folder}/${name}`))
    .filter((file) => !filters.length || filters.some((part) => file.includes(part)))
    .filter((file) => !isShort || !LEFT_TO_ALL.some((pattern) => pattern.test(file)));
  const filesOf = (kind) => suites.filter((file) => KINDS[kind].test(file));
  const on = (kind, { name: host }, browser = "chrome") => ({
    run: `${kind} on ${host} in ${browser}`,
    files: filesOf(kind),
    host,
    browser,
  });
  const skip = (kind, where, reason) => ({ run: `${kind} ${where}`, files: filesOf(kind), skip: reason });

  const jobs = [
    ...mapHosts.map((host) => on("map", host)).reverse(),
    ...plainDojo.map((host) => on("widget", host)),
    ...filesOf("node").map((file) => ({ run: "node", files: [file] })),
  ];
  if (!arcgis3Hosts.length) jobs.push(skip("map", "on arcgis-3.x", NO_COPY));
  if (!mainOnly && !hasOtherHosts) jobs.push(skip("widget", "on dojo-1.10", NO_OTHER_HOSTS));
  if (!mainOnly) {
    jobs.push(
      findBrowser("firefox")
        ? on("widget", plainDojo[0], "firefox")
        : skip("widget", "in firefox", "Firefox is not installed: set FIREFOX_BIN"),
      ...[
        ["widget", plainDojo[0]],
        ["some map", mapHosts[0]],
      ].map(([kind, host]) => (findBrowser("webkit") ? on(kind, host, "webkit") : skip(kind, "in webkit", NO_WEBKIT))),
      oldArcgis4Hosts.length
        ? on("adapter", oldArcgis4Hosts[0])
        : skip("adapter", "on arcgis-4.24", "it is a heavy install: run npm ci in tests/sdk4"),
    );
  }
  return jobs.filter(({ files }) => files.length).sort((a, b) => rankOf(a) - rankOf(b));
}
