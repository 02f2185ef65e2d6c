// The night shade and the basemap toggle, which starts out as the system is light or dark.
define(["custom/DayNight"], function (DayNight) {
  return function dayNight(demo) {
    const dark = matchMedia("(prefers-color-scheme: dark)");
    const systemMode = () => (dark.matches ? "night" : "day");
    demo.dayNight = new DayNight({
      clock: demo.clock,
      dayBasemap: demo.basemaps.day,
      nightBasemap: demo.basemaps.night,
      mode: systemMode(),
      fade: true,
      class: "page-day-night",
    }).placeAt("stage");
    demo.dayNight.startup();
    // What is written on the map takes its colours from this.
    const markSide = () => (document.getElementById("stage").dataset.basemap = demo.dayNight.get("resolvedMode"));
    markSide();
    demo.dayNight.watch("resolvedMode", markSide);
    dark.addEventListener("change", () => demo.dayNight.set("mode", systemMode()));
  };
});
