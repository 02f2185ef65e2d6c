import { NOON } from "../clock/clockBehaviour.js";
import { withAftermath } from "../support/aftermath.mjs";
import { assert, before, cleanUpAfterEach, describe, it, show, textOf, until } from "../support/clocks.js";

const DILI = [125.5736, -8.5586];

describe("zoneData", () => {
  let ClockWidget;
  before(async () => {
    [ClockWidget] = await load("custom/ClockWidget");
  });
  cleanUpAfterEach();

  const create = (location, zoneData) => show(new ClockWidget({ time: NOON, hourCycle: "h23", location, zoneData }));
  const isApproximate = (clock) => textOf(clock.noteNode).includes("Approximate zone");
  const answered = (clock) => until(() => /\d/.test(textOf(clock.digitalNode)) && !isApproximate(clock));

  for (const [town, location, time] of [
    ["Dili", DILI, "21:00"],
    ["Dandong", [124.3947, 40.1292], "20:00"],
    ["Jaigaon", [89.3756, 26.8477], "17:30"],
  ]) {
    it(`is right in ${town}`, async () => {
      const clock = create(location, "/geo-tz/");
      await answered(clock);
      assert.equal(textOf(clock.digitalNode), time);
    });
  }

  it("names the place's own zone, not another that keeps the same time", async () => {
    const clock = create([36.82, -1.29], "/geo-tz");
    await answered(clock);
    assert.equal(clock.get("resolvedTimeZone"), "Africa/Nairobi");
  });

  it("shows the nautical zone at sea with the right sign, with or without the files", async () => {
    for (const zoneData of ["", "/geo-tz"]) {
      for (const [location, time, zone] of [
        [[-45, 30], "09:00", "UTC−3"],
        [[75, -30], "17:00", "UTC+5"],
      ]) {
        const clock = create(location, zoneData);
        await answered(clock);
        assert.equal(textOf(clock.digitalNode), time);
        assert.include(textOf(clock.zoneNode), `Nautical time ${zone}`);
      }
    }
  });

  it("works with a server that ignores ranges", async () => {
    const clock = create(DILI, "/no-ranges");
    await answered(clock);
    assert.equal(clock.get("resolvedTimeZone"), "Asia/Dili");
  });

  for (const folder of ["/missing", "/single-page-app", "/index-only"]) {
    it(`marks a guess as approximate when the files fail as in ${folder}`, async () => {
      let clock;
      await withAftermath(() => {
        clock = create(DILI, folder);
        return until(() => isApproximate(clock));
      });
      assert.isTrue(isApproximate(clock));
      assert.equal(clock.get("resolvedTimeZone"), "Asia/Dili");
      clock.set("zoneData", "/geo-tz");
      await answered(clock);
    });
  }

  it("shows a guess while it waits, and never lets a late answer overwrite a newer place", async () => {
    const [staying, leaving] = [create(DILI, "/held"), create(DILI, "/held")];
    await until(() => isApproximate(staying));
    leaving.set("location", [100, 30]);
    await answered(leaving);
    await until(async () => (await (await fetch("/release")).text()) !== "0");
    await answered(staying);
    assert.deepEqual(
      [staying, leaving].map((clock) => clock.get("resolvedTimeZone")),
      ["Asia/Dili", "Asia/Shanghai"],
    );
  });
});
