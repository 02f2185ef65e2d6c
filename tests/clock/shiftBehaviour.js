import { assert, captureConsole, fakeTime, isShown, it, textOf, until } from "../support/clocks.js";

const HOUR_MS = 3_600_000;

/** What any clock does for people who work in shifts. `create` is as for `behavesLikeAClock`. */
export function servesShifts(create) {
  /** A live clock in UTC, with its events. 15 January 2024 is a Monday. */
  async function running(now, props) {
    const time = await fakeTime(`2024-01-15T${now}Z`);
    const clock = create({ timeZone: "UTC", ...props });
    const heard = [];
    clock.on("due", ({ detail }) => heard.push(detail.until.toISOString().slice(8, 16)));
    const sleep = (ms) => {
      time.setSystemTime(Date.now() + ms - 1000);
      time.tick(1000);
    };
    return { clock, time, heard, sleep };
  }

  it("counts up from a time alone until midnight or for 12 hours, and then down to the next", () => {
    for (const [until, time, text] of [
      ["06:00", "22:00", "08:00:00 left"],
      ["06:00", "17:59:59", "11:59:59 ago"],
      ["06:00", "18:00", "12:00:00 left"],
      ["18:00", "23:59:59", "05:59:59 ago"],
      ["18:00", "00:00", "18:00:00 left"],
      ["24:00", "00:00:05", "23:59:55 left"],
    ]) {
      const clock = create({ until, time: `2024-01-15 ${time}`, timeZone: "Asia/Tokyo" });
      const shown = [textOf(clock.countdownNode), clock.domNode.hasAttribute("data-due")];
      assert.deepEqual(shown, [text, text.endsWith("ago")], `${until} at ${time}`);
    }
  });

  it("is due at midnight", async () => {
    const { clock, time, heard } = await running("23:59:42", { until: "00:00" });
    assert.equal(textOf(clock.countdownNode), "00:00:18 left");
    time.tick(20_000);
    assert.deepEqual([textOf(clock.countdownNode), heard], ["00:00:02 ago", ["16T00:00"]]);
  });

  it("is due once on waking from a sleep through the night", async () => {
    const { time, heard, sleep } = await running("23:00:00", { until: "06:00" });
    sleep(8 * HOUR_MS);
    time.tick(120_000);
    assert.deepEqual(heard, ["16T06:00"]);
  });

  it("counts down to each time of a schedule, and is due once for all that it has slept through", async () => {
    const { clock, time, heard, sleep } = await running("13:59:58", { until: "06:00, 14:00, 22:00" });
    time.tick(3000);
    assert.deepEqual([textOf(clock.countdownNode), heard], ["07:59:59 left", ["15T14:00"]]);
    assert.equal(clock.get("until").toISOString(), "2024-01-15T22:00:00.000Z");
    sleep(30 * HOUR_MS);
    time.tick(5000);
    assert.lengthOf(heard, 2);
    sleep(2 * HOUR_MS - 10_000);
    time.tick(10_000);
    assert.deepEqual(heard.slice(2), ["16T22:00"]);
  });

  it("reads weekdays in its language, whichever of the two is set first", () => {
    captureConsole("warn");
    const clock = create({ until: "Dienstag 09:00", time: "2024-01-15T12:00Z", timeZone: "Europe/Berlin" });
    clock.set("lang", "de");
    assert.deepEqual([clock.get("until").toISOString(), clock.get("error")], ["2024-01-16T08:00:00.000Z", ""]);
  });

  it("refuses a length of time, and offers the instant that it comes to", async () => {
    captureConsole("warn");
    const { clock } = await running("20:00:00", { timeZone: "Asia/Kathmandu", until: "18:00" });
    const before = +clock.get("until");
    clock.set("until", "14 hours");
    assert.equal(+clock.get("until"), before);
    const [cause, offer] = clock.get("error").split(" Try: ");
    assert.equal(cause, "“14 hours” gives a length of time, but until needs a point in time.");
    clock.set("until", offer);
    assert.deepEqual([textOf(clock.countdownNode), clock.get("error")], ["14:00:00 left", ""]);
  });

  it("offers no instant for a length of time while it is held, whichever is set first", () => {
    captureConsole("warn");
    const props = Object.entries({ time: "2024-01-15T12:00Z", until: "+2h" });
    for (const entries of [props, [...props].reverse()]) {
      const setLater = create({});
      for (const [name, value] of entries) setLater.set(name, value);
      for (const clock of [setLater, create(Object.fromEntries(entries))])
        assert.equal(clock.get("error"), "“+2h” gives a length of time, but until needs a point in time.");
    }
    assert.include(create({ time: "2024-01-15T12:00Z", until: "every 12h" }).get("error"), "Try: 00:00, 12:00");
  });

  it("marks the last minutes by a shape and in words", async () => {
    const { clock, time } = await running("13:44:59", { until: "06:00, 14:00", warnMinutes: 15 });
    const marks = () => [
      clock.domNode.hasAttribute("data-soon"),
      getComputedStyle(clock.countdownNode, "::before").content !== "none",
      clock.domNode.getAttribute("aria-label").includes("Due soon"),
    ];
    assert.deepEqual(marks(), [false, false, false]);
    time.tick(1000);
    assert.deepEqual(marks(), [true, true, true]);
    clock.set("time", "14:00");
    assert.deepEqual(marks(), [false, false, false]);
  });

  it("gives a week's notice of a change of the clocks", () => {
    const clock = create({ showChange: true, timeZone: "America/New_York", time: "2024-03-03T06:59Z" });
    assert.isFalse(isShown(clock.changeNode));
    clock.set("time", "2024-03-03T07:00Z");
    assert.equal(textOf(clock.changeNode), "Clocks go forward 1 hour on Sun, Mar 10 at 2:00 AM");
    assert.include(clock.domNode.getAttribute("aria-label"), "Clocks go forward");
    clock.set("timeZone", "Australia/Lord_Howe");
    clock.set("time", "2024-04-06T14:59Z");
    assert.equal(textOf(clock.changeNode), "Clocks go back 30 minutes on Sun, Apr 7 at 2:00 AM");
    clock.set("time", "2024-04-06T15:00Z");
    assert.isFalse(isShown(clock.changeNode));
  });

  it("writes its own patterns, and gives a screen reader the ordinary time", () => {
    const patterns = { timeFormat: "ddHHmm'Z' MMM yy", dateFormat: "EEE d MMM, 'week' w" };
    const clock = create({
      ...patterns,
      time: "2027-03-12T15:05Z",
      timeZone: "UTC",
      showDate: true,
      showSeconds: true,
    });
    assert.deepEqual([textOf(clock.digitalNode), textOf(clock.dateNode)], ["121505Z Mar 27", "Fri 12 Mar, week 10"]);
    assert.match(clock.domNode.getAttribute("aria-label"), /^3:05\sPM, Fri, Mar 12, 2027/);
    captureConsole("warn");
    clock.set("dateFormat", "DD/MM/YYYY");
    assert.include(clock.get("error"), "Try: dd/MM/yyyy");
  });

  it("keeps a pattern that marks the time as UTC, and says so while that is false", () => {
    const warnings = captureConsole("warn");
    const clock = create({ timeFormat: "HHmm'Z'", time: "2020-01-15T15:05Z", timeZone: "America/Chicago" });
    assert.equal(textOf(clock.digitalNode), "0905Z");
    assert.match(clock.get("error"), /^“HHmm'Z'” in timeFormat marks the time as UTC, .*timeFormat="HHmmzzzzz"$/);
    assert.equal(textOf(clock.errorNode), clock.get("error"));
    clock.set("timeZone", "Asia/Tokyo");
    assert.lengthOf(warnings, 1);
    for (const [name, value, isFalse] of [
      ["timeZone", "UTC", false],
      ["timeZone", "Europe/London", false],
      ["time", "2020-07-15T15:05Z", true],
      ["timeFormat", "HHmmzzzzz", false],
      ["dateFormat", "d MMM 'GMT'", false],
      ["showDate", true, true],
      ["dateFormat", "", false],
    ]) {
      clock.set(name, value);
      assert.equal(!!clock.get("error"), isFalse, `${name}: ${value}`);
    }
    assert.equal(textOf(clock.digitalNode), "1605A");
  });

  it("judges that mark by the zone of its place", async () => {
    captureConsole("warn");
    const clock = create({ timeFormat: "HHmm'Z'", time: "2020-07-15T15:05Z", location: [-95.37, 29.76] });
    await until(() => clock.get("error").includes("marks the time as UTC"));
    clock.set("location", [-21.8, 64.1]);
    await until(() => textOf(clock.digitalNode) === "1505Z");
    assert.equal(clock.get("error"), "");
  });

  it("tells of that mark as summer time begins", async () => {
    captureConsole("warn");
    const time = await fakeTime("2020-03-29T00:59:58Z");
    const clock = create({ timeFormat: "HH:mm 'GMT'", timeZone: "Europe/London" });
    assert.equal(clock.get("error"), "");
    time.tick(3000);
    assert.deepEqual([textOf(clock.digitalNode), textOf(clock.errorNode)], ["02:00 GMT", clock.get("error")]);
    assert.include(clock.get("error"), "marks the time as UTC");
  });

  it("ticks each second for a pattern with seconds", async () => {
    const { clock, time } = await running("12:00:00", { timeFormat: "HH.mm.ss", showDial: false });
    time.tick(1000);
    assert.equal(textOf(clock.digitalNode), "12.00.01");
  });
}
