define(["esri/Map", "esri/views/MapView", "./basemap/layer4", "./basemap/palettes"], function (
  EsriMap,
  MapView,
  createLayer,
  palettes,
) {
  /** The page's map on ArcGIS 4.x. Its `map` is the MapView, as the clock takes it. */
  return async function createMap(nodeId, { center, zoom, minZoom, basemap }) {
    const basemaps = { day: await createLayer(palettes.day), night: await createLayer(palettes.night) };
    for (const name in basemaps) basemaps[name].visible = name === basemap;

    const map = new MapView({
      container: nodeId,
      map: new EsriMap({ basemap: { baseLayers: [basemaps.day, basemaps.night] } }),
      center,
      zoom,
      constraints: { lods: basemaps.day.tileInfo.lods, minZoom, rotationEnabled: false },
      // A popup that keeps to one side of its point moves as the map does, so a pan can make room for it.
      popup: {
        alignment: "top-center",
        dockOptions: { breakpoint: false, buttonEnabled: false },
        visibleElements: { collapseButton: false },
      },
    });
    const setMapTime = (date) => (map.timeExtent = date && { start: date, end: date });
    // The user's own move ends the pan, which is no error.
    const panBy = (right, down) =>
      map.goTo(map.toMap({ x: map.width / 2 - right, y: map.height / 2 - down })).catch(() => {});
    return { map, setMapTime, panBy, basemaps, loaded: map.when() };
  };
});
