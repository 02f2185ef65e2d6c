define(["custom/ClockSettings"], function (ClockSettings) {
  return function settings(demo, node) {
    const { size, editable, mapTime, timeServer, lang } = demo.clock.params;
    const pageSettings = { size, editable, mapTime, timeServer, lang };
    demo.settings = new ClockSettings({ target: demo.clock, lang: demo.lang, pageSettings });
    demo.settings.placeAt(node).startup();
  };
});
