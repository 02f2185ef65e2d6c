import { captureConsole, settle, show, stage } from "../support/clocks.js";
import { loadedMap, mercator } from "../support/maps.js";
import {
  assert,
  becomes,
  describeOn,
  IDS,
  it,
  JULY,
  layerUrl,
  onCleanUp,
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
  const [FeatureLayer, PopupTemplate, InfoTemplate, Graphic, Query] = await load(
    "esri/layers/FeatureLayer",
    "esri/dijit/PopupTemplate",
    "esri/InfoTemplate",
    "esri/graphic",
    "esri/tasks/query",
  );
  const { map, destroy } = await loadedMap(PHOENIX);
  const popup = map.infoWindow;
  const pane = () => popup.domNode.querySelector(".contentPane");
  const open = (...features) => {
    popup.setFeatures(features);
    popup.show(map.extent.getCenter());
  };
  return {
    ...{ map, popup, pane, open, destroy, Graphic, InfoTemplate, PopupTemplate },
    rows: () => rowsIn(pane()),
    text: () => textOf(pane()),
    title: () => textOf(popup.domNode.querySelector(".titlePane .title")),
    async addLayer(infoTemplate = new PopupTemplate(popupInfo()), kind, options) {
      const layer = new FeatureLayer(layerUrl(kind), {
        mode: FeatureLayer.MODE_SELECTION,
        outFields: ["*"],
        infoTemplate,
        ...options,
      });
      map.addLayer(layer);
      await until(() => layer.loaded);
      layer.find = async (name) => {
        const query = Object.assign(new Query(), { objectIds: [IDS[name]] });
        return (await layer.selectFeatures(query, FeatureLayer.SELECTION_ADD))[0];
      };
      return layer;
    },
    graphic: (attributes, content, geometry = PHOENIX) =>
      new Graphic({ geometry, attributes }).setInfoTemplate(
        typeof content === "string" ? new InfoTemplate("Title", content) : content,
      ),
  };
}

