import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cachedData, editionOf, filesIn, hashOf } from "../cache.mjs";
import { writeGenerated } from "../generated.mjs";
import { BORDER_CREDIT } from "../notices.mjs";
import { encodeBorders } from "./encode.mjs";
import { SHARED_CODE } from "./shared.mjs";
import { GEO_TZ } from "./source.mjs";

const { version } = JSON.parse(readFileSync(`${GEO_TZ}/package.json`, "utf8"));

/** The `index`, `tiles` and `overviews`, which are made once for each version of geo-tz and of the code that makes them. */
export const cachedBorders = () =>
  cachedData(`borders-${hashOf(filesIn("build/borders"), version, SHARED_CODE).slice(0, 8)}`, () => {
    const borders = encodeBorders();
    borders.index.edition = editionOf(borders);
    return borders;
  });

export const writeBorderIndex = ({ index }) => writeGenerated("borderIndex", index);

/** Writes the tiles and overviews into `folder`, as the scripts that custom/base/dataScript.ts runs. */
export function writeBorderTiles(folder, { index, tiles, overviews }) {
  mkdirSync(folder, { recursive: true });
  const write = (name, data) =>
    writeFileSync(`${folder}/${index.edition}-${name}.js`, `document.currentScript.data=${JSON.stringify(data)};\n`);
  tiles.forEach((text, tile) => write(tile, text));
  overviews.forEach((overview, level) => write(`overview-${level}`, overview));
  writeFileSync(
    `${folder}/NOTICE.txt`,
    `This folder is a simplified copy of the data of geo-tz ${version}, and is under the same licence as that data.\n${BORDER_CREDIT}\n`,
  );
}
