// Turns the atlas's lines into a path in the pixels of one tile.
define(["./tiling"], function ({ TILE_PX }) {
  /** Half the widest stroke that is drawn along a path. */
  const MARGIN_PX = 16;
  const STEP_PX = 0.6;
  /** A continent's coast has tens of thousands of points, of which a tile shows few. */
  const RUN_POINTS = 128;
  const WORLD_COPIES = [-1, 0, 1];

  /** A bit for each side of the tile that a point lies beyond. */
  const sidesOf = (x, y) =>
    (x < -MARGIN_PX) | ((x > TILE_PX + MARGIN_PX) << 1) | ((y < -MARGIN_PX) << 2) | ((y > TILE_PX + MARGIN_PX) << 3);

  const misses = (box, worldPx, left, top) =>
    sidesOf(box.left * worldPx - left, box.top * worldPx - top) &
    sidesOf(box.right * worldPx - left, box.bottom * worldPx - top);

  const runsByLine = new WeakMap();

  /** A line cut into runs of points, each with its box. Each begins at the last point of the one before. */
  function runsOf(line) {
    if (runsByLine.has(line)) return runsByLine.get(line);
    const runs = [];
    for (let first = 0; first < line.xs.length - 1; first += RUN_POINTS) {
      const last = Math.min(first + RUN_POINTS, line.xs.length - 1);
      const [xs, ys] = [line.xs, line.ys].map((values) => values.slice(first, last + 1));
      runs.push({
        first,
        last,
        left: Math.min(...xs),
        right: Math.max(...xs),
        top: Math.min(...ys),
        bottom: Math.max(...ys),
      });
    }
    runsByLine.set(line, runs);
    return runs;
  }

  /** Adds a line to a shape. A run that the tile could not show becomes one straight step. */
  function trace(shape, line, worldPx, left, top) {
    const { xs, ys } = line;
    let lastX = xs[0] * worldPx - left;
    let lastY = ys[0] * worldPx - top;
    shape.path.moveTo(lastX, lastY);
    for (const run of runsOf(line)) {
      for (let i = misses(run, worldPx, left, top) ? run.last : run.first + 1; i <= run.last; i++) {
        const x = xs[i] * worldPx - left;
        const y = ys[i] * worldPx - top;
        if (i < run.last && Math.abs(x - lastX) + Math.abs(y - lastY) < STEP_PX) continue;
        if (!(sidesOf(lastX, lastY) & sidesOf(x, y))) shape.crosses = true;
        shape.path.lineTo((lastX = x), (lastY = y));
      }
    }
  }

  /** Gives `{ path, crosses }`. Unless the path crosses the tile, the tile lies wholly inside or outside of it. */
  return function tilePath(lines, { level, row, column }) {
    const worldPx = TILE_PX * 2 ** level;
    const top = row * TILE_PX;
    const shape = { path: new Path2D(), crosses: false };
    for (const copy of WORLD_COPIES) {
      const left = column * TILE_PX + copy * worldPx;
      for (const line of lines) if (!misses(line, worldPx, left, top)) trace(shape, line, worldPx, left, top);
    }
    return shape;
  };
});
