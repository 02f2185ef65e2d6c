// An app's own popup and AreaQuery beside it never tell different times without saying so.
import { areaQuery, cellsOf } from "../area/areaQueries.js";
import {
  assert,
  beforeEach,
  cleanUpAfterEach,
  describe,
  deviceIn,
  it,
  onCleanUp,
  stage,
  until,
} from "../support/clocks.js";
import { is3x, loadedMap } from "../support/maps.js";
import { becomes, IDS, layerUrl, PHOENIX, popupInfo, rowsIn, serviceUrl, showLocal } from "./incidents.js";

const ARIZONA = { xmin: -113, ymin: 33, xmax: -111, ymax: 34 };

/** A real web map, on blank tiles. */
async function webMap3() {
  const [arcgisUtils] = await load("esri/arcgis/utils");
  const node = stage("width: 800px; height: 500px");
  const templateUrl = `${serviceUrl()}/{level}/{row}/{col}/export`;
  const itemData = {
    version: "2.3",
    baseMap: {
      baseMapLayers: [
        { id: "base", type: "WebTiledLayer", layerType: "WebTiledLayer", templateUrl, visibility: true, opacity: 1 },
      ],
    },
    operationalLayers: [
      { id: "incidents", url: layerUrl(), mode: 0, visibility: true, opacity: 1, popupInfo: popupInfo() },
    ],
  };
  const { map } = await arcgisUtils.createMap(
    {
      item: {
        extent: [
          [-116, 31],
          [-108, 36],
        ],
      },
      itemData,
    },
    node,
  );
  onCleanUp(() => map.destroy());
  const feature = await until(() =>
    map.getLayer("incidents").graphics.find(({ attributes }) => attributes.NAME === "Phoenix"),
  );
  const open = () => {
    map.infoWindow.setFeatures([feature]);
    map.infoWindow.show(feature.geometry);
  };
  return { map, node, open };
}

async function webMap4() {
  const [FeatureLayer, PopupTemplate, Popup] = await load(
    "esri/layers/FeatureLayer",
    "esri/PopupTemplate",
    "esri/widgets/Popup",
  );
  const { map, node } = await loadedMap(PHOENIX);
  const layer = new FeatureLayer({ url: layerUrl(), popupTemplate: PopupTemplate.fromJSON(popupInfo()) });
  map.map.add(layer);
  map.popup = new Popup({ view: map });
  const { features } = await layer.queryFeatures({ objectIds: [IDS.Phoenix], outFields: ["*"], returnGeometry: true });
  return { map, node, open: () => map.popup.open({ features, location: map.center }) };
}

describe("AreaQuery beside a web map's popup", () => {
  cleanUpAfterEach();
  beforeEach(() => deviceIn("America/New_York"));

  it("has that popup tell the time of its rows while it lists them, unless the app has chosen a zone", async () => {
    const { map, node, open } = await (is3x ? webMap3() : webMap4());
    const opened = () => rowsIn(node).Opened;
    // The same data, as the map service offers it.
    const widget = await areaQuery({ map, url: `${serviceUrl()}/0` });
    await widget.query(ARIZONA);
    assert.match(cellsOf(widget)[0][1], /^Jul 4, 2024, 8:00:00 PM/);
    open();
    await becomes(opened, "7/4/2024, 8:00 PM MST");
    widget.set("timeZone", "Asia/Tokyo");
    await becomes(opened, "7/5/2024, 12:00 PM JST");
    const own = await showLocal(map, { timeZone: "UTC" });
    widget.set("timeZone", "");
    await becomes(opened, "7/5/2024, 3:00 AM UTC");
    own.remove();
    await becomes(opened, "7/4/2024, 8:00 PM MST");
    widget.clear();
    await until(() => /^7\/\d\/2024, \d+:00 [AP]M$/.test(opened()), "the popup is the app's again");
  });
});
