// Browsers cache, so the files of two builds meet. The id tells them apart. See "Upgrades" in docs/architecture.md.
import { writeFile } from "node:fs/promises";
import { filesIn, hashOf } from "./cache.mjs";

const SOURCES = ["package.json", "package-lock.json", "build", "custom", "nls", "templates"];

let id;

/** The same for the same sources, on any machine. */
export const buildId = () => (id ??= hashOf(SOURCES.flatMap(filesIn), process.env.CLOCK_MINIFIER).slice(0, 8));

/** A Rollup plugin that gives the source the module `build:id`. */
export const buildIdModule = {
  name: "buildIdModule",
  resolveId: (name) => (name === "build:id" ? "\0buildId" : null),
  load: (name) => (name === "\0buildId" ? `export default "${buildId()}";` : null),
};

/** Writes the script by which an open page learns which build the server has now. */
export const writeBuildScript = (folder) =>
  writeFile(`${folder}/build.js`, `document.currentScript.data="${buildId()}";\n`);
