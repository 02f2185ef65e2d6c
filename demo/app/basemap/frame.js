// What lies over the map as DOM needs to know of it, alike on 3.x and 4.x.
define(["../controls", "./mercator", "./tiling"], function ({ element }, { EQUATOR_METRES, eastOf }, { TILE_PX }) {
  const isView = (map) => "stationary" in map;

  /** The centre `x` and `y` in the unit square, the map's size in pixels, the world's, and the nearest zoom level. */
  function frameOf({ width, height }, { xmin, ymin, xmax, ymax }) {
    const worldPx = (EQUATOR_METRES * width) / (xmax - xmin);
    return {
      x: (xmin + xmax) / 2 / EQUATOR_METRES + 0.5,
      y: 0.5 - (ymin + ymax) / 2 / EQUATOR_METRES,
      width,
      height,
      worldPx,
      level: Math.round(Math.log2(worldPx / TILE_PX)),
    };
  }

  return {
    frameOf,

    /**
     * Calls `show(frame, isAtRest)` now and whenever the map moves.
     * There is no frame while the map has no size, or while 3.x animates a zoom, of which it tells no steps.
     */
    watchFrame(map, show) {
      const tell = (extent, isAtRest) =>
        show(extent && map.width && map.height ? frameOf(map, extent) : null, isAtRest);
      if (isView(map)) {
        map.watch(["extent", "stationary"], () => tell(map.extent, map.stationary));
      } else {
        map.on("pan", ({ extent }) => tell(extent, false));
        map.on("zoom-start", () => tell(null, false));
        for (const type of ["extent-change", "resize"]) map.on(type, ({ extent }) => tell(extent, true));
      }
      tell(map.extent, true);
    },

    /** The pixel of a point of the unit square, in the copy of the world around the centre. */
    toScreen: (frame, { x, y }) => ({
      x: frame.width / 2 + eastOf(frame.x, x) * frame.worldPx,
      y: frame.height / 2 + (y - frame.y) * frame.worldPx,
    }),

    /** Puts a node over the map's layers, and below its popup and its controls. */
    addOverLayers(map, node) {
      const layers = map.container.querySelector(isView(map) ? ".esri-view-surface" : `#${map.id}_container`);
      layers.after(element("div", { className: "page-over-map" }, node));
    },
  };
});
