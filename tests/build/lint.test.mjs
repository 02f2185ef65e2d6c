import { ESLint } from "eslint";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("the linter", () => {
  const eslint = new ESLint();

  async function rulesBroken(filePath, code) {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    return messages.map(({ ruleId }) => ruleId).filter((ruleId) => !ruleId.endsWith("no-unused-vars"));
  }

  for (const [what, file, code, rule] of [
    ["an import that points up", "time/units.ts", 'import { toLonLat } from "../earth/position";', "imports/direction"],
    ["a late import that points up", "base/memo.ts", 'void import("../time/units");', "imports/direction"],
    [
      "one feature's import of another",
      "area/cells.ts",
      'import type { Place } from "../board/columns/placeRow";',
      "imports/direction",
    ],
    [
      "a feature's import of a public module",
      "board/ListLoader.ts",
      'import type ClockWidget from "../ClockWidget";',
      "imports/direction",
    ],
    [
      "a circle through types alone",
      "clock/state.ts",
      'import type { ClockView } from "./ClockView";',
      "imports/no-circle",
    ],
    ["Dojo in the clock's model", "clock/hands.ts", 'import on from "dojo/on";', "no-restricted-imports"],
    [
      "an Esri module outside the adapters",
      "area/cells.ts",
      'export const id = "esri/kernel";',
      "no-restricted-syntax",
    ],
    ["the DOM in time/", "time/units.ts", "export const { title } = document;", "no-restricted-globals"],
  ]) {
    it(`refuses ${what}`, async () => assert.deepEqual(await rulesBroken(`custom/${file}`, code), [rule]));
  }

  it("lets a feature's 3.x part import downwards and name an Esri module", async () => {
    assert.deepEqual(
      await rulesBroken(
        "custom/area/surface3.ts",
        'import { loadEsri } from "../map/esri"; void loadEsri("esri/graphic");',
      ),
      [],
    );
  });
});
