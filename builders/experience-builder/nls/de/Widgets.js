define({
  dayNight: "Tag und Nacht",
  map: "Karte",
  noMap: "Wählen Sie in den Einstellungen dieses Widgets eine Karte.",
  theme: "Design der App",
  appZone: "Zeitzone der App",
  shade: "Nachtschatten",
  opacity: "Deckkraft",
  toggle: "Grundkarten-Umschalter",
  item: "Andere Grundkarte (Element-ID oder URL)",
  thumbnail: "Miniaturansicht (URL)",
  side: "Die andere Grundkarte gilt für",
  mode: "Grundkarte beim Start",
  bySun: "Nach der Sonne",
  noItem: "Geben Sie in den Einstellungen die Element-ID der anderen Grundkarte ein.",
  notShared: "Dieses Element ist privat. Geben Sie es frei, sonst sehen andere es nicht."
});
