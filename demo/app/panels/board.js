// A board of world clocks at the instant of the map's clock.
define(["custom/ClockBoard", "../controls", "../memory"], function (ClockBoard, controls, memory) {
  return function board(demo, node) {
    const places = memory.recall("places");
    // In a low panel, a smaller dial leaves room for the time below it.
    const clockProps = node.parentNode.clientHeight < 320 ? { size: 64 } : null;
    demo.board = new ClockBoard({ clock: demo.clock, clockProps, ...(Array.isArray(places) && { places }) });
    if (!demo.board.get("places").length) demo.board.load("demo/app/places.csv");

    const status = controls.element("p", { id: "placesStatus", role: "status" });
    demo.loadPlaces = async (file) => {
      if (!file || !(await demo.board.load(file))) return false;
      const isKept = memory.store("places", demo.board.get("places"));
      status.textContent = isKept ? "" : "The browser cannot keep this list, so a reload will lose it.";
      return true;
    };
    const chooser = controls.element("input", {
      id: "placesFile",
      type: "file",
      accept: ".csv,.tsv,.txt,.json,.geojson,.xlsx,.kml,.kmz,.gpx",
    });
    chooser.onchange = () => {
      demo.loadPlaces(chooser.files[0]);
      // So that the same file can be chosen again once it is corrected.
      chooser.value = "";
    };

    demo.board.placeAt(node).startup();
    node.append(
      controls.element(
        "label",
        { className: "page-file" },
        "Choose or drop your own places (CSV, Excel, JSON, GeoJSON, KML or GPX)",
        chooser,
      ),
      status,
    );
  };
});
