import { captureConsole, show } from "../support/clocks.js";
import { loadedMap, mercator } from "../support/maps.js";
import {
  assert,
  becomes,
  describeOn,
  IDS,
  it,
  JULY,
  layerUrl,
  PHOENIX,
  popupInfo,
  rowsIn,
  serviceUrl,
  showLocal,
  takeEdits,
  textOf,
  until,
} from "./incidents.js";

async function setUp() {
  const [FeatureLayer, PopupTemplate, Graphic, Popup] = await load(
    "esri/layers/FeatureLayer",
    "esri/PopupTemplate",
    "esri/Graphic",
    "esri/widgets/Popup",
  );
  const { map: view, node } = await loadedMap(PHOENIX);
  const popup = (view.popup = new Popup({ view }));
  const content = () => node.querySelector(".esri-feature__main-container");
  return {
    ...{ view, popup, node, content, Graphic, PopupTemplate },
    open: (...features) => popup.open({ features, location: view.center }),
    rows: () => rowsIn(content()),
    text: () => content() && textOf(content()),
    title: () => popup.title?.replace(/\s/g, " "),
    async addLayer(popupTemplate = PopupTemplate.fromJSON(popupInfo()), kind) {
      const layer = new FeatureLayer({ url: layerUrl(kind), popupTemplate });
      view.map.add(layer);
      await layer.load();
      /** As a click finds it: with few fields, and with a shape that is good enough to draw. */
      layer.find = async (name) => {
        const query = { objectIds: [IDS[name]], outFields: ["OBJECTID"], returnGeometry: true, maxAllowableOffset: 1 };
        return (await layer.queryFeatures(query)).features[0];
      };
      return layer;
    },
  };
}

