import { Body, Equator, Horizon, Observer } from "astronomy-engine";
import { withAftermath } from "../support/aftermath.mjs";
import {
  after,
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  fakeTime,
  isShown,
  it,
  onCleanUp,
  pause,
  settle,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator, unloadedMap } from "../support/maps.js";

const NOON = "2024-06-20T12:00Z";
const MIDNIGHT = "2024-12-21T00:00Z";

function altitude(time, { longitude, latitude }) {
  const observer = new Observer(latitude, longitude, 0);
  const { ra, dec } = Equator(Body.Sun, new Date(time), observer, true, true);
  return Horizon(new Date(time), observer, ra, dec).altitude;
}

/** Resolves to a function that gives the shade's alpha at a pixel of the map. */
async function drawn(map) {
  if (!is3x) {
    const { data } = await map.takeScreenshot({ ignoreBackground: true });
    return (x, y) => data.data[(y * data.width + x) * 4 + 3];
  }
  const canvas = map.root.querySelector("canvas");
  if (!canvas) return () => 0;
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return (x, y) =>
    data[
      (Math.floor(((y - top) / height) * canvas.height) * canvas.width +
        Math.floor(((x - left) / width) * canvas.width)) *
        4 +
        3
    ];
}

/** Waits until the map is clear where the sun is up and dark where it is down. */
const shadedFor = (map, time) =>
  until(async () => {
    await settle();
    const alphaAt = await drawn(map);
    return Array.from({ length: 160 }, (_, index) => [25 + (index % 16) * 50, 25 + Math.floor(index / 16) * 50]).every(
      ([x, y]) => {
        const point = map.toMap({ x, y });
        const degrees = altitude(
          time,
          is3x ? { longitude: point.getLongitude(), latitude: point.getLatitude() } : point,
        );
        return degrees > 1 ? alphaAt(x, y) === 0 : degrees > -4 || alphaAt(x, y) > (degrees < -19 ? 100 : 10);
      },
    );
  }, `shaded for ${time}`);

/** Waits until nothing is drawn at the middle of the map, where it is night at `MIDNIGHT`. */
const unshaded = (map) =>
  until(async () => {
    await settle();
    return is3x ? !map.root.querySelector("canvas") : (await drawn(map))(400, 250) === 0;
  }, "the shade is gone");

/** The layers of a map from the bottom up. On 3.x a drawing is no layer, so its node stands for it. */
const stackOf = (map) =>
  is3x
    ? [...document.getElementById(`${map.id}_layers`).children].flatMap(({ id, dataset }) =>
        dataset.drawing ? { id: dataset.drawing, visible: true } : (map.getLayer(id.slice(map.id.length + 1)) ?? []),
      )
    : map.map.allLayers.toArray();
const layersOf = (map) => stackOf(map).map(({ id }) => id);
const nameOf = (map) => (is3x ? map.getBasemap() : (map.map.basemap?.id ?? ""));
const thumbnailOf = (widget) => [...widget.thumbnailNode.getContext("2d").getImageData(64, 64, 1, 1).data].join();
const serviceUrl = (colour) => `${location.origin}/dayNight/rest/services/${colour}/MapServer`;
const STYLE_URL = `${location.origin}/dayNight/style.json`;

