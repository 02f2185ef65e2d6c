// Marks where the sun stands overhead at the shade's instant.
define(["../basemap/frame", "../basemap/mercator", "../controls"], function (
  { addOverLayers, toScreen, watchFrame },
  { toWorld },
  { element },
) {
  const degrees = (value, positive, negative) => `${Math.abs(value).toFixed(0)}° ${value < 0 ? negative : positive}`;

  return async function sun({ map, dayNight }) {
    const { getPosition } = await import(new URL("lib/suncalc.js", document.baseURI));
    const mark = element("div", { className: "page-sun", role: "img" });
    let frame, point;

    function place() {
      const { x, y } = frame ? toScreen(frame, point) : {};
      mark.hidden = !(frame && x >= 0 && x <= frame.width && y >= 0 && y <= frame.height);
      if (!mark.hidden) mark.style.translate = `${x}px ${y}px`;
    }

    function showTime() {
      const time = dayNight.get("time");
      // At the pole the azimuth is the hour angle. On the equator at sunset, it is the declination north of west.
      const longitude = 180 - getPosition(time, 90, 0).azimuth;
      const latitude = getPosition(time, 0, longitude + 90).azimuth - 270;
      point = toWorld([longitude, latitude]);
      mark.ariaLabel = `The sun is overhead at ${degrees(latitude, "N", "S")}, ${degrees(longitude, "E", "W")}`;
      place();
      // The names make way for it.
      mark.dispatchEvent(new Event("sunmove", { bubbles: true }));
    }

    addOverLayers(map, mark);
    showTime();
    dayNight.watch("time", showTime);
    watchFrame(map, (next) => {
      frame = next;
      place();
    });
  };
});
