import { createElementClock, importElement } from "../element/elements.js";
import { typeIn } from "../scrubber/scrubbers.js";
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
  pause,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { cardDays, cardTimes, PLACES, saysNotLive, slowDevice } from "./screen.js";

const JULY = Date.parse("2024-07-15T19:00Z");
const MARCH = Date.parse("2024-03-01T08:30Z");

describe("companions with a clock", () => {
  let ClockWidget, ClockBoard, DayNight, TimeZones, TimeScrubber, parser, registry;
  before(async () => {
    const ids = ["ClockWidget", "ClockBoard", "DayNight", "TimeZones", "TimeScrubber"].map((id) => `custom/${id}`);
    const modules = await load(...ids, "dojo/parser", "dijit/registry");
    [ClockWidget, ClockBoard, DayNight, TimeZones, TimeScrubber, parser, registry] = modules;
    await importElement();
    for (const tag of ["day-night", "time-zones"]) await import(`/dist/element/${tag}.js`.trim());
  });
  cleanUpAfterEach();

  const addClock = (props) => show(new ClockWidget({ timeZone: "Asia/Tokyo", hourCycle: "h23", size: 80, ...props }));

  function addElement(tag, props) {
    const element = stage().appendChild(Object.assign(document.createElement(tag), props));
    return Object.assign(element, { get: (name) => element[name] });
  }

  function addCompanions(props) {
    return {
      board: show(new ClockBoard({ places: PLACES, ...props }), stage("left: 200px; width: 400px")),
      scrubber: show(new TimeScrubber(props), stage("left: 620px; width: 360px")),
      night: show(new DayNight(props)),
      zones: show(new TimeZones(props)),
      nightElement: addElement("day-night", props),
      zonesElement: addElement("time-zones", props),
    };
  }

  const timesOf = (widgets) => [...new Set(Object.values(widgets).map((widget) => +widget.get("time")))];
  const errorsOf = (widgets) => [...new Set(Object.values(widgets).map((widget) => widget.get("error")))];

  const CLOCKS = {
    "a dijit": (props) => addClock(props),
    "an element": (props) => createElementClock({ timeZone: "Asia/Tokyo", hourCycle: "h23", ...props }),
  };

  for (const [kind, create] of Object.entries(CLOCKS)) {
    for (const how of ["itself", "its id"]) {
      it(`show the instant of ${kind}, given as ${how}, as set returns`, () => {
        const clock = create({ id: "leader", time: MARCH });
        const all = addCompanions({ clock: how === "itself" ? (clock.element ?? clock) : "leader" });
        assert.deepEqual(timesOf(all), [MARCH]);
        clock.set("time", JULY);
        assert.deepEqual([timesOf(all), errorsOf(all)], [[JULY], [""]]);
        assert.deepEqual([cardTimes(all.board), all.scrubber.timeBox.textbox.value], [["04:00", "19:00"], "04:00"]);
        clock.set("live", true);
        assert.deepEqual([all.board.get("time"), all.scrubber.get("live")], [null, true]);
        assert.closeTo(+all.zonesElement.time, Date.now(), 60_000);
      });
    }

    it(`wait for ${kind} that is overdue, and for the next one with its id`, async () => {
      captureConsole("warn");
      const time = await fakeTime("2024-01-15T12:00Z");
      const all = addCompanions({ clock: "late" });
      await time.tickAsync(2900);
      assert.deepEqual(errorsOf(all), [""]);
      await time.tickAsync(200);
      assert.deepEqual(errorsOf(all), ["No clock has the id “late”."]);
      for (const heldMs of [JULY, MARCH]) {
        const clock = create({ id: "late", time: heldMs });
        await time.tickAsync(500);
        assert.deepEqual([timesOf(all), errorsOf(all)], [[heldMs], [""]]);
        if (clock.element) clock.element.remove();
        else clock.destroy();
        assert.equal(+all.zones.get("time"), Date.now());
      }
    });
  }

  it("are linked when the parser has run, in whatever order the markup has them", () => {
    const node = stage();
    node.innerHTML = `<div data-dojo-type="custom/TimeScrubber" clock="parsed" time="2024-07-16 04:00"></div>
      <div data-dojo-type="custom/DayNight" clock="parsed"></div>
      <div data-dojo-type="custom/ClockWidget" id="parsed" timeZone="Asia/Tokyo"></div>`;
    parser.parse(node);
    const widgets = registry.findWidgets(node);
    onCleanUp(() => widgets.forEach((widget) => widget.destroyRecursive()));
    assert.deepEqual([widgets.length, timesOf(widgets)], [3, [JULY]]);
  });

  it("put their own time aside, and have it again when the clock is destroyed", () => {
    const clock = addClock({ time: JULY });
    const { scrubber, ...others } = addCompanions({ clock });
    for (const widget of Object.values(others)) {
      if (widget.set) widget.set("time", MARCH);
      else widget.time = MARCH;
    }
    assert.deepEqual(timesOf({ clock, ...others }), [JULY]);
    clock.destroy();
    assert.deepEqual([timesOf(others), scrubber.get("live")], [[MARCH], true]);
    assert.deepEqual(new Set(Object.values(others).map((widget) => widget.get("clock"))), new Set([null]));
  });

  it("refuse what is no clock, and keep the one that they have", () => {
    captureConsole("warn");
    const clock = addClock({ time: JULY });
    const zones = show(new TimeZones({ clock }));
    for (const other of [document.body, 7, show(new DayNight())]) {
      zones.set("clock", other);
      assert.include(zones.get("error"), "does not work as clock");
      assert.deepEqual([zones.get("clock") === clock, +zones.get("time")], [true, JULY]);
    }
  });

  it("leave it to the clock to say “Not live”, unless that is hidden", () => {
    const clock = addClock({ time: JULY });
    const { board, scrubber } = addCompanions({ clock });
    assert.deepEqual([clock, board, scrubber].map(saysNotLive), [true, false, false]);
    clock.hide();
    assert.deepEqual([clock, board, scrubber].map(saysNotLive), [false, true, true]);
  });

  it("say “Not live” themselves while the clock's panel is closed", async () => {
    const clock = addClock({ time: JULY });
    const { board } = addCompanions({ clock });
    await settle();
    clock.domNode.parentNode.hidden = true;
    await until(() => saysNotLive(board));
    clock.domNode.parentNode.hidden = false;
    await until(() => !saysNotLive(board));
  });

  it("take the clock's language and hour cycle unless they have their own", async () => {
    const clock = addClock({ time: JULY, hourCycle: "auto" });
    const { board, scrubber, zones, zonesElement } = addCompanions({ clock });
    const own = show(new ClockBoard({ clock, places: PLACES, lang: "fr", clockProps: { hourCycle: "h23" } }));
    clock.set({ lang: "de", hourCycle: "h12" });
    await until(() => textOf(scrubber.nowButton.domNode) === "Jetzt" && textOf(zones.labelNode) === "Zeitzonen");
    await until(() => zonesElement.shadowRoot.textContent.includes("Zeitzonen"));
    assert.deepEqual([cardDays(board), cardDays(own)].flat(), ["Dienstag", "Montag", "mardi", "lundi"]);
    assert.deepEqual([cardTimes(board)[1], cardTimes(own)[1]], ["7:00 PM", "19:00"]);
    await typeIn(scrubber.timeBox, "3:30 pm");
    assert.match(scrubber.timeBox.textbox.value, /^3:30\sPM$/);
    assert.equal(textOf(clock.digitalNode), "3:30 PM");
  });

  it("take the clock's language over the one that the parser hands down from the page", async () => {
    document.documentElement.lang = "en";
    onCleanUp(() => document.documentElement.removeAttribute("lang"));
    const clock = addClock({ lang: "de" });
    const node = stage();
    node.innerHTML = `<div data-dojo-type="custom/TimeZones" clock="${clock.id}"></div>
      <div data-dojo-type="custom/TimeZones" clock="${clock.id}" lang="en"></div>`;
    const widgets = [...parser.parse(node)];
    onCleanUp(() => widgets.forEach((widget) => widget.destroy()));
    await until(() => textOf(widgets[0].labelNode) === "Zeitzonen");
    assert.equal(textOf(widgets[1].labelNode), "Time zones");
  });

  it("have the time server's time, and begin each minute with the clock", async () => {
    const time = await fakeTime(0);
    slowDevice(time);
    const clock = addClock({ timeServer: "/trueTime" });
    const { board, scrubber, ...others } = addCompanions({ clock });
    await settle();
    const shown = () => [textOf(clock.digitalNode), cardTimes(board)[0], scrubber.timeBox.textbox.value];
    const told = [];
    others.night.watch("time", (name, was, now) => told.push(now.toISOString().slice(11, 19)));
    await time.tickAsync(38_000);
    assert.deepEqual(shown(), ["12:10", "12:10", "12:10"]);
    assert.deepEqual(timesOf(others), [+scrubber.get("time")]);
    await time.tickAsync(3000);
    assert.deepEqual([shown(), told.at(-1)], [["12:11", "12:11", "12:11"], "03:11:00"]);
  });

  it("stay current beside a clock that rests, and leave no timer behind", async () => {
    const time = await fakeTime("2024-01-15T03:00Z");
    const clock = addClock({ visible: false });
    const scrubber = show(new TimeScrubber({ clock }));
    const waiting = show(new TimeZones({ clock: "never" }));
    await time.tickAsync(1000);
    waiting.destroy();
    await time.tickAsync(5 * 60_000);
    assert.equal(scrubber.timeBox.textbox.value, "12:05");
    scrubber.destroy();
    assert.equal(time.countTimers(), 0);
  });

  describe("a scrubber", () => {
    it("sets its clock in the clock's zone, and passes the clock's other moves on to its targets", async () => {
      const clock = addClock({ time: JULY });
      const target = { time: "untouched" };
      const scrubber = show(new TimeScrubber({ clock, targets: [target, clock] }), stage("left: 300px; width: 360px"));
      await typeIn(scrubber.timeBox, "09:00");
      assert.deepEqual([clock.get("time"), target.time].map(Number), Array(2).fill(Date.parse("2024-07-16T00:00Z")));
      clock.set({ time: MARCH, timeZone: "UTC" });
      assert.deepEqual([+target.time, scrubber.timeBox.textbox.value], [MARCH, "08:30"]);
      scrubber.nowButton.domNode.click();
      assert.deepEqual([clock.get("live"), target.time], [true, null]);
    });

    it("keeps up with a live clock in a box that has the focus, until the user types", async () => {
      const time = await fakeTime("2024-01-15T03:00Z");
      const { textbox } = show(new TimeScrubber({ clock: addClock() })).timeBox;
      textbox.focus();
      textbox.select();
      await time.tickAsync(60_000);
      assert.equal(textbox.value, "12:01");
      await drive("keyboard.type", "9");
      await time.tickAsync(60_000);
      assert.equal(textbox.value, "9");
    });

    it("gives its time to a clock that comes later, and otherwise leaves that clock alone", async () => {
      show(new TimeScrubber({ clock: "moved", time: JULY }));
      show(new TimeScrubber({ clock: "left" }));
      const clocks = ["moved", "left"].map((id) => addClock({ id, time: MARCH }));
      await pause();
      assert.deepEqual(timesOf(clocks), [JULY, MARCH]);
    });
  });

  it("give each card its weekday while the board is held, and “tomorrow” only while it is live", async () => {
    await deviceIn("UTC");
    await fakeTime(JULY);
    const board = show(new ClockBoard({ places: PLACES }));
    assert.deepEqual(cardDays(board), ["tomorrow", ""]);
    board.set("time", JULY);
    assert.deepEqual(cardDays(board), ["Tuesday", "Monday"]);
    board.set("time", null);
    assert.deepEqual(cardDays(board), ["tomorrow", ""]);
  });

  for (const tag of ["analog-clock", "day-night", "time-zones"]) {
    it(`<${tag}> reads a refused time again in a new language, its own or the page's`, async () => {
      captureConsole("warn");
      for (const owner of [(element) => element, (element) => element.parentNode]) {
        const element = addElement(tag, { time: "4. Juli 2024 12:00 UTC" });
        assert.include(element.error, "Juli");
        owner(element).lang = "de";
        await pause();
        assert.deepEqual([element.error, element.time.toISOString()], ["", "2024-07-04T12:00:00.000Z"]);
      }
    });
  }

  it("tell a subclass's setter whether a value is a new one, on the clock too", async () => {
    const [declare] = await load("dojo/_base/declare");
    for (const Widget of [ClockWidget, TimeZones]) {
      const answers = [];
      const Subclass = declare(Widget, {
        _setHourCycleAttr(input) {
          answers.push(this._take("hourCycle", input));
        },
      });
      const widget = show(new Subclass());
      widget.set("hourCycle", "h12").set("hourCycle", "h12");
      assert.deepEqual(answers.slice(-2), [true, false]);
    }
  });
});
