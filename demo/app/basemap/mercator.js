// Web Mercator as the basemap has it: the world is a unit square with y pointing down.
define([], function () {
  const EQUATOR_METRES = 2 * Math.PI * 6378137;

  return {
    EQUATOR_METRES,

    toWorld: ([longitude, latitude]) => ({
      x: longitude / 360 + 0.5,
      y: 0.5 - Math.atanh(Math.sin((latitude * Math.PI) / 180)) / (2 * Math.PI),
    }),

    /** Takes a point in any copy of the world. */
    toPosition: ({ x, y }) => [
      (x - Math.floor(x) - 0.5) * 360,
      (Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) * 180) / Math.PI,
    ],

    /** The length on the ground of the world's whole width at `y`. */
    metresAcross: (y) => EQUATOR_METRES / Math.cosh((0.5 - y) * 2 * Math.PI),

    /** How far `x` lies east of `fromX`, the shorter way round. */
    eastOf: (fromX, x) => x - fromX - Math.round(x - fromX),
  };
});
