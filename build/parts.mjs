// The parts of the build. Each imports its tools only when it runs, so that a build with nothing to do is quick.
import { copyFile } from "node:fs/promises";
import path from "node:path";
import { filesIn } from "./cache.mjs";

const GENERATED = ".build/generated";
/** npm describes what is really installed in the second file. */
const PACKAGES = ["package-lock.json", "node_modules/.package-lock.json"];
const SOURCES = [...PACKAGES, "package.json", "tsconfig.json", "LICENSE", "build", "custom", "nls", "templates"];

const isTypes = (file) => /\.d\.ts$|\/custom-elements\.json$/.test(file);
const isWords = (file) => /\/(zoneWords|zonePlaces|zoneRegions|spellings)\.js$/.test(file);
const codeIn = (folder) => filesIn(folder).filter((file) => !isTypes(file));
const generated = () => filesIn(GENERATED).filter((file) => file.endsWith(".js"));

/** Adds what a folder needs when users copy it on its own, and returns what the typings need to know of its chunks. */
async function complete(folder, chunks) {
  const { cachedBorders, writeBorderTiles } = await import("./borders/index.mjs");
  const { writeNotices } = await import("./notices.mjs");
  writeNotices(folder, chunks);
  const { writePlacesScript } = await import("./placeZones/index.mjs");
  writeBorderTiles(`${folder}/borders`, cachedBorders());
  await writePlacesScript(`${folder}/borders`);
  await copyFile("LICENSE", `${folder}/LICENSE`);
  return chunks
    .filter((chunk) => chunk.isEntry)
    .map(({ name, exports, facadeModuleId }) => ({ name, exports, source: path.relative(".", facadeModuleId) }));
}

/**
 * The parts for the output folder `dist`, each after those that it `needs`. `inputs` are all the files and folders
 * that a part reads, and `outputs()` lists the files in `folder` that are its own. `build` is given the results of
 * earlier parts by name. Its own result must be JSON.
 */
export const partsFor = (dist) => ({
  words: {
    folder: GENERATED,
    needs: [],
    inputs: [
      ...PACKAGES,
      ...["zoneWords", "zoneRegions", "regionNames", "groupBy", "spellings", "generated", "source"].map(
        (name) => `build/${name}.mjs`,
      ),
      "build/towns/shared.mjs",
      "custom/board/files/letterPairs.ts",
      "custom/earth/towns/nameKey.ts",
    ],
    outputs: () => generated().filter(isWords),
    async build() {
      const { writeZoneWords } = await import("./zoneWords.mjs");
      const { writeSpellings } = await import("./spellings.mjs");
      await writeZoneWords();
      await writeSpellings();
    },
  },
  data: {
    folder: GENERATED,
    needs: ["words"],
    // The overviews are traced by the code that draws the zones.
    inputs: [
      ...PACKAGES,
      "build",
      "custom/base/fold.ts",
      "custom/base/text.ts",
      "custom/earth",
      "custom/time",
      "custom/zones",
    ],
    outputs: () => generated().filter((file) => !isWords(file)),
    async build() {
      const { cachedBorders, writeBorderIndex } = await import("./borders/index.mjs");
      const { writeZoneChanges } = await import("./tz/index.mjs");
      const { cachedTowns, writeTownIndex } = await import("./towns/index.mjs");
      await writeZoneChanges();
      const towns = cachedTowns();
      await writeTownIndex(towns);
      const { writePlaceZones } = await import("./placeZones/index.mjs");
      await writePlaceZones(towns);
      await writeBorderIndex(cachedBorders());
    },
  },
  custom: {
    folder: dist,
    needs: ["data"],
    inputs: SOURCES,
    outputs: () => codeIn(`${dist}/custom`),
    async build() {
      const { buildAmd } = await import("./amd.mjs");
      const { writeDojoPackage } = await import("./dojoPackage.mjs");
      const { cachedTowns, writeTownFiles } = await import("./towns/index.mjs");
      const chunks = await buildAmd(`${dist}/custom`);
      writeTownFiles(`${dist}/custom/towns`, cachedTowns());
      await writeDojoPackage(`${dist}/custom`);
      return complete(`${dist}/custom`, chunks);
    },
  },
  element: {
    folder: dist,
    needs: ["data"],
    inputs: SOURCES,
    outputs: () => codeIn(`${dist}/element`),
    async build() {
      const { buildElement } = await import("./element.mjs");
      return complete(`${dist}/element`, await buildElement(`${dist}/element`));
    },
  },
  "experience-builder": {
    folder: dist,
    needs: ["data"],
    inputs: [...SOURCES, "builders"],
    outputs: () => filesIn(`${dist}/experience-builder`),
    async build() {
      const { cachedBorders } = await import("./borders/index.mjs");
      const { buildExperienceBuilder } = await import("./experienceBuilder.mjs");
      await buildExperienceBuilder(`${dist}/experience-builder`, cachedBorders());
    },
  },
  "web-appbuilder": {
    folder: dist,
    needs: ["custom"],
    inputs: [...SOURCES, "builders"],
    outputs: () => filesIn(`${dist}/web-appbuilder`),
    async build() {
      const { buildWebAppBuilder } = await import("./webAppBuilder.mjs");
      await buildWebAppBuilder(`${dist}/web-appbuilder`, `${dist}/custom`);
    },
  },
  types: {
    folder: dist,
    needs: ["custom", "element"],
    inputs: SOURCES,
    outputs: () => filesIn(dist).filter(isTypes),
    async build({ custom, element }) {
      const { compile, writeAmdNames, writeTypes } = await import("./types.mjs");
      const { describeElements } = await import("./describeElements.mjs");
      const { writeJsxTypes } = await import("./jsx.mjs");
      const { writeManifest } = await import("./manifest.mjs");
      const { program, declarations } = compile();
      await writeTypes(`${dist}/custom`, custom, declarations);
      await writeTypes(`${dist}/element`, element, declarations);
      await writeAmdNames(`${dist}/amd.d.ts`, custom);
      const elements = await describeElements(program, `${dist}/element`);
      await writeJsxTypes(`${dist}/element`, elements);
      await writeManifest(`${dist}/custom-elements.json`, elements);
    },
  },
});
