// The marks of a board's places on a map.
import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  emulateMedia,
  fakeTime,
  it,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, MAP_HEIGHT, MAP_WIDTH, mercator, unloadedMap } from "../support/maps.js";
import { watchLabels } from "../zones/watchLabels.js";
import { gatedZoneData } from "./zoneGate.js";

const [JANUARY, JULY] = ["2024-01-15T12:00Z", "2024-07-15T12:00Z"];
const at = (name, longitude, latitude, timeZone) => ({ name, longitude, latitude, timeZone });
/** In the middle of the map, which there has 2,500 m to a pixel. */
const KASSEL = at("Kassel", 9.5, 51.3);
const LONDON = at("London", -0.1, 51.5, "Europe/Helsinki");
const MIDDLE = { x: MAP_WIDTH / 2, y: MAP_HEIGHT / 2 };
const H23 = { hourCycle: "h23" };

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const dotAt = ({ x, y }) => new DOMRect(x - 4, y - 4, 8, 8);
const distance = ({ left, top, right, bottom }, { x, y }) =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
const drawingsOf = (map) => (is3x ? [...map.root.querySelectorAll("[data-drawing]")] : map.map.layers.toArray());

function pixelOf({ longitude, latitude }) {
  const [place, middle] = [mercator(longitude, latitude), mercator(KASSEL.longitude, KASSEL.latitude)];
  return { x: MIDDLE.x + (place.x - middle.x) / 2500, y: MIDDLE.y - (place.y - middle.y) / 2500 };
}

