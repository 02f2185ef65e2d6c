import { createHash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { rollup } from "rollup";

/** Writes embed.html, and the classic script that it falls back on where its modules do not load. */
export async function buildEmbedPage(outDir, plugins) {
  const bundle = await rollup({ input: "custom/element/embed.ts", plugins });
  // The code finds the border tiles from a chunk's place.
  await bundle.write({
    file: `${outDir}/chunks/embedWhole.js`,
    format: "iife",
    sourcemap: true,
    inlineDynamicImports: true,
  });

  // Browsers hash a script with its line ends as LF.
  const page = (await readFile("templates/embed.html", "utf8")).replaceAll("\r\n", "\n");
  const [, fallback] = /<script>(.*?)<\/script>/s.exec(page);
  const hash = createHash("sha256").update(fallback).digest("base64");
  await writeFile(`${outDir}/embed.html`, page.replace("FALLBACK_HASH", `sha256-${hash}`));
}
