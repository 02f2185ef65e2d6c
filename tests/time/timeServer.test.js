import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  deviceIn,
  fakeTime,
  it,
  onCleanUp,
  show,
  textOf,
  until,
} from "../support/clocks.js";

const DEVICE_NOTE = "Device time, not checked";

describe("timeServer", () => {
  let ClockWidget;
  before(async () => {
    [ClockWidget] = await load("custom/ClockWidget");
    const clock = new ClockWidget({ timeServer: "/four-minutes-ahead" });
    await until(() => !textOf(clock.noteNode));
    clock.destroy();
  });
  cleanUpAfterEach();

  const create = (timeServer = "/time") => show(new ClockWidget({ timeServer, timeZone: "UTC" }));

  /** A device at 11:56:00 and a server at 12:00:00.7, `upMs` away and `downMs` back. `answer` can change a response. */
  async function world({ upMs = 20, downMs = 20, answer = () => {} } = {}) {
    const time = await fakeTime("2024-01-15T11:56:00Z");
    const server = { requests: [], answer, nowMs: () => Date.parse("2024-01-15T12:00:00.700Z") + performance.now() };
    const { fetch } = window;
    const travel = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    window.fetch = async (url, init) => {
      server.requests.push({ url, ...init });
      await travel(upMs);
      const response = { status: 200, headers: { Date: new Date(server.nowMs()).toUTCString() } };
      server.answer(response, init);
      await travel(downMs);
      return new Response(null, response);
    };
    onCleanUp(() => (window.fetch = fetch));
    const errorMs = (clock) => Math.abs(clock.set("label", `${Math.random()}`).get("time") - server.nowMs());
    return { time, server, errorMs };
  }

  it("corrects the time from a real server's Date header, be it on a 404", async () => {
    const clock = create("/gone-four-minutes-ahead");
    assert.equal(textOf(clock.noteNode), DEVICE_NOTE);
    await until(() => !textOf(clock.noteNode));
    assert.equal(Math.round((clock.get("time") - Date.now()) / 60_000), 4);
  });

  it("believes no single answer, and is within 150 ms after a few", async () => {
    const { time, errorMs } = await world();
    const clock = create();
    await time.tickAsync(50);
    assert.deepEqual([textOf(clock.digitalNode), textOf(clock.noteNode)], ["11:56 AM", DEVICE_NOTE]);
    await time.tickAsync(6500);
    assert.isBelow(errorMs(clock), 150);
    assert.deepEqual([textOf(clock.digitalNode), textOf(clock.noteNode)], ["12:00 PM", ""]);
  });

  it("allows for a slow round trip", async () => {
    const { time, errorMs } = await world({ upMs: 1500, downMs: 1700 });
    const clock = create();
    await time.tickAsync(25_000);
    assert.isBelow(errorMs(clock), 1000);
  });

  const STORED = "Mon, 15 Jan 2024 11:50:00 GMT";
  const caches = {
    "keeps the stored Date and sends Age": ({ headers }) =>
      Object.assign(headers, { Date: STORED, Age: (Date.parse(headers.Date) - Date.parse(STORED)) / 1000 }),
    "writes a new Date and still sends Age": ({ headers }) => (headers.Age = 600),
    "adds an Age of its own to another's": ({ headers }) =>
      Object.assign(headers, { Date: STORED, Age: `${(Date.parse(headers.Date) - Date.parse(STORED)) / 1000}, 0` }),
    "writes a new Date and counts Age up": ({ headers }) =>
      (headers.Age = (Date.parse(headers.Date) - Date.parse(STORED)) / 1000),
    "sends an Age that is no number": ({ headers }) => (headers.Age = "-600"),
    "writes the Date as asctime does": ({ headers }) =>
      (headers.Date = `Mon Jan 15 ${headers.Date.slice(17, 25)} 2024`),
    "answers 404": (response) => (response.status = 404),
    "refuses HEAD without a Date": (response, { method }) =>
      method === "HEAD" && Object.assign(response, { status: 405, headers: {} }),
    "refuses HEAD": (response, { method }) => method === "HEAD" && (response.status = 405),
  };
  for (const [kind, answer] of Object.entries(caches)) {
    it(`is right behind a cache that ${kind}`, async () => {
      // That form names no zone, and must not be read in the device's.
      if (kind.includes("asctime")) await deviceIn("Asia/Tokyo");
      const { time, server, errorMs } = await world({ answer });
      const clock = create();
      await time.tickAsync(10_000);
      assert.isBelow(errorMs(clock), 1000);
      assert.equal(new Set(server.requests.map(({ url }) => url)).size, server.requests.length);
    });
  }

  let turns = 0;
  const failures = {
    "an error": (response) => (response.status = 500),
    "no Date": (response) => (response.headers = {}),
    "a Date that stands still": ({ headers }) => (headers.Date = STORED),
    "a Date and an Age that stand still": ({ headers }) => Object.assign(headers, { Date: STORED, Age: "7200, 0" }),
    "a Date in local time": ({ headers }) => (headers.Date = headers.Date.replace("GMT", "EST")),
    "nodes that disagree": ({ headers }) =>
      (headers.Date = new Date(Date.parse(headers.Date) - (turns++ % 3 === 2) * 90_000).toUTCString()),
    "no network": () => assert.fail("Failed to fetch"),
  };
  for (const [kind, answer] of Object.entries(failures)) {
    it(`keeps ticking on the device's time and says so after ${kind}, and tries again`, async () => {
      const warnings = captureConsole("warn");
      const { time, server, errorMs } = await world({ answer });
      const clock = create();
      const shown = [];
      clock.watch("time", () => shown.push([clock.get("time") - Date.now(), textOf(clock.noteNode)].join()));
      await time.tickAsync(20_000);
      assert.deepEqual([...new Set(shown)], [`0,${DEVICE_NOTE}`]);
      assert.deepEqual(
        [clock.get("time").toISOString(), textOf(clock.noteNode)],
        ["2024-01-15T11:56:20.000Z", DEVICE_NOTE],
      );
      assert.lengthOf(warnings, 1);
      server.answer = () => {};
      await time.tickAsync(70_000);
      assert.isBelow(errorMs(clock), 1000);
      assert.equal(textOf(clock.noteNode), "");
    });
  }

  it("keeps its time when a later sync reaches another node, and takes that one's only when it persists", async () => {
    captureConsole("warn");
    const { time, server, errorMs } = await world();
    const clock = create().set("seconds", "none");
    await time.tickAsync(10_000);
    server.answer = ({ headers }) => (headers.Date = new Date(Date.parse(headers.Date) + 90_000).toUTCString());
    await time.tickAsync(17 * 60_000);
    assert.isBelow(errorMs(clock), 1000);
    assert.equal(textOf(clock.noteNode), DEVICE_NOTE);
    await time.tickAsync(8 * 60_000);
    assert.closeTo(errorMs(clock), 90_000, 1000);
    assert.equal(textOf(clock.noteNode), "");
  });

  it("shares one sync among clocks, and repeats it now and then", async () => {
    const { time, server, errorMs } = await world();
    const clocks = Array.from({ length: 10 }, () => create());
    await time.tickAsync(10_000);
    const { length } = server.requests;
    assert.isAtMost(length, 5);
    clocks.push(create());
    for (const clock of clocks) assert.isBelow(errorMs(clock), 1000);
    for (const clock of clocks.slice(1)) clock.destroy();
    clocks[0].set("seconds", "none");
    await time.tickAsync(14 * 60_000);
    assert.lengthOf(server.requests, length);
    await time.tickAsync(2 * 60_000);
    assert.isAbove(server.requests.length, length);
  });

  it("syncs again when the device's time jumps, as it does after sleep", async () => {
    const { time, errorMs } = await world();
    const clock = create();
    await time.tickAsync(10_000);
    time.setSystemTime(Date.now() + 3_600_000);
    await time.tickAsync(1100);
    assert.equal(textOf(clock.noteNode), DEVICE_NOTE);
    await time.tickAsync(7000);
    assert.isBelow(errorMs(clock), 1000);
  });

  it("leaves no timer when it is destroyed during a sync", async () => {
    const { time } = await world();
    const clock = create();
    await time.tickAsync(100);
    clock.destroy();
    await time.tickAsync(100);
    assert.equal(time.countTimers(), 0);
  });
});
