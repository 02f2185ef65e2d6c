// The code that the build shares with the package.
import { compileSource, importCode } from "../source.mjs";

export const SHARED_CODE = compileSource("earth/towns/nameKey", "earth/overlaps");

export const { bareRegionKey, inOrderOfUse, isDirection, nameKey, spellingsOf } = await importCode(SHARED_CODE);
