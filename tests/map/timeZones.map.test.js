import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  fakeTime,
  it,
  onCleanUp,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, MAP_HEIGHT, MAP_WIDTH, mercator, unloadedMap } from "../support/maps.js";
import { watchLabels } from "../zones/watchLabels.js";

const [JANUARY, JULY] = ["2024-01-15T19:00Z", "2024-07-15T19:00Z"];
/** On the border of Arizona and New Mexico. */
const BORDER = [-109.047, 33];
const degrees = (x, y) => ({ x, y, spatialReference: { wkid: 4326 } });

/** The RGBA values of `width` pixels of a row of the map. */
async function pixels(map, x, y, width) {
  if (!is3x) return (await map.takeScreenshot({ area: { x, y, width, height: 1 }, ignoreBackground: true })).data.data;
  const canvas = map.root.querySelector("canvas");
  if (!canvas) return [];
  const { left, top } = canvas.getBoundingClientRect();
  const row = new OffscreenCanvas(width, 1).getContext("2d");
  row.drawImage(canvas, Math.trunc(x - left), Math.trunc(y - top), width, 1, 0, 0, width, 1);
  return row.getImageData(0, 0, width, 1).data;
}

/** It looks near the top, where there are no labels, unless told otherwise. */
const hasLineAt = async (map, x, y = 30) =>
  (await pixels(map, x - 3, y, 6)).some((value, index) => index % 4 === 3 && value > 150);

const layersOf = (map) => (is3x ? [...map.root.querySelectorAll("[data-drawing]")] : map.map.layers.toArray());

