import { assert, captureConsole, fakeTime, it, textOf } from "../support/clocks.js";

/** What any clock does with `countdownUnit`. `create` is as for `behavesLikeAClock`. */
export function countsInUnits(create) {
  function assertTexts(props, rows) {
    const clock = create({ timeZone: "America/New_York", ...props });
    for (const [time, text] of rows) {
      clock.set("time", time);
      assert.equal(textOf(clock.countdownNode), text, time);
      assert.include(clock.domNode.getAttribute("aria-label"), `, ${text},`, time);
    }
  }

  it("counts days as a calendar does, and the last day in minutes", () =>
    assertTexts({ until: "2024-09-14 18:00", countdownUnit: "days" }, [
      ["2024-09-02 00:00", "12 days left"],
      ["2024-09-02 23:59:59", "12 days left"],
      ["2024-09-13 23:59:59", "1 day left"],
      ["2024-09-14 00:00", "18 hours left"],
      ["2024-09-14 17:59:59.999", "1 minute left"],
      ["2024-09-14 18:00", "Time is up"],
      ["2024-09-14 23:59:59", "Time is up"],
      ["2024-09-15 00:00", "1 day ago"],
    ]));

  it("counts a day of 23 or 25 hours as one, by the dates of its own zone", () => {
    assertTexts({ until: "2024-03-11", countdownUnit: "days" }, [
      ["2024-03-09 23:30", "2 days left"],
      ["2024-03-10 00:00", "1 day left"],
    ]);
    assertTexts({ until: "2024-11-04", countdownUnit: "days" }, [["2024-11-03 00:00", "1 day left"]]);
    assertTexts({ until: "2024-07-10T02:00Z", countdownUnit: "days" }, [["2024-07-07 12:00", "2 days left"]]);
  });

  it("counts minutes, and shows no 0 before or after", () =>
    assertTexts({ until: "2024-09-14 18:00", countdownUnit: "minutes" }, [
      ["2024-09-02 20:00", "11 days 22 hours left"],
      ["2024-09-14 12:30:01", "5 hr 30 min left"],
      ["2024-09-14 17:59:59", "1 minute left"],
      ["2024-09-14 18:00:59", "Time is up"],
      ["2024-09-14 18:01", "1 minute ago"],
    ]));

  it("takes another unit at any time, and keeps it when given a bad one", () => {
    captureConsole("warn");
    const clock = create({ timeZone: "UTC", time: "2024-01-15 12:00", until: "2024-01-17" });
    assert.deepEqual([clock.get("countdownUnit"), textOf(clock.countdownNode)], ["seconds", "1 day 12:00:00 left"]);
    clock.set("countdownUnit", "Days");
    clock.set("countdownUnit", "weeks");
    assert.deepEqual([clock.get("countdownUnit"), textOf(clock.countdownNode)], ["days", "2 days left"]);
    assert.include(clock.get("error"), "seconds · minutes · days");
  });

  for (const seconds of ["none", "tick"]) {
    for (const countdownUnit of ["minutes", "days"]) {
      it(`changes its ${countdownUnit}, warns and is due on odd seconds, with seconds: "${seconds}"`, async () => {
        const time = await fakeTime("2024-01-15T23:57:00Z");
        const until = "2024-01-16T00:01:17Z";
        const clock = create({ timeZone: "UTC", until, warnMinutes: 2.5, countdownUnit, seconds });
        const changes = [];
        const now = () => new Date().toISOString().slice(14, 19);
        clock.on("due", () => changes.push(`${now()} due`));
        for (let second = 0, last; second < 330; second++, time.tick(1000)) {
          const shown = textOf(clock.countdownNode) + (clock.domNode.hasAttribute("data-soon") ? "!" : "");
          if (shown !== last) changes.push(`${now()} ${(last = shown)}`);
        }
        const end = [
          "58:47 3 minutes left!",
          "59:17 2 minutes left!",
          "00:17 1 minute left!",
          "01:17 due",
          "01:17 Time is up",
        ];
        assert.deepEqual(
          changes,
          countdownUnit === "days"
            ? ["57:00 1 day left", ...end]
            : ["57:00 5 minutes left", "57:17 4 minutes left", "58:17 3 minutes left", ...end, "02:17 1 minute ago"],
        );
      });
    }
  }

  it("rests between the changes of a countdown without seconds", async () => {
    const time = await fakeTime("2024-01-15T12:00:00Z");
    const clock = create({ timeZone: "UTC", until: "2024-02-01T00:00:17Z", countdownUnit: "days", showDial: false });
    function wakesInAMinute() {
      time.tick(1000);
      let wakes = 0;
      for (const endMs = Date.now() + 60_000; time.next() <= endMs;) wakes++;
      return wakes;
    }
    assert.isAtMost(wakesInAMinute(), 7);
    clock.set("countdownUnit", "seconds");
    assert.isAtLeast(wakesInAMinute(), 60);
    clock.set("countdownUnit", "minutes");
    clock.set("live", false);
    time.tick(1000);
    assert.equal(time.countTimers(), 0);
  });
}
