define(["esri/map", "esri/TimeExtent", "./basemap/layer3", "./basemap/palettes", "./mapKeys3"], function (
  EsriMap,
  TimeExtent,
  createLayer,
  palettes,
  addKeys,
) {
  /** The page's map on ArcGIS 3.x. */
  return async function createMap(nodeId, { center, zoom, minZoom, basemap }) {
    const basemaps = { day: await createLayer(palettes.day), night: await createLayer(palettes.night) };
    for (const name in basemaps) basemaps[name].setVisibility(name === basemap);

    const map = new EsriMap(nodeId, { center, zoom, minZoom, showAttribution: false });
    const loaded = new Promise((resolve) => map.on("load", () => resolve()));
    map.addLayer(basemaps.day);
    map.addLayer(basemaps.night);
    // The map watches only the window, but a notice or a panel changes its size and place too.
    loaded.then(() =>
      new ResizeObserver(() => {
        // A 3.x map keeps its top left corner when it is resized, and this page is about its centre.
        const center = map.extent.getCenter();
        const resized = map.container.clientWidth !== map.width || map.container.clientHeight !== map.height;
        map.resize(true);
        map.reposition();
        if (resized) map.centerAt(center);
      }).observe(map.container),
    );
    loaded.then(() => addKeys(map));
    // A popup that keeps to one side of its point moves as the map does, so a pan can make room for it.
    map.infoWindow.anchor = "top";
    const setMapTime = (date) => map.setTimeExtent(date && new TimeExtent(date, date));
    const panBy = (right, down) => map.centerAt(map.toMap({ x: map.width / 2 - right, y: map.height / 2 - down }));
    return { map, setMapTime, panBy, basemaps, loaded };
  };
});
