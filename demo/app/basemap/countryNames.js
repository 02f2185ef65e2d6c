// Where each country's name goes, and how much room it has there.
define(["./atlas"], function (atlas) {
  const ROWS_TRIED = 15;
  /** Where Natural Earth's name is long, cryptic or out of date. */
  const NAMES = {
    "United States of America": "United States",
    "Dem. Rep. Congo": "DR Congo",
    "Bosnia and Herz.": "Bosnia and Herzegovina",
    "S. Sudan": "South Sudan",
    "W. Sahara": "Western Sahara",
    "Eq. Guinea": "Equatorial Guinea",
    Macedonia: "North Macedonia",
    eSwatini: "Eswatini",
  };

  const boxArea = (ring) => (ring.right - ring.left) * (ring.bottom - ring.top);

  /** The widest stretch of the ring's inside along a row. */
  function widestSpan({ xs, ys }, y) {
    const crossings = [];
    for (let i = 1; i < xs.length; i++) {
      if (ys[i - 1] > y !== ys[i] > y)
        crossings.push(xs[i] + ((xs[i - 1] - xs[i]) * (y - ys[i])) / (ys[i - 1] - ys[i]));
    }
    crossings.sort((a, b) => a - b);
    let widest = { x: 0, y, width: 0 };
    for (let i = 1; i < crossings.length; i += 2) {
      const width = crossings[i] - crossings[i - 1];
      if (width > widest.width) widest = { x: crossings[i] - width / 2, y, width };
    }
    return widest;
  }

  /** A wide row near the middle of the country's largest part. */
  function anchor({ name, rings }) {
    const ring = rings.reduce((a, b) => (boxArea(b) > boxArea(a) ? b : a));
    const height = ring.bottom - ring.top;
    const rows = Array.from({ length: ROWS_TRIED }, (_, row) => {
      const share = (row + 1) / (ROWS_TRIED + 1);
      const span = widestSpan(ring, ring.top + share * height);
      return { ...span, score: span.width * (share * (1 - share)) ** 2 };
    });
    const { x, y, width } = rows.reduce((a, b) => (b.score > a.score ? b : a));
    return { name: NAMES[name] ?? name, x, y, width, height };
  }

  /** Resolves to each country's `{ name, x, y, width, height }` in the unit square, the largest first. */
  return async () =>
    (await atlas.countries())
      .filter(({ rings }) => rings.length)
      .map(anchor)
      .sort((a, b) => b.width * b.height - a.width * a.height);
});
