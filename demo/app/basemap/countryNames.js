// Where each country's name goes, and how much room it has there.
define(["./atlas", "./spans"], function (atlas, { middlesWithin }) {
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

  /** A wide row near the middle of the country's largest part. */
  function anchor({ name, rings }) {
    const ring = rings.reduce((a, b) => (boxArea(b) > boxArea(a) ? b : a));
    const [{ x, y, width } = {}] = middlesWithin(ring, ring);
    return { name: NAMES[name] ?? name, x, y, width, height: ring.bottom - ring.top, ring };
  }

  /** Resolves to each country's `{ name, x, y, width, height, ring }` in the unit square, the largest first. */
  return async () =>
    (await atlas.countries())
      .filter(({ rings }) => rings.length)
      .map(anchor)
      .filter(({ width }) => width)
      .sort((a, b) => b.width * b.height - a.width * a.height);
});
