// The files by which the clock dijit works, whichever of them a browser takes from its cache.
import { copyFile, writeFile } from "node:fs/promises";
import { buildId } from "./buildId.mjs";

export const CLOCK_SOURCE = "custom/ClockWidget.ts";

/** The chunk with the whole clock, under the name by which this build's other files ask for it. */
export const clockChunkName = () => `chunks/clock-${buildId()}.js`;

/** A Rollup plugin that writes that chunk. It has the clock's class as `default`, and what the companions share. */
export const clockChunk = {
  name: "clockChunk",
  buildStart() {
    this.emitFile({
      type: "chunk",
      id: CLOCK_SOURCE,
      name: "ClockWidget",
      fileName: clockChunkName(),
      preserveSignature: "allow-extension",
    });
  },
  // The chunk is no public module, so its default export may stand beside the others.
  onLog: (level, { code }) => code !== "MIXED_EXPORTS",
  // A page can load the chunk under both its names. `has` runs a test once, and keeps its result.
  intro: ({ fileName }) =>
    fileName === clockChunkName()
      ? `const has$ = require("dojo/has"), key$ = "${buildId()} " + require.toUrl("../late"); has$.add(key$, function () {`
      : "",
  outro: ({ fileName }) => (fileName === clockChunkName() ? "return exports; }); return has$(key$);" : ""),
};

/** Writes the public module, which must stay the same in every release, and the copy of the chunk that it loads. */
export async function writeClockModule(outDir) {
  await writeFile(
    `${outDir}/ClockWidget.js`,
    'define(["./chunks/clock-current"], function (chunk) {\n  return chunk.default;\n});\n',
  );
  await copyFile(`${outDir}/${clockChunkName()}`, `${outDir}/chunks/clock-current.js`);
  await copyFile("build/earlierClock.js", `${outDir}/chunks/clock.js`);
}