describeOn(4, "localTime.show in 4.x popups", () => {
  it("changes only the dates of a web map's popup, in a layer that comes later, and puts them back", async () => {
    const { view, addLayer, open, rows, title, text, content, PopupTemplate } = await setUp();
    const handle = await showLocal(view);
    const sourceURL = `${serviceUrl()}/export?t={OPENED}`;
    const mediaInfos = [{ type: "image", title: "Photo", caption: "Taken {OPENED}", value: { sourceURL } }];
    const template = PopupTemplate.fromJSON(
      popupInfo({ title: "{NAME}, {opened}", showAttachments: true, mediaInfos }),
    );
    const layer = await addLayer(template);
    const stored = JSON.stringify(template.toJSON());
    open(await layer.find("Phoenix"));
    await becomes(rows, { Cost: "12,345.50", Opened: "7/4/2024, 8:00 PM MST", Closed: "" });
    assert.equal(title(), "Phoenix, 7/4/2024, 8:00 PM MST");
    await until(() => text().includes("Taken 7/4/2024, 8:00 PM MST") && text().includes("report.pdf"));
    const picture = content().querySelector(".esri-feature-media img").src;
    assert.strictEqual(layer.popupTemplate, template);
    assert.equal(JSON.stringify(template.toJSON()), stored);
    handle.remove();
    await until(() => /^7\/\d\/2024, \d+:\d\d [AP]M$/.test(rows().Opened));
    assert.equal((await until(() => content().querySelector(".esri-feature-media img"))).src, picture);
  });

  it("converts a popup that is open, with each date's own offset, from the exact shape and not the coarse one", async () => {
    const { view, addLayer, open, popup, rows } = await setUp();
    const layer = await addLayer();
    open(await layer.find("Chicago"), await layer.find("Desert"));
    await until(() => rows().Opened);
    await showLocal(view);
    await becomes(rows, { Cost: "12,345.50", Opened: "11/3/2024, 1:30 AM CDT", Closed: "11/3/2024, 01:30:00 CST" });
    popup.next();
    await becomes(() => rows().Opened, "1/4/2024, 7:00 PM PST");
  });

  it("converts text, the answer of a function and the line about the last edit, but not a link", async () => {
    const { view, addLayer, open, text, content } = await setUp();
    const link = '<a href="https://example.org/?at={OPENED}">report</a>';
    const layer = await addLayer({ content: `From {OPENED} ${link}` }, "tracked");
    await showLocal(view.map);
    open(await layer.find("Phoenix"));
    await becomes(text, "From 7/4/2024, 8:00 PM MST reportLast edited by ann on 7/4/2024, 8:00 PM MST.");
    assert.equal(content().querySelector("a").search, `?at=${JULY}`);
    layer.popupTemplate = { content: async () => "Since {OPENED}", lastEditInfoEnabled: false };
    open(await layer.find("Kathmandu"));
    await becomes(text, "Since 7/5/2024, 7:45 AM UTC+5:45");
  });

  it("gives Arcade, the app's own content and an edit the stored values, and keeps the app's actions", async () => {
    const { view, addLayer, open, popup, rows, text } = await setUp();
    let given;
    const layer = await addLayer({
      outFields: ["*"],
      actions: [{ type: "button", id: "report", title: "Report" }],
      expressionInfos: [{ name: "ms", title: "Stored", expression: "Text(Number($feature.OPENED))" }],
      content: [
        {
          type: "fields",
          fieldInfos: [
            { fieldName: "OPENED", label: "Opened", format: { dateFormat: "long-date-short-time-24" } },
            { fieldName: "expression/ms" },
            { fieldName: "COST", label: "Cost", format: { places: 0, digitSeparator: true } },
          ],
        },
        { type: "custom", creator: ({ graphic }) => ((given = graphic), "Own content") },
      ],
    });
    await showLocal(view);
    open(await layer.find("Phoenix"));
    await becomes(() => ({ ...rows(), Opened: rows().Opened?.replace(" at", ",") }), {
      Opened: "Thursday, July 4, 2024, 20:00 MST",
      Stored: `${JULY}`,
      Cost: "12,346",
    });
    await until(() => text().includes("Own content"));
    assert.include(popup.viewModel.allActions.toArray(), layer.popupTemplate.actions.getItemAt(0));
    await takeEdits();
    await layer.applyEdits({ updateFeatures: [{ attributes: given.attributes }] });
    const saved = {
      OBJECTID: 1,
      NAME: "Phoenix",
      COST: 12345.5,
      OPENED: JULY,
      CLOSED: null,
      EDITED: JULY,
      EDITOR: "ann",
    };
    assert.deepEqual((await takeEdits())[0].attributes, saved);
  });

  it("converts the popups of a map service's sublayer", async () => {
    const { view, open, rows, Graphic, PopupTemplate } = await setUp();
    const [MapImageLayer] = await load("esri/layers/MapImageLayer");
    const service = new MapImageLayer({
      url: serviceUrl(),
      sublayers: [{ id: 0, popupTemplate: PopupTemplate.fromJSON(popupInfo()) }],
    });
    view.map.add(service);
    await service.load();
    await showLocal(service);
    open(new Graphic({ attributes: { OBJECTID: IDS.Phoenix }, sourceLayer: service.findSublayerById(0) }));
    await becomes(() => rows().Opened, "7/4/2024, 8:00 PM MST");
  });

  it("never shifts a day or a date in an unknown zone, marks a guess, and names UTC for a feature without a place", async () => {
    const { view, addLayer, open, text, Graphic } = await setUp();
    await showLocal(view);
    const fieldInfos = [
      { fieldName: "day", format: { dateFormat: "short-date" } },
      { fieldName: "t", format: { dateFormat: "short-date-short-time" } },
    ];
    const graphic = new Graphic({
      attributes: { day: Date.UTC(2024, 6, 5), t: JULY },
      popupTemplate: { content: "{day} | {t}", fieldInfos },
    });
    open(graphic);
    await becomes(text, "7/5/2024 | 7/5/2024, 3:00 AM UTC");
    const geometry = { type: "point", ...mercator(139.69, 35.69) };
    const placed = Object.assign(graphic.clone(), { geometry });
    view.graphics.add(placed);
    open(placed);
    await becomes(text, "7/5/2024 | 7/5/2024, 12:00 PM JST");
    open(await (await addLayer({ content: "{OPENED}", lastEditInfoEnabled: false }, "unknown")).find("Phoenix"));
    await becomes(text, "7/5/2024, 3:00 AM (Zone unknown: time as stored)");
    const layer = await addLayer({ content: "{OPENED}" }, "shapeless");
    open(
      Object.assign(await layer.find("Phoenix"), {
        geometry,
        attributes: (await layer.queryFeatures({ objectIds: [1], outFields: ["*"] })).features[0].attributes,
      }),
    );
    await becomes(text, "7/5/2024, 12:00 PM JST (Approximate zone)");
  });

  it("follows a clock, takes options, and converts once however often it is called", async () => {
    const { view, addLayer, open, rows, Graphic } = await setUp();
    const [ClockWidget] = await load("custom/ClockWidget");
    const { getEffectivePopupTemplate } = Graphic.prototype;
    const clock = show(new ClockWidget({ timeZone: "Europe/London" }));
    const first = await showLocal(view, { clock });
    open(await (await addLayer()).find("Phoenix"));
    await becomes(() => rows().Opened, "7/5/2024, 4:00 AM BST");
    clock.set("timeZone", "America/Denver");
    await becomes(() => rows().Opened, "7/4/2024, 9:00 PM MDT");
    const second = await showLocal(view, { timeZone: "UTC", timeFormat: "HHmm" });
    await becomes(() => rows().Opened, "7/5/2024 0300 UTC");
    [first, second].forEach((handle) => handle.remove());
    assert.strictEqual(Graphic.prototype.getEffectivePopupTemplate, getEffectivePopupTemplate);
  });

  it("is in the ES module too, and refuses what has no popups", async () => {
    const { view, addLayer, open, rows } = await setUp();
    const [TimeSlider, WebTileLayer] = await load("esri/widgets/TimeSlider", "esri/layers/WebTileLayer");
    const warnings = captureConsole("warn");
    const localTime = await import(`${location.origin}/dist/element/local-time.js`);
    assert.throws(() => localTime.show(new TimeSlider()), /“esri.widgets.TimeSlider” does not work as target/);
    assert.throws(() => localTime.show(new WebTileLayer()), /“esri.layers.WebTileLayer” does not work as target/);
    const handle = localTime.show(view);
    open(await (await addLayer()).find("Phoenix"));
    await becomes(() => rows().Opened, "7/4/2024, 8:00 PM MST");
    handle.remove();
    assert.isEmpty(warnings.filter((text) => text.includes("localTime")));
  });
});
