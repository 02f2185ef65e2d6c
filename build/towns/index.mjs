import { mkdirSync, writeFileSync } from "node:fs";
import { cachedData, editionOf, filesIn, hashOf } from "../cache.mjs";
import { writeGenerated } from "../generated.mjs";
import { TOWN_CREDIT } from "../notices.mjs";
import { encodeTowns } from "./encode.mjs";
import { SHARED_CODE } from "./shared.mjs";

const INPUTS = ["package-lock.json", "build/regionNames.mjs", "build/borders/pack.mjs", ...filesIn("build/towns")];

/** The `index` and the `files`, which are made once for each version of the data and of the code that makes them. */
export const cachedTowns = () =>
  cachedData(`towns-${hashOf(INPUTS, SHARED_CODE, process.versions.icu).slice(0, 8)}`, () => {
    const towns = encodeTowns();
    towns.index.edition = editionOf(towns);
    return towns;
  });

export const writeTownIndex = ({ index }) => writeGenerated("townIndex", index);

/** A script without a declared charset is read in that of the page. */
export const asciiJson = (data) =>
  JSON.stringify(data).replace(/[^ -~]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Writes the files into `folder`, as the scripts that custom/base/dataScript.ts runs. */
export function writeTownFiles(folder, { index, files }) {
  mkdirSync(folder, { recursive: true });
  for (const [name, data] of Object.entries(files))
    writeFileSync(`${folder}/${index.edition}-${name}.js`, `document.currentScript.data=${asciiJson(data)};\n`);
  writeFileSync(`${folder}/NOTICE.txt`, `${TOWN_CREDIT}\n`);
}
