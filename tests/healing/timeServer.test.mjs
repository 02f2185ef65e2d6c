import FakeTimers from "@sinonjs/fake-timers";
import { keepInSync } from "../../custom/time/serverTime.ts";

const { describe, it, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const MINUTE_MS = 60e3;
const SKEW_MS = 90e3;

const answer = (skewMs, status = 200, headers = {}) =>
  new Response(null, { status, headers: { Date: new Date(Date.now() + skewMs).toUTCString(), ...headers } });

describe("a clock with a time server", () => {
  const { fetch } = globalThis;
  const { warn } = console;
  let time, handle, server;
  beforeEach(() => {
    time = FakeTimers.install({
      now: Date.UTC(2026, 0, 15),
      toFake: ["Date", "performance", "setTimeout", "clearTimeout"],
    });
    console.warn = () => {};
    handle = keepInSync("/time", (told) => (server = told));
  });
  afterEach(() => {
    handle.remove();
    time.uninstall();
    globalThis.fetch = fetch;
    console.warn = warn;
  });

  async function runFor(minutes) {
    for (let minute = 0; minute < minutes; minute++) {
      server.skewMs();
      await time.tickAsync(MINUTE_MS);
    }
  }

  for (const [kind, fault] of Object.entries({
    "a sign-in page without a time": async () => new Response("Please sign in."),
    "a sign-in page with a wrong time": async () => answer(-3600e3),
    "requests that hang": (url, { signal }) =>
      new Promise((resolve, reject) => signal.addEventListener("abort", () => reject(signal.reason))),
  })) {
    it(`finds the server's time after ${kind}`, async () => {
      globalThis.fetch = fault;
      await runFor(10);
      globalThis.fetch = async () => answer(SKEW_MS);
      await runFor(30);
      assert.isTrue(server.synced);
      assert.closeTo(server.skewMs(), SKEW_MS, 1000);
    });
  }

  for (const status of [429, 503]) {
    it(`heeds the Retry-After of a ${status}`, async () => {
      const askedAt = [];
      globalThis.fetch = async () => {
        askedAt.push(performance.now() / MINUTE_MS);
        return answer(0, status, { "Retry-After": "600" });
      };
      await runFor(25);
      assert.deepEqual(askedAt, [0, 10, 20]);
    });
  }
});
