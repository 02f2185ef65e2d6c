import { cp, readdir } from "node:fs/promises";
import { rollup } from "rollup";
import { CLOCK_SOURCE, clockChunk, clockChunkName, writeClockModule } from "./amdClock.mjs";
import { buildId, writeBuildScript } from "./buildId.mjs";
import { bundleModules } from "./bundles.mjs";
import { firstLoadChunk } from "./chunks.mjs";
import { lateImports, writeLateScripts } from "./late.mjs";
import { plugins } from "./plugins.mjs";

/** Rollup leaves the id of a loader plugin as it is, though it may have put the module into another folder than its source's. */
const bundleIds = {
  name: "bundleIds",
  renderChunk(code, { fileName }) {
    const up = fileName.includes("/") ? "../" : "./";
    return {
      code: code.replace(/'dojo\/i18n!\.\.?\/nls\/(\w+)'/g, (id, name) => `'dojo/i18n!${up}nls/${name}'`),
      map: null,
    };
  },
};

/** Writes the AMD package and returns its chunks. */
export async function buildAmd(outDir) {
  const entries = (await readdir("custom")).filter((file) => /^\w+\.ts$/.test(file));
  const bundle = await rollup({
    input: entries.map((file) => `custom/${file}`).filter((file) => file !== CLOCK_SOURCE),
    external: (id) => /^(require$|exports$|dojo\/|dijit\/|esri\/)/.test(id),
    preserveEntrySignatures: "strict",
    plugins: [clockChunk, bundleIds, bundleModules, lateImports("custom/widget/importLate.ts"), ...plugins()],
  });
  const { output } = await bundle.write({
    dir: outDir,
    format: "amd",
    // this.inherited(arguments) reads arguments.callee, which strict mode forbids.
    strict: false,
    generatedCode: { preset: "es2015", arrowFunctions: false, symbols: false },
    sourcemap: true,
    minifyInternalExports: true,
    // Hoisting would copy relative bundle ids into files in another folder.
    hoistTransitiveImports: false,
    chunkFileNames: `chunks/[name]-${buildId()}.js`,
    manualChunks: firstLoadChunk(CLOCK_SOURCE),
  });
  await cp("nls", `${outDir}/nls`, { recursive: true });
  const chunks = output.filter((file) => file.type === "chunk");
  await writeLateScripts(outDir, chunks);
  await writeBuildScript(`${outDir}/late`);
  await writeClockModule(outDir);
  // The public module gives the class alone.
  return chunks.map((chunk) =>
    chunk.fileName === clockChunkName() ? { ...chunk, name: "ClockWidget", exports: ["default"] } : chunk,
  );
}
