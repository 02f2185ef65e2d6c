import { copyFile, rm } from "node:fs/promises";
import { buildAmd } from "./amd.mjs";
import { cachedBorders, writeBorderIndex, writeBorderTiles } from "./borders/index.mjs";
import { writeDojoPackage } from "./dojoPackage.mjs";
import { buildElement } from "./element.mjs";
import { buildExperienceBuilder } from "./experienceBuilder.mjs";
import { writeNotices } from "./notices.mjs";
import { writeZoneChanges } from "./tz/index.mjs";
import { buildWebAppBuilder } from "./webAppBuilder.mjs";
import { writeZoneWords } from "./zoneWords.mjs";

const scratch = process.env.CLOCK_DIST;
const dist = scratch ?? "dist";

await writeZoneChanges();
await writeZoneWords();
const borders = cachedBorders();
await writeBorderIndex(borders);
await rm(dist, { recursive: true, force: true });
const outputs = {
  [`${dist}/custom`]: await buildAmd(`${dist}/custom`),
  [`${dist}/element`]: await buildElement(`${dist}/element`),
};
await writeDojoPackage(`${dist}/custom`);
for (const [folder, chunks] of Object.entries(outputs)) {
  writeNotices(folder, chunks);
  // Users copy either folder on its own.
  writeBorderTiles(`${folder}/borders`, borders);
  await copyFile("LICENSE", `${folder}/LICENSE`);
}
await buildExperienceBuilder(`${dist}/experience-builder`, borders);
await buildWebAppBuilder(`${dist}/web-appbuilder`, `${dist}/custom`);

// A scratch build is only ever run, so it need not wait for the compiler.
if (!scratch) {
  const { compile, writeAmdNames, writeTypes } = await import("./types.mjs");
  const { describeElements } = await import("./describeElements.mjs");
  const { writeJsxTypes } = await import("./jsx.mjs");
  const { writeManifest } = await import("./manifest.mjs");
  const { program, declarations } = compile();
  for (const [folder, chunks] of Object.entries(outputs)) await writeTypes(folder, chunks, declarations);
  await writeAmdNames(`${dist}/amd.d.ts`, outputs[`${dist}/custom`]);
  const elements = await describeElements(program, `${dist}/element`);
  await writeJsxTypes(`${dist}/element`, elements);
  await writeManifest(`${dist}/custom-elements.json`, elements);
}
