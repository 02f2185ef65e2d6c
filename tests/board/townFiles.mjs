// The built files of towns, for suites that run in Node.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";

const read = new Map();

/** Runs a file as a browser would, and gives its data. */
export async function loadTownFile(file) {
  if (!read.has(file)) {
    const currentScript = {};
    runInNewContext(readFileSync(`dist/custom/towns/${file}`, "latin1"), { document: { currentScript } });
    read.set(file, currentScript.data);
  }
  return read.get(file);
}