function colorIn(canvas, x, y) {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  context.drawImage(canvas, Math.trunc(x), Math.trunc(y), 1, 1, 0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data;
}

async function hasDotAt(map, { x, y }) {
  const area = { x: Math.round(x), y: Math.round(y), width: 1, height: 1 };
  const canvas = is3x && map.root.querySelector("[data-drawing=placeMarks] canvas");
  if (is3x && !canvas) return false;
  const { left, top } = is3x && canvas.getBoundingClientRect();
  const [red, , blue] = is3x ? colorIn(canvas, x - left, y - top) : (await map.takeScreenshot({ area })).data.data;
  return red - blue > 100;
}

describe("a board's marks", () => {
  let ClockBoard, ClockWidget, TimeZones;
  before(async () => {
    [ClockBoard, ClockWidget, TimeZones] = await load("custom/ClockBoard", "custom/ClockWidget", "custom/TimeZones");
  });
  cleanUpAfterEach();

  const beside = (widget) => show(widget, stage("left: 820px; width: 170px; height: 500px; overflow: auto"));
  const create = (options) =>
    beside(new ClockBoard({ showOnMap: true, places: [KASSEL], time: JANUARY, clockProps: H23, ...options }));
  const germany = () => loadedMap(mercator(KASSEL.longitude, KASSEL.latitude));
  const timesOn = (board) => board.get("clocks").map((clock) => textOf(clock.digitalNode));

  function watchMarks() {
    const labels = watchLabels();
    const texts = () => labels.each.map(({ text }) => text.replace(/\s/g, " ")).sort();
    labels.read = (...wanted) =>
      until(() => `${texts()}` === `${wanted.sort()}`).catch(() => assert.deepEqual(texts(), wanted));
    labels.of = (name) => labels.each.find(({ text }) => text.startsWith(name));
    labels.lieAt = (name, pixel) => until(() => labels.of(name) && distance(labels.of(name).rect, pixel) < 12);
    return labels;
  }

  it("are a dot on each place that has a position, with its name and its card's time beside it", async () => {
    const labels = watchMarks();
    const { map, finishLoading } = await unloadedMap(mercator(KASSEL.longitude, KASSEL.latitude));
    const hamburg = at("Hamburg", 10, 53.55, "Europe/Helsinki");
    const board = create({ map, places: [KASSEL, hamburg, { name: "Nowhere", timeZone: "UTC" }] });
    await finishLoading();
    await labels.read("Kassel 13:00", "Hamburg 14:00");
    for (const place of [KASSEL, hamburg]) {
      await labels.lieAt(place.name, pixelOf(place));
      await until(() => hasDotAt(map, pixelOf(place)));
    }
    board.set("places", [hamburg]);
    await labels.read("Hamburg 14:00");
    await until(async () => !(await hasDotAt(map, MIDDLE)));
    assert.equal(board.get("error"), "");
  });

  it("follow the cards' instant, hour cycle, pattern and language, and the board's clock", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const board = create({ map });
    async function agree(time) {
      await labels.read(`Kassel ${time}`);
      await until(() => `${timesOn(board)}` === time);
    }
    await agree("13:00");
    board.set({ time: JULY, clockProps: null });
    await agree("2:00 PM");
    board.set("lang", "fi");
    await agree("14.00");
    board.set("clockProps", { lang: "de" });
    await agree("14:00");
    board.set({ lang: "", clockProps: { timeFormat: "HH'h'mm" } });
    await agree("14h00");
    const clock = beside(new ClockWidget({ time: "2024-01-15T15:30Z", ...H23 }));
    board.set({ clock, clockProps: null });
    await agree("16:30");
    clock.set({ time: "2024-01-15T15:45Z", hourCycle: "h12" });
    await agree("4:45 PM");
  });

  it("change with the minute and rest in between, until the map has a time", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const [TimeExtent] = await load("esri/TimeExtent");
    const board = create({ map, mapTime: true });
    await labels.read("Kassel 13:00");
    const time = await fakeTime("2024-01-15T14:00:10Z", { realPerformance: true });
    board.set("time", null);
    await labels.read("Kassel 15:00");
    const { count, pictureCount } = labels;
    time.tick(20_000);
    await settle();
    assert.equal(labels.count, count);
    time.tick(30_000);
    await labels.read("Kassel 15:01");
    const date = new Date(JULY);
    if (is3x) map.setTimeExtent(new TimeExtent(date, date));
    else map.timeExtent = { start: date, end: date };
    await labels.read("Kassel 14:00");
    assert.deepEqual([timesOn(board), labels.pictureCount], [["14:00"], pictureCount]);
  });

  it("are corrected by the cards' time server", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const board = create({ map, time: null, clockProps: { timeServer: "/marks/time", timeFormat: "yyyy EEE" } });
    await until(() => labels.of("Kassel 2001 Sun"));
    await until(() => `${timesOn(board)}` === "2001 Sun");
  });

  it("have no time while the zone is a guess, and get it when the borders have come", async () => {
    captureConsole("warn");
    const labels = watchMarks();
    const { map } = await germany();
    const { zoneData, open } = gatedZoneData({ fails: true });
    const board = create({ map, clockProps: { ...H23, zoneData } });
    await until(() => board._lineup.zones.of(board.get("places")[0])?.approximate);
    await settle();
    await labels.read("Kassel");
    open();
    await labels.read("Kassel 13:00");
  });

  it("follow the filter", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const unseen = Array.from({ length: 24 }, () => ({ name: "Site", timeZone: "UTC" }));
    const board = create({ map, places: [KASSEL, at("Hamburg", 10, 53.55), ...unseen] });
    await labels.read("Hamburg 13:00", "Kassel 13:00");
    for (const [text, ...marks] of [["hamb", "Hamburg 13:00"], ["site"], ["", "Hamburg 13:00", "Kassel 13:00"]]) {
      board.filterNode.value = text;
      board.filterNode.dispatchEvent(new Event("input", { bubbles: true }));
      await labels.read(...marks);
    }
  });

  it("go on beyond the date line, in WGS84, and name the day that is not the viewer's", async () => {
    const labels = watchMarks();
    const degrees = (x, y) => ({ x, y, spatialReference: { wkid: 4326 } });
    const { map, centerAt } = await loadedMap(degrees(165, -16), { width: 40, wraps: true });
    const places = [at("Suva", 178, -18, "Pacific/Fiji"), at("Pago Pago", -171, -14, "Pacific/Pago_Pago")];
    create({ map, places });
    await labels.read("Suva Tue 00:00");
    await centerAt(degrees(180, -16));
    await labels.read("Suva Tue 00:00", "Pago Pago 01:00");
    await labels.lieAt("Suva", { x: MIDDLE.x - 40, y: MIDDLE.y + 40 });
    await labels.lieAt("Pago Pago", { x: MIDDLE.x + 180, y: MIDDLE.y - 40 });
  });

  if (!is3x) {
    it("stay on their places and upright when the view is turned", async () => {
      const labels = watchMarks();
      const { map: view } = await germany();
      const hamburg = at("Hamburg", 10, 53.55);
      create({ map: view, places: [hamburg] });
      await labels.read("Hamburg 13:00");
      view.rotation = 60;
      await until(() => hasDotAt(view, view.toScreen(mercator(10, 53.55))));
      await until(() => labels.isUpright);
      await labels.lieAt("Hamburg", view.toScreen(mercator(10, 53.55)));
    });
  }

  it("are light or dark as the cards are", async (test) => {
    const labels = watchMarks();
    const { map } = await germany();
    const board = create({ map });
    const become = (isDark) =>
      until(() => labels.of("Kassel") && colorIn(labels.of("Kassel").canvas, 3, 9)[0] < 128 === isDark);
    await become(false);
    board.set("clockProps", { colorScheme: "dark" });
    await become(true);
    board.set("clockProps", { colorScheme: "sun" });
    await become(false);
    board.set("time", "2024-01-15T22:00Z");
    await become(true);
    await emulateMedia(test, "prefers-color-scheme", "light");
    board.set("clockProps", { colorScheme: "auto" });
    await become(false);
    await emulateMedia(test, "prefers-color-scheme", "dark");
    await become(true);
  });

  for (const first of ["zones", "board"]) {
    it(`have the zones' labels make way, and give the room back, if the ${first} came first`, async () => {
      const labels = watchMarks();
      const { map } = await loadedMap(mercator(KASSEL.longitude, KASSEL.latitude), { width: 2e5 });
      let board;
      const steps = {
        zones: () => (beside(new TimeZones({ map, time: JANUARY, ...H23 })), until(() => labels.of("13:00"))),
        board: () => ((board = create({ map })), until(() => labels.of("Kassel 13:00"))),
      };
      await steps[first]();
      await steps[first === "zones" ? "board" : "zones"]();
      const isAtHome = () => overlap(labels.of("13:00").rect, dotAt(MIDDLE));
      await until(() => !isAtHome() && !overlap(labels.of("13:00").rect, labels.of("Kassel").rect));
      board.set("showOnMap", false);
      await labels.read("13:00");
      await until(isAtHome);
    });
  }

  it("keep clear of another board's, and of what lies over the map", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const [west, east] = [at("West", 8.6, 51.3, "UTC"), at("East", 10.2, 51.3, "UTC")];
    create({ map });
    await labels.read("Kassel 13:00");
    create({ map, places: [west, east] });
    await labels.read("Kassel 13:00", "West 12:00", "East 12:00");
    const panel = stage("left: 250px; top: 240px; width: 90px; height: 20px; background: white");
    const others = [...[KASSEL, west, east].map(pixelOf).map(dotAt), panel.getBoundingClientRect()];
    const isClear = (rect, index, rects) =>
      ![...others, ...rects.slice(0, index)].some((other) => overlap(rect, other));
    await until(() => labels.rects.length === 3 && labels.rects.every(isClear));
  });

  it("stand beside a pin that the app has put on the place, and have no label under a panel", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const pin = stage("left: 388px; top: 238px; width: 24px; height: 24px; background: black");
    create({ map });
    await labels.read("Kassel 13:00");
    // Labels make way once the map rests, which a new view does not do at once.
    await until(() => labels.rects.length === 1 && !overlap(labels.rects[0], pin.getBoundingClientRect()));
    Object.assign(pin.style, { width: "200px", height: "200px" });
    await labels.read();
  });

  it("label only those of 5,000 places that have room, the first of the list first", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const crowd = Array.from({ length: 4998 }, (_, index) =>
      at(`Site ${index}`, 8 + (index % 70) / 14, 50 + Math.floor(index / 70) / 25, "Europe/Berlin"),
    );
    const places = [at("First", 3, 52, "Europe/Berlin"), ...crowd, at("Last", 3, 52, "Europe/Berlin")];
    create({ map, places });
    await until(() => labels.of("Last"));
    const { rects } = labels;
    const dots = places.map((place) => dotAt(pixelOf(place)));
    assert.isTrue(rects.length > 10 && rects.length < 100, `${rects.length} labels`);
    assert.isAbove(labels.of("First").rect.left, pixelOf(places[0]).x);
    for (const [index, rect] of rects.entries()) {
      const inner = new DOMRect(rect.x + 2, rect.y + 2, rect.width - 4, rect.height - 4);
      assert.isFalse([...dots, ...rects.slice(0, index)].some((other) => overlap(inner, other)));
    }
  });

  it("let clicks through, stay out of layer lists, and leave nothing behind", async () => {
    const labels = watchMarks();
    const { map } = await germany();
    const layerIds = () => (is3x ? [...map.layerIds, ...map.graphicsLayerIds] : []);
    const before = layerIds();
    const board = create({ map, places: [KASSEL, LONDON], showOnMap: false });
    await settle();
    assert.lengthOf(drawingsOf(map), 0);
    board.set("showOnMap", true);
    await labels.read("Kassel 13:00");
    const clicked = new Promise((resolve) => map.on("click", resolve));
    await drive("mouse.click", MIDDLE.x, MIDDLE.y);
    assert.notOk((await clicked).graphic);
    assert.deepEqual(is3x ? layerIds() : drawingsOf(map).map(({ listMode }) => listMode), is3x ? before : ["hide"]);
    board.set("map", null);
    assert.lengthOf(drawingsOf(map), 0);
    board.set("map", map);
    await labels.read("Kassel 13:00");
    board.destroy();
    assert.lengthOf(drawingsOf(map), 0);
  });

  it("say that they cannot be drawn in another projection, and the cards stay", async () => {
    captureConsole("warn");
    const { map } = await loadedMap({ x: 667000, y: 4004000, spatialReference: { wkid: 32611 } });
    const board = create({ map, places: [LONDON] });
    assert.match(await until(() => board.get("error")), /showOnMap.*WGS84 or Web Mercator/);
    board.set("showOnMap", false);
    assert.deepEqual([board.get("error"), timesOn(board)], ["", ["14:00"]]);
  });
});
