// The chunk by which <analog-clock> works, whichever files a browser takes from its cache.
import { buildId } from "./buildId.mjs";

export const CLOCK_SOURCE = "custom/element/AnalogClock.ts";

const FILE = "chunks/clock-current.js";

/**
 * A Rollup plugin that writes the whole clock into one chunk. Its name stays, so that a cached `analog-clock.js` finds
 * it. Its address has the build's id in the query, so that no new file gets a cached chunk.
 */
export const clockChunk = {
  name: "clockChunk",
  buildStart() {
    this.emitFile({ type: "chunk", id: CLOCK_SOURCE, fileName: FILE, preserveSignature: "allow-extension" });
  },
  renderChunk: (code) => ({
    code: code.replace(/(?<=\/clock-current\.js)(?=';$)/gm, `?build=${buildId()}`),
    map: null,
  }),
  // The other files know the chunk's exports by minified names. With another build's chunk, they must not run at all.
  generateBundle(options, files) {
    const mark = `build_${buildId()}`;
    for (const file of Object.values(files)) {
      if (file.type !== "chunk" || file.fileName === "analog-clock.js") continue;
      const [address] = /(?<=["'])\.[./\w]*\/clock-current\.js\?build=\w+/.exec(file.code) ?? [];
      const line = file.fileName === FILE ? `export const ${mark}=1;` : address && `import{${mark}}from"${address}";`;
      if (line) file.code = file.code.replace(/^(?=\/\/# sourceMappingURL)/m, `${line}\n`);
    }
  },
};
