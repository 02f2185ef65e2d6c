// Web Mercator, whose x and y are in metres.
define([], function () {
  const RADIUS = 6378137;
  const WORLD = 2 * Math.PI * RADIUS;
  const DEGREE = Math.PI / 180;

  /** A map that is panned round the world counts on. This gives the same x within half a world of `near`. */
  const wrap = (x, near) => x - Math.round((x - near) / WORLD) * WORLD;

  return {
    /** The point of a position, in the copy of the world that is nearest to `nearX`. */
    toPoint: ([longitude, latitude], nearX) => ({
      x: wrap(longitude * DEGREE * RADIUS, nearX),
      y: Math.asinh(Math.tan(latitude * DEGREE)) * RADIUS,
    }),

    toPosition: ({ x, y }) => [wrap(x, 0) / RADIUS / DEGREE, Math.atan(Math.sinh(y / RADIUS)) / DEGREE],
  };
});
