// What the night shade and the time zones must not do to the app whose map they are on.
import {
  assert,
  before,
  captureConsole,
  cleanUpAfterEach,
  describe,
  it,
  onCleanUp,
  settle,
  show,
  stage,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, MAP_HEIGHT, MAP_WIDTH, mercator, unloadedMap } from "../support/maps.js";
import { watchLabels } from "../zones/watchLabels.js";

/** It is night at Greenwich and noon at the date line. */
const MIDNIGHT = "2024-12-21T00:00Z";
const NOON = "2024-12-21T12:00Z";
const CREDIT = "© OpenStreetMap contributors";
const serviceUrl = (colour) => `${location.origin}/dayNight/rest/services/${colour}/MapServer`;

describe("the drawings", () => {
  let DayNight, TimeZones;
  before(async () => {
    [DayNight, TimeZones] = await load("custom/DayNight", "custom/TimeZones");
  });
  cleanUpAfterEach();

  const beside = (widget) => show(widget, stage("left: 900px"));
  const shadeOn = (map, time = MIDNIGHT) => beside(new DayNight({ map, time }));
  const zonesOn = (map) => beside(new TimeZones({ map, time: MIDNIGHT }));

  if (is3x) {
    let EsriMap, TileLayer;
    before(async () => {
      let definitions;
      [EsriMap, TileLayer, definitions] = await load(
        "esri/map",
        "esri/layers/ArcGISTiledMapServiceLayer",
        "esri/basemaps",
      );
      const labels = { url: serviceUrl("blue"), isReference: true };
      definitions.labelled = { title: "labelled", baseMapLayers: [{ url: serviceUrl("yellow") }, labels] };
      for (const id of ["yellow", "blue"])
        definitions[id] = { title: id, thumbnailUrl: `/dayNight/${id}.svg`, baseMapLayers: [{ url: serviceUrl(id) }] };
    });

    async function mapWith(options, ...layers) {
      const node = stage(`width: ${MAP_WIDTH}px; height: ${MAP_HEIGHT}px`);
      const map = new EsriMap(node, { center: [0, 0], slider: false, logo: false, ...options });
      onCleanUp(() => map.destroy());
      for (const layer of layers) map.addLayer(layer);
      await until(() => map.loaded);
      return map;
    }

    /** The first canvas of each drawing. Any others are labels. */
    const canvasesOf = (map) => [...map.root.querySelectorAll("canvas:first-child")];
    async function drawOn(map) {
      const widgets = [zonesOn(map), shadeOn(map)];
      await until(() => canvasesOf(map).length === 2);
      return widgets;
    }

    /** Waits until the map's nodes are these, from the bottom up. */
    function stacked(map, expected) {
      const nameOf = (node) =>
        node.dataset.drawing ??
        /yellow|blue/.exec(map.getLayer(node.id.slice(map.id.length + 1))?.url)?.[0] ??
        (node.localName === "svg" ? "graphics" : []);
      const names = () => [...document.getElementById(`${map.id}_layers`).children].flatMap(nameOf).join(" ");
      return until(() => names() === expected).catch(() => assert.equal(names(), expected));
    }

    it("come and go without a word from the map about its layers", async () => {
      const map = await mapWith({ basemap: "yellow" });
      const [ids, told] = [[...map.layerIds], []];
      for (const type of ["layer-add", "layer-add-result", "layer-remove", "layers-reordered", "basemap-change"])
        map.on(type, () => told.push(type));
      const [zones, shade] = await drawOn(map);
      assert.deepEqual(map.layerIds, ids);
      zones.set("visible", false);
      shade.set("shade", false);
      assert.isEmpty(canvasesOf(map));
      assert.isEmpty(told);
    });

    it("are in no layer list and no legend", async () => {
      const map = await mapWith({ basemap: "yellow" }, new TileLayer(serviceUrl("blue"), { id: "own" }));
      const [LayerList, Legend] = await load("esri/dijit/LayerList", "esri/dijit/Legend");
      const listed = () =>
        [LayerList, Legend].map((List) => {
          const list = new List({ map }, stage("left: 900px").appendChild(document.createElement("div")));
          onCleanUp(() => list.destroy());
          list.startup();
          return list.layers.map((entry) => (entry.layer ?? entry).id);
        });
      await until(() => map.getLayer("own").loaded);
      const without = listed();
      await drawOn(map);
      assert.include(without[0], "own");
      assert.deepEqual(listed(), without);
    });

    it("leave the basemap to an overview map that is rebuilt for each new one", async () => {
      const map = await mapWith({ basemap: "yellow" });
      const [OverviewMap] = await load("esri/dijit/OverviewMap");
      const errors = captureConsole("error");
      const shown = [];
      map.on("layer-add", ({ layer }) => {
        const overview = new OverviewMap({ map, baseLayer: layer });
        onCleanUp(() => overview.destroy());
        shown.push(overview.baseLayer.url);
      });
      await drawOn(map);
      map.setBasemap("blue");
      await until(() => map.getBasemap() === "blue");
      assert.deepEqual([shown, errors], [[serviceUrl("blue")], []]);
    });

    it("stay between the basemap and the app's layers, whoever changes those", async () => {
      const own = new TileLayer(serviceUrl("yellow"));
      const map = await mapWith({ basemap: "yellow" });
      const [Toggle, Gallery, Basemap, BasemapLayer] = await load(
        ...["BasemapToggle", "BasemapGallery", "Basemap", "BasemapLayer"].map((name) => `esri/dijit/${name}`),
      );
      await drawOn(map);
      map.addLayer(own, 1);
      await stacked(map, "yellow dayNightShade timeZones yellow graphics");
      beside(new Toggle({ map, basemap: "blue" })).toggle();
      await stacked(map, "blue dayNightShade timeZones yellow graphics");
      const layers = ["yellow", "blue"].map((colour) => new BasemapLayer({ url: serviceUrl(colour) }));
      const gallery = new Gallery({ map, basemaps: [new Basemap({ id: "two", layers })], showArcGISBasemaps: false });
      onCleanUp(() => gallery.destroy());
      gallery.select("two");
      await stacked(map, "yellow blue dayNightShade timeZones yellow graphics");
    });

    it("lie under a basemap's labels, which are on top again after the toggle has gone", async () => {
      const map = await mapWith({ basemap: "labelled" });
      const [, shade] = await drawOn(map);
      await stacked(map, "yellow dayNightShade timeZones blue graphics");
      shade.set({ nightBasemap: "blue", mode: "night" });
      await stacked(map, "blue dayNightShade timeZones graphics");
      const changed = new Promise((resolve) => map.on("basemap-change", resolve));
      shade.destroy();
      map.addLayer(new TileLayer(serviceUrl("yellow")));
      await stacked(map, "yellow timeZones yellow blue graphics");
      assert.deepEqual(
        [(await changed).current.basemapName, map.getBasemap(), map.container.dataset.basemap],
        ["labelled", "labelled", "labelled"],
      );
    });

    it("outlast removeAllLayers, and lie over the next basemap", async () => {
      const map = await mapWith({}, new TileLayer(serviceUrl("yellow")));
      await drawOn(map);
      map.removeAllLayers();
      await stacked(map, "dayNightShade timeZones graphics");
      map.addLayer(new TileLayer(serviceUrl("blue")));
      await stacked(map, "blue dayNightShade timeZones graphics");
    });

    it("credit OpenStreetMap in the map's attribution, apart from the credits that come and go", async () => {
      const map = await mapWith({ basemap: "yellow", showAttribution: true });
      const shown = () => map.attribution?.domNode.innerText.trim();
      const credits = (text) => until(() => shown() === text).catch(() => assert.equal(shown(), text));
      const [zones] = await drawOn(map);
      await credits(CREDIT);
      const own = new TileLayer(serviceUrl("blue"));
      await until(() => own.loaded);
      map.addLayer(Object.assign(own, { copyright: "Blue" }));
      await credits(`${CREDIT} | Blue`);
      own.hide();
      await credits(CREDIT);
      own.show();
      zones.set("visible", false);
      await credits("Blue");
    });

    it("are not sent to a print service", async () => {
      const map = await mapWith({ basemap: "yellow" });
      const [PrintTask, PrintParameters] = await load("esri/tasks/PrintTask", "esri/tasks/PrintParameters");
      const task = new PrintTask(`${location.origin}/drawings/GPServer/Export`);
      const printed = () =>
        new Promise((resolve, reject) => task.execute(Object.assign(new PrintParameters(), { map }), resolve, reject));
      const without = (await printed()).url;
      await drawOn(map);
      assert.include(without, "yellow");
      assert.equal((await printed()).url, without);
    });

    for (const wrapAround180 of [true, false]) {
      it(`${wrapAround180 ? "go on beyond" : "end at"} the date line with wrapAround180 ${wrapAround180}`, async () => {
        const [PlainTiles, Point] = await load("esri/layers/WebTiledLayer", "esri/geometry/Point");
        const tiles = new PlainTiles(`${serviceUrl("yellow")}/tile/{level}/{row}/{col}`);
        const map = await mapWith({ wrapAround180, center: [170, 0], zoom: 3 }, tiles);
        await drawOn(map);
        for (const longitude of [170, -170]) {
          await map.centerAt(new Point(mercator(longitude, 0)));
          // At this level, the world is 2048 pixels wide.
          const edge = MAP_WIDTH / 2 + (Math.sign(longitude) * 2048) / 36;
          const reach = (canvas) => canvas.getBoundingClientRect()[longitude > 0 ? "right" : "left"];
          const isRight = (x) => (wrapAround180 ? x <= 0 || x >= MAP_WIDTH : Math.abs(x - edge) <= 2);
          await until(() => canvasesOf(map).map(reach).every(isRight), `the drawings' reach at ${longitude}`);
        }
      });
    }

    it("have no label that is cut off where a map that wraps is wider than the world", async () => {
      const map = await mapWith({ basemap: "yellow", center: [-118, 0], zoom: 0 });
      const labels = watchLabels();
      zonesOn(map).set("timeFormat", "H");
      await until(() => labels.rects.length);
      const { left, top } = map.root.getBoundingClientRect();
      for (const rect of labels.rects) {
        const fromMiddle = [rect.left, rect.right].map((x) => x - left - MAP_WIDTH / 2);
        fromMiddle.push(...[rect.top, rect.bottom].map((y) => y - top - MAP_HEIGHT / 2));
        // At this level, the world is 256 pixels wide and high.
        assert.isAtMost(Math.max(...fromMiddle.map(Math.abs)), 128);
      }
    });

    it("show nothing while the world is out of sight", async () => {
      const { map, centerAt } = await loadedMap(mercator(0, 0));
      await drawOn(map);
      const shown = () => canvasesOf(map).filter((canvas) => canvas.offsetWidth).length;
      await centerAt(mercator(270, 0));
      await until(() => shown() === 0);
      await centerAt(mercator(0, 0));
      await until(() => shown() === 2);
    });
    return;
  }

  async function alphaAt(view, x, y) {
    await settle();
    return (await view.takeScreenshot({ area: { x, y, width: 1, height: 1 }, ignoreBackground: true })).data.data[3];
  }
  const painted = (view) => until(async () => (await alphaAt(view, 20, 20)) > 20, "the view is painted on");
  const creditsOf = async (view) =>
    new (await load("esri/widgets/Attribution/AttributionViewModel"))[0]({ view }).items;

  /** Another view of the same map. */
  async function secondView({ map }, type, properties) {
    const [View] = await load(`esri/views/${type}`);
    const container = stage("left: 820px; top: 300px; width: 200px; height: 200px");
    const view = new View({ map, container, ui: { components: [] }, ...properties });
    onCleanUp(() => {
      // A view would take its map with it.
      view.map = null;
      view.destroy();
    });
    await view.when();
    return view;
  }
  const layerViewsOf = (view) => Promise.all(view.map.layers.toArray().map((layer) => view.whenLayerView(layer)));

  for (const rotation of [0, 90]) {
    it(`have no label that is cut off where a view is wider than the world, and turned by ${rotation}°`, async () => {
      const worldPx = 400;
      const { map: view } = await loadedMap(mercator(170, 0), {
        width: (2 * mercator(180, 0).x * MAP_WIDTH) / worldPx,
      });
      view.rotation = rotation;
      const labels = watchLabels();
      zonesOn(view).set("timeFormat", "H");
      await until(() => labels.rects.length);
      for (const { left, right, top, bottom } of labels.rects) {
        const fromMiddle = [left, right].map((x) => x - MAP_WIDTH / 2);
        fromMiddle.push(...[top, bottom].map((y) => y - MAP_HEIGHT / 2));
        assert.isAtMost(Math.max(...fromMiddle.map(Math.abs)), worldPx / 2 + 2);
      }
    });
  }

  it("are on their own view only, when another shows the same map", async () => {
    const { map: view } = await loadedMap(mercator(-109.047, 33), { width: 3e5 });
    const { spatialReference } = view;
    const other = await secondView(view, "MapView", { spatialReference, center: mercator(10, 51), scale: 1e6 });
    const zones = zonesOn(view);
    await painted(view);
    shadeOn(view);
    await until(() => view.map.layers.length === 2);
    await layerViewsOf(other);
    await until(() => !other.updating);
    assert.equal(await alphaAt(other, 20, 20), 0);
    const credits = await Promise.all([view, other].map(creditsOf));
    await until(() => credits[0].some(({ text }) => text === CREDIT));
    assert.deepEqual([credits[1].length, zones.get("error")], [0, ""]);
    zonesOn(other);
    await painted(other);
    await painted(view);
  });

  it("do not trouble a scene that shows the same map", async () => {
    const { map: view } = await loadedMap(mercator(0, 20));
    const errors = captureConsole("error");
    const scene = await secondView(view, "SceneView", {
      spatialReference: view.spatialReference,
      qualityProfile: "low",
      environment: { atmosphereEnabled: false, starsEnabled: false },
    });
    const widgets = [zonesOn(view), shadeOn(view)];
    await until(() => view.map.layers.length === 2);
    await layerViewsOf(scene);
    await painted(view);
    await until(() => !scene.updating);
    assert.isEmpty((await scene.hitTest({ x: 100, y: 100 })).results);
    for (const widget of widgets) widget.destroy();
    await until(() => !scene.allLayerViews.length);
    assert.isEmpty(errors);
  });

  it("are left out of a web map that is saved", async () => {
    const [WebMap] = await load("esri/WebMap");
    const { map: view } = await unloadedMap(mercator(0, 20));
    view.map = new WebMap();
    await view.when();
    zonesOn(view);
    shadeOn(view);
    await until(() => view.map.layers.length === 2);
    await view.map.loadAll();
    for (const restrictedWebMapWriting of [false, true]) {
      const messages = [];
      const { operationalLayers } = view.map.write({}, { origin: "web-map", messages, restrictedWebMapWriting });
      assert.deepEqual([operationalLayers, messages.filter(({ name }) => name.startsWith("layer:"))], [[], []]);
    }
  });

  for (const [what, clear] of Object.entries({
    removes: (map) => map.removeAll(),
    destroys: (map) => map.removeAll().forEach((layer) => layer.destroy()),
    replaces: (map) => (map.layers = []),
  })) {
    it(`come back after the app ${what} all layers`, async () => {
      const { map: view } = await loadedMap(mercator(0, 20));
      const [GraphicsLayer] = await load("esri/layers/GraphicsLayer");
      const [zones, shade] = [zonesOn(view), shadeOn(view, NOON)];
      await painted(view);
      clear(view.map);
      view.map.add(new GraphicsLayer({ copyright: "", id: "own" }));
      const names = () => view.map.layers.map(({ id, copyright }) => (id === "own" ? id : (copyright ?? "shade")));
      await until(() => names().join() === `shade,${CREDIT},own`);
      shade.set("time", MIDNIGHT);
      await until(async () => (await alphaAt(view, 20, 20)) > 120, "the shade lies under the tint");
      zones.destroy();
      shade.destroy();
      await settle();
      assert.equal(names().join(), "own");
    });
  }

  it("do not freeze an app that removes every layer that it does not know", async () => {
    const { map: view } = await loadedMap(mercator(0, 20));
    let removals = 0;
    const removalsBeforeTimer = new Promise((resolve) =>
      view.map.layers.on("change", ({ added }) => {
        if (!added.length || ++removals > 50) return;
        if (removals === 1) setTimeout(() => resolve(removals));
        view.map.removeAll();
      }),
    );
    shadeOn(view);
    assert.equal(await removalsBeforeTimer, 1);
  });

  it("leave no mark on a print, and the view as it was", async () => {
    const { map: view } = await loadedMap(mercator(0, 20));
    const [print, PrintParameters] = await load("esri/rest/print", "esri/rest/support/PrintParameters");
    const { takeScreenshot } = view;
    const widgets = [zonesOn(view), shadeOn(view)];
    await until(async () => (await alphaAt(view, 20, 20)) > 120, "the shade lies under the tint");
    for (const widget of widgets) {
      const { url } = await print.execute(`${location.origin}/drawings/GPServer/Export`, new PrintParameters({ view }));
      const context = new OffscreenCanvas(MAP_WIDTH, MAP_HEIGHT).getContext("2d");
      for (const { imageData } of JSON.parse(url).operationalLayers) {
        const png = new Blob([Uint8Array.from(atob(imageData), (byte) => byte.charCodeAt(0))]);
        context.drawImage(await createImageBitmap(png), 0, 0);
      }
      assert.isFalse(context.getImageData(0, 0, MAP_WIDTH, MAP_HEIGHT).data.some(Boolean));
      widget.destroy();
    }
    assert.strictEqual(view.takeScreenshot, takeScreenshot);
  });
});
