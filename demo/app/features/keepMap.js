// Keeps the map's view, and a basemap that the user has chosen against the system's scheme, over a reload.
define(["../memory", "../mercator"], function (memory, mercator) {
  return function keepMap({ map, dayNight }) {
    memory.keep("view", () => {
      const { xmin, xmax, ymin, ymax } = map.extent;
      const [longitude, latitude] = mercator.toPosition({ x: (xmin + xmax) / 2, y: (ymin + ymax) / 2 });
      return { longitude, latitude, zoom: map.getZoom?.() ?? map.zoom };
    });

    const mode = memory.recall("basemap");
    if (mode === "day" || mode === "night") dayNight.set("mode", mode);
    memory.keep("basemap", () => {
      const systemMode = matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day";
      return dayNight.get("mode") === systemMode ? undefined : dayNight.get("mode");
    });
  };
});
