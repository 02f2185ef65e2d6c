import { assertAccessible } from "../support/axe.js";
import {
  assert,
  captureConsole,
  degreesOf,
  fakeTime,
  hideTab,
  isShown,
  it,
  settle,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { tellsBothTimes } from "./overlapBehaviour.js";
import { countsInUnits } from "./countdownBehaviour.js";
import { servesShifts } from "./shiftBehaviour.js";
import { NOON } from "./clockBehaviour.js";

const fontPx = (node) => parseFloat(getComputedStyle(node).fontSize);
const boxOf = (node) => node.getBoundingClientRect();

function showsDigitally(create) {
  it("is digital without its dial, and counts the seconds in one width", async () => {
    const time = await fakeTime(NOON);
    const clock = create({ showDial: false, showSeconds: true, seconds: "none", timeZone: "UTC", hourCycle: "h23" });
    await settle();
    const name = clock.domNode.getAttribute("aria-label");
    const range = document.createRange();
    const widths = new Set();
    for (let second = 1; second <= 20; second++) {
      time.tick(1000);
      range.selectNodeContents(clock.digitalNode);
      widths.add(Math.round(boxOf(range).width));
    }
    assert.deepEqual(
      [textOf(clock.digitalNode), widths.size, isShown(clock.dialNode), boxOf(clock.dialNode).height],
      ["12:00:20", 1, false, 0],
    );
    assert.equal(clock.domNode.getAttribute("aria-label"), name);
  });

  it("names the zone as people there do, else by its offset", async () => {
    const clock = create({ time: NOON, timeZone: "Europe/Berlin", zoneName: "short" });
    const name = () => textOf(clock.zoneNode.firstElementChild);
    await until(name);
    for (const [zone, expected] of Object.entries({
      "Europe/Berlin": "CET",
      "Asia/Kolkata": "IST",
      "Australia/Sydney": "AEDT",
      "America/Los_Angeles": "PST",
    })) {
      clock.set("timeZone", zone);
      assert.equal(name(), expected);
    }
    clock.set("timeZone", "Asia/Kathmandu");
    // Only some browsers have a short name for it.
    assert.oneOf(name(), ["", "NPT"]);
    assert.include(textOf(clock.zoneNode), "UTC+5:45");
    clock.set("zoneName", "city");
    assert.equal(name(), "Kathmandu");
  });

  it("writes the date in each style", () => {
    const dates = ["medium", "short", "long", "iso"].map((dateStyle) =>
      textOf(create({ time: NOON, timeZone: "UTC", lang: "en-US", showDate: true, dateStyle }).dateNode),
    );
    assert.deepEqual(dates, ["Mon, Jan 15, 2024", "1/15/24", "Monday, January 15, 2024", "2024-01-15"]);
  });
}

function fillsARoom(create) {
  it("lets its text grow with the dial, unless the app sets its size", () => {
    assert.closeTo(fontPx(create({}).digitalNode), 20.15, 0.1);
    assert.isAbove(fontPx(create({ size: 900 }).digitalNode), 60);
    for (const props of [{ size: 60 }, { size: 900 }, { showDial: false }]) {
      const clock = create({ ...props, showDate: true }, stage("--clock-text-size: 50px"));
      assert.closeTo(fontPx(clock.digitalNode), 50, 0.1);
      assert.isAbove(fontPx(clock.dateNode), 20);
    }
  });

  it("fits a container of any shape, and follows it", async () => {
    const parent = stage("width: 300px; height: 600px");
    const clock = create({ size: "fit", label: "Depot", showDate: true }, parent);
    const plate = clock.digitalNode.parentNode;
    for (const [width, height, leastDial, beside] of [
      [300, 600, 280, false],
      [900, 200, 185, true],
      [500, 500, 290, false],
      [260, 90, 60, true],
    ]) {
      Object.assign(parent.style, { width: `${width}px`, height: `${height}px` });
      await until(() => {
        const [dial, text] = [boxOf(clock.dialNode), boxOf(plate)];
        const inside = [dial, text].every(
          ({ left, top, right, bottom }) => left >= 0 && top >= 0 && right <= width && bottom <= height,
        );
        return inside && dial.width >= leastDial && (beside ? text.left >= dial.right : text.top >= dial.bottom);
      }, `${width} by ${height}`);
    }
    clock.set("showDial", false);
    parent.style.cssText += "width: 800px; height: 400px";
    await until(() => fontPx(clock.digitalNode) > 100 && boxOf(plate).right <= 800 && boxOf(plate).bottom <= 400);
    clock.set("showDial", true);
    clock.set("size", 120);
    assert.equal(boxOf(clock.dialNode).width, 120);
  });

  it("keeps many lines of text within a small container", async () => {
    const parent = stage("width: 350px; height: 80px");
    const lines = { label: "New York", timeZone: "America/New_York", showDate: true, showChange: true };
    const clock = create({ size: "fit", time: "2024-03-08T12:00Z", ...lines }, parent);
    await until(() => textOf(clock.changeNode));
    for (const [width, height] of [
      [350, 80],
      [170, 150],
      [110, 300],
    ]) {
      Object.assign(parent.style, { width: `${width}px`, height: `${height}px` });
      await until(() => {
        const boxes = [clock.dialNode, clock.digitalNode.parentNode].map(boxOf);
        const isInside = (box) => box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height;
        return boxes.every(isInside) && boxes[0].width > 20;
      }, `${width} by ${height}`);
    }
  });

  it("fits the width of a container that has no height", async () => {
    const clock = create({ size: "fit" }, stage("width: 300px"));
    await until(() => boxOf(clock.dialNode).width > 200);
  });
}

function countsDown(create) {
  /** A live clock a little before noon, with its events. */
  async function counting(props) {
    const time = await fakeTime("2024-01-15T11:59:57Z");
    const clock = create({ timeZone: "UTC", until: NOON, ...props });
    const heard = [];
    clock.on("due", ({ detail }) => heard.push(detail.until.toISOString()));
    return { clock, time, heard };
  }

  it("counts real time across a change of the clocks, from the time that it shows", async () => {
    const clock = create({ until: "2024-03-11 12:00", time: "2024-03-09 12:00", timeZone: "America/New_York" });
    await until(() => textOf(clock.countdownNode));
    assert.equal(textOf(clock.countdownNode), "1 day 23:00:00 left");
    assert.equal(clock.get("until").toISOString(), "2024-03-11T16:00:00.000Z");
    assert.include(clock.domNode.getAttribute("aria-label"), "1 day 23 hours left");
    clock.set("until", "09:30");
    assert.equal(textOf(clock.countdownNode), "02:30:00 ago");
    await assertAccessible(clock.domNode.getRootNode().host ?? clock.domNode);
    clock.set("until", null);
    assert.isFalse(isShown(clock.countdownNode));
  });

  it("is due once, and says so once", async () => {
    const { clock, time, heard } = await counting({ label: "Shift", seconds: "none" });
    time.tick(2000);
    assert.deepEqual([textOf(clock.countdownNode), heard], ["00:00:01 left", []]);
    time.tick(3000);
    assert.deepEqual([textOf(clock.countdownNode), heard], ["00:00:02 ago", ["2024-01-15T12:00:00.000Z"]]);
    const announced = [...document.querySelectorAll("body > [aria-live] > *")].map(textOf);
    assert.deepEqual(
      announced.filter((text) => text.startsWith("Shift")),
      ["Shift, Time is up"],
    );
    time.setSystemTime(Date.now() - 10_000);
    time.tick(60_000);
    assert.lengthOf(heard, 1);
  });

  it("is due in a hidden tab and after sleep, and each day for a time without a date", async () => {
    const { time, heard } = await counting({ until: "12:00" });
    hideTab(true);
    time.tick(3000);
    assert.lengthOf(heard, 1);
    time.tick(13 * 3_600_000);
    time.setSystemTime(Date.now() + 30 * 3_600_000);
    time.tick(60_000);
    assert.deepEqual(heard, ["2024-01-15T12:00:00.000Z", "2024-01-16T12:00:00.000Z"]);
    hideTab(false);
  });

  it("is not due for a held clock, for a time that was past, or for a change of zone", async () => {
    const { clock, time, heard } = await counting({ until: "2024-01-15 12:30" });
    clock.set("timeZone", "Asia/Tokyo");
    time.tick(1000);
    clock.set("until", NOON);
    clock.set("time", "2024-01-15T13:00Z");
    time.tick(5000);
    clock.set("live", true);
    time.tick(5000);
    assert.deepEqual(heard, []);
  });

  it("keeps its last good `until`", async () => {
    captureConsole("warn");
    const clock = create({ until: NOON });
    clock.set("until", "soon");
    await until(() => clock.get("error").includes("soon"));
    assert.equal(+clock.get("until"), Date.parse(NOON));
  });
}

function showsTheSky(create) {
  it("lights the waxing moon on the right in the north, and on the left in the south", async () => {
    // The first quarter was at 03:52 UTC.
    const clock = create({ showMoon: true, time: "2024-01-18T04:00Z", timeZone: "UTC", location: [8, 47] });
    const lit = await until(() => clock.moonNode.querySelector("path[d]"));
    const sides = () =>
      [-5, 5].map((x) => lit.isPointInFill(Object.assign(lit.ownerSVGElement.createSVGPoint(), { x })));
    assert.deepEqual(sides(), [false, true]);
    assert.include(clock.domNode.getAttribute("aria-label"), "First quarter");
    clock.set("location", [151, -34]);
    assert.deepEqual(sides(), [true, false]);
    clock.set("time", "2024-01-23T04:00Z");
    assert.deepEqual(sides(), [true, true]);
    clock.set("time", "2024-02-07T04:00Z");
    assert.deepEqual(sides(), [false, false]);
    clock.set("showDial", false);
    assert.isTrue(isShown(clock.moonNode.querySelector("path")));
    clock.set("showMoon", false);
    assert.notInclude(clock.domNode.getAttribute("aria-label"), "moon");
    assert.isFalse(clock.moonNode.hasChildNodes());
  });

  it("sweeps in steps of about a pixel, on one timer for all clocks", async () => {
    const warm = create({ seconds: "sweep", size: 900 });
    await until(() => warm.secondHandNode.getAnimations().length);
    warm.set("live", false);
    const time = await fakeTime("2024-01-15T12:00:58Z");
    const clocks = [60, 160, 400].map((size) => create({ seconds: "sweep", size, timeZone: "UTC" }));
    const places = clocks.map(() => []);
    for (let step = 0; step < 299; step++) {
      time.tick(10);
      clocks.forEach(({ secondHandNode }, index) => {
        const degrees = (Math.round(degreesOf(secondHandNode) * 20) / 20 + 12) % 360;
        if (degrees !== places[index].at(-1)) places[index].push(degrees);
      });
    }
    assert.deepEqual(
      places.map(({ length }) => length),
      [9, 18, 72],
    );
    for (const each of places)
      assert.deepEqual(
        each,
        [...each].sort((a, b) => a - b),
      );
    assert.equal(time.countTimers(), 1);
    for (const clock of clocks) clock.set("live", false);
    assert.equal(time.countTimers(), 0);
  });
}

/** What any clock can do on a wall. `create` is as for `behavesLikeAClock`. */
export function servesOnAWall(create) {
  for (const behaves of [
    showsDigitally,
    fillsARoom,
    countsDown,
    countsInUnits,
    servesShifts,
    tellsBothTimes,
    showsTheSky,
  ])
    behaves(create);
}