describe("TimeZones", () => {
  let TimeZones, DayNight, TimeScrubber;
  before(async () => {
    [TimeZones, DayNight, TimeScrubber] = await load("custom/TimeZones", "custom/DayNight", "custom/TimeScrubber");
  });
  cleanUpAfterEach();

  const beside = (widget) => show(widget, stage("left: 900px"));
  const zonesOn = (map, options) => beside(new TimeZones({ map, hourCycle: "h23", ...options }));
  const arizona = () => loadedMap(mercator(...BORDER), { width: 3e5 });

  it("waits for the map, and has a line around Arizona in July but not in January", async () => {
    const labels = watchLabels();
    const { map, finishLoading } = await unloadedMap(mercator(...BORDER), { width: 3e5 });
    const zones = zonesOn(map, { time: JULY });
    await finishLoading();
    await labels.become("12:00", "13:00");
    await until(() => hasLineAt(map, MAP_WIDTH / 2));
    assert.match(zones.domNode.innerText, /Time zones\s*© OpenStreetMap\s*Not live/);
    const scrubber = beside(new TimeScrubber({ targets: [zones] }));
    scrubber.set("time", JANUARY);
    await labels.become("12:00");
    await until(async () => !(await hasLineAt(map, MAP_WIDTH / 2)));
  });

  it("follows the view over the date line in WGS84, and names the day that is not the viewer's", async () => {
    const labels = watchLabels();
    const { map, centerAt } = await loadedMap(degrees(10, 51), { width: 3, wraps: true });
    const zones = zonesOn(map, { time: JANUARY });
    await labels.become("20:00");
    await centerAt(degrees(180, 35));
    await labels.become("07:00", "Mon", "Tue");
    await until(() => hasLineAt(map, MAP_WIDTH / 2));
    zones.set({ lang: "de", timeFormat: "H 'Uhr'" });
    await labels.become("7 Uhr", "Mo", "Di");
    zones.set("showLabels", false);
    await labels.become();
  });

  it("tells of a pattern that would mark every zone's time as UTC", async () => {
    captureConsole("warn");
    const zones = zonesOn(null, { timeFormat: "HHmm'Z'" });
    assert.match(zones.get("error"), /marks the time as UTC.* Try: timeFormat="HHmmzzzzz"$/);
    zones.set("timeFormat", "HHmmzzzzz");
    assert.equal(zones.get("error"), "");
  });

  it("changes its labels with the minute and rests in between, until the map has a time", async () => {
    const labels = watchLabels();
    const { map } = await arizona();
    const [TimeExtent] = await load("esri/TimeExtent");
    const zones = zonesOn(map, { time: JULY, mapTime: true });
    await labels.become("12:00", "13:00");
    const time = await fakeTime("2024-01-15T19:00:10Z", { realPerformance: true });
    zones.set("time", null);
    await until(() => (time.tick(20), `${labels.texts}` === "12:00"));
    const { count } = labels;
    time.tick(20_000);
    await settle();
    assert.deepEqual([labels.count, textOf(zones.noteNode)], [count, ""]);
    time.tick(30_000);
    await labels.become("12:01");
    const date = new Date(JULY);
    if (is3x) map.setTimeExtent(new TimeExtent(date, date));
    else map.timeExtent = { start: date, end: date };
    await labels.become("12:00", "13:00");
    assert.equal(textOf(zones.noteNode), "Map time, not live");
  });

  it("only moves its picture during a drag, paints when the map rests, and lets clicks through", async () => {
    const labels = watchLabels();
    const { map } = await arizona();
    zonesOn(map, { time: JULY });
    await labels.become("12:00", "13:00");
    const clicked = new Promise((resolve) => map.on("click", resolve));
    await drive("mouse.click", 400, 250);
    assert.notOk((await clicked).graphic);
    let draggedPx;
    if (is3x) map.on("pan", ({ delta }) => (draggedPx = delta.x));
    await drive("mouse.move", 200, 300);
    await drive("mouse.down");
    await drive("mouse.move", 220, 300, { steps: 2 });
    await settle();
    const { count, pictureCount } = labels;
    await drive("mouse.move", 300, 300, { steps: 4 });
    await settle();
    assert.deepEqual([labels.count, labels.pictureCount], [count, pictureCount]);
    if (is3x) assert.isTrue(draggedPx > 50 && (await hasLineAt(map, MAP_WIDTH / 2 + draggedPx)), `${draggedPx}`);
    await drive("mouse.up");
    await until(() => labels.pictureCount > pictureCount);
  });

  it("lies over the shade whichever comes first, out of layer lists, and leaves nothing behind", async () => {
    const { map } = await arizona();
    const zones = zonesOn(map);
    await until(() => layersOf(map).length === 1);
    const [layer] = layersOf(map);
    const night = beside(new DayNight({ map }));
    await until(() => layersOf(map).length === 2);
    assert.strictEqual(layersOf(map)[1], layer);
    if (!is3x) assert.equal(layer.listMode, "hide");
    zones.set("visible", false);
    assert.deepEqual([layersOf(map).length, zones.domNode.innerText], [1, ""]);
    zones.set("visible", true);
    await settle();
    assert.deepEqual(
      layersOf(map).map((drawn) => (is3x ? drawn.dataset.drawing : drawn.copyright)),
      is3x ? ["dayNightShade", "timeZones"] : [undefined, "© OpenStreetMap contributors"],
    );
    night.destroy();
    zones.destroy();
    assert.isEmpty(layersOf(map));
    if (is3x) assert.isNull(map.root.querySelector("canvas"));
  });

  it("says so in another projection, refuses bad input, and lets go of a map that is destroyed", async () => {
    captureConsole("warn");
    const { map, destroy } = await loadedMap({ x: 5e5, y: 4e6, spatialReference: { wkid: 32611 } });
    const zones = zonesOn(map);
    assert.equal(zones.get("error"), "Time zones need a 2D map in Web Mercator or WGS84.");
    destroy();
    assert.deepEqual([zones.get("map"), zones.get("error")], [null, ""]);
    zones.set("opacity", "30%").set("opacity", "strong");
    assert.equal(zones.get("opacity"), 0.3);
    assert.include(zones.get("error"), "“strong”");
  });

  if (is3x) {
    it("is credited in an attribution that the app has made, while it is there", async () => {
      const { map } = await arizona();
      const [Attribution] = await load("esri/dijit/Attribution");
      const { domNode } = new Attribution({ map }, stage("left: 900px; top: 200px"));
      const zones = zonesOn(map);
      await until(() => domNode.innerText.includes("OpenStreetMap"));
      zones.destroy();
      assert.notInclude(domNode.innerText, "OpenStreetMap");
    });
    return;
  }

  it("as an element, tints a dark view lightly, and keeps its labels upright when that is turned", async () => {
    await import(`${location.origin}/dist/element/time-zones.js`);
    const labels = watchLabels();
    const { map } = await arizona();
    const parent = stage("left: 900px");
    parent.innerHTML = `<time-zones lang="de" time="${JULY}" opacity="0.2"></time-zones>`;
    const element = Object.assign(parent.firstChild, { map });
    onCleanUp(() => element.remove());
    map.background = { color: "black" };
    await labels.become("12:00", "13:00");
    await until(() => /Zeitzonen.*Nicht live/s.test(element.shadowRoot.textContent));
    // A layer fades in. A fifth of a bright colour on black is about 44.
    let brightest;
    await until(async () => {
      const { data } = await map.takeScreenshot({ area: { x: 20, y: 20, width: 1, height: 1 } });
      brightest = Math.max(...data.data.slice(0, 3));
      return brightest > 30;
    });
    assert.closeTo(brightest, 44, 14);
    const { pictureCount } = labels;
    map.rotation = 90;
    await until(() => labels.pictureCount > pictureCount);
    await labels.become("12:00", "13:00");
    await until(() => labels.isUpright);
    await until(async () => {
      for (const dy of [-1, 0, 1]) if (await hasLineAt(map, 20, MAP_HEIGHT / 2 + dy)) return true;
    }, "the border runs from left to right");
    element.remove();
    assert.isEmpty(layersOf(map));
  });
});
