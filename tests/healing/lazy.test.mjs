import FakeTimers from "@sinonjs/fake-timers";
import { lazy, loadOnce } from "../../custom/base/lazy.ts";
import { httpError } from "../../custom/base/outage.ts";

const { describe, it, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const HOUR_MS = 3600e3;

describe("a lazy module", () => {
  let time, status, askedAt, module, heard;
  const attach = () =>
    module(
      (value) => void heard.push(value),
      () => heard.push("failed"),
    );
  beforeEach(() => {
    time = FakeTimers.install({ toFake: ["performance", "setTimeout", "clearTimeout"] });
    [status, askedAt, heard] = [503, [], []];
    module = lazy(async () => {
      askedAt.push(performance.now() / 1000);
      if (status !== 200) throw httpError(status);
      return "module";
    });
  });
  afterEach(() => void time.uninstall());

  it("is asked for soon at first, then five minutes apart, until it comes", async () => {
    attach();
    await time.tickAsync(1200e3);
    assert.deepEqual(askedAt, [0, 2, 6, 14, 30, 62, 126, 254, 510, 810, 1110]);
    status = 200;
    await time.tickAsync(HOUR_MS);
    assert.deepEqual([askedAt.length, heard.at(-1), time.countTimers()], [12, "module", 0]);
  });

  it("is asked for no more often by a clock on a moving map", async () => {
    for (let step = 0; step < 60; step++) {
      const handle = attach();
      await time.tickAsync(500);
      handle.remove();
    }
    assert.deepEqual(askedAt, [0, 2, 6, 14, 30]);
  });

  it("is left alone once nobody waits", async () => {
    await loadOnce(module).catch(() => heard.push("rejected"));
    const handle = attach();
    handle.remove();
    assert.deepEqual([heard, askedAt, time.countTimers()], [["rejected", "failed"], [0], 0]);
  });

  it("is asked for once if its address is wrong", async () => {
    status = 404;
    attach();
    await time.tickAsync(HOUR_MS);
    assert.deepEqual([askedAt, heard], [[0], ["failed"]]);
  });

  it("counts an answer that comes after the time limit", async () => {
    module = lazy(() => new Promise((resolve) => setTimeout(resolve, 16e3, "module")));
    attach();
    await time.tickAsync(HOUR_MS);
    assert.deepEqual([heard, time.countTimers()], [["failed", "module"], 0]);
  });
});
