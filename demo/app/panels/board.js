// A board of world clocks at the instant of the map's clock.
define(["custom/ClockBoard", "../controls"], function (ClockBoard, controls) {
  return function board(demo, node) {
    demo.board = new ClockBoard({ url: "demo/app/places.csv", clock: demo.clock });

    demo.loadPlaces = (file) => file && demo.board.load(file);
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
    );
  };
});
