import { joinClock, offerClock } from "../../custom/follow/appClocks.ts";
import { assert, before, cleanUpAfterEach, describe, fakeTime, it, onCleanUp, show } from "../support/clocks.js";
import { cardTimes, PLACES, slowDevice } from "./screen.js";

const JULY = Date.parse("2024-07-15T19:00Z");

describe("a widget in a builder's app", () => {
  let ClockWidget, ClockBoard;
  before(async () => {
    [ClockWidget, ClockBoard] = await load("custom/ClockWidget", "custom/ClockBoard");
  });
  cleanUpAfterEach();

  /** Only its identity matters here. */
  const someMap = () => ({ toMap() {}, on: () => ({ remove() {} }) });

  function addClock(config, map) {
    const clock = show(new ClockWidget({ ...config, map }));
    clock.own(offerClock(clock, config));
    return clock;
  }

  function addBoard(config, map) {
    const board = show(new ClockBoard({ ...config, map, places: PLACES }));
    const joining = joinClock({ mapTime: false, ...config, map }, (clock) => board.set({ clock }));
    onCleanUp(() => joining.remove());
    return board;
  }

  it("takes the instant of a clock that gets its time in the same way, for as long as that is open", () => {
    const map = someMap();
    const board = addBoard({ mapTime: true }, map);
    const clock = addClock({ mapTime: true, lang: "de", hourCycle: "h23" }, map).set("time", JULY);
    assert.deepEqual(cardTimes(board), ["4:00 AM", "7:00 PM"]);
    clock.destroy();
    assert.deepEqual([board.get("time"), board.get("error")], [null, ""]);
  });

  for (const [why, clockConfig, boardConfig, expectedMs, sharesMap = true] of [
    ["only the clock takes the map's time", { mapTime: true }, {}, null],
    ["the clock has a fixed time", { time: "2020-01-01" }, {}, null],
    ["it has a fixed time itself", {}, { time: 0 }, 0],
    ["the clock is that of another map", {}, {}, null, false],
  ]) {
    it(`keeps its own time if ${why}`, () => {
      const map = someMap();
      addClock(clockConfig, sharesMap ? map : someMap()).set("time", JULY);
      assert.strictEqual(addBoard(boardConfig, map).get("time")?.getTime() ?? null, expectedMs);
    });
  }

  it("has the time server's correction even so", async () => {
    const time = await fakeTime(0);
    slowDevice(time);
    const map = someMap();
    addClock({ mapTime: true, timeServer: "/trueTime" }, map);
    const board = addBoard({}, map);
    await time.tickAsync(10_000);
    assert.deepEqual(cardTimes(board), ["12:10 PM", "3:10 AM"]);
  });
});
