import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { rollup } from "rollup";
import { buildId } from "./buildId.mjs";

/** Writes embed.html with its loader inline, and the classic script that it falls back on where its modules do not load. */
export async function buildEmbedPage(outDir, plugins) {
  const bundle = await rollup({ input: "custom/element/embed.ts", plugins });
  // The code finds the border tiles from a chunk's place.
  await bundle.write({
    file: `${outDir}/chunks/embedWhole.js`,
    format: "iife",
    sourcemap: true,
    inlineDynamicImports: true,
    // custom/base/dataScript.ts tells by this that the script has run.
    outro: "document.currentScript.data = true;",
  });

  const loader = await rollup({ input: "custom/element/embedLoader.ts", plugins });
  const code = (await loader.generate({ format: "iife" })).output[0].code.trim();
  const hash = createHash("sha256").update(code).digest("base64");
  const page = await readFile("templates/embed.html", "utf8");
  await writeFile(
    `${outDir}/embed.html`,
    page
      .replaceAll("BUILD_ID", buildId())
      .replace("LOADER_HASH", `sha256-${hash}`)
      .replace("LOADER_CODE", () => code),
  );
}
