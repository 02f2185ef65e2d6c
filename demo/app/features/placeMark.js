// A pin at the place of a clock that follows clicks.
define(["../basemap/frame", "../basemap/mercator", "../controls"], function (
  { toScreen, watchFrame },
  { toWorld },
  { element },
) {
  return function placeMark({ clock, map }) {
    const pin = element("div", { className: "page-pin", hidden: true });
    document.getElementById("map").after(pin);
    let frame;

    function place() {
      const location = clock.get("location");
      pin.hidden = clock.get("follow") !== "click" || !location || !frame;
      if (pin.hidden) return;
      const { x, y } = toScreen(frame, toWorld(location));
      Object.assign(pin.style, { left: `${x}px`, top: `${y}px` });
    }

    watchFrame(map, (next) => {
      frame = next;
      place();
    });
    for (const name of ["follow", "location"]) clock.watch(name, place);
  };
});
