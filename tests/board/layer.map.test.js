import { withAftermath } from "../support/aftermath.mjs";
import {
  assert,
  before,
  beforeEach,
  captureConsole,
  cleanUpAfterEach,
  describe,
  it,
  onCleanUp,
  show,
  stage,
  textOf,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap, mercator } from "../support/maps.js";

const OSLO = { NAME: "Oslo", at: [10.75, 59.91] };
const LIMA = { NAME: "Lima", at: [-77.03, -12.04] };
const OLD = [{ name: "Old", timeZone: "UTC" }];
const FIELDS = [
  { name: "OBJECTID", type: "esriFieldTypeOID" },
  { name: "NAME", type: "esriFieldTypeString" },
];

const text = (name, more) => ({ name, type: "String", ...more });
const coded = (values) => ({
  type: "codedValue",
  name: "Codes",
  codedValues: values.map(([code, name]) => ({ code, name })),
});
const sample = (spec) => `${location.origin}/layers/${spec}/FeatureServer/0`;

/** A layer on the test server. `change` resolves to the requests so far. */
async function serve(state) {
  const key = crypto.randomUUID();
  const change = async (changes = {}) =>
    (await fetch(`/liveControl/${key}`, { method: "POST", body: JSON.stringify(changes) })).json();
  await change({ rows: [OSLO, LIMA], ...state });
  return { url: `${location.origin}/live/rest/services/${key}/FeatureServer/0`, change };
}

