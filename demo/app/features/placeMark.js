// A pin at the place of a clock that follows clicks.
define(["../controls", "../mercator"], function ({ element }, mercator) {
  return function placeMark({ clock, map, watchExtent }) {
    const pin = element("div", { className: "page-pin", hidden: true });
    document.getElementById("map").after(pin);
    let { extent } = map;

    function place() {
      const location = clock.get("location");
      pin.hidden = clock.get("follow") !== "click" || !location || !extent;
      if (pin.hidden) return;
      const { xmin, xmax, ymin, ymax } = extent;
      const { x, y } = mercator.toPoint(location, (xmin + xmax) / 2);
      pin.style.left = `${(100 * (x - xmin)) / (xmax - xmin)}%`;
      pin.style.top = `${(100 * (ymax - y)) / (ymax - ymin)}%`;
    }

    watchExtent((next) => {
      extent = next;
      place();
    });
    for (const name of ["follow", "location"]) clock.watch(name, place);
    place();
  };
});
