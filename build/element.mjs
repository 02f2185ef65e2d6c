import { readdirSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { rollup } from "rollup";
import { readBundle } from "./bundles.mjs";
import { firstLoadChunk } from "./chunks.mjs";
import { plugins } from "./plugins.mjs";

const ENTRY = "custom/element/analog-clock.ts";

/** What the element has in place of Dojo: the bundles as ES modules, the page's loader for Esri's modules, and its own URL. */
const withoutDojo = {
  name: "withoutDojo",
  resolveId(id) {
    if (id === "./esri") return path.resolve("custom/map/esriFromPage.ts");
    if (id === "./tileUrl") return path.resolve("custom/earth/tileUrlFromModule.ts");
    return id.startsWith("nls:") ? `\0nls/${id.slice(4)}` : null;
  },
  load(id) {
    const name = /^\0nls\/(.*)/.exec(id)?.[1];
    if (!name) return null;
    if (name === "locales") {
      const locales = readdirSync("nls").filter((entry) => !entry.endsWith(".js"));
      return `export default { ${locales.map((locale) => `"${locale}": () => import("nls:${locale}")`)} };`;
    }
    const strings = name === "ClockWidget" ? readBundle("nls/ClockWidget.js").root : readBundle(`nls/${name}/ClockWidget.js`);
    return `export default ${JSON.stringify(strings)};`;
  },
};

/** Writes the ES module of <analog-clock> and returns its chunks. */
export async function buildElement(outDir) {
  const bundle = await rollup({ input: ENTRY, preserveEntrySignatures: "strict", plugins: [withoutDojo, ...plugins()] });
  const { output } = await bundle.write({
    dir: outDir,
    format: "es",
    sourcemap: true,
    chunkFileNames: ({ facadeModuleId }) => (facadeModuleId?.startsWith("\0nls/") ? "nls/[name].js" : "chunks/[name].js"),
    manualChunks: firstLoadChunk(ENTRY),
  });
  // Tells Node, which imports it for server rendering, what these files are.
  await writeFile(`${outDir}/package.json`, '{ "type": "module" }\n');
  return output.filter((file) => file.type === "chunk");
}
