// The pages without a map, in the form that `visit` takes.
import path from "node:path";
import { buildSync } from "esbuild";
import { reply } from "../../demo/server/serve.mjs";
import { dist, hostHtml, plainDojo } from "../support/site.mjs";
import { pathsOf } from "./visit.mjs";

const BLAINE = "-122.747,48.994";
const CLOCK = { location: BLAINE, lang: "de", time: "2026-01-15T20:00:00Z" };
const ATTRIBUTES = `location="${BLAINE}" lang="de" time="${CLOCK.time}"`;
/** Noon in Blaine, and the German for "Not live". */
const HEALED_CLOCK = /12:00.*Nicht live|Nicht live.*12:00/s;
const TRUSTED_TYPES = {
  "Content-Security-Policy": "script-src 'self'; require-trusted-types-for 'script'; trusted-types arcgis-clock-widget",
};

const dijit = (name, options) =>
  hostHtml(plainDojo[0], {
    body: `<script>
      require.on("error", (error) => reportError(error));
      require(["custom/${name}"], (Widget) => (widget = new Widget(${JSON.stringify(options)})).placeAt(document.body).startup());
    </script>`,
  });
export const element = (script, tag = `<analog-clock ${ATTRIBUTES}></analog-clock>`) =>
  `<!doctype html><meta charset="utf-8"><script type="module" src="${script}"></script>${tag}`;

/** The element, as an app's bundler leaves it. */
function bundle() {
  const options = { bundle: true, splitting: true, format: "esm", write: false, outdir: "bundled" };
  const { outputFiles } = buildSync({ entryPoints: [`${dist}/element/analog-clock.js`], ...options });
  return Object.fromEntries(
    outputFiles.map((file) => [`/bundled/${path.basename(file.path)}`, reply("text/javascript", file.text)]),
  );
}

const clock = (setting) => ({ healed: HEALED_CLOCK, late: 3, ...setting });

/** `late` is how many requests follow the first load. */
export const PAGES = {
  "the clock dijit": clock({ html: dijit("ClockWidget", CLOCK) }),
  "the clock dijit with zoneData": clock({
    html: dijit("ClockWidget", { ...CLOCK, zoneData: "/data" }),
    folders: { "/data": "node_modules/geo-tz/data" },
    late: 5,
  }),
  "the board": {
    html: dijit("ClockBoard", { url: "/data/places.csv", lang: "de", time: CLOCK.time }),
    routes: { "/data/places.csv": reply("text/csv", `name,longitude,latitude\nBlaine,${BLAINE}`) },
    late: 5,
    healed: /Blaine.*12:00/s,
  },
  "a board of towns": {
    html: dijit("ClockBoard", { places: [{ name: "Depot", city: "Blaine, WA, USA" }], time: CLOCK.time }),
    late: 2,
    healed: /Depot.*12:00/s,
  },
  "the element under Trusted Types": clock({ html: element("/dist/element/analog-clock.js"), headers: TRUSTED_TYPES }),
  "the element in an app's bundle": clock({
    html: element("/bundled/analog-clock.js"),
    routes: bundle(),
    folders: { "/borders": `${dist}/element/borders` },
  }),
  "the embed page": clock({ url: `/dist/element/embed.html?${new URLSearchParams(CLOCK)}` }),
};

/** A clock that needs the names of towns to improve its message. */
export const REFUSED_ZONE = { html: dijit("ClockWidget", { timeZone: "Durban" }), healed: /Africa\/Johannesburg/ };

export const LATE = /\/(late|borders|towns|data)\/|\/(element|bundled)\/(nls\/|.*(zoneLookup|exactZones|de-))/;

/** The paths that a page asks for after its first load, in an order that does not depend on their speed. */
export const latePathsOf = async (setting) => (await pathsOf(setting)).filter((each) => LATE.test(each)).sort();

/** The one of them that matches. */
export const latePath = async (setting, pattern) => (await latePathsOf(setting)).find((each) => pattern.test(each));
