import { writeFile } from "node:fs/promises";
import path from "node:path";
import { rollup } from "rollup";
import { buildId, writeBuildScript } from "./buildId.mjs";
import { bundleModules, loadersModule } from "./bundles.mjs";
import { firstLoadChunk } from "./chunks.mjs";
import { CLOCK_SOURCE, clockChunk } from "./elementClock.mjs";
import { buildEmbedPage } from "./embed.mjs";
import { lateImports, lateLoads } from "./late.mjs";
import { plugins } from "./plugins.mjs";

const ENTRIES = [
  "custom/element/analog-clock.ts",
  "custom/night/day-night.ts",
  "custom/zones/time-zones.ts",
  "custom/element/embed.ts",
  "custom/dates/local-time.ts",
];

/** Modules that need Dojo's loader, and what stands in for each. */
const STAND_INS = {
  "custom/map/esri": "custom/map/esriFromPage.ts",
  "custom/earth/tileUrl": "custom/earth/tileUrlFromModule.ts",
};

/** What an element has in place of Dojo: the bundles as ES modules, the page's loader for Esri's modules, and its own URL. */
export const withoutDojo = {
  ...lateImports("custom/element/importLate.ts"),
  name: "withoutDojo",
  resolveId(id, importer) {
    const standIn =
      id.startsWith(".") &&
      importer &&
      STAND_INS[path.relative(".", path.resolve(importer, "..", id)).replaceAll("\\", "/")];
    return standIn ? path.resolve(standIn) : bundleModules.resolveId(id);
  },
  load: bundleModules.load,
};

const LOOKUP = path.resolve("custom/earth/zoneLookup.ts");
/** What `<time-zones>` uses of the modules that the clock loads late, with its zone lookup. */
const SHARED_WITH_LOOKUP = ["borderIndex", "nudges", "packedNumbers", "placeZone", "TileStore", "tileUrl"];

/** A late chunk has to stand alone, so it holds what it shares and exports that too. */
const wholeLookup = {
  name: "wholeLookup",
  transform(code, id) {
    if (id !== LOOKUP) return null;
    const exports = SHARED_WITH_LOOKUP.map((name) => `export * from "./${name}";`).join("\n");
    return { code: `${code}\n${exports}\nexport { default as borderIndex } from "#generated/borderIndex";`, map: null };
  },
};

/** Writes the ES modules of the custom elements and the page that embeds a clock, and returns their chunks. */
export async function buildElement(outDir) {
  const bundle = await rollup({
    input: ENTRIES,
    preserveEntrySignatures: "strict",
    plugins: [withoutDojo, wholeLookup, clockChunk, ...plugins()],
  });
  const inClockChunk = firstLoadChunk(CLOCK_SOURCE);
  const { output } = await bundle.write({
    dir: outDir,
    format: "es",
    sourcemap: true,
    chunkFileNames: ({ facadeModuleId }) =>
      facadeModuleId?.startsWith("\0nls/") ? "nls/[name].js" : `chunks/[name]-${buildId()}.js`,
    manualChunks: (id, graph) => (id === LOOKUP ? "zoneLookup" : inClockChunk(id, graph)),
  });
  // A released path, which maps each locale to its loader.
  await writeFile(
    `${outDir}/nls/locales.js`,
    loadersModule((locale) => `./${locale}.js`),
  );
  // Tells Node, which imports it for server rendering, what these files are.
  await writeFile(`${outDir}/package.json`, '{ "type": "module" }\n');
  await writeBuildScript(`${outDir}/chunks`);
  await buildEmbedPage(outDir, [withoutDojo, ...plugins()]);
  const chunks = output.filter((file) => file.type === "chunk");
  // A new attempt imports the chunk itself under another address. That does not renew the chunk's own imports.
  for (const parts of lateLoads(chunks)) {
    const { fileName, facadeModuleId } = parts.at(-1);
    if (parts.length > 1 || !facadeModuleId) throw new Error(`${fileName} loads late, so it has to stand alone.`);
  }
  // No app imports the clock's chunk by itself.
  return chunks.map((chunk) => ({ ...chunk, isEntry: chunk.isEntry && !chunk.fileName.includes("/") }));
}
