import {
  areaQuery,
  cellsOf,
  closePopup,
  drawn,
  drawWithMouse,
  finished,
  graphicsOf,
  isPopupOpen,
  jsonOf,
  layersOf,
  layerUrl,
  pixelOf,
  popupContent,
  press,
  sketching,
  symbolOf,
  tap,
  watchedLayer,
} from "./areaQueries.js";
import { withAftermath } from "../support/aftermath.mjs";
import { assertAccessible } from "../support/axe.js";
import {
  after,
  assert,
  assertHands,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  isShown,
  it,
  onCleanUp,
  pause,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator, unloadedMap } from "../support/maps.js";

const EARTHQUAKES = "/arcgis/rest/services/Earthquakes/FeatureServer/0";
const CALIFORNIA = mercator(-118, 36);
const WORLD = { xmin: -180, ymin: -80, xmax: 180, ymax: 80 };
const CORNERS = [
  [200, 60],
  [520, 90],
  [380, 250],
  [560, 440],
  [230, 400],
];

/** The even-odd rule. */
const isInside = ([x, y], ring) =>
  ring.reduce((inside, [x1, y1], index) => {
    const [x2, y2] = ring.at(index - 1);
    return y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1) ? !inside : inside;
  }, false);

describe("AreaQuery on a map", () => {
  let controls, map, registry;
  before(async () => {
    [registry] = await load("dijit/registry");
    ({ map } = controls = await loadedMap(CALIFORNIA, { keep: true }));
  });
  after(() => controls.destroy());
  cleanUpAfterEach();

  const clocks = () => registry.toArray().filter(({ declaredClass }) => declaredClass === "custom.ClockWidget");

  async function moveTo(longitude, latitude) {
    onCleanUp(() => controls.centerAt(CALIFORNIA));
    await controls.centerAt(mercator(longitude, latitude));
  }

  /** The ids of the earthquakes inside a polygon on the screen, from the source file. */
  async function earthquakesIn(corners) {
    const { features } = await (await fetch("/node_modules/vega-datasets/data/earthquakes.json")).json();
    const { xmin, xmax, ymax } = map.extent;
    const scale = (xmax - xmin) / map.width;
    const ring = corners.map(([x, y]) => [xmin + x * scale, ymax - y * scale]);
    return features.flatMap(({ geometry }, index) => {
      const { x, y } = mercator(...geometry.coordinates);
      return isInside([x, y], ring) ? [index + 1] : [];
    });
  }

  const idsOf = (widget) =>
    widget
      .toCsv()
      .trim()
      .split("\r\n")
      .slice(1)
      .map((line) => Number(/(?:^|,)(\d+),/.exec(line)[1]));

  /** A graphic of the app's that covers the map and has a popup. */
  async function addAppGraphic() {
    const [Graphic, InfoTemplate] = await load(...(is3x ? ["esri/graphic", "esri/InfoTemplate"] : ["esri/Graphic"]));
    const geometry = {
      rings: [
        [
          [-2e7, 0],
          [-2e7, 9e6],
          [-1e7, 9e6],
          [-1e7, 0],
          [-2e7, 0],
        ],
      ],
      spatialReference: { wkid: 102100 },
    };
    const json = { geometry, symbol: { type: "esriSFS", style: "esriSFSSolid", color: [0, 99, 0, 99] } };
    const graphic = is3x ? new Graphic(json).setInfoTemplate(new InfoTemplate("App", "App")) : Graphic.fromJSON(json);
    if (!is3x) graphic.popupTemplate = { title: "App", content: "App" };
    map.graphics.add(graphic);
    onCleanUp(() => {
      closePopup(map);
      map.graphics.remove(graphic);
    });
    await drawn(map);
    return graphic;
  }

  it("lists the earthquakes in a polygon drawn with the mouse, and leaves the app's popups and graphics as they were", async () => {
    const appGraphic = await addAppGraphic();
    const [layers, { xmin }] = [layersOf(map), map.extent];
    const widget = await areaQuery({ map, url: EARTHQUAKES, outFields: "OBJECTID, place" });
    await press(widget.drawButton);
    assert.equal(widget.drawButton.getAttribute("aria-pressed"), "true");
    await drawWithMouse(CORNERS);
    await finished(widget);
    await drawn(map);
    const expected = await earthquakesIn(CORNERS);
    assert.isAbove(expected.length, 100);
    assert.sameMembers(idsOf(widget), expected);
    assert.equal(textOf(widget.statusNode), `Results: ${expected.length}`);
    assert.isFalse(isPopupOpen(map));
    assert.equal(map.extent.xmin, xmin, "the double click does not zoom");

    const [[area], markers] = layersOf(map).slice(layers.length).map(graphicsOf);
    const { color, outline } = jsonOf(area.symbol);
    assert.deepEqual([color, outline.color, outline.style], [[255, 0, 0, 64], [255, 255, 0, 255], "esriSLSDash"]);
    assert.lengthOf(markers, expected.length);
    assert.match(symbolOf(layersOf(map).at(-2)).url, /^data:image\/png/);
    await assertAccessible(widget.domNode);

    await drive("mouse.click", 240, 370);
    await until(() => isPopupOpen(map), "the app's popup opens through the area");
    await press(widget.clearButton);
    assert.isTrue(isPopupOpen(map));
    assert.sameMembers(layersOf(map), layers);
    assert.isTrue(graphicsOf(is3x ? map.graphics : map).includes(appGraphic));
    assert.isFalse(isShown(widget.resultsNode));
  });

  /** Makes the app repeat each click and double click of the user's a moment later, in every way that apps do. */
  function echoClicks() {
    const surface = is3x ? map.root.firstChild : map.surface;
    const echoes = new Set();
    const timers = [];
    const echo = (type) => (event) => {
      if (echoes.size || (event.native ?? event).isTrusted === false) return;
      const { mapPoint, screenPoint } = event;
      const copy = {};
      for (const name in event) copy[name] = event[name];
      const emit = () => {
        echoes.add(event);
        for (const repeated of [{ mapPoint, screenPoint }, copy, event]) map.emit(type, repeated);
        map.emit(is3x ? "dbl-click" : "double-click", copy);
        map.emit("key-down", { keyCode: 27, key: "Escape" });
        const at = { bubbles: true, clientX: 700, clientY: 30, pointerId: 1, pointerType: "mouse" };
        if (is3x) surface.dispatchEvent(new MouseEvent("dblclick", at));
        else for (const name of ["pointerdown", "pointerup"]) surface.dispatchEvent(new PointerEvent(name, at));
        echoes.delete(event);
      };
      timers.push(setTimeout(emit, 30));
    };
    for (const type of is3x ? ["click", "dbl-click"] : ["immediate-click"]) onCleanUp(map.on(type, echo(type)).remove);
    onCleanUp(() => timers.forEach(clearTimeout));
  }

  it("draws only the user's clicks in an app that emits clicks of its own", async () => {
    const widget = await areaQuery({ map, url: EARTHQUAKES, outFields: "OBJECTID, place" });
    echoClicks();
    await press(widget.drawButton);
    await sketching();
    for (const corner of CORNERS.slice(0, -1)) await withAftermath(() => drive("mouse.click", ...corner));
    assert.isTrue(widget.get("drawing"));
    await drawWithMouse(CORNERS.slice(-1));
    await finished(widget);
    assert.sameMembers(idsOf(widget), await earthquakesIn(CORNERS));
  });

  for (const echoes of [false, true])
    it(`draws by touch${echoes ? " in an app that emits clicks of its own" : ""}`, async () => {
      if (echoes) echoClicks();
      const widget = await areaQuery({ map, url: EARTHQUAKES, outFields: "OBJECTID, place" });
      const { x, y } = widget.drawButton.getBoundingClientRect();
      await drive("touchscreen.tap", x + 20, y + 10);
      await sketching();
      const corners = [
        [300, 100],
        [600, 120],
        [450, 420],
      ];
      for (const corner of corners) {
        await pause(350);
        await tap(map, corner);
      }
      // On a busy machine, two scripted taps can lie too far apart for a double tap.
      for (let tries = 0; tries < 10 && widget.get("drawing"); tries++) await tap(map, corners[2]);
      await finished(widget);
      assert.sameMembers(idsOf(widget), await earthquakesIn(corners));
    });

  if (is3x) {
    it("keeps each corner on a page so busy that its timers come after the next click", async () => {
      const widget = await areaQuery({ map, url: EARTHQUAKES, outFields: "OBJECTID, place" });
      widget.startDrawing();
      await sketching();
      const { setTimeout } = window;
      onCleanUp(() => (window.setTimeout = setTimeout));
      window.setTimeout = (action, ms = 0, ...rest) => setTimeout(action, ms + 1000, ...rest);
      for (const corner of CORNERS.slice(0, -1)) await drive("mouse.click", ...corner);
      await drive("mouse.click", ...CORNERS.at(-1), { count: 2 });
      window.setTimeout = setTimeout;
      await finished(widget);
      assert.sameMembers(idsOf(widget), await earthquakesIn(CORNERS));
    });

    it("makes no corner of a drag or of a right click", async () => {
      onCleanUp(() => controls.centerAt(CALIFORNIA));
      const widget = await areaQuery({ map, url: EARTHQUAKES, outFields: "OBJECTID, place" });
      widget.startDrawing();
      await sketching();
      await drive("mouse.click", 700, 60, { button: "right" });
      await drive("mouse.down");
      await drive("mouse.move", 720, 80, { steps: 4 });
      await drive("mouse.up");
      await drawn(map);
      await drawWithMouse(CORNERS);
      await finished(widget);
      assert.sameMembers(idsOf(widget), await earthquakesIn(CORNERS));
    });
  }

  for (const [ending, end] of Object.entries({
    Escape: () => drive("keyboard.press", "Escape"),
    "a change of map": (widget) => widget.set("map", null),
    destroy: (widget) => widget.destroy(),
    "its panel has closed": (widget) => (
      (widget.domNode.parentNode.hidden = true),
      until(() => !widget.get("drawing"))
    ),
  })) {
    it(`gives the app its clicks back after ${ending}`, async () => {
      await addAppGraphic();
      const layers = layersOf(map);
      const widget = await areaQuery({ map, url: EARTHQUAKES });
      widget.startDrawing();
      await sketching();
      await withAftermath(() => drive("mouse.click", 100, 100));
      assert.isFalse(isPopupOpen(map));
      await end(widget);
      assert.sameMembers(layersOf(map), layers);
      if (is3x) assert.isTrue(map.isDoubleClickZoom);
      await drive("mouse.click", 300, 300);
      await until(() => isPopupOpen(map), "the app's popup opens");
    });
  }

  if (is3x) {
    it("leaves off what the app has switched off, also when two widgets draw", async () => {
      await addAppGraphic();
      map.setInfoWindowOnClick(false);
      map.disableDoubleClickZoom();
      onCleanUp(() => [map.setInfoWindowOnClick(true), map.enableDoubleClickZoom()]);
      const widgets = [await areaQuery({ map, url: EARTHQUAKES }), await areaQuery({ map, url: EARTHQUAKES })];
      for (const widget of widgets) widget.startDrawing();
      await drawWithMouse(CORNERS);
      for (const widget of widgets) await finished(widget);
      await drawn(map);
      await withAftermath(() => drive("mouse.click", 30, 30));
      assert.deepEqual([isPopupOpen(map), map.isDoubleClickZoom], [false, false]);
    });

    it("waits for the app's first layer", async () => {
      const late = await unloadedMap(CALIFORNIA);
      const widget = await areaQuery({ map: late.map, url: layerUrl("wildfires") });
      await widget.query(WORLD);
      assert.deepEqual([late.map.loaded, late.map.graphicsLayerIds], [false, []]);
      await late.finishLoading();
      await until(() => layersOf(late.map)[2]?.graphics.length === 2);
      assert.closeTo(layersOf(late.map)[2].graphics[0].geometry.x, mercator(-120.5, 38.5).x, 1);
      late.destroy();
      assert.isNull(widget.get("map"));
    });
  }

  it("selects from a marker, and has a clock in its popup for as long as that is open", async () => {
    const widget = await areaQuery({ map, url: layerUrl("cities") });
    const events = [];
    widget.on("select", (event) => events.push(event));
    await widget.query(WORLD);
    await drawn(map);
    assert.isEmpty(clocks());
    await drive("mouse.click", ...pixelOf(map, mercator(-118.24, 34.05)));
    const [clock] = await until(() => clocks().length && events.length && clocks());
    // 18:35:07 in Los Angeles.
    await until(() => isShown(clock.hourHandNode));
    assertHands(clock, [197.558, 210.7, 42]);
    assert.match(textOf(popupContent()), /6:35:07 PM.*Pacific Standard Time.*KindWildfire/);
    if (is3x) assert.isAtMost(popupContent().parentNode.scrollHeight, popupContent().parentNode.clientHeight);
    assert.lengthOf(events, 1);
    for (const { attributes, time, timeZone, location } of [events[0], events[0].detail]) {
      assert.deepEqual([attributes.NAME, +time, timeZone], ["Los Angeles", 1356143707000, "America/Los_Angeles"]);
      assert.deepEqual(
        location.map((degrees) => degrees.toFixed(2)),
        ["-118.24", "34.05"],
      );
    }
    assert.equal(textOf(widget.domNode.querySelector('[aria-current="true"]')), "Los Angeles");
    closePopup(map);
    await until(() => !clocks().length, "the clock goes with the popup");
    await drive("mouse.click", ...pixelOf(map, mercator(-115.14, 36.17)));
    await until(() => clocks().length);
    widget.destroy();
    assert.deepEqual([clocks(), isPopupOpen(map)], [[], false]);
  });

  it("keeps values as text, and shows no clock without an instant", async () => {
    await moveTo(121.47, 31.23);
    const widget = await areaQuery({ map, url: layerUrl("hostile") });
    for (const [longitude, name] of [
      [121.47, '<img src=x onerror="window.hacked=1">'],
      [121.37, "<b>bold</b> &amp; ${NAME} {NAME}"],
    ]) {
      widget.set("where", `NAME = '${name}'`);
      await widget.query(WORLD);
      await drawn(map);
      await drive("mouse.click", ...pixelOf(map, mercator(longitude, 31.23)));
      await until(() => popupContent() && controls.node.textContent.includes(name), `the popup says ${name}`);
      assert.equal(cellsOf(widget)[0][0], name);
    }
    assert.isUndefined(window.hacked);

    widget.set({ url: layerUrl("unknown"), where: "" });
    await widget.query(WORLD);
    await drawn(map);
    assert.deepEqual(
      cellsOf(widget).map((cells) => cells[1]),
      ["Dec 22, 2012, 2:35:07 AMUnknown time zone", "–"],
    );
    // The other marker covers the middle of this one.
    await drive("mouse.click", ...pixelOf(map, mercator(121.57, 31.3)));
    await until(() => popupContent()?.textContent.includes("Unknown time zone"));
    assert.isEmpty(clocks());
  });

  it("highlights a line or an area that is chosen, and pans to it", async () => {
    onCleanUp(() => controls.centerAt(CALIFORNIA));
    for (const [name, type] of [
      ["lines", "esriSLS"],
      ["areas", "esriSFS"],
    ]) {
      const widget = await areaQuery({ map, url: layerUrl(name) });
      await widget.query(WORLD);
      await press(widget.bodyNode.rows[0].cells[1]);
      await until(() => Math.abs(pixelOf(map, mercator(121.2, 31.2))[0] - 400) < 20, "the map pans");
      assert.deepEqual(
        layersOf(map)
          .slice(-2)
          .map((layer) => jsonOf(symbolOf(layer)).type),
        [type, type],
      );
      widget.destroy();
    }
  });

  it("searches, sorts, pages and selects by keyboard", async () => {
    await moveTo(102, 32);
    const widget = await areaQuery({ map, url: layerUrl("grid"), outFields: ["NAME", "VALUE"], maxFeatures: "1,200" });
    const chosen = [];
    widget.on("select", ({ attributes }) => chosen.push(attributes.NAME));
    const type = async (...keys) => {
      for (const key of keys) await drive("keyboard.press", key);
    };
    widget.drawButton.focus();
    await type("Space");
    assert.isTrue(widget.get("drawing"));
    await type("Enter", "Tab", "Enter");
    await until(() => widget.get("truncated"));
    assert.equal(textOf(widget.statusNode), "Stopped at the limit of 1,200. Draw a smaller area.");
    assert.deepEqual([...widget.headNode.cells].map(textOf), ["Name", "Local time", "Value"]);
    await type("Tab", "Tab", "Tab", "Tab", "Tab", "Enter", "Enter");
    assert.deepEqual(
      [...widget.headNode.cells].map((cell) => cell.getAttribute("aria-sort")),
      [null, null, "descending"],
    );
    await type("Tab", "ArrowDown", "Enter", "PageDown", "Space", "End", "Enter");
    assert.deepEqual(chosen, ["Event 1199", "Event 1174", "Event 1"]);
    await type("Tab", "Enter");
    assert.equal(textOf(widget.rangeNode), "1,151–1,175");
    widget.domNode.style.width = "300px";
    assert.isAtMost(widget.domNode.scrollWidth, 300);
    widget.clearButton.focus();
    await type("Enter");
    assert.deepEqual([widget.get("truncated"), widget.toCsv()], [false, ""]);
  });

  it("says so where the server counts more rows than it sends, and leaves an extent unfilled", async () => {
    captureConsole("warn");
    const widget = await areaQuery({ map, url: "/odd/capped/FeatureServer/0" });
    await widget.query({ xmin: 90, ymin: 20, xmax: 110, ymax: 40 });
    assert.match(widget.get("error"), /^The server counts 1,200 rows, but sent 500/);
    await until(() => layersOf(map).length >= 3 && graphicsOf(layersOf(map).at(-3)).length);
    assert.equal(symbolOf(layersOf(map).at(-3)).color.a, 0);
  });

  it("saves its CSV under the layer's name", async () => {
    const widget = await areaQuery({ map, url: layerUrl("cities") });
    await widget.query(WORLD);
    const saved = [];
    HTMLAnchorElement.prototype.click = function () {
      saved.push(this);
    };
    onCleanUp(() => delete HTMLAnchorElement.prototype.click);
    await press(widget.downloadButton);
    assert.deepEqual(
      saved.map(({ download }) => download),
      ["Events.csv"],
    );
    const file = new TextDecoder("utf-8", { ignoreBOM: true }).decode(await (await fetch(saved[0].href)).arrayBuffer());
    assert.match(file, /^\uFEFF.*Local time,Time zone,UTC\r\n.*Shanghai.*10:35:07/);
  });

  for (const [quirk, key, message, options] of [
    ["error", "serverError", "The server reports: The database is busy."],
    ["500", "httpError", "The request failed (HTTP 500)."],
    ["hang", "timedOut", "No answer within 1 s.", { timeoutMs: 1000 }],
  ]) {
    it(`tells of ${key}, and recovers on a retry`, async () => {
      captureConsole("warn");
      const widget = await areaQuery({ map, url: layerUrl(`cities,${quirk},once=widget${host.version}`), ...options });
      const fault = await widget.query(WORLD).catch((error) => error);
      assert.deepEqual([fault.key, fault.message, textOf(widget.errorNode)], [key, message, message]);
      await assertAccessible(widget.domNode);
      await press(widget.retryButton);
      await until(() => cellsOf(widget).length === 4);
      assert.equal(widget.get("error"), "");
    });
  }

  it("names a wrong URL, field or area, offers no retry, and asks again once it is corrected", async () => {
    captureConsole("warn");
    const widget = await areaQuery({ map, url: layerUrl("nothing"), timeField: "DAWN" });
    await press(widget.extentButton);
    await until(() => /nothing.* is not a feature layer/.test(widget.get("error")));
    assert.isFalse(isShown(widget.retryButton));
    widget.set("url", layerUrl("cities"));
    await until(() => /no field “DAWN”.*WHEN/.test(widget.get("error")));
    assert.isFalse(isShown(widget.retryButton));
    widget.set("timeField", "");
    await until(() => cellsOf(widget).length === 2);
    assert.equal((await widget.query({ x: 1, y: 2 }).catch((error) => error)).key, "badValue");
    assert.lengthOf(cellsOf(widget), 2);
    assert.deepEqual(await widget.query({ xmin: 0, ymin: 0, xmax: 1, ymax: 1 }), []);
    assert.deepEqual([textOf(widget.statusNode), widget.get("error")], ["Nothing found in this area.", ""]);
  });

  it("shows progress, can be cancelled, and never lets a slow answer replace a newer one", async () => {
    const { url, watch } = watchedLayer("cities");
    await watch("held");
    const widget = await areaQuery({ map, url });
    const cancelled = widget.query(WORLD).catch(({ name }) => name);
    assert.isTrue(isShown(widget.progressNode));
    await press(widget.cancelButton);
    assert.deepEqual(
      [await cancelled, textOf(widget.statusNode), isShown(widget.progressNode)],
      ["AbortError", "Cancelled.", false],
    );
    let overtaken;
    await withAftermath(async () => {
      const { length } = await watch();
      overtaken = widget.query(WORLD).catch(({ name }) => name);
      await until(async () => (await watch()).length > length, "the server has the slow query");
      await widget.set("url", layerUrl("wildfires")).query(WORLD);
      await watch("open");
    });
    assert.deepEqual(
      [await overtaken, cellsOf(widget).map(([name]) => name)],
      ["AbortError", ["Sample Ridge", "Sample Creek"]],
    );
  });

  it("puts 10,000 results on the map over many tasks, and one page of them in the table", async () => {
    const widget = await areaQuery({ map, url: layerUrl("many") });
    await widget.query(WORLD);
    const count = () => graphicsOf(layersOf(map).at(-2)).length;
    assert.isBelow(count(), 1000);
    await until(() => count() === 10_000);
    assert.lengthOf(cellsOf(widget), 25);
  });

  it("takes plain attributes, keeps the last good value, and changes its language", async () => {
    captureConsole("warn");
    const [parser] = await load("dojo/parser", "custom/AreaQuery");
    const node = stage("left: 820px; width: 300px");
    node.innerHTML = `<div data-dojo-type="custom/AreaQuery" url="${layerUrl("cities")}" outFields="NAME, KIND" maxFeatures="3"></div>`;
    const [widget] = await new Promise((resolve) => parser.parse(node).then((widgets) => resolve([...widgets])));
    onCleanUp(() => widget.destroy());
    widget.set("maxFeatures", -1);
    assert.deepEqual([widget.get("outFields"), widget.get("maxFeatures")], [["NAME", "KIND"], 3]);
    assert.include(widget.get("error"), "“-1” does not work as maxFeatures");
    await widget.set({ map, lang: "de" }).query(WORLD);
    await until(() => textOf(widget.headNode.cells[1]) === "Ortszeit");
    assert.match(cellsOf(widget)[0][1], /^22\..*2012, 10:35:07Chinesische Normalzeit/);
  });
});
