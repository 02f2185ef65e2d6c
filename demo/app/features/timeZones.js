// The time zones over the map, with a switch.
define(["custom/TimeZones", "../controls"], function (TimeZones, controls) {
  return function timeZones(demo) {
    demo.timeZones = new TimeZones({ clock: demo.clock, class: "page-time-zones" }).placeAt("stage");
    demo.timeZones.startup();
    const box = controls.addCheckbox("timeZones", "Time zones", (on) => demo.timeZones.set("visible", on));
    box.checked = true;
    demo.timeZones.watch("visible", (name, before, on) => (box.checked = on));
  };
});
