// The suites run the built scripts. This counts what runs of them, and traces that to the sources that intern.json names.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { encodedMap, FlattenMap } from "@jridgewell/trace-mapping";
import libCoverage from "istanbul-lib-coverage";
import { createInstrumenter } from "istanbul-lib-instrument";
import libSourceMaps from "istanbul-lib-source-maps";
import { reply } from "../../../demo/server/serve.mjs";
import { dist, routes } from "../site.mjs";
import { SOURCE_MAP_COMMENT, sourceMapOf } from "../sourceMaps.mjs";

// Intern must not keep this list: it would try to parse the files that hold only types as JavaScript.
const sources = new Set(intern._coverageFiles.splice(0));
const sourceMaps = libSourceMaps.createSourceMapStore();
/** Every script starts at zero, so that one which never loads counts too. */
const counts = libCoverage.createCoverageMap();

/** A source map, with absolute paths and without sections, which Istanbul cannot read. */
function readSourceMap(file) {
  const { version, names, mappings, sources } = encodedMap(new FlattenMap(readFileSync(file, "utf8")));
  return { version, names, mappings, sources: sources.map((source) => path.resolve(path.dirname(file), source)) };
}

/** Has the test server answer with counting scripts. */
export function instrumentBuild() {
  if (!sources.size) return;
  const { coverageVariable } = intern.config;
  const names = readdirSync(dist, { recursive: true })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => /^(custom|element)\/.+\.js$/.test(name));
  for (const name of names) {
    const script = path.resolve(dist, name);
    const code = readFileSync(script, "utf8");
    const mapName = sourceMapOf(name, code);
    if (!mapName) continue;
    const sourceMap = readSourceMap(path.resolve(dist, mapName));
    if (!sourceMap.sources.some((source) => sources.has(source))) continue;
    const instrumenter = createInstrumenter({ coverageVariable, esModules: name.startsWith("element/") });
    const counting = instrumenter.instrumentSync(code.replace(SOURCE_MAP_COMMENT, ""), script);
    routes[`/dist/${name}`] = reply("text/javascript", counting);
    counts.addFileCoverage(instrumenter.lastFileCoverage());
    sourceMaps.registerMap(script, sourceMap);
  }
}

/** The coverage of the sources, from a page's coverage of the scripts. */
export async function toSources(coverage) {
  counts.merge(coverage);
  const traced = await sourceMaps.transformCoverage(counts);
  traced.filter((file) => sources.has(file));
  return traced.toJSON();
}
