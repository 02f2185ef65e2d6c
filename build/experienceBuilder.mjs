import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { rollup } from "rollup";
import { writeBorderTiles } from "./borders/index.mjs";
import { writePlacesScript } from "./placeZones/index.mjs";
import { readBundle } from "./bundles.mjs";
import { withoutDojo } from "./element.mjs";
import { writeNotices } from "./notices.mjs";
import { plugins } from "./plugins.mjs";

const SOURCE = "builders/experience-builder";
/** The app refuses a widget that names a newer version than its own. */
const OLDEST_VERSION = "1.10.0";
/** As in parts/words.ts. */
const PREFIX = "arcgisClock_";

const LOCALES = Object.keys(readBundle("nls/ClockWidget.js")).filter((key) => key !== "root");
/** The bundle for each of the app's locales. It calls Norwegian "no". */
const BUNDLE_OF = { ...Object.fromEntries(LOCALES.map((locale) => [locale, locale])), no: "nb" };

const pick = (strings, keys) => Object.fromEntries(keys.split(" ").map((key) => [key, strings[key]]));

/** The strings that speak of a user's input. */
const messagesOn = (strings) =>
  Object.fromEntries(Object.entries(strings).filter(([, text]) => text.includes("${value}")));

/** For each widget, its manifest's own entries, and the strings of its two parts from the bundles of one language. */
const WIDGETS = {
  clock: {
    name: "map-clock",
    description: "A clock that tells the time where and when the map is looking.",
    defaultSize: { width: 200, height: 280 },
    label: ({ clock }) => clock.clock,
    runtime: () => ({}),
    setting: ({ clock, settings, own }) => ({
      ...messagesOn(clock),
      ...settings,
      ...pick(own, "map theme"),
      mapZone: own.appZone,
    }),
  },
  "day-night": {
    name: "day-and-night",
    description: "Shades the night side of a map, draws its time zones, and toggles between two basemaps.",
    defaultSize: { width: 90, height: 110, autoWidth: true, autoHeight: true },
    // The builder copies this into a new widget, and never into a stored one.
    firstConfig: { fade: true },
    label: ({ own }) => own.dayNight,
    runtime: ({ clock, settings, night, own }) => ({
      ...pick(clock, "badValue badValueOffer noBorders"),
      ...pick(settings, "mapTime"),
      ...night,
      ...own,
    }),
    setting: (bundles) => WIDGETS["day-night"].runtime(bundles),
  },
};

function bundlesIn(locale) {
  const read = (folder, name) =>
    locale === "root" ? readBundle(`${folder}/${name}.js`).root : readBundle(`${folder}/${locale}/${name}.js`);
  return {
    clock: read("nls", "ClockWidget"),
    settings: read("nls", "ClockSettings"),
    night: read("nls", "DayNight"),
    own: read(`${SOURCE}/nls`, "Widgets"),
  };
}

const ADAPT = path.resolve(SOURCE, "parts/adapt.ts");

/** Gives the elements a map adapter that knows the Timeline widget, and the wrappers their English. */
const inTheApp = (english) => ({
  name: "inTheApp",
  resolveId(id, importer) {
    if (id.startsWith("exb-english:")) return `\0${id}`;
    return id.startsWith(".") &&
      importer !== ADAPT &&
      path.resolve(importer, "..", id) === path.resolve("custom/map/adapt")
      ? ADAPT
      : null;
  },
  load(id) {
    const [, widget, part] = /^\0exb-english:(.+)\/(.+)/.exec(id) ?? [];
    return widget ? `export default ${JSON.stringify(WIDGETS[widget][part](english))};` : null;
  },
});

/** The Developer Edition finds a widget's name by its line. */
const asLines = (messages) =>
  `{\n${Object.entries(messages)
    .map(([id, text]) => `  ${id}: ${JSON.stringify(text)},\n`)
    .join("")}}`;

