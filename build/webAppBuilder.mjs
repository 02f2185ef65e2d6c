// Four widget folders that hold next to no code, and one library for them in `libs/`, which the builder copies into every new app.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { rollup } from "rollup";
import { buildId } from "./buildId.mjs";
import { readBundle } from "./bundles.mjs";
import { plugins } from "./plugins.mjs";

const SOURCE = "builders/web-appbuilder";
/** The builder takes this for the release that a widget was made for. */
const WAB_VERSION = "2.13";

/** `label` is given a function that reads a bundle of `nls/` in the locale at hand. */
const WIDGETS = {
  AnalogClock: {
    inPanel: false,
    label: (read) => read("ClockWidget").clock,
    description: "The time where and when the map is looking.",
  },
  DayNight: {
    inPanel: false,
    supportMultiInstance: false,
    label: (read) => `${read("DayNight").day} / ${read("DayNight").night}`,
    description: "Shades the night side, draws the time zones, and switches between two basemaps.",
  },
  ClockBoard: {
    inPanel: true,
    label: (read) => read("ClockBoard").board,
    description: "A clock for each place in a list.",
  },
  AreaQuery: {
    inPanel: true,
    label: (read) => read("AreaQuery").areaQuery,
    description: "The features in an area, each with its local time.",
  },
};

/** What an app does not run. */
const LEFT_OUT = /\.map$|\.d\.ts$|[\\/](types|package\.json|custom\.profile\.js)$/;

function write(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, `${text}\n`);
}

/** The public modules stay in the library, one folder above the wrappers. */
const dijits = {
  name: "dijits",
  resolveId(id) {
    const [, name] = /\/custom\/([A-Z]\w+|localTime)$/.exec(id) ?? [];
    return name ? { id: `../${name}`, external: true } : null;
  },
};

async function bundle(input) {
  const build = await rollup({
    input,
    external: (id) => /^(require$|(dijit|dojo|esri|jimu)\/)/.test(id),
    makeAbsoluteExternalsRelative: false,
    plugins: [dijits, ...plugins()],
  });
  // this.inherited(arguments) reads arguments.callee, which strict mode forbids.
  const { output } = await build.generate({
    format: "amd",
    strict: false,
    generatedCode: { preset: "es2015", arrowFunctions: false, symbols: false },
    chunkFileNames: `shared-[name]-${buildId()}.js`,
  });
  return output;
}

/** The builder reads a widget's label from its folder, also where the library is missing. */
function writeStrings(folder, label) {
  const { root, ...locales } = readBundle(`${SOURCE}/nls/WebAppBuilder.js`);
  const english = { _widgetLabel: label((name) => readBundle(`nls/${name}.js`).root), noLibrary: root.noLibrary };
  write(`${folder}/nls/strings.js`, `define(${JSON.stringify({ root: english, ...locales }, null, 2)});`);
  for (const locale of Object.keys(locales)) {
    const { noLibrary } = readBundle(`${SOURCE}/nls/${locale}/WebAppBuilder.js`);
    const strings = { _widgetLabel: label((name) => readBundle(`nls/${locale}/${name}.js`)), noLibrary };
    write(`${folder}/nls/${locale}/strings.js`, `define(${JSON.stringify(strings, null, 2)});`);
  }
}

/** `packageDir` is the built AMD package. */
export async function buildWebAppBuilder(outDir, packageDir) {
  const { name: author, version, license } = JSON.parse(readFileSync("package.json", "utf8"));
  const library = `${outDir}/libs/arcgis-clock`;
  cpSync(packageDir, library, { recursive: true, filter: (file) => !LEFT_OUT.test(file) });
  cpSync(`${SOURCE}/nls`, `${library}/nls`, { recursive: true });
  const entries = Object.keys(WIDGETS).flatMap((name) =>
    ["Widget", "Setting"].map((part) => [name + part, `${SOURCE}/widgets/${name}/${part}.ts`]),
  );
  for (const { fileName, code } of await bundle(Object.fromEntries(entries)))
    write(`${library}/builder/${fileName}`, code);

  const [plugin] = await bundle(`${SOURCE}/library.ts`);
  for (const [name, { label, description, ...own }] of Object.entries(WIDGETS)) {
    const folder = `${outDir}/widgets/${name}`;
    const properties = {
      ...own,
      hasStyle: false,
      hasUIFile: false,
      hasSettingStyle: false,
      hasSettingUIFile: false,
      hasSettingLocale: false,
    };
    const manifest = {
      name,
      platform: "HTML",
      "2D": true,
      "3D": false,
      version,
      wabVersion: WAB_VERSION,
      author,
      description,
      license,
      properties,
    };
    cpSync(`${SOURCE}/widgets/${name}`, folder, { recursive: true, filter: (file) => !file.endsWith(".ts") });
    write(`${folder}/manifest.json`, JSON.stringify(manifest, null, 2));
    write(`${folder}/library.js`, plugin.code);
    write(`${folder}/Widget.js`, `define(["./library!${name}Widget"], function (Widget) { return Widget; });`);
    write(
      `${folder}/setting/Setting.js`,
      `define(["../library!${name}Setting"], function (Setting) { return Setting; });`,
    );
    writeStrings(folder, label);
  }
}
