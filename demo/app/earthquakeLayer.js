// The stronger earthquakes as an ordinary layer, with a web map's popup that knows nothing of time zones.
define(["require"], function (require) {
  const STRONG = "mag >= 4";

  const popupInfo = () => ({
    title: "{place}",
    fieldInfos: [
      { fieldName: "time", label: "Time", visible: true, format: { dateFormat: "shortDateShortTime" } },
      { fieldName: "mag", label: "Magnitude", visible: true, format: { places: 1 } },
      { fieldName: "depth", label: "Depth (km)", visible: true, format: { places: 0 } },
    ],
  });

  const renderer = () => ({
    type: "simple",
    symbol: {
      type: "esriSMS",
      style: "esriSMSCircle",
      size: 8,
      color: [194, 65, 12, 220],
      outline: { type: "esriSLS", style: "esriSLSSolid", color: [255, 255, 255, 255], width: 1 },
    },
  });

  const load = (...ids) => new Promise((resolve) => require(ids, (...modules) => resolve(modules)));

  async function add3(map, url) {
    const [FeatureLayer, PopupTemplate, SimpleRenderer] = await load(
      "esri/layers/FeatureLayer",
      "esri/dijit/PopupTemplate",
      "esri/renderers/SimpleRenderer",
    );
    const layer = new FeatureLayer(url, {
      mode: FeatureLayer.MODE_SNAPSHOT,
      outFields: ["*"],
      definitionExpression: STRONG,
      useMapTime: false,
      infoTemplate: new PopupTemplate(popupInfo()),
    });
    layer.setRenderer(new SimpleRenderer(renderer()));
    return map.addLayer(layer, 0);
  }

  async function add4(view, url) {
    const [FeatureLayer, PopupTemplate, renderers] = await load(
      "esri/layers/FeatureLayer",
      "esri/PopupTemplate",
      "esri/renderers/support/jsonUtils",
    );
    const layer = new FeatureLayer({
      url,
      definitionExpression: STRONG,
      useViewTime: false,
      popupTemplate: PopupTemplate.fromJSON(popupInfo()),
      renderer: renderers.fromJSON(renderer()),
    });
    view.map.add(layer, 0);
    return layer;
  }

  return ({ api, map }, path) => (api.version.startsWith("3") ? add3 : add4)(map, location.origin + path);
});
