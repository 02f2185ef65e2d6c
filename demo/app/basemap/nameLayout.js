// Chooses the names of a view, and where each stands. A box is `{ left, top, right, bottom }` in the map's pixels.
define(["./formatLength", "./frame", "./mercator"], function (formatLength, { toScreen }, { eastOf, metresAcross }) {
  /** Each name takes room from the labels of the time zones, so a view has one for this many pixels at most. */
  const PIXELS_PER_NAME = 20000;
  const LEAST_NAMES = 8;
  const GAP_PX = 7;
  const EDGE_PX = 4;
  /** From a town to the end of its label that has the dot, as in basemap.css. */
  const DOT_PX = 3;
  /** A country is named while the side of a square of its area is within these. The world's view has only large ones. */
  const COUNTRY_PX = { world: 44, least: 26, most: 2400 };
  const LAST_WORLD_LEVEL = 3;
  /** A view with fewer towns than this points to those around it. */
  const LEAST_TOWNS = 3;
  /** How far from the centre to the edge such a pointer stands: the first of these that is free. */
  const POINTER_SHARES = [0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3];

  const overlaps = (a, b, gapPx = GAP_PX) =>
    a.left < b.right + gapPx && b.left < a.right + gapPx && a.top < b.bottom + gapPx && b.top < a.bottom + gapPx;

  const boxAround = (x, y, { width, height }) => ({
    left: x - width / 2,
    top: y - height / 2,
    right: x + width / 2,
    bottom: y + height / 2,
  });

  /** The name of an area may step aside within it, and may reach beyond it by the factor `overhang`. */
  function areaName(frame, kind, area, overhang) {
    const { x, y } = toScreen(frame, area);
    const [widthPx, heightPx] = [area.width * frame.worldPx, area.height * frame.worldPx];
    const steps = [0, -20, 20, -36, 36].filter((stepPx) => Math.abs(stepPx) < heightPx / 5);
    const spots = (size) =>
      size.width > widthPx * overhang ? [] : steps.map((stepPx) => ({ box: boxAround(x, y + stepPx, size) }));
    return { kind, text: area.name, spots };
  }

  function townName(frame, town) {
    const { x, y } = toScreen(frame, town);
    const spots = (size) => [
      { box: boxAround(x + size.width / 2 - DOT_PX, y, size), side: "right" },
      { box: boxAround(x - size.width / 2 + DOT_PX, y, size), side: "left" },
    ];
    return { kind: town.isCapital ? "capital" : "town", text: town.name, spots };
  }

  /** A town out of view, with its direction and its distance from the centre. */
  function pointer(frame, town) {
    const [east, south] = [eastOf(frame.x, town.x), town.y - frame.y];
    const metres = Math.hypot(east, south) * metresAcross((frame.y + town.y) / 2);
    const spots = (size) => {
      const toEdge = Math.min((frame.width - size.width) / Math.abs(east), (frame.height - size.height) / Math.abs(south)) / 2;
      return POINTER_SHARES.map((share) => ({
        box: boxAround(frame.width / 2 + east * toEdge * share, frame.height / 2 + south * toEdge * share, size),
        side: east > 0 ? "left" : "right",
      }));
    };
    return { kind: "pointer", text: `${town.name} ${formatLength(metres)}`, radians: Math.atan2(south, east), spots };
  }

  return {
    overlaps,

    /** The names that a view could have, the most wanted first. `spots(size)` gives the places that each could take. */
    candidatesFor(frame, { countries, towns = [], states = [], nearest = [] }) {
      const isWorld = frame.level <= LAST_WORLD_LEVEL;
      const suitsFrame = (country) => {
        const { x, y } = toScreen(frame, country);
        const sidePx = Math.sqrt(country.width * country.height) * frame.worldPx;
        const isInView = x > 0 && x < frame.width && y > 0 && y < frame.height;
        return isInView && sidePx >= (isWorld ? COUNTRY_PX.world : COUNTRY_PX.least) && sidePx <= COUNTRY_PX.most;
      };
      const townNames = towns.map((town) => townName(frame, town));
      const stateNames = states.map((state) => areaName(frame, "state", state, 1));
      // States and towns take turns, so that neither crowds out the other.
      const turns = (names, offset) => names.map((name, index) => [(index + offset) / names.length, name]);
      return [
        ...countries.filter(suitsFrame).map((country) => areaName(frame, "country", country, isWorld ? 1.25 : 1.5)),
        ...[...turns(townNames, 0), ...turns(stateNames, 0.5)].sort(([a], [b]) => a - b).map(([, name]) => name),
        ...(towns.length < LEAST_TOWNS ? nearest : []).map((town) => pointer(frame, town)),
      ];
    },

    /** The candidates that have room, each with its `box` and `side`. Each must have a `size`. */
    layOut(frame, candidates, obstacles) {
      const most = Math.max(LEAST_NAMES, (frame.width * frame.height) / PIXELS_PER_NAME);
      const taken = [...obstacles];
      const isFree = ({ box }) =>
        Math.min(box.left, box.top, frame.width - box.right, frame.height - box.bottom) >= EDGE_PX &&
        !taken.some((other) => overlaps(box, other));
      const placed = [];
      for (const candidate of candidates) {
        const spot = placed.length < most && candidate.spots(candidate.size).find(isFree);
        if (!spot) continue;
        taken.push(spot.box);
        placed.push({ ...candidate, ...spot });
      }
      return placed;
    },
  };
});
