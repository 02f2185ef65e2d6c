// What a refused zone is compared with.
import { appendFileSync, writeFileSync } from "node:fs";
import { cachedData, filesIn, hashOf } from "../cache.mjs";
import { readGenerated, writeGenerated } from "../generated.mjs";
import { TOWN_CREDIT } from "../notices.mjs";
import { compileSource, importCode } from "../source.mjs";
import { asciiJson } from "../towns/index.mjs";
import { tablesOf } from "./tables.mjs";

/** `towns` are the board's. The zones' words must have been written, as the code that finds slips reads them. */
export async function writePlaceZones(towns) {
  const code = compileSource("time/nearZone", "time/placeName", "earth/packedNumbers");
  const shared = { ...(await importCode(code)), words: await readGenerated("zoneWords") };
  const hash = hashOf(filesIn("build/placeZones"), code, towns.index.edition).slice(0, 8);
  const { lookalikes, placeZones } = cachedData(`placeZones-${hash}`, () => tablesOf(towns, shared));
  await writeGenerated("lookalikes", lookalikes);
  await writeGenerated("placeZones", placeZones);
  await writeGenerated("placeZonesFile", `places-${hash}.js`);
}

/** Writes the names into the border tiles' folder, as a script that custom/base/dataScript.ts runs. */
export async function writePlacesScript(folder) {
  const [file, names] = await Promise.all(["placeZonesFile", "placeZones"].map(readGenerated));
  writeFileSync(`${folder}/${file}`, `document.currentScript.data=${asciiJson(names)};\n`);
  appendFileSync(`${folder}/NOTICE.txt`, `The file ${file} is the exception. ${TOWN_CREDIT}\n`);
}