describe("a clock board with a layer", () => {
  let ClockBoard, FeatureLayer, GraphicsLayer, Graphic;
  before(async () => {
    [ClockBoard, FeatureLayer, GraphicsLayer, Graphic] = await load(
      "custom/ClockBoard",
      "esri/layers/FeatureLayer",
      "esri/layers/GraphicsLayer",
      is3x ? "esri/graphic" : "esri/Graphic",
    );
  });
  beforeEach(() => void captureConsole("warn"));
  cleanUpAfterEach();

  const create = (props) =>
    show(new ClockBoard(props), stage("top: 510px; width: 380px; height: 200px; overflow: auto"));
  const names = (board) => board.get("places").map(({ name }) => name);
  const shows = (board, ...expected) =>
    until(() => `${names(board)}` === `${expected}` && !board.get("error"), `the board shows ${expected}`).catch(
      (error) => assert.fail(`${error.message}, but ${names(board)}. ${board.get("error")}`),
    );
  const says = async (board, pattern) => assert.match(await until(() => board.get("error")), pattern);
  const positions = (board) =>
    board.get("places").map(({ longitude, latitude }) => [longitude, latitude].map((degrees) => +degrees.toFixed(2)));

  const layerAt = (url, options) => (is3x ? new FeatureLayer(url, options) : new FeatureLayer({ url, ...options }));
  const setFilter = (layer, where) =>
    is3x ? layer.setDefinitionExpression(where) : (layer.definitionExpression = where);
  const add = (map, layer) => (is3x ? map.addLayer(layer) : map.map.add(layer));
  const remove = (map, layer) => (is3x ? map.removeLayer(layer) : map.map.remove(layer));
  const newMap = async () => (await loadedMap(mercator(0, 0))).map;
  const graphicOf = (json) => (is3x ? new Graphic(json) : Graphic.fromJSON(json));

  function collection(features) {
    const { spatialReference } = features[0].geometry;
    const definition = { geometryType: "esriGeometryPoint", objectIdField: "OBJECTID", fields: FIELDS };
    if (is3x) return new FeatureLayer({ layerDefinition: definition, featureSet: { ...definition, features } });
    const fields = [
      { name: "OBJECTID", type: "oid" },
      { name: "NAME", type: "string" },
    ];
    return new FeatureLayer({ source: features.map(graphicOf), objectIdField: "OBJECTID", fields, spatialReference });
  }

  it("reads every page of a layer at a URL, also where the server cannot page", async () => {
    for (const spec of ["grid", "grid,noPaging"]) {
      const board = create({ layer: sample(spec) });
      await until(() => names(board).length || board.get("error"));
      assert.deepEqual([names(board).length, names(board)[2499], board.get("error")], [2500, "Event 2500", ""]);
      board.destroy();
    }
  });

  it("keeps the filter and the token of a pasted query", async () => {
    const board = create({ layer: `${sample("cities,token=abc")}/query?where=NAME%3D'Kathmandu'&token=abc&f=html` });
    await shows(board, "Kathmandu");
    assert.deepEqual(positions(board), [[85.32, 27.72]]);
  });

  it("refuses more than 5,000 features without asking for any", async () => {
    const { url, change } = await serve({ rows: Array(5001).fill(OSLO) });
    const board = create({ places: OLD, layer: url });
    await says(board, /more than 5,000/);
    assert.deepEqual(names(board), ["Old"]);
    assert.isEmpty((await change()).filter(({ outFields }) => outFields));
  });

  it("follows a layer's filter, and says when that leaves nothing", async () => {
    const layer = layerAt((await serve()).url, { definitionExpression: "NAME = 'Lima'" });
    const board = create({ layer });
    await shows(board, "Lima");
    setFilter(layer, "NAME = 'Rome'");
    await shows(board);
    assert.include(textOf(board.notesNode), "has no places");
    setFilter(layer, "");
    await shows(board, "Oslo", "Lima");
  });

  it("never shows the answer to a filter that has been replaced", async () => {
    const { url, change } = await serve({ isHeld: true });
    const layer = layerAt(url, { definitionExpression: "NAME = 'Lima'" });
    const board = create({ layer });
    const shown = [];
    board.watch("places", () => shown.push(`${names(board)}`));
    await until(async () => (await change()).some(({ where }) => where?.includes("Lima")));
    setFilter(layer, "NAME = 'Oslo'");
    await until(async () => (await change()).some(({ where }) => where?.includes("Oslo")));
    await change({ isHeld: false });
    await shows(board, "Oslo");
    assert.deepEqual(shown, ["Oslo"]);
  });

  it("reads past the cache when the layer refreshes, and keeps its cards if the places are the same", async () => {
    const fields = [text("NAME"), { name: "VISITS", type: "Integer" }];
    const { url, change } = await serve({ fields, rows: [{ ...OSLO, VISITS: 1 }] });
    const layer = layerAt(url);
    const board = create({ layer });
    await shows(board, "Oslo");
    const [clock] = board.get("clocks");
    const pages = async () => (await change()).filter(({ outFields }) => outFields).length;
    await change({ rows: [{ ...OSLO, VISITS: 2 }] });
    // The second reading starts only once the first has ended.
    for (const count of [2, 3]) {
      layer.refresh();
      await until(async () => (await pages()) === count);
    }
    assert.strictEqual(board.get("clocks")[0], clock);
    await change({ rows: [LIMA] });
    layer.refresh();
    await shows(board, "Lima");
  });

  it("keeps to the refresh interval of a layer that is hidden", async () => {
    const { url, change } = await serve();
    const layer = layerAt(url, { visible: false, refreshInterval: is3x ? 0.01 : 0.1 });
    onCleanUp(() => (is3x ? layer.setRefreshInterval(0) : layer.destroy()));
    add(await newMap(), layer);
    const board = create({ layer });
    await shows(board, "Oslo", "Lima");
    await change({ rows: [LIMA] });
    await shows(board, "Lima");
  });

  it("waits for the map and for the layer with its id, and follows the next layer with that id", async () => {
    const board = create({ layer: "offices" });
    const map = await newMap();
    board.set("map", map);
    const first = layerAt((await serve()).url, { id: "offices", visible: false });
    add(map, first);
    await shows(board, "Oslo", "Lima");
    remove(map, first);
    add(map, layerAt((await serve({ rows: [LIMA] })).url, { id: "offices", visible: false }));
    await shows(board, "Lima");
    assert.equal(board.get("layer"), "offices");
  });

  it("tells of an id that the map lacks, until it has it, and of a missing map", async () => {
    const map = await newMap();
    const [board, mapless] = [create({ map, layer: "late" }), create({ layer: "late" })];
    await says(board, /No layer of the map has the id “late”/);
    await says(mapless, /Missing: map/);
    add(map, layerAt((await serve()).url, { id: "late", visible: false }));
    await shows(board, "Oslo", "Lima");
  });

  it("refuses what is no feature layer", async () => {
    const map = await newMap();
    const sketch = new GraphicsLayer({ id: "sketch" });
    add(map, sketch);
    for (const layer of ["sketch", sample("missing")]) await says(create({ map, layer }), /is not a feature layer/);
    const board = create({ layer: sketch });
    assert.include(board.get("error"), "does not work as layer");
    assert.isNull(board.get("layer"));
  });

  it("reads a layer whose features are in the browser, and follows its edits", async () => {
    const feature = ({ NAME, at }, OBJECTID) => ({ attributes: { OBJECTID, NAME }, geometry: mercator(...at) });
    const layer = collection([feature(OSLO, 1)]);
    const board = create({ layer });
    await shows(board, "Oslo");
    if (is3x) layer.add(graphicOf(feature(LIMA, 2)));
    else await layer.applyEdits({ addFeatures: [graphicOf(feature(LIMA, 2))] });
    await shows(board, "Oslo", "Lima");
    assert.deepEqual(positions(board), [OSLO.at, LIMA.at]);
  });

  it("projects such a layer, or says that it cannot", async () => {
    const geometry = { x: 500000, y: 3983948, spatialReference: { wkid: 32611 } };
    const board = create({ layer: collection([{ attributes: { OBJECTID: 1, NAME: "Meridian" }, geometry }]) });
    if (/^3\.(1\d|2[0-3])$/.test(host.version)) return says(board, /32611.*not supported/);
    await shows(board, "Meridian");
    assert.deepEqual(positions(board), [[-117, 36]]);
  });

  it("reads a CSV layer from the browser, although it has a URL", async () => {
    const [CSVLayer] = await load("esri/layers/CSVLayer");
    const url = `${location.origin}/live/offices.csv`;
    const layer = is3x ? new CSVLayer(url) : new CSVLayer({ url });
    add(await newMap(), layer);
    await shows(create({ layer }), "Oslo", "Lima");
  });

  it("reads a sublayer of a map image layer, with its filter", async function () {
    if (is3x) this.skip("3.x has no object for a sublayer");
    const [MapImageLayer] = await load("esri/layers/MapImageLayer");
    const url = (await serve()).url.replace("FeatureServer/0", "MapServer");
    const service = new MapImageLayer({ url, sublayers: [{ id: 0, definitionExpression: "NAME = 'Lima'" }] });
    const board = create({ layer: service.findSublayerById(0) });
    await shows(board, "Lima");
    setFilter(service.findSublayerById(0), "NAME = 'Oslo'");
    await shows(board, "Oslo");
  });

  it("takes a point within each area and on each line, and says so", async () => {
    const board = create({ layer: sample("areas") });
    await shows(board, "Park", "Horseshoe");
    const [longitude, latitude] = positions(board)[1];
    assert.isTrue(longitude <= 118.4 || longitude >= 119.6 || latitude <= 30.4, "it is not in the horseshoe's gap");
    assert.include(textOf(board.notesNode), "one of its points");
    board.set("layer", sample("lines"));
    await shows(board, "Road");
  });

  it("reads a table by its aliases and coded values, and `fields` by name or alias", async () => {
    const { url } = await serve({
      isTable: true,
      fields: [
        text("F1", { alias: "Name" }),
        { name: "F2", alias: "Time zone", type: "Integer", domain: coded([[1, "Asia/Tokyo"]]) },
        text("F3", { alias: "Second clock", domain: coded([["America/Chicago", "Central"]]) }),
      ],
      rows: [{ F1: "Desk", F2: 1, F3: "America/Chicago" }],
    });
    const board = create({ layer: url });
    await shows(board, "Desk");
    assert.deepEqual(board.get("places"), [{ name: "Desk", timeZone: "Asia/Tokyo" }]);
    for (const [timeZone, expected] of [
      ["Second clock", "America/Chicago"],
      ["F2", "Asia/Tokyo"],
    ]) {
      board.set("fields", { timeZone });
      await until(() => board.get("places")[0].timeZone === expected);
    }
  });

  it("names the places by the layer's display field", async () => {
    const rows = [{ CODE: "X1", WARD: "North", at: OSLO.at }];
    const { url } = await serve({ fields: [text("CODE"), text("WARD")], displayField: "WARD", rows });
    await shows(create({ layer: url }), "North");
  });

  for (const [what, fault] of [
    ["ArcGIS's 500", { error: { code: 500, message: "The database is busy.", details: [] } }],
    ["ArcGIS's 429", { error: { code: 429, message: "Too many requests.", details: [] } }],
    ["the Web Adaptor's error", { status: "error", messages: ["Could not access any server machines."] }],
    ["a maintenance page", "<!doctype html><title>Back soon</title>"],
  ]) {
    it(`keeps its cards during ${what} with status 200, and heals`, async () => {
      const { url, change } = await serve({ fault });
      const board = create({ places: OLD, layer: url });
      await says(board, /did not load|cannot be reached/);
      assert.deepEqual(names(board), ["Old"]);
      await change({ fault: null });
      dispatchEvent(new Event("online"));
      await shows(board, "Oslo", "Lima");
    });
  }

  it("heals although the app's layer has failed to load, and after an outage during a refresh", async () => {
    captureConsole("error");
    const fault = { error: { code: 500, message: "The database is busy.", details: [] } };
    const { url, change } = await serve({ fault });
    const layer = layerAt(url);
    const board = create({ layer });
    await says(board, /database is busy/);
    await change({ fault: null });
    await shows(board, "Oslo", "Lima");
    const [clock] = board.get("clocks");
    await change({ fault });
    layer.refresh();
    await says(board, /database is busy/);
    await change({ fault: null });
    await shows(board, "Oslo", "Lima");
    assert.strictEqual(board.get("clocks")[0], clock);
  });

  it("takes the last of places, url and layer", async () => {
    const { url, change } = await serve();
    const layer = layerAt(url);
    const board = create({ layer, url: "/fixtures/places.csv", places: OLD });
    await shows(board, "Oslo", "Lima");
    assert.equal(board.get("url"), "");
    board.set("places", OLD);
    assert.isNull(board.get("layer"));
    const { length } = await change();
    await withAftermath(() => {
      setFilter(layer, "NAME = 'Lima'");
      board.set("fields", { name: "name" });
    });
    assert.deepEqual([names(board), (await change()).length], [["Old"], length]);
    board.set({ layer, url: "" });
    await shows(board, "Lima");
    assert.isTrue(await board.load("/fixtures/places.csv"));
    assert.isNull(board.get("layer"));
  });

  it("keeps its cards without the layer, and leaves the layer as it was", async () => {
    const { url, change } = await serve();
    const layer = layerAt(url);
    const methods = () => [layer.refresh, layer.setDefinitionExpression, layer.setGDBVersion];
    const own = methods();
    const [board, other] = [create({ layer }), create({ layer })];
    await shows(board, "Oslo", "Lima");
    board.set("layer", null);
    board.set("fields", { name: "NAME" });
    setFilter(layer, "NAME = 'Lima'");
    await shows(other, "Lima");
    other.destroy();
    const { length } = await change();
    await withAftermath(() => void setFilter(layer, "NAME = 'Oslo'"));
    assert.deepEqual([names(board), (await change()).length], [["Oslo", "Lima"], length]);
    assert.sameOrderedMembers(methods(), own);
  });

  it("sends the token that the app has given its layer", async () => {
    const { url } = await serve({ token: "abc" });
    const layer = is3x ? layerAt(`${url}?token=abc`) : layerAt(url, { apiKey: "abc" });
    await shows(create({ layer }), "Oslo", "Lima");
  });

  it("asks nobody to sign in again who has declined, and reads the layer after a sign-in", async () => {
    captureConsole("error");
    const [identity] = await load(is3x ? "esri/IdentityManager" : "esri/identity/IdentityManager");
    const { url } = await serve({ token: "abc" });
    let dialogs = 0;
    const { signIn } = identity;
    identity.signIn = (...args) => (dialogs++, signIn.apply(identity, args));
    const cancelButton = () =>
      document.querySelector(is3x ? ".esriIdCancel .dijitButtonContents" : ".esri-identity-modal calcite-button");
    onCleanUp(() => {
      delete identity.signIn;
      identity.destroyCredentials();
    });
    const layer = layerAt(url);
    const board = create({ layer });
    (await until(() => dialogs && cancelButton())).click();
    await says(board, /No access/);
    await withAftermath(() => {
      setFilter(layer, "NAME = 'Lima'");
      dispatchEvent(new Event("online"));
    });
    assert.equal(dialogs, 1, "only the layer's own");
    identity.registerToken({ server: `${location.origin}/live/rest/services`, token: "abc" });
    await shows(board, "Lima");
    await shows(create({ layer: url }), "Oslo", "Lima");
    assert.equal(dialogs, 1);
  });
});
