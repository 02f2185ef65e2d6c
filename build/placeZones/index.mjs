// What a refused zone is compared with. custom/time/generated.d.ts describes the two modules that this writes.
import { readFileSync } from "node:fs";
import { cachedData, filesIn, hashOf } from "../cache.mjs";
import { writeGenerated } from "../generated.mjs";
import { compileSource, importCode } from "../source.mjs";
import { tablesOf } from "./tables.mjs";

const WORDS = ".build/generated/zoneWords.js";

/** `towns` are the board's. The zones' words must have been written, as the code that finds slips reads them. */
export async function writePlaceZones(towns) {
  const code = compileSource("time/nearZone", "time/placeName", "earth/packedNumbers");
  const shared = { ...(await importCode(code)), words: (await importCode(readFileSync(WORDS, "utf8"))).default };
  const hash = hashOf(filesIn("build/placeZones"), code, towns.index.edition).slice(0, 8);
  const { lookalikes, placeZones } = cachedData(`placeZones-${hash}`, () => tablesOf(towns, shared));
  await writeGenerated("lookalikes", lookalikes);
  await writeGenerated("placeZones", placeZones);
}
