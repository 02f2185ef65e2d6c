import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { importCode } from "./source.mjs";

/** Text that is in `shared` is written once, and then referred to by its index, which compresses better. */
function moduleOf(value, shared) {
  const json = JSON.stringify(value);
  if (!shared) return `export default ${json};\n`;
  const references = new Map(shared.map((text, index) => [JSON.stringify(text), `shared[${index}]`]));
  const code = json
    .replace(JSON.stringify(shared), "shared")
    .replace(/("(?:[^"\\]|\\.)*")(:?)/g, (found, text, isKey) => (isKey ? found : (references.get(text) ?? found)));
  return `const shared = ${JSON.stringify(shared)};\nexport default ${code};\n`;
}

/** Writes `value` as the default export of the module that the source imports as `#generated/<name>`. */
export async function writeGenerated(name, value, shared) {
  const file = `.build/generated/${name}.js`;
  await mkdir(".build/generated", { recursive: true });
  // Another build may be reading it.
  await writeFile(`${file}.${process.pid}`, moduleOf(value, shared));
  await rename(`${file}.${process.pid}`, file);
}

export const readGenerated = async (name) =>
  (await importCode(await readFile(`.build/generated/${name}.js`, "utf8"))).default;
