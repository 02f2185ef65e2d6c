// The build passes each `import()` of the dijits through this (build/late.mjs). Dojo's loader never asks twice for a
// file, and after a failure it never calls the app's `dojo/ready` again. So what loads late comes as plain scripts.
import buildId from "build:id";
import clockChunk from "exports";
import amdRequire from "require";
import { loadDataScript } from "../base/dataScript";
import { compareWithServer } from "../base/serverBuild";

type Factory = (...modules: unknown[]) => unknown;
type Define = (ids: string[] | Factory, factory?: Factory) => void;
/** A chunk's id, and its AMD text as a function of `define`. */
type Chunk = [id: string, run: (define: Define) => void];

/** Whoever waits is told of a failure much sooner. */
const PATIENCE_MS = 120e3;

/** The path starts from `chunks/`, where this code ends up. */
const lateUrl = (name: string): string => amdRequire.toUrl(`../late/${name}.js`);

compareWithServer(() => lateUrl("build"));

/** The data in a file of `late/`. */
export const loadLate = <Data>(name: string): Promise<Data> => loadDataScript(lateUrl(name), PATIENCE_MS);

/** A chunk that the loader has run already, as another widget needs it at once. */
function fromLoader(id: string): unknown {
  try {
    return amdRequire(id);
  } catch {
    return undefined;
  }
}

/** A chunk's file in `late/` also holds, before it, the chunks that it needs and that may not have loaded. */
async function loadChunk(id: string): Promise<unknown> {
  // The loader may know the chunk that this code is in by its other name alone (build/amdClock.mjs).
  const modules = new Map<string, unknown>([
    ["require", amdRequire],
    [`./clock-${buildId}`, clockChunk],
  ]);
  let exports = fromLoader(id);
  if (exports) return exports;
  for (const [partId, run] of await loadLate<Chunk[]>(id.slice("./".length))) {
    run((first, second) => {
      const [ids, factory] = Array.isArray(first) ? [first, second!] : [[], first];
      modules.set("exports", (exports = {}));
      factory(...ids.map((each) => modules.get(each) ?? amdRequire(each)));
    });
    modules.set(partId, exports);
  }
  return exports;
}

export const importLate = (_name: string, load: (loader: typeof loadChunk) => Promise<unknown>): Promise<unknown> =>
  load((id) => loadChunk(id.replace(/.*\//, "./")));
