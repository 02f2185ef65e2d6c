// The code that traces borders both in the build and in the package.
import { compileSource, importCode } from "../source.mjs";

export const SHARED_CODE = compileSource(
  "zones/data/overview",
  "zones/data/scanLeaves",
  "zones/lines/simplify",
  "zones/lines/trace",
);

export const { isSpeck, OVERVIEWS, scanLeaves, simplify, tracer } = await importCode(SHARED_CODE);
