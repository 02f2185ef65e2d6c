import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  fakeTime,
  it,
  onCleanUp,
  show,
  stage,
  until,
} from "../support/clocks.js";
import { loadedMap, mercator } from "../support/maps.js";

const NAMES = ["ClockWidget", "DayNight", "TimeZones", "ClockBoard", "AreaQuery"];
/** In a faked past, Dojo polls each millisecond for the time to log a promise that an earlier test has rejected. */
const FAR_AHEAD = "2200-01-15T12:00Z";

describe("a map that is named", () => {
  let classes, ClockWidget;
  before(async () => {
    [ClockWidget] = classes = await load(...NAMES.map((name) => `custom/${name}`));
  });
  cleanUpAfterEach();

  function appWith(members) {
    onCleanUp(() => delete window.myApp);
    return (window.myApp = members);
  }
  const create = (Widget, map) => show(new Widget({ map }), stage("left: 820px"));
  const inZone = (clock, zone) => until(() => clock.get("resolvedTimeZone") === zone, zone);

  it("is there as set returns, on every dijit", async () => {
    const { map } = appWith(await loadedMap(mercator(139.69, 35.69)));
    for (const [index, Widget] of classes.entries()) {
      const widget = create(Widget, " myApp.map ");
      assert.deepEqual([widget.get("map") === map, widget.get("error")], [true, ""], NAMES[index]);
    }
  });

  it("is awaited, and so is the next one after the app has destroyed it", async () => {
    const widgets = classes.map((Widget) => create(Widget, "myApp.map"));
    const app = appWith({});
    for (const [position, zone] of [
      [[139.69, 35.69], "Asia/Tokyo"],
      [[2.35, 48.85], "Europe/Paris"],
    ]) {
      const { map, destroy } = await loadedMap(mercator(...position));
      app.map = map;
      await until(() => widgets.every((widget) => widget.get("map") === map));
      await inZone(widgets[0], zone);
      destroy();
      assert.isTrue(widgets.every((widget) => widget.get("map") === null));
    }
  });

  it("can be in a global let, behind an element with the same id", async () => {
    appWith(await loadedMap(mercator(139.69, 35.69)));
    stage().id = "letMap";
    stage().append(Object.assign(document.createElement("script"), { text: "let letMap = myApp.map" }));
    await inZone(create(ClockWidget, "letMap"), "Asia/Tokyo");
  });

  it("can be a scrubber's target", async () => {
    const [TimeScrubber] = await load("custom/TimeScrubber");
    const { map } = appWith(await loadedMap(mercator(139.69, 35.69)));
    show(new TimeScrubber({ targets: "myApp.map", time: 1e12 }));
    await until(() => +(map.timeExtent?.end ?? map.timeExtent?.endTime) === 1e12);
  });

  it("does not throw where reading it does", () => {
    Object.defineProperty(appWith({}), "map", { get: () => JSON.parse("") });
    assert.isNull(create(ClockWidget, "myApp.map").get("map"));
  });

  it("is reported after five seconds, and still awaited", async () => {
    const warnings = captureConsole("warn");
    const { map } = await loadedMap(mercator(139.69, 35.69));
    const time = await fakeTime(FAR_AHEAD, { realPerformance: true });
    const clock = create(ClockWidget, "myApp.map");
    await time.tickAsync(4900);
    assert.equal(clock.get("error"), "");
    await time.tickAsync(60_000);
    assert.equal(clock.get("error"), "The global variable “myApp.map” holds no 3.x map or 4.x view yet.");
    assert.lengthOf(warnings, 1);
    appWith({ map });
    await time.tickAsync(500);
    assert.deepEqual([clock.get("map") === map, clock.get("error")], [true, ""]);
  });

  it("is no longer awaited by a widget that is destroyed", async () => {
    const time = await fakeTime(FAR_AHEAD, { realPerformance: true });
    for (const Widget of classes) create(Widget, "myApp.map").destroyRecursive();
    assert.equal(time.countTimers(), 0);
  });

  it("is forgotten for another map or none, but not for bad input, and is never run as code", async () => {
    captureConsole("warn");
    const { map } = await loadedMap(mercator(139.69, 35.69));
    const time = await fakeTime(FAR_AHEAD, { realPerformance: true });
    const app = appWith({});
    const [kept, dropped] = [create(ClockWidget, "myApp.map"), create(ClockWidget, "myApp.map")];
    kept.set("map", "myApp.ran = true");
    dropped.set("map", null);
    assert.include(kept.get("error"), "does not work as map");
    app.map = map;
    await time.tickAsync(6000);
    assert.deepEqual([kept.get("map") === map, dropped.get("map"), dropped.get("error")], [true, null, ""]);
    assert.notProperty(app, "ran");
  });
});
