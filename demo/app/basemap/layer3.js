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
      this._coarseWorld = world;
      // Levels that share their outlines get the same promise from the atlas.
      this._worldByPromise = new Map([[atlas.forLevel(0), world]]);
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

    /** 3.x wants a tile at once, so coarse outlines stand in until the level's own have arrived. */
    _worldFor: function (level) {
      const promise = atlas.forLevel(level);
      if (!this._worldByPromise.has(promise)) {
        this._worldByPromise.set(promise, this._coarseWorld);
        promise.then((world) => {
          this._worldByPromise.set(promise, world);
          this._tileUrls.clear();
          this.refresh();
        });
      }
      return this._worldByPromise.get(promise);
    },
  });

  /** Resolves to a 3.x tile layer of the world in the colours of `palette`. */
  return async (palette) => new NaturalEarthLayer(null, { palette, world: await atlas.forLevel(0) });
});
