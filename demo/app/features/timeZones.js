// The time zones over the map, with a switch.
define(["custom/TimeZones", "../controls", "../memory"], function (TimeZones, controls, memory) {
  return function timeZones(demo) {
    const visible = memory.recall("timeZones") !== false;
    demo.timeZones = new TimeZones({ clock: demo.clock, visible, class: "page-time-zones" }).placeAt("stage");
    demo.timeZones.startup();
    const box = controls.addCheckbox("timeZones", "Time zones", (on) => demo.timeZones.set("visible", on));
    box.checked = visible;
    memory.keep("timeZones", () => box.checked);
    demo.timeZones.watch("visible", (name, before, on) => (box.checked = on));
  };
});
