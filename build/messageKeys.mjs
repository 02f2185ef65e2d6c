// node build/messageKeys.mjs writes the keys of the root bundles as types, so that a wrong key does not compile.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { readBundle } from "./bundles.mjs";

/** Declares the keys of each bundle in a folder, by the bundle's name. */
export function declareKeys(folder) {
  const members = readdirSync(folder)
    .filter((file) => file.endsWith(".js"))
    .map((file) => {
      const keys = Object.keys(readBundle(`${folder}/${file}`).root).map((key) => JSON.stringify(key));
      return `  ${path.basename(file, ".js")}: ${keys.join(" | ")};\n`;
    });
  return `export interface BundleKeys {\n${members.join("")}}\n`;
}

export function writeMessageKeys() {
  mkdirSync(".build/generated", { recursive: true });
  writeFileSync(".build/generated/messageKeys.d.ts", declareKeys("nls"));
  // A builder's keys count only in the code of that builder, whose tsconfig.json names this file.
  for (const builder of readdirSync("builders")) {
    const text = `import "./messageKeys";\ndeclare module "./messageKeys" {\n${declareKeys(`builders/${builder}/nls`)}}\n`;
    writeFileSync(`.build/generated/${builder}.d.ts`, text);
  }
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) writeMessageKeys();
