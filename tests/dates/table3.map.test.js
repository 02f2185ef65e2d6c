import { before, stage } from "../support/clocks.js";
import { loadedMap } from "../support/maps.js";
import {
  assert,
  becomes,
  describeOn,
  it,
  JULY,
  layerUrl,
  onCleanUp,
  PHOENIX,
  popupInfo,
  showLocal,
  takeEdits,
  textOf,
  until,
} from "./incidents.js";

const isEarly = host.version === "3.14";
const FORMAT = { timeEnabled: true, datePattern: "yyyy-MM-dd", timePattern: "HH:mm" };

async function setUp({ kind, infoTemplate, ...options } = {}) {
  const [FeatureTable, FeatureLayer] = await load("esri/dijit/FeatureTable", "esri/layers/FeatureLayer");
  const featureLayer = new FeatureLayer(layerUrl(kind), { outFields: ["*"], infoTemplate });
  const node = stage("width: 1400px; height: 320px").appendChild(document.createElement("div"));
  node.id = `table${Math.round(performance.now())}`;
  const table = new FeatureTable({ featureLayer, readOnly: true, ...options }, node.id);
  onCleanUp(() => table._destroyed || table.destroy());
  const cells = (field) => [...table.domNode.querySelectorAll(`.dgrid-row .field-${field}`)];
  return { table, cells, column: (field) => cells(field).map(textOf) };
}

describeOn(3, "localTime.show in a FeatureTable", () => {
  before(async (suite) => {
    const root = await (await fetch("/dgrid-root")).json();
    if (!root) suite.skip("no built copy of ArcGIS 3.x to lend its dgrid: set ARCGIS_API");
    if (!root.endsWith(host.name))
      window.require({
        packages: ["dgrid", "xstyle", "put-selector"].map((name) => ({ name, location: `${root}/${name}` })),
      });
  });

  it("shows each row in its own zone and the table's format, leaves an empty date empty, and puts all back", async () => {
    const { table, column } = await setUp({ dateOptions: FORMAT });
    table.startup();
    const own = await until(() => column("OPENED").length === 4 && column("OPENED"));
    const handle = await showLocal(table);
    const expected = isEarly
      ? [
          "Thu Jul 04 2024 20:00:00 MST",
          "Sun Nov 03 2024 01:30:00 CDT",
          "Fri Jul 05 2024 07:45:00 UTC+5:45",
          "Thu Jan 04 2024 19:00:00 PST",
        ]
      : ["2024-07-04, 20:00 MST", "2024-11-03, 01:30 CDT", "2024-07-05, 07:45 UTC+5:45", "2024-01-04, 19:00 PST"];
    await becomes(() => column("OPENED"), expected);
    assert.deepEqual(column("CLOSED"), [
      "",
      isEarly ? "Sun Nov 03 2024 01:30:00 CST" : "2024-11-03, 01:30 CST",
      "",
      "",
    ]);
    handle.remove();
    assert.deepEqual(column("OPENED"), own);
  });

  it("can be given the table before it starts, twice, and ends with it", async () => {
    const { table, column } = await setUp({ dateOptions: FORMAT });
    await showLocal(table);
    const second = await showLocal(table, { timeZone: "UTC" });
    table.startup();
    await until(() => /Jul 05 2024 03:00:00 UTC$|^2024-07-05, 03:00 UTC$/.test(column("OPENED")[0]));
    second.remove();
    await until(() => /20:00(:00)? MST$/.test(column("OPENED")[0]));
    table.destroy();
  });

  if (isEarly) return;

  it("shows the text of the layer's popup, and sorts by the instant", async () => {
    const [PopupTemplate] = await load("esri/dijit/PopupTemplate");
    const { map } = await loadedMap(PHOENIX);
    const { table, column } = await setUp({ map, infoTemplate: new PopupTemplate(popupInfo()) });
    await showLocal(table);
    table.startup();
    await until(() => column("OPENED")[0]?.includes("MST"));
    table.sort("OPENED", false);
    await becomes(
      () => column("OPENED"),
      ["1/4/2024, 7:00 PM PST", "7/5/2024, 7:45 AM UTC+5:45", "7/4/2024, 8:00 PM MST", "11/3/2024, 1:30 AM CDT"],
    );
  });

  it("takes a column's own format, and names UTC where the shapes are not to be had", async () => {
    const fieldInfos = [
      { name: "OPENED", dateOptions: { datePattern: "d MMM", timeEnabled: true, timePattern: "H'h'" } },
    ];
    const { table, column } = await setUp({ kind: "shapeless", fieldInfos });
    await showLocal(table);
    table.startup();
    await becomes(() => column("OPENED")[0], "5 Jul, 3h UTC");
  });

  it("names the zone of an editor, which saves what it would have saved anyway", async () => {
    const [registry, focus] = await load("dijit/registry", "dijit/focus");
    async function edit(isShown) {
      const { table, cells, column } = await setUp({ editable: true, editOn: "dblclick", dateOptions: FORMAT });
      if (isShown) await showLocal(table);
      table.startup();
      await until(() => /\d/.test(column("OPENED")[0] ?? ""));
      const [cell] = cells("OPENED");
      cell.dispatchEvent(new MouseEvent("dblclick", { bubbles: true }));
      const [day, time] = registry.findWidgets(cell);
      if (isShown) await until(() => textOf(cell).endsWith("EDT"));
      assert.equal(time.get("displayedValue"), "23:00");
      await new Promise((resolve) => (time.on("change", resolve), time.set("displayedValue", "23:30")));
      focus.set("activeStack", [day.id]);
      focus.set("activeStack", []);
      const saved = await until(async () => (await takeEdits())[0]);
      return { saved, shown: column("OPENED")[0] };
    }
    await takeEdits();
    const [without, shown] = [await edit(false), await edit(true)];
    assert.deepEqual(shown.saved, without.saved);
    assert.equal(shown.saved.attributes.OPENED, JULY + 30 * 60_000);
    assert.equal(shown.shown, "2024-07-04, 20:30 MST");
  });
});
