import { execFile } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

/** Runs what `npx intern` runs. */
const runIntern = (...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, ["node_modules/intern/bin/intern.js", ...args], (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, output: stripVTControlCharacters(stdout + stderr) }),
    ),
  );

describe("npx intern", () => {
  it("runs the widget tests that grep names, and tells what they cover of the TypeScript", async (test) => {
    test.timeout = 600_000;
    const { status, output } = await runIntern("grep=the sun on a clock");
    assert.equal(status, 0, output);
    assert.match(output, /^✓ the sun on a clock - /m);
    assert.notMatch(output, /^✓ (?!the sun on a clock)/m);
    assert.match(output, /TOTAL: tested 1 platforms, [1-9]\d* passed, 0 failed$/m);
    const percentOf = (file) => Number(new RegExp(`^ +${file} +\\| +([\\d.]+)`, "m").exec(output)?.[1]);
    assert.isAbove(percentOf("ClockWidget.ts"), 0);
    assert.equal(percentOf("AreaQuery.ts"), 0);
    assert.notMatch(output, /\.js +\||WARNING/);
  });

  it("fails when a test does, and shows why", async () => {
    const { status, output } = await runIntern("suites=tests/fixtures/intern/failing.test.js", "coverage=");
    assert.equal(status, 1, output);
    assert.match(output, /× a suite - that fails .*\n +AssertionError: expected 'noon' to equal 'midnight'/);
    assert.include(output, "0 passed, 1 failed");
  });
});
