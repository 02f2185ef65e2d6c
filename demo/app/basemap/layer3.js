define([
  "dojo/_base/declare",
  "esri/geometry/Extent",
  "esri/layers/TiledMapServiceLayer",
  "esri/layers/TileInfo",
  "./atlas",
  "./drawTile",
  "./tiling",
], function (declare, Extent, TiledMapServiceLayer, TileInfo, atlas, drawTile, tiling) {
  const CACHED_TILES = 400;

  /** Most tiles are plain sea or land, and are one canvas, which is encoded once. */
  const urlByCanvas = new WeakMap();
  function urlOf(canvas) {
    if (!urlByCanvas.has(canvas)) urlByCanvas.set(canvas, canvas.toDataURL());
    return urlByCanvas.get(canvas);
  }

  const NaturalEarthLayer = declare([TiledMapServiceLayer], {
    constructor: function (url, { palette, world }) {
      this.palette = palette;
      this._worldByLevel = [world];
      this._tileUrls = new Map();
      this.initialExtent = this.fullExtent = new Extent(tiling.extent);
      this.spatialReference = this.fullExtent.spatialReference;
      this.tileInfo = new TileInfo(tiling.tileInfo());
      this.loaded = true;
      this.onLoad(this);
    },

    getTileUrl: function (level, row, column) {
      const key = `${level}/${row}/${column}`;
      const urls = this._tileUrls;
      if (!urls.has(key)) {
        if (urls.size >= CACHED_TILES) urls.delete(urls.keys().next().value);
        urls.set(key, urlOf(drawTile(this._worldFor(level), this.palette, level, row, column)));
      }
      return urls.get(key);
    },

    /** 3.x wants a tile at once, so the outlines of the nearest level below stand in until the level's own have arrived. */
    _worldFor: function (level) {
      if (!this._worldByLevel[level]) {
        const standIn = (this._worldByLevel[level] = this._worldByLevel.slice(0, level).findLast(Boolean));
        atlas.forLevel(level).then((world) => {
          if (world === standIn) return;
          this._worldByLevel[level] = world;
          this._tileUrls.clear();
          this.refresh();
        });
      }
      return this._worldByLevel[level];
    },
  });

  /** Resolves to a 3.x tile layer of the world in the colours of `palette`. */
  return async (palette) => new NaturalEarthLayer(null, { palette, world: await atlas.forLevel(0) });
});