describe("DayNight", () => {
  let DayNight, TileLayer, identity, world, map;
  before(async () => {
    let definitions;
    [DayNight, TileLayer, definitions, identity] = await load(
      "custom/DayNight",
      ...(is3x
        ? ["esri/layers/ArcGISTiledMapServiceLayer", "esri/basemaps"]
        : ["esri/layers/TileLayer", "esri/support/basemapDefinitions"]),
      is3x ? "esri/IdentityManager" : "esri/identity/IdentityManager",
    );
    for (const id of ["yellow", "blue", "degrees", "keyed", "down"]) {
      (definitions.esriBasemapDefinitions ?? definitions)[id] = {
        id,
        title: id,
        thumbnailUrl: id === "blue" ? "/dayNight/blue.svg" : "data:image/png,broken",
        baseMapLayers: [{ id, url: serviceUrl(id), layerType: "ArcGISTiledMapServiceLayer" }],
      };
    }
    (definitions.esriBasemapDefinitions ?? definitions).vector = {
      id: "vector",
      title: "vector",
      baseMapLayers: [
        is3x ? { type: "VectorTile", url: STYLE_URL } : { layerType: "VectorTileLayer", styleUrl: STYLE_URL },
      ],
    };
    world = await loadedMap(mercator(0, 0), { width: 3e7, keep: true });
    ({ map } = world);
  });
  after(() => world.destroy());
  cleanUpAfterEach();

  const create = (props) => show(new DayNight({ map, time: NOON, ...props }), stage("left: 900px"));
  const tileLayer = (colour) => new TileLayer(is3x ? serviceUrl(colour) : { url: serviceUrl(colour) });

  it("makes the shade as dark as its opacity", async () => {
    const dayNight = create({ time: MIDNIGHT, opacity: "80 %" });
    const hasAlpha = (alpha) =>
      until(async () => (await settle(), Math.abs((await drawn(map))(400, 250) - alpha) <= 1));
    await hasAlpha(204);
    dayNight.set("opacity", 0.2);
    await hasAlpha(51);
    captureConsole("warn");
    assert.equal(dayNight.set("opacity", 50).get("opacity"), 0.2);
  });

  it("has a lighter shade close up with fade, from markup or set, and a full one on a map of the world", async () => {
    const hasAlpha = (shown, alpha) =>
      until(async () => (await settle(), Math.abs((await drawn(shown))(400, 250) - alpha) <= 1), `alpha ${alpha}`);
    const city = (await loadedMap(mercator(0, 0), { width: 2e4 })).map;
    const node = stage("left: 900px");
    node.innerHTML = `<div data-dojo-type="custom/DayNight" time="${MIDNIGHT}" opacity="1" fade></div>`;
    const [widget] = (await load("dojo/parser"))[0].instantiate([node.firstChild]);
    onCleanUp(() => widget.destroy());
    widget.set("map", city);
    await hasAlpha(city, 102);
    const heard = [];
    widget.watch("fade", (name, before, value) => heard.push(value));
    widget.set("fade", false);
    await hasAlpha(city, 255);
    widget.set({ fade: true, map });
    await hasAlpha(map, 255);
    assert.deepEqual([heard, widget.get("fade"), create({ map: null }).get("fade")], [[false, true], true, false]);
  });

  it("shades the night side at its time, across the antimeridian and on a rotated view", async () => {
    const widget = create();
    await shadedFor(map, NOON);
    assert.isFalse(isShown(widget.buttonNode), "there are no basemaps to toggle");
    onCleanUp(() => world.centerAt(mercator(0, 0)));
    await world.centerAt(mercator(170, 0));
    const pacific = { x: 170, y: 0, spatialReference: { wkid: 4326 } };
    const wrapping = is3x ? (await loadedMap(pacific, { width: 200, wraps: true })).map : map;
    widget.set("map", wrapping);
    for (const time of [MIDNIGHT, "2024-03-20T03:06Z"]) await shadedFor(wrapping, widget.set("time", time) && time);
    if (is3x) return;
    onCleanUp(() => (map.rotation = 0));
    map.rotation = 30;
    await shadedFor(map, "2024-03-20T03:06Z");
  });

  it("takes no clicks, and takes its layer away with shade false", async () => {
    const layers = layersOf(map);
    const widget = create({ time: MIDNIGHT });
    await shadedFor(map, MIDNIGHT);
    if (is3x)
      assert.notInclude(
        document.elementsFromPoint(400, 250).map((node) => node.localName),
        "canvas",
      );
    else assert.isEmpty((await map.hitTest({ x: 400, y: 250 })).results);
    assert.lengthOf(layersOf(map), layers.length + 1);
    widget.set("shade", false);
    assert.deepEqual(layersOf(map), layers);
    await unshaded(map);
  });

  it("leaves no shade on screen when it is destroyed or loses its map", async () => {
    for (const leave of [(widget) => widget.destroy(), (widget) => widget.set("map", null)]) {
      const widget = create({ time: MIDNIGHT });
      await shadedFor(map, MIDNIGHT);
      leave(widget);
      await unshaded(map);
    }
  });

  it("moves its shade with the map during a zoom", async function () {
    if (!is3x) this.skip("a view redraws each frame of a zoom");
    const zoomed = await loadedMap(mercator(40, 0), { width: 2e7 });
    create({ map: zoomed.map });
    await zoomed.centerAt(mercator(80, 10));
    await shadedFor(zoomed.map, NOON);
    const { extent } = zoomed.map;
    const node = zoomed.map.root.querySelector("[data-drawing]");
    let last;
    zoomed.map.on("scale", () => (last = new DOMMatrix(node.style.transform)));
    await new Promise((resolve) => zoomed.map.setExtent(extent.expand(0.5).offset(1e6, 0)).then(() => resolve()));
    await shadedFor(zoomed.map, NOON);
    assert.equal(zoomed.map.navigationMode, "css-transforms");
    assert.closeTo(last.a, 2, 0.01);
    assert.closeTo(last.e, zoomed.map.toScreen(extent.getCenter()).x - 400, 3);
  });

  it("follows the map's time extent while there is one", async () => {
    const [TimeExtent] = await load("esri/TimeExtent");
    const end = new Date(MIDNIGHT);
    const setExtent = (extent) => (is3x ? map.setTimeExtent(extent) : (map.timeExtent = extent));
    const widget = create({ mapTime: true });
    setExtent(is3x ? new TimeExtent(null, end) : new TimeExtent({ end }));
    await shadedFor(map, MIDNIGHT);
    setExtent(null);
    await until(() => +widget.get("time") === +new Date(NOON));
  });

  it("has a labelled button that turns the shade off and on, if asked", async () => {
    const widget = create({ time: MIDNIGHT });
    const button = widget.shadeButtonNode;
    assert.isFalse(isShown(button));
    widget.set("shadeButton", true);
    await shadedFor(map, MIDNIGHT);
    assert.deepEqual([textOf(button), button.getAttribute("aria-pressed")], ["Night shade", "true"]);
    button.focus();
    await drive("keyboard.press", "Space");
    await unshaded(map);
    assert.deepEqual([widget.get("shade"), button.getAttribute("aria-pressed")], [false, "false"]);
    await drive("keyboard.press", "Enter");
    await shadedFor(map, MIDNIGHT);
  });

  it("says that its shade is not live, only while that is so", async () => {
    const widget = create();
    const shownText = () => widget.domNode.innerText.trim().split(/\n+/).join(": ");
    await until(() => shownText() === "Night shade: Not live");
    widget.set("shade", false);
    assert.equal(shownText(), "");
    widget.set({ shade: true, time: null, mapTime: true });
    assert.equal(shownText(), "");
    const [TimeExtent] = await load("esri/TimeExtent");
    const setExtent = (extent) => (is3x ? map.setTimeExtent(extent) : (map.timeExtent = extent));
    onCleanUp(() => setExtent(null));
    setExtent(is3x ? new TimeExtent(null, new Date(NOON)) : new TimeExtent({ end: new Date(NOON) }));
    await until(() => shownText() === "Night shade: Map time, not live");
  });

  it("switches layers by the sun and by the keyboard, and leaves the map as it was", async () => {
    const layers = layersOf(map);
    const [dayBasemap, nightBasemap] = ["yellow", "blue"].map(tileLayer);
    const widget = create({ dayBasemap, nightBasemap });
    await until(() => layersOf(map).includes(dayBasemap.id) && !nightBasemap.visible);
    await until(() => thumbnailOf(widget) === "0,0,255,255");
    widget.set("time", MIDNIGHT);
    await until(() => layersOf(map).includes(nightBasemap.id) && nightBasemap.visible && !dayBasemap.visible);
    await until(
      () => layersOf(map).length > 1 && ![dayBasemap.id, nightBasemap.id].includes(layersOf(map).at(-1)),
      "the shade is on top",
    );
    assert.equal(widget.buttonNode.title, "Show the day map");
    widget.buttonNode.focus();
    await drive("keyboard.press", "Enter");
    assert.deepEqual([widget.get("mode"), dayBasemap.visible, nightBasemap.visible], ["day", true, false]);
    widget.destroy();
    assert.deepEqual([layersOf(map), dayBasemap.visible, nightBasemap.visible], [layers, true, true]);
  });

  it("switches basemaps by name, with their thumbnail or else a tile", async () => {
    const layers = layersOf(map);
    const widget = create({ dayBasemap: "yellow", nightBasemap: "blue" });
    await until(() => nameOf(map) === "yellow" && thumbnailOf(widget) === "0,0,255,255");
    widget.toggle();
    await until(() => nameOf(map) === "blue" && thumbnailOf(widget) === "255,255,0,255");
    await until(
      () => layersOf(map).length === layers.length + 2 && layersOf(map)[0] === "blue",
      "the shade is above the basemap",
    );
    if (!is3x) assert.equal(map.map.layers.at(0).listMode, "hide");
    captureConsole("warn");
    assert.include(widget.set("dayBasemap", "nowhere").get("error"), "“nowhere”");
    widget.destroy();
    assert.deepEqual([layersOf(map), nameOf(map)], [layers, ""]);
  });

  it("calls off a basemap that is still loading when it is destroyed", async function () {
    if (!is3x) this.skip("a view takes a basemap at once");
    const before = nameOf(map);
    const widget = create({ nightBasemap: "blue", mode: "day" });
    await until(() => isShown(widget.buttonNode));
    captureConsole("error");
    widget.toggle();
    widget.destroy();
    // The server answers for these later than for the basemap.
    for (const colour of ["blue", "yellow"]) await new Promise((resolve) => tileLayer(colour).on("load", resolve));
    await settle();
    assert.equal(nameOf(map), before);
  });

  if (!is3x) {
    it("switches Basemap objects, and gives them back whole", async () => {
      const [Basemap] = await load("esri/Basemap");
      const [dayBasemap, nightBasemap] = ["yellow", "blue"].map(
        (id) => new Basemap({ id, baseLayers: [tileLayer(id)] }),
      );
      const before = nameOf(map);
      const widget = create({ dayBasemap, nightBasemap, mode: "day" });
      await until(() => nameOf(map) === "yellow" && isShown(widget.buttonNode));
      widget.toggle();
      assert.equal(nameOf(map), "blue");
      widget.destroy();
      assert.deepEqual([nameOf(map), nightBasemap.destroyed, nightBasemap.baseLayers.length], [before, false, 1]);
    });
  }

  it("toggles layers that are on the map already, where they are", async () => {
    const [dayBasemap, nightBasemap] = ["yellow", "blue"].map(tileLayer);
    nightBasemap.visible = false;
    if (is3x) map.addLayers([dayBasemap, nightBasemap]);
    else map.map.basemap = { baseLayers: [dayBasemap, nightBasemap] };
    onCleanUp(() =>
      is3x ? [dayBasemap, nightBasemap].forEach((layer) => map.removeLayer(layer)) : (map.map.basemap = null),
    );
    await until(() => dayBasemap.loaded && (!is3x || nightBasemap.loaded));
    const layers = layersOf(map);
    const widget = create({ dayBasemap, nightBasemap, shade: false, time: MIDNIGHT });
    await until(() => nightBasemap.visible && !dayBasemap.visible);
    assert.deepEqual(layersOf(map), layers);
    widget.destroy();
    assert.deepEqual([layersOf(map), dayBasemap.visible, nightBasemap.visible], [layers, true, false]);
  });

  it("takes the map's own basemap for the side that has none", async () => {
    const before = nameOf(map);
    const widget = create({ nightBasemap: "blue", mode: "night" });
    await until(() => nameOf(map) === "blue");
    widget.toggle();
    await until(() => (nameOf(map) ?? "") === (before ?? ""));
  });

  /** A map of its own whose basemap has no name, and a way to pick a blue one as a user would. */
  async function mapWithGallery() {
    const { map: own, finishLoading } = await unloadedMap(mercator(0, 0), { width: 3e7 });
    const first = tileLayer("yellow");
    if (!is3x) {
      await finishLoading();
      own.map.basemap = { baseLayers: [first] };
      return { own, first, pick: () => (own.map.basemap = { baseLayers: [tileLayer("blue")] }) };
    }
    own.addLayer(first);
    await until(() => own.loaded);
    const [Gallery, Basemap, BasemapLayer] = await load(
      "esri/dijit/BasemapGallery",
      "esri/dijit/Basemap",
      "esri/dijit/BasemapLayer",
    );
    const basemaps = [new Basemap({ id: "picked", layers: [new BasemapLayer({ url: serviceUrl("blue") })] })];
    const gallery = new Gallery({ map: own, basemaps, showArcGISBasemaps: false });
    onCleanUp(() => gallery.destroy());
    return { own, first, pick: () => gallery.select("picked") };
  }

  const visibleColours = (own) =>
    stackOf(own)
      .filter(({ visible }) => visible)
      .map(({ url }) => /yellow|blue/.exec(url)?.[0] ?? "shade")
      .join();

  for (const kind of ["name", "layer"]) {
    it(`leaves a basemap that the user has picked until the toggle is used, with a ${kind} of its own`, async () => {
      const { own, pick } = await mapWithGallery();
      const widget = create({
        map: own,
        time: MIDNIGHT,
        nightBasemap: kind === "name" ? "yellow" : tileLayer("yellow"),
      });
      await until(() => isShown(widget.buttonNode) && visibleColours(own) === "yellow,shade");
      await pause(300);
      await withAftermath(() => {
        pick();
        return until(() => visibleColours(own) === "blue,shade");
      });
      await withAftermath(() => [NOON, MIDNIGHT, NOON].forEach((time) => widget.set("time", time)));
      assert.equal(visibleColours(own), "blue,shade");
      widget.toggle();
      await until(() => visibleColours(own) === "yellow,shade");
      widget.toggle();
      await until(() => visibleColours(own) === "blue,shade");
    });
  }

  describe("with a basemap that the map cannot draw", () => {
    const [PROJECTION, KEY, OUTAGE] = [
      "is in another projection than the map.",
      "needs an API key or a sign-in.",
      "did not load.",
    ];
    const plainTiles = async (path) => {
      const [Layer] = await load(is3x ? "esri/layers/WebTiledLayer" : "esri/layers/WebTileLayer");
      const urlTemplate = `${location.origin}/dayNight/${path}/{level}/{row}/{col}`;
      return is3x ? new Layer(urlTemplate, { id: path }) : new Layer({ urlTemplate, title: path });
    };
    const basemap = async (properties) => new (await load("esri/Basemap"))[0](properties);
    const style = { id: "arcgis/night", serviceUrl: `${location.origin}/dayNight/styles` };
    const CASES = [
      ["a name in another projection", () => "degrees", PROJECTION],
      ["a layer in another projection", () => tileLayer("degrees"), PROJECTION],
      ["a name that needs a key", () => "keyed", KEY],
      ["a name whose vector tiles need a key", () => "vector", KEY],
      ["a name whose service is down", () => "down", OUTAGE],
      ["a layer whose service is down", () => tileLayer("down"), OUTAGE],
      ["plain tiles from a server that hangs up", () => plainTiles("gone"), OUTAGE],
      // A 3.x layer asks its server as soon as the app makes it.
      !is3x && ["a layer that needs a key", () => tileLayer("keyed"), KEY],
      !is3x && [
        "labels that need a key",
        () => basemap({ baseLayers: [tileLayer("blue")], referenceLayers: [tileLayer("keyed")] }),
        KEY,
      ],
      host.version >= "4.28" && ["a style that needs a key", () => basemap({ style }), KEY],
    ];

    for (const [kind, make, cause] of CASES.filter(Boolean)) {
      it(`keeps the map, asks nobody to sign in, and names the cause, for ${kind}`, async () => {
        for (const method of ["warn", "error"]) captureConsole(method);
        // Once a page has asked anybody, its identity manager keeps the dialog.
        const earlierDialog = identity.dialog;
        const widget = create({ dayBasemap: "yellow", nightBasemap: await make(), mode: "day", shade: false });
        await until(() => widget.get("error") && visibleColours(map) === "yellow");
        widget.toggle();
        await settle();
        assert.match(widget.get("error"), new RegExp(`^The basemap “.+” ${cause}$`));
        assert.deepEqual(
          [visibleColours(map), isShown(widget.buttonNode), !!identity.isBusy?.()],
          ["yellow", false, false],
        );
        assert.isTrue(identity.dialog === earlierDialog && !identity.dialog?.open, "no dialog has opened");
        widget.set("nightBasemap", "blue");
        await until(() => visibleColours(map) === "blue" && !widget.get("error"));
      });
    }

    it("takes plain tiles although their server lacks one", async () => {
      const nightBasemap = await plainTiles("sparse");
      const widget = create({ nightBasemap, mode: "night" });
      await until(() => layersOf(map).includes(nightBasemap.id));
      assert.equal(widget.get("error"), "");
    });

    it("shows one that needs a sign-in once the user has signed in", async () => {
      captureConsole("warn");
      const widget = create({ nightBasemap: "keyed", mode: "night" });
      await until(() => widget.get("error"));
      identity.registerToken({
        server: `${location.origin}/dayNight/rest/services`,
        token: "good-key",
        userId: "user",
      });
      onCleanUp(() => identity.destroyCredentials());
      await until(() => nameOf(map) === "keyed" && !widget.get("error"));
    });
  });

  it("keeps its shade below layers that come later, and out of a gallery's way", async () => {
    const { own, pick } = await mapWithGallery();
    create({ map: own });
    await until(() => visibleColours(own) === "yellow,shade");
    if (is3x) own.addLayer(tileLayer("yellow"), 1);
    else own.map.add(tileLayer("yellow"), 0);
    await until(() => visibleColours(own) === "yellow,shade,yellow");
    pick();
    await until(() => visibleColours(own) === "blue,shade,yellow");
  });

  it("waits for a map to load, moves to another, and outlives it", async () => {
    const layers = layersOf(map);
    const late = await unloadedMap({ x: 70, y: 0, spatialReference: { wkid: 4326 } }, { width: 200 });
    const widget = create();
    await until(() => layersOf(map).length > layers.length);
    widget.set("map", late.map);
    await settle();
    assert.deepEqual(layersOf(map), layers);
    if (is3x) assert.isEmpty(late.map.layerIds);
    await late.finishLoading();
    await shadedFor(late.map, NOON);
    const errors = captureConsole("error");
    late.destroy();
    assert.isNull(widget.get("map"));
    assert.isEmpty(errors);
  });

  it("says why a map in another projection has no shade", async () => {
    captureConsole("warn");
    const utm = await loadedMap({ x: 5e5, y: 5e6, spatialReference: { wkid: 32632 } });
    const widget = create({ map: utm.map });
    await until(() => widget.get("error").includes("Web Mercator"));
    assert.equal(widget.set("shade", false).get("error"), "");
  });

  it("reads wall time on the device, keeps its values on bad input, and runs no attribute", async () => {
    captureConsole("warn");
    const widget = create({ map: null, time: "2024-06-20 21:00" });
    for (const name of ["time", "mode", "map", "shade", "dayBasemap"]) {
      widget.set(name, {});
      await until(() => widget.get("error").includes(name));
    }
    assert.deepEqual([+widget.get("time"), widget.get("mode")], [+new Date(2024, 5, 20, 21), "auto"]);
    const node = stage();
    node.innerHTML =
      '<div data-dojo-type="custom/DayNight" map="window.ran = 1" time="window.ran = 1" nightBasemap="window.ran = 1"></div>';
    const [parser] = await load("dojo/parser");
    const [parsed] = parser.instantiate([node.firstChild]);
    onCleanUp(() => parsed.destroy());
    assert.isUndefined(window.ran);
    assert.include(parsed.get("error"), "window.ran");
  });

  it("moves once a minute while live, and rests in a hidden tab", async () => {
    const time = await fakeTime(NOON);
    const widget = create({ map: null, time: null });
    let moves = 0;
    widget.watch("time", () => moves++);
    time.tick(180e3);
    assert.equal(moves, 3);
    Object.defineProperty(document, "hidden", { value: true, configurable: true });
    onCleanUp(() => delete document.hidden);
    document.dispatchEvent(new Event("visibilitychange"));
    time.tick(180e3);
    assert.equal(moves, 3);
    delete document.hidden;
    document.dispatchEvent(new Event("visibilitychange"));
    assert.equal(moves, 4);
    widget.destroy();
  });
});
