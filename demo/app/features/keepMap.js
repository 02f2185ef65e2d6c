// Keeps the map's view, and a basemap that the user has chosen against the system's scheme, over a reload.
define(["../basemap/frame", "../basemap/mercator", "../memory"], function ({ frameOf }, { toPosition }, memory) {
  return function keepMap({ map, dayNight }) {
    memory.keep("view", () => {
      const frame = frameOf(map, map.extent);
      const [longitude, latitude] = toPosition(frame);
      return { longitude, latitude, zoom: frame.level };
    });

    const mode = memory.recall("basemap");
    if (mode === "day" || mode === "night") dayNight.set("mode", mode);
    memory.keep("basemap", () => {
      const systemMode = matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day";
      return dayNight.get("mode") === systemMode ? undefined : dayNight.get("mode");
    });
  };
});
