define(["./shore", "./tilePath", "./tiling"], function (drawShore, tilePath, { TILE_PX }) {
  // The last level at which each is whole, and the first without it. Closer up, it would seem to contradict a zone's exact line.
  const SHARP_COAST = [9, 12];
  const COASTLINE = [8, 11];
  const BORDERS = [8, 10];
  const STATE_BORDERS = [7, 9];

  const strengthAt = (level, [whole, gone]) => Math.min(1, Math.max(0, (gone - level) / (gone - whole)));

  function createContext(color, density) {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = TILE_PX * density;
    // 3.x needs each tile as a URL, and reading pixels back from the GPU is slow.
    const context = canvas.getContext("2d", { willReadFrequently: true });
    context.scale(density, density);
    Object.assign(context, { fillStyle: color, lineJoin: "round", lineCap: "round" });
    context.fillRect(0, 0, TILE_PX, TILE_PX);
    return context;
  }

  const plainContexts = {};
  const plain = (color) => (plainContexts[color] ??= createContext(color, 1));

  /** One tile of `world` as a canvas, at up to twice the pixels on a dense screen. Tiles of one plain colour share theirs. */
  return function drawTile(world, palette, level, row, column) {
    const tile = { level, row, column };
    const sharpness = strengthAt(level, SHARP_COAST);
    const shapeOf = (lines, levels) => tilePath(strengthAt(level, levels) ? lines : [], tile);
    const land = shapeOf(world.land, SHARP_COAST);
    const strokes = [
      [land, COASTLINE, palette.coast, 0.6],
      [shapeOf(world.stateBorders, STATE_BORDERS), STATE_BORDERS, palette.stateBorder, 0.7],
      [shapeOf(world.borders, BORDERS), BORDERS, palette.border, level < 4 ? 0.6 : 0.9],
    ].filter(([shape]) => shape.crosses);

    if (!strokes.length) {
      if (plain(palette.land).isPointInPath(land.path, 0, 0, "evenodd")) return plain(palette.land).canvas;
      if (sharpness === 1) return plain(palette.sea).canvas;
    }

    const context = createContext(palette.sea, sharpness && devicePixelRatio > 1 ? 2 : 1);
    if (sharpness < 1) {
      context.globalAlpha = 1 - sharpness;
      drawShore(context, world.land, palette.land, tile);
    }
    Object.assign(context, { fillStyle: palette.land, globalAlpha: 1 });
    context.fill(land.path, "evenodd");
    for (const [{ path }, levels, strokeStyle, lineWidth] of strokes) {
      Object.assign(context, { strokeStyle, lineWidth, globalAlpha: strengthAt(level, levels) });
      context.stroke(path);
    }
    return context.canvas;
  };
});
