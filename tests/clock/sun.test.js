import { assert, before, cleanUpAfterEach, describe, fakeTime, it, show, textOf, until } from "../support/clocks.js";

const LONDON = [-0.1278, 51.5074];
const TROMSO = [18.96, 69.65];

describe("the sun on a clock", () => {
  let ClockWidget;
  before(async () => {
    [ClockWidget] = await load("custom/ClockWidget");
  });
  cleanUpAfterEach();

  async function create(props) {
    const clock = show(new ClockWidget({ showSun: true, hourCycle: "h23", ...props }));
    await until(() => textOf(clock.sunNode));
    return clock;
  }

  /** The whole hours of the hour hand's turn at which the rim is lit. */
  function litHours(clock) {
    const hours = clock.get("dial");
    return [...Array(hours).keys()].filter((hour) => {
      const radians = (2 * Math.PI * (hour + 0.01)) / hours;
      return clock.daylightNode.isPointInStroke(new DOMPoint(48.4 * Math.sin(radians), -48.4 * Math.cos(radians)));
    });
  }

  it("gives sunrise and sunset in the place's zone, and lights those hours", async () => {
    const clock = await create({ location: LONDON, time: "2024-06-21 10:00" });
    assert.match(textOf(clock.sunNode), /^Sunrise 04:43 Sunset 21:2[12]$/);
    assert.deepEqual(litHours(clock), [5, 6, 7, 8, 9, 10, 11]);
    clock.set("time", "2024-12-21 14:00");
    assert.deepEqual(litHours(clock), [0, 1, 2, 3]);
    clock.set("dial", 24);
    assert.deepEqual(litHours(clock), [9, 10, 11, 12, 13, 14, 15]);
    clock.set("showSun", false);
    assert.deepEqual([textOf(clock.sunNode), litHours(clock)], ["", []]);
  });

  it("says where the sun is, if that is far from the clock's zone", async () => {
    const clock = await create({ location: LONDON, timeZone: "America/Chicago", time: "2024-06-21 10:00" });
    await until(() => textOf(clock.sunNode).startsWith("Sun at 51.5°N 0.1°W Sun"));
    assert.include(clock.domNode.getAttribute("aria-label"), "Sun at 51.5°N");
    for (const timeZone of ["Europe/Lisbon", ""]) {
      clock.set("timeZone", timeZone);
      await until(() => /^Sunrise 04:43 /.test(textOf(clock.sunNode)));
    }
    // Kiritimati lies at 157°W, and is 14 hours ahead of UTC.
    clock.set({ location: [-157.4, 1.87], timeZone: "Pacific/Kiritimati" });
    assert.match(textOf(clock.sunNode), /^Sunrise/);
  });

  it("knows polar day and night", async () => {
    const clock = await create({ location: TROMSO, time: "2024-06-21 00:30" });
    assert.deepEqual([textOf(clock.sunNode), litHours(clock).length], ["Sun up all day", 12]);
    clock.set("time", "2024-12-21 12:00");
    assert.deepEqual([textOf(clock.sunNode), litHours(clock).length], ["Sun down all day", 0]);
  });

  it("turns dark at sunset with colorScheme sun", async () => {
    await create({ location: LONDON });
    const time = await fakeTime("2024-12-21T15:50Z");
    const ink = (clock) => getComputedStyle(clock.hourHandNode).fill;
    const [light, dark, sun] = ["light", "dark", "sun"].map((colorScheme) =>
      show(new ClockWidget({ colorScheme, location: LONDON })),
    );
    assert.equal(ink(sun), ink(light));
    time.tick(6 * 60_000);
    assert.equal(ink(sun), ink(dark));
    sun.set("location", null);
    assert.equal(ink(sun), ink(light));
  });
});