describeOn(3, "localTime.show in 3.x popups", () => {
  it("warns once of a pattern that marks the time as UTC", async () => {
    const warnings = captureConsole("warn");
    const { map, addLayer, open, text } = await setUp();
    await showLocal(map, { timeFormat: "HHmm'Z'", timeZone: "America/Chicago" });
    const layer = await addLayer();
    open(await layer.find(Object.keys(IDS)[0]));
    await until(() => /\d{4}Z C[SD]T/.test(text()));
    assert.lengthOf(
      warnings.filter((line) => line.includes("marks the time as UTC")),
      1,
    );
  });

  it("changes only the dates of a PopupTemplate, in a layer that comes later, and puts them back", async () => {
    const { map, addLayer, open, rows, pane, PopupTemplate } = await setUp();
    const handle = await showLocal(map);
    const info = popupInfo({
      title: "{NAME}, {opened}",
      showAttachments: true,
      mediaInfos: [
        {
          type: "image",
          title: "Photo",
          caption: "Taken {OPENED}",
          value: { sourceURL: "/incidents/points/MapServer/export?t={OPENED}" },
        },
      ],
    });
    const layer = await addLayer(new PopupTemplate(info));
    const stored = JSON.stringify(layer.infoTemplate.toJson()).toLowerCase();
    const feature = await layer.find("Phoenix");
    open(feature);
    await becomes(rows, { Cost: "12,345.50", Opened: "7/4/2024, 8:00 PM MST", Closed: "" });
    assert.equal(textOf(pane().querySelector(".header")), "Phoenix, 7/4/2024, 8:00 PM MST");
    assert.equal(textOf(pane().querySelector(".caption")), "Taken 7/4/2024, 8:00 PM MST");
    assert.include(pane().querySelector("img").src, `?t=${JULY}`);
    await until(() => textOf(pane()).includes("report.pdf"));
    assert.equal(feature.attributes.OPENED, JULY);
    assert.equal(JSON.stringify(layer.infoTemplate.toJson()).toLowerCase(), stored);
    handle.remove();
    await becomes(() => rows().Opened, "7/4/2024, 11:00 PM");
  });

  it("gives each date its own offset, and an offset where a zone has no short name", async () => {
    const { map, addLayer, open, popup, rows } = await setUp();
    const layer = await addLayer();
    await showLocal(map);
    open(await layer.find("Chicago"), await layer.find("Kathmandu"));
    await becomes(rows, { Cost: "12,345.50", Opened: "11/3/2024, 1:30 AM CDT", Closed: "11/3/2024, 1:30:00 CST" });
    popup.selectNext();
    await becomes(() => rows().Opened, "7/5/2024, 7:45 AM UTC+5:45");
  });

  it("writes an hour that the viewer's own clocks skip", async () => {
    const { map, graphic, open, text } = await setUp();
    await showLocal(map);
    open(
      graphic(
        { t: Date.parse("2024-03-10T09:30:00Z") },
        "${t:DateFormat(selector: 'date', datePattern: 'D, yyyy-MM-dd HH:mm Z')}",
      ),
    );
    await becomes(text, "70, 2024-03-10 02:30 -0700 MST");
  });

  it("converts an InfoTemplate's DateFormat, DateString and bare dates, in its title too, but not in a link", async () => {
    const { map, addLayer, open, pane, text, title, InfoTemplate } = await setUp();
    const content = [
      "${OPENED:DateFormat(selector: 'date', datePattern: 'd MMMM yyyy')}",
      "${OPENED:DateFormat(selector: 'time', timePattern: 'h:mm a z')}",
      "${OPENED}",
      "${OPENED:DateString(local: true, hideTime: true)}",
      "${CLOSED:DateFormat}${COST:NumberFormat(places: 0)}",
      "<a href='/report?at=${OPENED:DateFormat(selector: \"year\")}'>${NAME}</a>",
    ];
    const layer = await addLayer(
      new InfoTemplate("${NAME} ${OPENED:DateFormat(selector: 'time')}", content.join(" | ")),
    );
    await showLocal(map);
    open(await layer.find("Phoenix"));
    await becomes(
      text,
      "4 July 2024 MST | 8:00 PM MST | Thu, 04 Jul 2024 20:00:00 MST | Thu Jul 04 2024 MST | 12,346 | Phoenix",
    );
    assert.equal(title(), "Phoenix 8:00 PM MST");
    assert.equal(pane().querySelector("a").search, "?at=2024");
    layer.setInfoTemplate(new InfoTemplate());
    open(await layer.find("Chicago"));
    await until(() => text().includes("OPENED = Sun, 03 Nov 2024 01:30:00 CDTCLOSED = Sun, 03 Nov 2024 01:30:00 CST"));
  });

  it("converts a description, also a date that the popup has no format for, and the line about the last edit", async () => {
    const { map, addLayer, open, pane, PopupTemplate } = await setUp();
    const description = 'From {OPENED} <a href="https://example.org/report?at={OPENED}">report</a>';
    const layer = await addLayer(new PopupTemplate({ description }), "tracked");
    await showLocal(map);
    open(await layer.find("Phoenix"));
    const part = (selector) => () => pane().querySelector(selector) && textOf(pane().querySelector(selector));
    await becomes(part(".mainSection"), "From 7/4/2024, 8:00 PM MST report");
    assert.equal(pane().querySelector("a").search, `?at=${JULY}`);
    assert.equal(part(".editSummary")(), "Edited by ann on 7/4/24 at 8:00 PM MST");
  });

  it("converts the popups of a map service, from the exact shape and not the coarse one", async () => {
    const { map, popup, rows, PopupTemplate } = await setUp();
    const [Service, ScreenPoint, Point] = await load(
      "esri/layers/ArcGISDynamicMapServiceLayer",
      "esri/geometry/ScreenPoint",
      "esri/geometry/Point",
    );
    const service = new Service(serviceUrl(), {
      infoTemplates: {
        0: {
          infoTemplate: new PopupTemplate(
            popupInfo({ fieldInfos: [{ fieldName: "OBJECTID" }, ...popupInfo().fieldInfos] }),
          ),
        },
      },
    });
    map.addLayer(service);
    await until(() => service.loaded);
    await showLocal(service);
    // The coarse shape lies in Arizona. Not every version asks for one.
    const mapPoint = new Point(mercator(-114.95, 33.6));
    const near = [mapPoint, new Point(mercator(-113.95, 33.6))];
    await until(async () => {
      near.reverse();
      map.onClick({ mapPoint: near[0], screenPoint: new ScreenPoint(map.toScreen(near[0])) });
      await until(() => !popup.deferreds);
      await settle();
      return popup.count;
    });
    await becomes(() => rows().Opened, "1/4/2024, 7:00 PM PST");
  });

  it("marks the zone as a guess when only a coarse shape is to be had", async () => {
    const { map, addLayer, open, rows } = await setUp();
    const layer = await addLayer(undefined, "shapeless", { maxAllowableOffset: 5000 });
    layer.getMaxAllowableOffset = () => 5000;
    captureConsole("error");
    await showLocal(map);
    const [Graphic] = await load("esri/graphic");
    open(layer.add(new Graphic({ geometry: PHOENIX, attributes: { OBJECTID: 1, OPENED: JULY } })));
    await becomes(() => rows().Opened, "7/4/2024, 8:00 PM MST (Approximate zone)");
  });

  it("takes an area's zone from a point inside it, and names UTC for a feature without a place", async () => {
    const { map, addLayer, graphic, open, rows, text } = await setUp();
    const layer = await addLayer(undefined, "areas");
    await showLocal(map);
    open(await layer.find("Horseshoe"));
    await becomes(() => rows().Opened, "7/4/2024, 8:00 PM MST");
    open(graphic({ t: JULY }, "${t:DateFormat(selector: 'time')}", null));
    await becomes(text, "3:00 AM UTC");
  });

  it("never shifts a day without a time, nor a date in an unknown zone", async () => {
    const { map, addLayer, graphic, open, rows, text, PopupTemplate } = await setUp();
    await showLocal(map);
    const fieldInfos = [
      { fieldName: "day", visible: true, format: { dateFormat: "shortDate" } },
      { fieldName: "text", visible: true, format: { dateFormat: "shortDate" } },
    ];
    open(graphic({ day: Date.UTC(2024, 6, 5), text: "2024-07-05" }, new PopupTemplate({ fieldInfos })));
    await becomes(rows, { day: "7/5/2024", text: "2024-07-05" });
    const layer = await addLayer(new PopupTemplate({ description: "{OPENED}" }), "unknown");
    open(await layer.find("Phoenix"));
    await until(() => text().includes("7/5/2024, 3:00 AM (Zone unknown: time as stored)"));
    assert.include(text(), "Edited by ann on 7/4/24 at 8:00 PM MST", "editor tracking is in UTC in every layer");
  });

  it("takes a zone, formats and fields as options, and converts once however often it is called", async () => {
    const { map, addLayer, open, rows, Graphic } = await setUp();
    const { getContent } = Graphic.prototype;
    const layer = await addLayer();
    open(await layer.find("Chicago"));
    const first = await showLocal(map);
    const second = await showLocal(map, {
      timeZone: "Tokyo",
      hourCycle: "h23",
      dateFormat: "yyyy-MM-dd",
      zoneName: "long",
      fields: "opened",
    });
    await becomes(rows, {
      Cost: "12,345.50",
      Opened: "2024-11-03 15:30 Japan Standard Time",
      Closed: "11/3/2024, 2:30:00",
    });
    second.remove();
    await becomes(() => rows().Opened, "11/3/2024, 1:30 AM CDT");
    first.remove();
    assert.strictEqual(Graphic.prototype.getContent, getContent);
  });

  it("keeps to the layer that it is given, which wins over its map, and leaves another map alone", async () => {
    const [one, other] = [await setUp(), await setUp()];
    const template = new one.PopupTemplate(popupInfo());
    const layers = [await one.addLayer(template), await one.addLayer(template), await other.addLayer(template)];
    await showLocal(layers[0], { timeZone: "UTC" });
    await showLocal(one.map);
    for (const [index, time] of ["7/5/2024, 3:00 AM UTC", "7/4/2024, 8:00 PM MST", "7/4/2024, 11:00 PM"].entries()) {
      const { open, rows } = index < 2 ? one : other;
      open(await layers[index].find("Phoenix"));
      await becomes(() => rows().Opened, time);
    }
  });

  it("follows the zone of a clock that is made later, and keeps its own format", async () => {
    const { map, addLayer, open, rows } = await setUp();
    const [ClockWidget] = await load("custom/ClockWidget");
    await showLocal(map, { clock: "laterClock" });
    open(await (await addLayer()).find("Phoenix"));
    const clock = show(new ClockWidget({ id: "laterClock", timeZone: "Europe/London" }));
    await becomes(() => rows().Opened, "7/5/2024, 4:00 AM BST");
    clock.set({ timeZone: "America/Denver", hourCycle: "h23" });
    await becomes(() => rows().Opened, "7/4/2024, 9:00 PM MDT");
  });

  it("fills a side panel that asks the graphic for its content, and survives a popup that moves on at once", async () => {
    const { map, addLayer, open, popup, rows } = await setUp();
    const [ContentPane] = await load("dijit/layout/ContentPane");
    const errors = captureConsole("error");
    const layer = await addLayer();
    const features = [await layer.find("Desert"), await layer.find("Chicago"), await layer.find("Phoenix")];
    await showLocal(map);
    const panel = show(new ContentPane(), stage());
    panel.set("content", features[2].getContent());
    open(...features.slice(0, 2));
    popup.selectNext();
    await becomes(
      () => [rows().Opened, rowsIn(panel.domNode).Opened],
      ["11/3/2024, 1:30 AM CDT", "7/4/2024, 8:00 PM MST"],
    );
    popup.selectPrevious();
    await becomes(() => rows().Opened, "1/4/2024, 7:00 PM PST");
    assert.isEmpty(errors);
  });

  it("lets an editor save what it would have saved anyway, and does not take it out of the popup", async () => {
    const { map, addLayer, open, popup, pane, rows } = await setUp();
    const [AttributeInspector] = await load("esri/dijit/AttributeInspector");
    const layer = await addLayer();
    const fieldInfos = [
      { fieldName: "NAME", isEditable: true },
      { fieldName: "OPENED", isEditable: true, format: { time: true } },
    ];
    const inspector = new AttributeInspector(
      { layerInfos: [{ featureLayer: layer, showAttachments: false, fieldInfos }] },
      document.createElement("div"),
    );
    onCleanUp(() => inspector.destroy());
    inspector.startup();
    const feature = await layer.find("Phoenix");
    const typed = () => [...inspector.domNode.querySelectorAll("input")].map(({ value }) => value).join();
    const untouched = await until(() => /11:00/.test(typed()) && typed());
    const save = async () => (await layer.applyEdits(null, [feature], null), takeEdits());
    await takeEdits();
    const without = await save();
    const handle = await showLocal(map);
    open(feature);
    await becomes(() => rows().Opened, "7/4/2024, 8:00 PM MST");
    popup.setContent(inspector.domNode);
    assert.deepEqual(await save(), without);
    assert.equal(without[0].attributes.OPENED, JULY);
    inspector.refresh();
    assert.equal(typed(), untouched);
    handle.remove();
    assert.isTrue(pane().contains(inspector.domNode));
  });

  if (host.version !== "3.14")
    it("gives Arcade the stored values", async () => {
      const { map, addLayer, open, rows, PopupTemplate } = await setUp();
      const info = popupInfo({
        expressionInfos: [{ name: "ms", title: "Stored", expression: "Text(Number($feature.OPENED))" }],
      });
      info.fieldInfos.push({ fieldName: "expression/ms", visible: true });
      const layer = await addLayer(new PopupTemplate(info));
      await showLocal(map);
      open(await layer.find("Phoenix"));
      await becomes(() => [rows().Opened, rows().Stored], ["7/4/2024, 8:00 PM MST", `${JULY}`]);
    });

  it("ends with its map", async () => {
    const { map, destroy, Graphic } = await setUp();
    const { getTitle } = Graphic.prototype;
    await showLocal(map);
    destroy();
    assert.strictEqual(Graphic.prototype.getTitle, getTitle);
  });

  it("refuses a target or an option that it cannot use, and warns of an unknown option or field", async () => {
    const { map, addLayer, Graphic } = await setUp();
    const [{ show: showDates }, Tiled] = await load("custom/localTime", "esri/layers/MapImageLayer");
    const { getTitle } = Graphic.prototype;
    assert.throws(
      () => showDates(new Tiled()),
      /“esri.layers.MapImageLayer” does not work as target. Try: Map · MapView/,
    );
    assert.throws(() => showDates("map"), /“map” does not work as target/);
    assert.throws(() => showDates(), /“undefined” does not work as target/);
    assert.throws(() => showDates(map, { timeZone: "Mars/Olympus" }), /“Mars\/Olympus” does not work as timeZone/);
    assert.strictEqual(Graphic.prototype.getTitle, getTitle);
    const warnings = captureConsole("warn");
    await showLocal(await addLayer(), { timezone: "UTC", fields: ["OPEND"] });
    assert.match(
      warnings.join("\n"),
      /“timezone” does not work as options. Try: timeZone\n.*“OPEND” does not work as fields. Try: OBJECTID · NAME/,
    );
  });
});
