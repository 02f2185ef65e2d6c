import FakeTimers from "@sinonjs/fake-timers";
import { lazy } from "../../custom/base/lazy.ts";
import { responseError } from "../../custom/base/outage.ts";

const { describe, it, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const NOON = Date.UTC(2026, 0, 15, 12);
const HOUR_MS = 3600e3;

describe("Retry-After", () => {
  let time;
  beforeEach(() => {
    time = FakeTimers.install({ now: NOON, toFake: ["Date", "performance", "setTimeout", "clearTimeout"] });
  });
  afterEach(() => {
    time.uninstall();
  });

  for (const [what, headers, seconds] of [
    ["in seconds is heeded", { "Retry-After": "60" }, 60],
    ["as a date is heeded", { "Retry-After": "Thu, 15 Jan 2026 12:10:00 GMT" }, 600],
    [
      "as a date counts from the server's own time",
      { "Retry-After": "Thu, 15 Jan 2026 15:01:00 GMT", Date: "Thu, 15 Jan 2026 15:00:00 GMT" },
      60,
    ],
    ["counts for an hour at most", { "Retry-After": "86400" }, 3600],
    ["never shortens a pause", { "Retry-After": "0" }, 2],
    ["in the past is ignored", { "Retry-After": "Wed, 14 Jan 2026 12:00:00 GMT" }, 2],
    ["that cannot be read is ignored", { "Retry-After": "soon" }, 2],
  ]) {
    it(what, async () => {
      const askedAt = [];
      lazy(async () => {
        askedAt.push(performance.now() / 1000);
        throw responseError(new Response(null, { status: 503, headers }));
      })(() => {});
      await time.tickAsync(HOUR_MS);
      assert.deepEqual(askedAt.slice(0, 2), [0, seconds]);
    });
  }
});
