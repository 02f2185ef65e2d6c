// Turns the atlas's lines into a path in the pixels of one tile.
define(["./tiling"], function ({ TILE_PX }) {
  /** Half the widest stroke that is drawn along a path. */
  const MARGIN_PX = 16;
  const STEP_PX = 0.6;
  const WORLD_COPIES = [-1, 0, 1];

  /** A bit for each side of the tile that a point lies beyond. */
  const sidesOf = (x, y) =>
    (x < -MARGIN_PX) | ((x > TILE_PX + MARGIN_PX) << 1) | ((y < -MARGIN_PX) << 2) | ((y > TILE_PX + MARGIN_PX) << 3);

  /** Adds a line to a shape, without the points that the tile could not show. */
  function trace(shape, { xs, ys }, worldPx, left, top) {
    let lastX = xs[0] * worldPx - left;
    let lastY = ys[0] * worldPx - top;
    shape.path.moveTo(lastX, lastY);
    for (let i = 1; i < xs.length; i++) {
      const x = xs[i] * worldPx - left;
      const y = ys[i] * worldPx - top;
      const beyond = sidesOf(lastX, lastY) & sidesOf(x, y);
      if (i + 1 < xs.length) {
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < STEP_PX) continue;
        if (beyond & sidesOf(xs[i + 1] * worldPx - left, ys[i + 1] * worldPx - top)) continue;
      }
      if (!beyond) shape.crosses = true;
      shape.path.lineTo((lastX = x), (lastY = y));
    }
  }

  /** Gives `{ path, crosses }`. Unless the path crosses the tile, the tile lies wholly inside or outside of it. */
  return function tilePath(lines, { level, row, column }) {
    const worldPx = TILE_PX * 2 ** level;
    const top = row * TILE_PX;
    const shape = { path: new Path2D(), crosses: false };
    for (const copy of WORLD_COPIES) {
      const left = column * TILE_PX + copy * worldPx;
      for (const line of lines) {
        const misses =
          sidesOf(line.left * worldPx - left, line.top * worldPx - top) &
          sidesOf(line.right * worldPx - left, line.bottom * worldPx - top);
        if (!misses) trace(shape, line, worldPx, left, top);
      }
    }
    return shape;
  };
});
