// A board of world clocks at the instant of the map's clock.
define(["custom/ClockBoard", "../controls", "../memory"], function (ClockBoard, controls, memory) {
  const ORDERS = { list: "As listed", name: "By name", offset: "West to east" };

  /** The controls for `sort` and `showOnMap`. A reload keeps their choices. */
  function optionsOf(board) {
    const node = controls.element("div", { className: "page-options" });
    const { addSelect, addCheckbox } = controls.within(node);
    const select = addSelect("boardSort", "Order", ORDERS, "list", (sort) => board.set("sort", sort));
    const box = addCheckbox("boardOnMap", "Show on the map", (on) => board.set("showOnMap", on));
    board.watch("sort", (name, before, sort) => memory.store("boardSort", (select.value = sort)));
    board.watch("showOnMap", (name, before, on) => memory.store("boardOnMap", (box.checked = on)));

    const sort = memory.recall("boardSort");
    if (Object.keys(ORDERS).includes(sort)) board.set("sort", sort);
    if (memory.recall("boardOnMap") === true) board.set("showOnMap", true);
    return node;
  }

  return function board(demo, node) {
    const places = memory.recall("places");
    // A low panel shows the times at once: its cards are rows, and only the chooser stands above them, beside the title.
    const isLow = node.parentNode.clientHeight < 320;
    const clockProps = isLow ? { showDial: false } : null;
    demo.board = new ClockBoard({ clock: demo.clock, clockProps, ...(Array.isArray(places) && { places }) });
    if (!demo.board.get("places").length) demo.board.load("demo/app/places.csv");

    const status = controls.element("p", { id: "placesStatus", role: "status" });
    demo.loadPlaces = async (file) => {
      if (!file) return false;
      const isShown = await demo.board.load(file);
      if (isShown) {
        const isKept = memory.store("places", demo.board.get("places"));
        status.textContent = isKept ? "" : "The browser cannot keep this list, so a reload will lose it.";
      }
      // A file can be dropped while the panel is scrolled far from what is said of it.
      node.parentNode.scrollTop = 0;
      return isShown;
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

    const button = controls.element("label", { className: "page-button page-file" }, "Choose a list", chooser);
    const hint = controls.element(
      "span",
      { id: "placesHint" },
      "Choose or drop a CSV, Excel, JSON, GeoJSON, KML or GPX file.",
    );
    chooser.setAttribute("aria-describedby", hint.id);
    const fileRow = controls.element("div", { className: "page-file-row" }, hint);
    const options = optionsOf(demo.board);

    // The board starts with its error and its notes, which so follow the chooser.
    node.append(status);
    demo.board.placeAt(node).startup();
    if (isLow) {
      node.querySelector("h2").after(button);
      node.append(options, fileRow);
    } else {
      fileRow.prepend(button);
      status.before(options, fileRow);
    }
  };
});
