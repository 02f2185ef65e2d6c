import { withAftermath } from "../support/aftermath.mjs";
import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  deviceIn,
  it,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { dragHand } from "../clock/editingBehaviour.js";
import { is3x, loadedMap, mercator, unloadedMap } from "../support/maps.js";

const LAS_VEGAS = [-115.14, 36.17];
const TOKYO = [139.69, 35.69];

describe("a clock on a map", () => {
  let ClockWidget;
  before(async () => {
    [ClockWidget] = await load("custom/ClockWidget");
  });
  cleanUpAfterEach();

  const create = (props) =>
    show(new ClockWidget({ time: "2024-01-15T12:00Z", hourCycle: "h23", ...props }), stage("left: 900px"));
  const inZone = (clock, zone) => until(() => clock.get("resolvedTimeZone") === zone, zone);

  it("says so of anything that is no map", async () => {
    captureConsole("warn");
    const others = is3x ? [] : [new (await load("esri/Map"))[0]()];
    for (const map of [...others, { toMap: true }, { toMap() {} }, document.body, "my map", true])
      assert.include(create({ map }).get("error"), "as map");
  });

  it("shows the device's time until the map has loaded, then the centre's", async () => {
    await deviceIn("America/Toronto");
    const { map, finishLoading } = await unloadedMap(mercator(...LAS_VEGAS));
    const clock = create({ map });
    await settle();
    assert.equal(textOf(clock.digitalNode), "07:00");
    await finishLoading();
    await inZone(clock, "America/Los_Angeles");
    assert.equal(textOf(clock.digitalNode), "04:00");
    assert.include(textOf(clock.zoneNode), "3 hours behind");
  });

  it("follows a map that is set later, also into the worlds to the east and west", async () => {
    const { map, centerAt } = await loadedMap(mercator(...LAS_VEGAS));
    const clock = create().set("map", map);
    await inZone(clock, "America/Los_Angeles");
    await centerAt(mercator(TOKYO[0] - 360, TOKYO[1]));
    await inZone(clock, "Asia/Tokyo");
    await centerAt(mercator(362.35, 48.85));
    await inZone(clock, "Europe/Paris");
    await until(() => Math.abs(clock.get("location")[0] - 2.35) < 0.1);
  });

  it("follows a map in WGS84", async () => {
    const { map } = await loadedMap({ x: TOKYO[0], y: TOKYO[1], spatialReference: { wkid: 4326 } }, { width: 10 });
    await inZone(create({ map }), "Asia/Tokyo");
  });

  it("lets go of a map that is swapped, and stays put with follow none", async () => {
    const first = await loadedMap(mercator(...LAS_VEGAS));
    const second = await loadedMap(mercator(...TOKYO));
    const clock = create({ map: first.map });
    await inZone(clock, "America/Los_Angeles");
    clock.set("map", second.map);
    await first.centerAt(mercator(2.35, 48.85));
    await settle();
    assert.equal(clock.get("resolvedTimeZone"), "Asia/Tokyo");
    clock.set("follow", "none");
    await second.centerAt(mercator(2.35, 48.85));
    await settle();
    assert.equal(clock.get("resolvedTimeZone"), "Asia/Tokyo");
    clock.set("follow", "center");
    await inZone(clock, "Europe/Paris");
  });

  it("follows clicks, and leaves them to the app's handlers and popup", async () => {
    const { map } = await loadedMap(mercator(-105, 38), { width: 4e6 });
    const clock = create({ map, follow: "click" });
    let clicks = 0;
    map.on("click", (event) => {
      clicks++;
      if (is3x) map.infoWindow.show(event.mapPoint);
    });
    await settle();
    await drive("mouse.move", 700, 200);
    await settle();
    assert.isNull(clock.get("location"));
    await drive("mouse.click", 180, 300);
    await inZone(clock, "America/Los_Angeles");
    assert.equal(clicks, 1);
    assert.isTrue(is3x ? map.infoWindow.isShowing : (map.popupEnabled ?? map.popup.autoOpenEnabled));
  });

  it("follows the pointer with one look-up for each frame", async () => {
    const { map, node } = await loadedMap(mercator(-105, 38), { width: 4e6 });
    const clock = create({ map, follow: "pointer" });
    await settle();
    await drive("mouse.move", 180, 300);
    await inZone(clock, "America/Los_Angeles");
    await drive("mouse.move", 700, 250);
    await inZone(clock, "America/Chicago");

    let moves = 0;
    clock.watch("location", () => moves++);
    const target = document.elementFromPoint(400, 250);
    assert.isTrue(node.contains(target));
    for (let clientX = 360; clientX <= 400; clientX++) {
      const init = { clientX, clientY: 250, bubbles: true, pointerType: "mouse", pointerId: 1, isPrimary: true };
      target.dispatchEvent(new PointerEvent("pointermove", init));
      target.dispatchEvent(new MouseEvent("mousemove", init));
    }
    await inZone(clock, "America/Denver");
    await settle();
    assert.equal(moves, 1);
  });

  it("does not break the map's events with a watcher that throws", async () => {
    const { map, centerAt } = await loadedMap(mercator(...LAS_VEGAS));
    const clock = create({ map });
    await inZone(clock, "America/Los_Angeles");
    const errors = captureConsole("error");
    clock.watch("location", () => {
      throw new Error("the app's fault");
    });
    // The app's listener comes after the clock's, so an exception that got out would keep it from running.
    const heard = [];
    const listener = () => heard.push(Math.round(map.extent.xmin / 1e6));
    if (is3x) map.on("extent-change", listener);
    else map.watch("extent", listener);

    await centerAt(mercator(-87.63, 41.88));
    await inZone(clock, "America/Chicago");
    await centerAt(mercator(2.35, 48.85));
    await inZone(clock, "Europe/Paris");
    await settle();
    // The map is 2,000 km wide, so its west edge is at -10,755 km for Chicago and at -738 km for Paris.
    assert.includeMembers(heard, [-11, -1]);
    assert.isAtLeast(errors.filter((line) => line.includes("the app's fault")).length, 2);
    assert.equal(clock.get("error"), "");
  });

  it("does not pan the map that it lies in when a hand is dragged or a key pressed", async () => {
    const { map } = await loadedMap(mercator(...LAS_VEGAS));
    const holder = stage("left: 200px; top: 100px; z-index: 50");
    if (is3x) map.root.append(holder);
    else map.ui.add(holder, "manual");
    const clock = show(new ClockWidget({ map, editable: true, time: "2024-01-15 10:15" }), holder);
    await inZone(clock, "America/Los_Angeles");
    await until(() => clock.domNode.getAttribute("role") === "slider");
    const { xmin, ymax } = map.extent;
    await withAftermath(async () => {
      await dragHand(clock, 0.7, 90, 135, 180);
      await drive("mouse.up");
      await drive("keyboard.press", "ArrowUp");
    });
    assert.deepEqual(
      [clock.get("time").toISOString(), map.extent.xmin, map.extent.ymax],
      ["2024-01-15T18:31:00.000Z", xmin, ymax],
    );
  });

  it("keeps its place when the map is destroyed, and forgets the map", async () => {
    const { map, destroy } = await loadedMap(mercator(...TOKYO));
    const clock = create({ map });
    await inZone(clock, "Asia/Tokyo");
    destroy();
    await settle();
    assert.isNull(clock.get("map"));
    assert.deepEqual([clock.get("resolvedTimeZone"), clock.get("error")], ["Asia/Tokyo", ""]);
  });
});
