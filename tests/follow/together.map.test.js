import { dragHand } from "../clock/editingBehaviour.js";
import { withAftermath } from "../support/aftermath.mjs";
import {
  assert,
  before,
  cleanUpAfterEach,
  describe,
  fakeTime,
  it,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator } from "../support/maps.js";
import { seeded } from "../support/random.mjs";
import { captureLabels, cardTimes, PLACES, saysNotLive, slowDevice, timeAt } from "./screen.js";

const HOUR_MS = 3600e3;
const JULY = Date.parse("2024-07-15T19:00Z");
/** Each lies within a few kilometres of a border at which the time changes. */
const BORDER_TOWNS = [
  { name: "Ceuta", longitude: -5.3213, latitude: 35.8894, zone: "Africa/Ceuta" },
  { name: "Narva", longitude: 28.1903, latitude: 59.3772, zone: "Europe/Tallinn" },
  { name: "Ivangorod", longitude: 28.2231, latitude: 59.3715, zone: "Europe/Moscow" },
];

describe("widgets on one map", () => {
  let ClockWidget, ClockBoard, DayNight, TimeZones, TimeScrubber, TimeExtent;
  before(async () => {
    const ids = ["ClockWidget", "ClockBoard", "DayNight", "TimeZones", "TimeScrubber"].map((id) => `custom/${id}`);
    [ClockWidget, ClockBoard, DayNight, TimeZones, TimeScrubber, TimeExtent] = await load(...ids, "esri/TimeExtent");
  });
  cleanUpAfterEach();

  const add = (Widget, props, css = "top: 510px; width: 800px") => show(new Widget(props), stage(css));
  const addClock = (props) => add(ClockWidget, { hourCycle: "h23", size: 120, ...props }, "left: 820px");
  const overTokyo = () => loadedMap(mercator(139.3, 36.2), { width: 1e5 });
  const inZone = (clock, zone) => until(() => clock.get("resolvedTimeZone") === zone, zone);

  async function setExtent(map, ends) {
    const [start, end] = ends?.map((epochMs) => (epochMs === null ? null : new Date(epochMs))) ?? [];
    if (is3x) map.setTimeExtent(ends && new TimeExtent(start, end));
    else map.timeExtent = ends && new TimeExtent({ start, end });
    await settle();
  }

  function extentOf({ timeExtent: extent }) {
    const ends = extent && (is3x ? [extent.startTime, extent.endTime] : [extent.start, extent.end]);
    return ends?.map((date) => (date ? +date : null)) ?? null;
  }

  it("take the clock's map unless they have their own, and let go of it with the clock", async () => {
    const [{ map, destroy }, other] = [await overTokyo(), await overTokyo()];
    const clock = addClock();
    const widgets = [DayNight, TimeZones, ClockBoard].map((Widget) => add(Widget, { clock }));
    const own = add(TimeZones, { clock, map: other.map });
    clock.set("map", map);
    assert.isTrue(widgets.every((widget) => widget.get("map") === map) && own.get("map") === other.map);
    await until(() => !widgets[1].captionNode.hidden);
    own.set("map", null);
    assert.isTrue(own.get("map") === map);
    destroy();
    assert.isTrue([...widgets, own].every((widget) => widget.get("map") === null));
    assert.isTrue(widgets[1].captionNode.hidden);
  });

  it("label the zones with the time server's time", async () => {
    const { map } = await overTokyo();
    const labels = captureLabels();
    const time = await fakeTime(0, { realPerformance: !is3x });
    slowDevice(time);
    // A view needs the real `performance`, by which a clock would take faked time for a jump.
    if (!is3x) time.setTickMode({ mode: "interval", delta: 20 });
    const clock = addClock({ map, timeServer: "/trueTime" });
    add(TimeZones, { clock });
    await until(async () => {
      if (is3x) await time.tickAsync(100);
      return labels.at(-1) === "12:10";
    });
    assert.equal(textOf(clock.digitalNode), "12:10");
  });

  it("hold a board without a clock at the map's time, and say so", async () => {
    const { map } = await overTokyo();
    const board = add(ClockBoard, { map, mapTime: true, places: PLACES, clockProps: { hourCycle: "h23" } });
    await setExtent(map, [JULY - HOUR_MS, JULY]);
    assert.deepEqual([+board.get("time"), cardTimes(board), saysNotLive(board)], [JULY, ["04:00", "19:00"], true]);
    await setExtent(map, null);
    assert.deepEqual([board.get("time"), saysNotLive(board)], [null, false]);
  });

  it("have the scrubber move the map's extent, which keeps its length and its open end", async () => {
    const { map } = await overTokyo();
    const scrubber = add(TimeScrubber, { targets: map });
    const moveTo = async (epochMs, expected) => {
      scrubber.set("time", epochMs);
      await until(() => `${extentOf(map)}` === `${expected}`, `${expected}`);
    };
    await moveTo(JULY, [JULY, JULY]);
    await setExtent(map, [0, 3 * HOUR_MS]);
    await moveTo(JULY + HOUR_MS, [JULY - 2 * HOUR_MS, JULY + HOUR_MS]);
    await moveTo(null, null);
    await moveTo(JULY, [JULY - 3 * HOUR_MS, JULY]);
    await setExtent(map, [null, HOUR_MS]);
    await moveTo(JULY + HOUR_MS, [null, JULY + HOUR_MS]);
    await setExtent(map, [HOUR_MS, null]);
    await moveTo(JULY, [JULY, null]);
    assert.equal(scrubber.get("error"), "");
  });

  describe("a press on a card", () => {
    const places = BORDER_TOWNS.map(({ name, longitude, latitude }) => ({ name, longitude, latitude }));
    const theWorld = () => loadedMap(mercator(0, 20), { width: 3e7 });

    async function press(board, index) {
      const map = board.get("map");
      const { x, y } = mercator(places[index].longitude, places[index].latitude);
      // A moving map's last centre reaches the clock by a timer.
      await withAftermath(() => {
        board.domNode.querySelectorAll(".clockBoardCard")[index].click();
        return until(() => {
          const center = is3x ? map.extent.getCenter() : map.center;
          return map.stationary !== false && Math.hypot(center.x - x, center.y - y) < 6e4;
        });
      });
    }

    for (const link of ["clock", "map"]) {
      it(`gives the clock the card's own place until the map moves, on a board with its ${link}`, async () => {
        const { map, centerAt } = await theWorld();
        const clock = addClock({ map });
        const board = add(ClockBoard, { places, [link]: link === "map" ? map : clock });
        for (const [index, { longitude, latitude, zone }] of BORDER_TOWNS.entries()) {
          await press(board, index);
          await inZone(clock, zone);
          assert.deepEqual(clock.get("location"), [longitude, latitude]);
        }
        await centerAt(mercator(37.6, 55.7));
        await until(() => Math.abs(clock.get("location")[0] - 37.6) < 1);
      });
    }

    it("takes the clock nowhere else on the way", async () => {
      const { map } = await theWorld();
      const clock = addClock({ map });
      const board = add(ClockBoard, { places, clock });
      const seen = new Set();
      clock.watch("location", (name, before, position) => seen.add(`${position}`));
      await press(board, 1);
      assert.deepEqual([...seen], ["28.1903,59.3772"]);
    });

    it("takes along a clock that follows clicks or nothing, but not one of another map", async () => {
      const { map } = await theWorld();
      const clocks = [{ map, follow: "click" }, { map, follow: "none" }, {}].map((props) =>
        addClock({ location: [2.35, 48.85], ...props }),
      );
      for (const clock of clocks) await press(add(ClockBoard, { places, clock, map }), 0);
      assert.deepEqual(
        clocks.map((clock) => clock.get("location")[0]),
        [-5.3213, -5.3213, 2.35],
      );
    });
  });

  for (const movesMap of [false, true]) {
    it(`show one instant after each step of a random walk${movesMap ? ", and so does the map" : ""}`, async () => {
      const { map } = await overTokyo();
      const labels = captureLabels();
      const { below, pick } = seeded(movesMap ? 26 : 1126);
      const someMs = () => Date.UTC(2021, 0, 1) + below(3 * 365 * 24 * 60) * 60_000;
      const clock = addClock({ map, mapTime: true, editable: true });
      const board = add(ClockBoard, { clock, places: PLACES }, "top: 510px; width: 400px");
      const scrubber = add(
        TimeScrubber,
        { clock, targets: movesMap ? map : [] },
        "top: 510px; left: 420px; width: 360px",
      );
      const drawings = [DayNight, TimeZones].map((Widget) => add(Widget, { clock, mapTime: true }, "left: 1000px"));
      await inZone(clock, "Asia/Tokyo");

      const pressOn = async (node, key) => {
        node.focus();
        await drive("keyboard.press", key);
      };
      /** A step answers with the instant that it has asked for, with null for now, or with nothing if it cannot tell. */
      const STEPS = {
        "the app sets the clock": (epochMs) => clock.set("time", epochMs) && epochMs,
        "the app sets a wall time": (epochMs) =>
          clock.set("time", new Date(epochMs + 9 * HOUR_MS).toISOString().slice(0, 16)) && epochMs,
        "the app lets the clock run": () => clock.set("live", true) && null,
        "the app stops the clock": () => void clock.set("live", false),
        "the app sets the scrubber": (epochMs) => scrubber.set("time", epochMs) && epochMs,
        "the app sets a companion": (epochMs) => void pick([board, ...drawings]).set("time", epochMs),
        "the app links a companion anew": () =>
          void pick([board, ...drawings])
            .set("clock", null)
            .set("clock", pick([clock, clock.id])),
        "the map gets a time": (epochMs) => setExtent(map, [epochMs - HOUR_MS, epochMs]).then(() => epochMs),
        "the map loses its time": () => setExtent(map, null),
        "the user turns a hand": () => dragHand(clock, 0.9, below(360), below(360)).then(() => drive("mouse.up")),
        "the user presses a key on the clock": () => pressOn(clock.domNode, pick(["PageUp", "ArrowDown", "Escape"])),
        "the user slides": () => pressOn(scrubber.slider.focusNode, pick(["PageUp", "ArrowLeft", "Home"])),
        "the user presses Now": () => scrubber.nowButton.domNode.click() ?? null,
      };

      const taken = [];
      for (let count = 0; count < 60; count++) {
        taken.push(pick(Object.keys(STEPS)));
        const wanted = await STEPS[taken.at(-1)](someMs());
        await settle();
        const live = clock.get("live");
        const after = `after: ${taken.slice(-4).join("; ")}`;
        if (wanted !== undefined) assert.equal(live ? null : +clock.get("time"), wanted, after);
        // A live minute can end while this reads the screen.
        await until(() => {
          const epochMs = live ? Date.now() : +clock.get("time");
          const texts = [textOf(clock.digitalNode), scrubber.timeBox.textbox.value, cardTimes(board)[0], labels.at(-1)];
          return texts.every((text) => text === timeAt(epochMs, 9)) && cardTimes(board)[1] === timeAt(epochMs);
        }, `all texts agree ${after}`);
        for (const widget of [scrubber, ...drawings, ...board.get("clocks")])
          assert.closeTo(+widget.get("time"), +clock.get("time"), live ? 60_000 : 0, after);
        const says = [clock, board, scrubber, ...drawings].map(saysNotLive);
        assert.deepEqual(says, [!live, false, false, false, false], after);
        if (movesMap) assert.equal(extentOf(map)?.[1] ?? null, live ? null : +clock.get("time"), after);
      }
      assert.sameMembers([...new Set(taken)], Object.keys(STEPS));
    });
  }
});
