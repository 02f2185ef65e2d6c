import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const { describe, it, before, after } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("a run with --no-skips", () => {
  let home;
  before(() => void (home = mkdtempSync(path.join(tmpdir(), "arcgis-clock-"))));
  after(() => rmSync(home, { recursive: true }));

  it("fails before its first test on a machine without copies, and names each", async () => {
    const env = { PATH: process.env.PATH, HOME: home, USERPROFILE: home };
    const [error, output] = await new Promise((resolve) =>
      execFile(process.execPath, ["tests/run.mjs", "--no-skips", "earth/moon"], { env }, (...all) => resolve(all)),
    );
    assert.equal(error?.code, 1);
    for (const name of ["ArcGIS 3.14", "Experience Builder 1.12", "Experience Builder 1.19", "CMV_HOME", "WAB_HOME"])
      assert.match(output, new RegExp(`^MISSING .*${name}`, "m"));
    assert.match(output, /\n0 passed, [1-9]\d* failed, 0 skipped\n$/);
  });
});
