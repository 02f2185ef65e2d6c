import { NOON } from "./clockBehaviour.js";
import { withAftermath } from "../support/aftermath.mjs";
import {
  assert,
  assertHands,
  before,
  captureConsole,
  cleanUpAfterEach,
  degreesOf,
  describe,
  deviceIn,
  fakeTime,
  hideTab,
  it,
  onCleanUp,
  pause,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";

describe("a live clock", () => {
  let ClockWidget;
  before(async () => {
    [ClockWidget] = await load("custom/ClockWidget");
  });
  cleanUpAfterEach();

  const create = (props, parent) => show(new ClockWidget({ timeZone: "UTC", hourCycle: "h23", ...props }), parent);

  function assertReads(clock, wall) {
    const [hours, minutes, seconds] = wall.split(":").map(Number);
    assert.equal(textOf(clock.digitalNode), wall.slice(0, 5));
    assertHands(clock, [(hours % 12) * 30 + minutes / 2 + seconds / 120, minutes * 6 + seconds / 10, seconds * 6], 1);
  }

  function secondsDrawn(clock) {
    const drawn = [];
    clock.watch("time", (name, before, time) => drawn.push(Math.floor((time - Date.parse(NOON)) / 1000)));
    return drawn;
  }

  for (const [kind, errorMs] of [
    ["5 ms late", 5],
    ["1 ms early", -1],
  ]) {
    it(`draws each of 600 seconds once when it starts at .990 and every timer is ${kind}`, async () => {
      const time = await fakeTime("2024-01-15T12:00:00.990Z");
      const punctual = window.setTimeout;
      window.setTimeout = (callback, delayMs) => punctual(callback, Math.max(1, delayMs + errorMs));
      onCleanUp(() => (window.setTimeout = punctual));
      const drawn = secondsDrawn(create());
      time.tick(599_500);
      assert.deepEqual(
        drawn,
        Array.from({ length: 600 }, (_, index) => index + 1),
      );
    });
  }

  it("has no timer in a hidden tab, and is right at once after 37 minutes", async () => {
    const time = await fakeTime(NOON);
    const clock = create({ seconds: "sweep" });
    hideTab(true);
    assert.deepEqual([time.countTimers(), clock.secondHandNode.getAnimations().length], [0, 0]);
    time.tick(37 * 60_000 + 5000);
    assert.equal(clock.get("time").toISOString(), "2024-01-15T12:37:05.000Z");
    hideTab(false);
    assertReads(clock, "12:37:05");
  });

  for (const [kind, jumpMs, wall] of [
    ["the machine has slept", 9 * 3_600_000 + 30_000, "21:00:31"],
    ["the system time is set back an hour", -3_600_000, "11:00:01"],
  ]) {
    it(`is right at the next tick after ${kind}`, async () => {
      const time = await fakeTime(NOON);
      const clock = create();
      time.setSystemTime(Date.now() + jumpMs);
      time.tick(1000);
      assertReads(clock, wall);
      assert.equal(time.countTimers(), 1);
    });
  }

  it("takes the device's new zone at the next tick", async () => {
    await deviceIn("America/Toronto");
    const time = await fakeTime(NOON);
    const [here, there] = [create({ timeZone: "" }), create({ timeZone: "Asia/Tokyo" })];
    await drive("emulateTimezone", "Asia/Kathmandu");
    time.tick(1000);
    assertReads(here, "17:45:01");
    assert.equal(here.get("resolvedTimeZone").replace("Katm", "Kathm"), "Asia/Kathmandu");
    assert.include(textOf(there.zoneNode), "3 hr 15 min ahead");
  });

  for (const [timeZone, start, before, after, offset] of [
    ["America/New_York", "2024-03-10T06:59:59Z", "01:59:59", "03:00:00", "UTC−4"],
    ["America/New_York", "2024-11-03T05:59:59Z", "01:59:59", "01:00:00", "UTC−5"],
    ["Australia/Lord_Howe", "2024-04-06T14:59:59Z", "01:59:59", "01:30:00", "UTC+10:30"],
    ["Australia/Lord_Howe", "2024-10-05T15:29:59Z", "01:59:59", "02:30:00", "UTC+11"],
  ]) {
    it(`goes from ${before} to ${after} in ${timeZone}`, async () => {
      const time = await fakeTime(start);
      const clock = create({ timeZone });
      assertReads(clock, before);
      time.tick(1000);
      assertReads(clock, after);
      assert.include(textOf(clock.zoneNode), offset);
    });
  }

  it("is right after three days and a change of the clocks, having woken only for each degree of the minute hand", async () => {
    const time = await fakeTime("2024-03-29T12:00:03Z");
    const clock = create({ timeZone: "Europe/London", seconds: "none", showDate: true });
    let wakes = 0;
    for (; Date.now() < Date.parse("2024-04-01T12:00Z"); wakes++) time.next();
    assert.deepEqual(
      [textOf(clock.digitalNode), textOf(clock.dateNode), wakes],
      ["13:00", "Mon, Apr 1, 2024", 3 * 8640],
    );
    clock.set("seconds", "tick");
    time.tick(1000);
    assertReads(clock, "13:00:01");
  });

  for (const seconds of ["tick", "sweep"]) {
    for (const [start, after] of [
      ["12:59:59", "13:00:00"],
      ["23:59:59", "00:00:00"],
    ]) {
      it(`rolls forwards from ${start} in ${seconds}, also on a page that eases every change`, async () => {
        const parent = stage();
        parent.innerHTML = "<style>* { transition: all 1000s }</style>";
        const time = await fakeTime(`2024-01-15T${start}.990Z`);
        const clock = create({ seconds, size: 700 }, parent);
        await settle();
        time.tick(10);
        await settle();
        assert.equal(textOf(clock.digitalNode), after.slice(0, 5));
        const eases = (hand) => hand.getAnimations().some((animation) => animation.transitionProperty === "transform");
        assert.deepEqual([clock.hourHandNode, clock.minuteHandNode].map(eases), [false, false]);
        // The second hand's is cancelled when the browser reports it, which can be a frame or two later.
        await until(() => !eases(clock.secondHandNode));
        assert.equal(degreesOf(clock.minuteHandNode), 0);
        const [sweep] = clock.secondHandNode.getAnimations();
        if (seconds === "tick") return assert.equal(degreesOf(clock.secondHandNode), 0);
        const at = (ms) => ((sweep.currentTime = ms), Math.round(degreesOf(clock.secondHandNode)));
        assert.deepEqual([59_000, 59_500, 60_500, 61_000].map(at), [354, 357, 3, 6]);
      });
    }
  }

  it("keeps ticking beside a watcher and a subclass that throw", async () => {
    const [declare] = await load("dojo/_base/declare");
    const errors = captureConsole("error");
    const time = await fakeTime(NOON);
    const fail = () => assert.fail("the app's fault");
    const watched = create();
    watched.watch("time", fail);
    show(new (declare(ClockWidget, { _setTimeAttr: fail }))());
    const other = create();
    time.tick(3000);
    for (const clock of [watched, other]) assertReads(clock, "12:00:03");
    assert.isAtLeast(errors.length, 6);
  });

  for (const [where, hide, reveal] of [
    ["scrolled out of its pane", (pane) => (pane.scrollTop = 3000), (pane) => (pane.scrollTop = 0)],
    ["in a closed pane", (pane) => (pane.hidden = true), (pane) => (pane.hidden = false)],
    [
      "in a pane that dijit has closed",
      (pane) => (pane.className = "dijitHidden"),
      (pane) => (pane.className = "dijitVisible"),
    ],
  ]) {
    it(`does no drawing while ${where}, and is right in the first frame back`, async () => {
      const pane = stage("height: 300px; overflow: auto");
      const frame = window.requestAnimationFrame;
      const time = await fakeTime(NOON);
      const clock = create({}, pane);
      pane.appendChild(document.createElement("div")).style.height = "5000px";
      await settle();
      hide(pane);
      await settle();
      const drawn = secondsDrawn(clock);
      time.tick(125_000);
      assert.deepEqual([drawn, textOf(clock.digitalNode)], [[], "12:00"]);
      assert.equal(clock.get("time").toISOString(), "2024-01-15T12:02:05.000Z");
      if (!pane.scrollTop) assert.equal(time.countTimers(), 0);
      else assert.include(clock.domNode.getAttribute("aria-label"), "12:02", "a screen reader can still reach it");

      reveal(pane);
      // This observer is younger than the clock's, so it is the last thing to run before the frame is painted.
      const painted = await new Promise((resolve) =>
        frame(() => {
          const observer = new ResizeObserver(() => {
            observer.disconnect();
            resolve([
              textOf(clock.digitalNode),
              Math.round(degreesOf(clock.secondHandNode)),
              getComputedStyle(clock.dialNode).contentVisibility,
            ]);
          });
          observer.observe(pane);
        }),
      );
      assert.deepEqual(painted, ["12:02", 30, "visible"]);
    });
  }

  it("is right in the first frame when it is scrolled to in many steps", async () => {
    const pane = stage("height: 100vh; overflow: auto");
    pane.appendChild(document.createElement("div")).style.height = `${innerHeight + 950}px`;
    const clock = create({}, pane);
    await settle();
    const rendered = [];
    for (let step = 1; step <= 10; step++) {
      pane.scrollTop = step * 100;
      await new Promise((resolve) =>
        pane.addEventListener("scroll", () => resolve(rendered.push(!clock.domNode.hasAttribute("data-dormant"))), {
          once: true,
        }),
      );
    }
    assert.equal(rendered.indexOf(true), 9);
  });

  it("keeps its text right while only that is on screen", async () => {
    const time = await fakeTime(NOON);
    const clock = create({}, stage("top: -165px"));
    await settle();
    time.tick(65_000);
    assert.equal(textOf(clock.digitalNode), "12:01");
  });

  it("is drawn for printing although it is off screen", async () => {
    const time = await fakeTime(NOON);
    const clock = create({}, stage("left: -999px"));
    await settle();
    time.tick(65_000);
    dispatchEvent(new Event("beforeprint"));
    onCleanUp(() => dispatchEvent(new Event("afterprint")));
    assertReads(clock, "12:01:05");
    assert.equal(getComputedStyle(clock.dialNode).contentVisibility, "visible");
  });

  // Intern fails the run on any uncaught error or rejection, so these wait for late ones.
  describe("that is destroyed", () => {
    it("during a tick takes a neighbour with it, and leaves the rest ticking", async () => {
      const errors = captureConsole("error");
      const time = await fakeTime(NOON);
      const [first, second, third] = [create(), create(), create()];
      first.watch("time", () => [first, second].forEach((clock) => clock.destroy()));
      time.tick(2000);
      assertReads(third, "12:00:02");
      assert.deepEqual(errors, []);
    });

    it("during a look-up or a sync, and twice, makes way for a clock with the same id", async () => {
      const complaints = [captureConsole("error"), captureConsole("warn")];
      const props = {
        id: "again",
        location: [125.57, -8.56],
        zoneData: "/node_modules/geo-tz/data",
        timeServer: "/favicon.ico",
        showSun: true,
      };
      await withAftermath(async () => {
        for (const delayMs of [-1, 0, 5, 20]) {
          const clock = new ClockWidget({ ...props, editable: true, lang: "sv" }).placeAt(stage());
          if (delayMs >= 0) await pause(delayMs);
          clock.destroy();
          clock.destroy();
          clock.set("time", 0);
        }
        const successor = show(new ClockWidget(props));
        await until(() => successor.get("resolvedTimeZone") === "Asia/Dili");
      });
      assert.deepEqual(complaints.flat(), []);
    });

    it("twice does not unregister a successor with its id", async () => {
      const [registry] = await load("dijit/registry");
      const first = create({ id: "reused" });
      first.destroy();
      const second = create({ id: "reused" });
      first.destroy();
      assert.isTrue(registry.byId("reused") === second);
    });

    it("leaves no timer, listener, node or registry entry, a thousand times over", async () => {
      const [registry] = await load("dijit/registry");
      const props = { size: 60, location: [8.5, 47.4], showSun: true, editable: true, seconds: "sweep" };
      const first = show(new ClockWidget(props));
      await until(() => textOf(first.sunNode) && first.domNode.getAttribute("role") === "slider");
      first.destroy();

      const time = await fakeTime(NOON);
      const parent = stage();
      const open = new Map();
      const track = (owner, add, remove) => {
        for (const [method, step] of [
          [add, 1],
          [remove, -1],
        ]) {
          const original = owner[method];
          owner[method] = function (...args) {
            open.set(add, (open.get(add) ?? 0) + step);
            return original.apply(this, args);
          };
          onCleanUp(() => (owner[method] = original));
        }
      };
      for (const target of [window, document]) track(target, "addEventListener", "removeEventListener");
      for (const { prototype } of [IntersectionObserver, ResizeObserver]) track(prototype, "observe", "unobserve");
      const census = () => [
        registry.length,
        document.querySelectorAll("*").length,
        document.adoptedStyleSheets.length,
        document.getAnimations().length,
      ];
      const before = census();
      const clocks = Array.from({ length: 1000 }, () => new ClockWidget(props).placeAt(parent));
      time.tick(1000);
      for (const clock of clocks) clock.destroy();
      assert.deepEqual(census(), before);
      assert.deepEqual([time.countTimers(), ...open.values()], [0, 0, 0]);
    });
  });
});