async function writeTranslations(folder, widget, part, bundles) {
  await mkdir(folder, { recursive: true });
  for (const [locale, bundle] of Object.entries(BUNDLE_OF)) {
    const strings = Object.entries(widget[part](bundles[bundle])).map(([key, text]) => [PREFIX + key, text]);
    const messages = asLines({ _widgetLabel: widget.label(bundles[bundle]), ...Object.fromEntries(strings) });
    await writeFile(
      `${folder}/${locale}.js`,
      `System.register([],function(e){return{execute:function(){e(${messages})}}});\n`,
    );
  }
}

async function writeManifest(folder, { name, label, description, defaultSize }, english) {
  const { version, license, name: author } = JSON.parse(await readFile("package.json", "utf8"));
  const manifest = {
    name,
    label: label(english),
    type: "widget",
    version,
    exbVersion: OLDEST_VERSION,
    author,
    description,
    copyright: "",
    license,
    dependency: "jimu-arcgis",
    properties: { hasSettingPage: true, hasConfig: true },
    translatedLocales: ["en", ...Object.keys(BUNDLE_OF)],
    defaultSize,
  };
  await writeFile(`${folder}/manifest.json`, `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Each part is bundled by itself: the builder and the app in it are two windows, and share no module. */
async function bundlePart(input, dist, part, english) {
  const bundle = await rollup({
    input,
    external: /^jimu-/,
    plugins: [inTheApp(english), withoutDojo, ...plugins({ quick: true })],
  });
  const { output } = await bundle.write({
    dir: dist,
    format: "system",
    entryFileNames: `${part}/[name].js`,
    chunkFileNames: ({ facadeModuleId }) =>
      facadeModuleId?.startsWith("\0nls/") ? "nls/[name]-[hash].js" : "chunks/[name]_[hash].js",
    hashCharacters: "hex",
  });
  return output;
}

/** The ? of a setting page opens `doc`, without a slash, so the page can refer to no other file. */
async function writeHelp(folder, source, title) {
  const [frame, text, icon] = await Promise.all(
    ["parts/help.html", `${source}/help.html`, `${source}/icon.svg`].map((file) =>
      readFile(`${SOURCE}/${file}`, "utf8"),
    ),
  );
  const slots = { title, text, icon: encodeURIComponent(icon) };
  await mkdir(`${folder}/doc`, { recursive: true });
  await writeFile(
    `${folder}/doc/index.html`,
    frame.replace(/\$\{(\w+)\}/g, (_, slot) => slots[slot]),
  );
}

/** Writes a folder for each widget. All that it needs to run is in its own `dist`, which the Developer Edition copies whole. */
export async function buildExperienceBuilder(outDir, borders) {
  const bundles = Object.fromEntries(["root", ...LOCALES].map((locale) => [locale, bundlesIn(locale)]));
  for (const [source, widget] of Object.entries(WIDGETS)) {
    const folder = `${outDir}/${widget.name}`;
    const dist = `${folder}/dist`;
    writeNotices(dist, [
      ...(await bundlePart(`${SOURCE}/${source}/widget.tsx`, dist, "runtime", bundles.root)),
      ...(await bundlePart(`${SOURCE}/${source}/setting.tsx`, dist, "setting", bundles.root)),
    ]);
    writeBorderTiles(`${dist}/borders`, borders);
    await writePlacesScript(`${dist}/borders`);
    await copyFile("LICENSE", `${dist}/LICENSE`);
    for (const part of ["runtime", "setting"])
      await writeTranslations(`${dist}/${part}/translations`, widget, part, bundles);
    // The Developer Edition looks here for the name in its list, and its production build copies `src` whether or not there is one.
    await writeTranslations(`${folder}/src/runtime/translations`, widget, "runtime", bundles);
    await writeManifest(folder, widget, bundles.root);
    await writeHelp(folder, source, widget.label(bundles.root));
    await writeFile(`${folder}/config.json`, `${JSON.stringify(widget.firstConfig ?? {})}\n`);
    await copyFile(`${SOURCE}/${source}/icon.svg`, `${folder}/icon.svg`);
  }
}
