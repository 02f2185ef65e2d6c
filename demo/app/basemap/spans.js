// Finds room for a name inside a ring of the atlas. Boxes and lengths are in the unit square.
define([], function () {
  const ROWS_TRIED = 15;

  /** The stretches `[from, to]` of a row that are inside the ring. */
  function spansAt({ xs, ys }, y) {
    const crossings = [];
    for (let i = 1; i < xs.length; i++) {
      if (ys[i - 1] > y !== ys[i] > y)
        crossings.push(xs[i] + ((xs[i - 1] - xs[i]) * (y - ys[i])) / (ys[i - 1] - ys[i]));
    }
    crossings.sort((a, b) => a - b);
    return crossings.flatMap((x, index) => (index % 2 ? [[crossings[index - 1], x]] : []));
  }

  return {
    /** The `{ x, y, width }` of rows across the part of the ring that is in `box`. Wide rows near its middle come first. */
    middlesWithin(ring, box) {
      const [top, bottom] = [Math.max(ring.top, box.top), Math.min(ring.bottom, box.bottom)];
      if (top >= bottom || ring.left >= box.right || ring.right <= box.left) return [];
      return Array.from({ length: ROWS_TRIED }, (_, row) => (row + 1) / (ROWS_TRIED + 1))
        .flatMap((share) => {
          const y = top + share * (bottom - top);
          return spansAt(ring, y).map(([from, to]) => {
            const [left, right] = [Math.max(from, box.left), Math.min(to, box.right)];
            return {
              x: (left + right) / 2,
              y,
              width: right - left,
              score: (right - left) * (share * (1 - share)) ** 2,
            };
          });
        })
        .filter(({ width }) => width > 0)
        .sort((a, b) => b.score - a.score);
    },

    /** Whether the top and the bottom of a box are inside the ring. */
    holds: (ring, { left, top, right, bottom }) =>
      [top, bottom].every((y) => spansAt(ring, y).some(([from, to]) => from <= left && right <= to)),
  };
});
