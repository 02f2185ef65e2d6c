// The Web Mercator tiling scheme of ArcGIS Online, from the whole world to a street.
define([], function () {
  const TILE_PX = 256;
  const LEVEL_COUNT = 19;
  const HALF_WORLD_METERS = 20037508.342787;
  const PIXELS_PER_METER = 96 * 39.37;
  const spatialReference = { wkid: 102100 };

  return {
    TILE_PX,
    extent: {
      xmin: -HALF_WORLD_METERS,
      ymin: -HALF_WORLD_METERS,
      xmax: HALF_WORLD_METERS,
      ymax: HALF_WORLD_METERS,
      spatialReference,
    },
    /** New JSON for each layer, since 3.x writes into it. */
    tileInfo: () => ({
      rows: TILE_PX,
      cols: TILE_PX,
      dpi: 96,
      origin: { x: -HALF_WORLD_METERS, y: HALF_WORLD_METERS, spatialReference },
      spatialReference,
      lods: Array.from({ length: LEVEL_COUNT }, (_, level) => {
        const resolution = (2 * HALF_WORLD_METERS) / TILE_PX / 2 ** level;
        return { level, resolution, scale: resolution * PIXELS_PER_METER };
      }),
    }),
  };
});
