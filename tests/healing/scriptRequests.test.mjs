import FakeTimers from "@sinonjs/fake-timers";
import { requestScript } from "../../custom/base/scriptRequests.ts";

const { describe, it, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("requests for scripts", () => {
  const { fetch } = globalThis;
  let time, sent;
  let round = 0;
  /** Each request hangs until the test answers it. */
  const send = (address) => new Promise((answer) => sent.push({ address, answer }));
  const ask = (name) => requestScript(`/${round}/${name}.js?v=1`, send).catch(() => "failed");
  const hangingFetch = (url, { signal }) =>
    new Promise((resolve, reject) => signal.addEventListener("abort", () => reject(signal.reason)));

  async function askInVain(names) {
    const answers = Promise.all(names.map(ask));
    await time.tickAsync(60e3);
    assert.deepEqual(new Set(await answers), new Set(["failed"]));
  }

  beforeEach(() => {
    time = FakeTimers.install({ toFake: ["performance", "setTimeout", "clearTimeout"] });
    sent = [];
    round++;
    globalThis.fetch = hangingFetch;
  });
  afterEach(async () => {
    for (const { answer } of sent) answer();
    await time.tickAsync(60e3);
    time.uninstall();
    globalThis.fetch = fetch;
  });

  it("leave one of six connections free, however many files hang", async () => {
    const names = [..."abcdefghij"];
    await askInVain(names);
    await askInVain(names);
    assert.lengthOf(sent, 5);

    globalThis.fetch = async () => new Response("");
    const answer = ask("a");
    await time.tickAsync(0);
    sent[5].answer("data");
    assert.equal(await answer, "data");
  });

  it("go out as earlier ones end", async () => {
    const answers = [..."abcdefg"].map(ask);
    for (const index of answers.keys()) {
      await time.tickAsync(0);
      assert.lengthOf(sent, Math.min(index + 5, 7));
      sent[index].answer(index);
    }
    assert.deepEqual(await Promise.all(answers), [0, 1, 2, 3, 4, 5, 6]);
  });

  it("each have a new address on a page that allows no fetch, and stop at five that hang", async () => {
    globalThis.fetch = () => Promise.reject(new TypeError("Refused"));
    for (let attempt = 0; attempt < 8; attempt++) await askInVain(["a"]);
    const addresses = sent.map(({ address }) => address);
    assert.deepEqual([addresses.length, new Set(addresses).size], [5, 5]);
    assert.match(addresses[1], /a\.js\?v=1&retry=\w+$/);
  });

  it("give the next attempt an answer that came too late for the last", async () => {
    await askInVain(["a"]);
    sent[0].answer("data");
    await time.tickAsync(0);
    assert.deepEqual([await ask("a"), sent.length], ["data", 1]);
  });

  it("reach a server that is too slow for the fetch that goes first", async () => {
    await requestScript(`/${round}/a.js?v=1`, () => Promise.reject(new Error("503"))).catch(() => {});
    await askInVain(["a"]);
    sent[0].answer("data");
    assert.equal(await ask("a"), "data");
  });
});
