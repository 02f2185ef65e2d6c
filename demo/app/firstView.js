// Where the map opens: where it was before a reload, or else at Rome.
define(["./memory"], function (memory) {
  const ROME = [12.5, 41.9];
  const MIN_ZOOM = 2;
  const MAX_ZOOM = 23;

  const isWithin = (value, least, most) => typeof value === "number" && value >= least && value <= most;

  return function firstView() {
    const { longitude, latitude, zoom } = memory.recall("view") ?? {};
    if (isWithin(longitude, -180, 180) && isWithin(latitude, -86, 86) && isWithin(zoom, MIN_ZOOM, MAX_ZOOM))
      return { center: [longitude, latitude], zoom: Math.round(zoom), minZoom: MIN_ZOOM };
    // Esri's maps draw the world only once across, so it starts out as wide as the window.
    return { center: ROME, zoom: Math.max(3, Math.ceil(Math.log2(innerWidth / 256))), minZoom: MIN_ZOOM };
  };
});
