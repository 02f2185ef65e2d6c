// Chooses the names of a view, and where each stands. A box is `{ left, top, right, bottom }` in the map's pixels.
define(["./formatLength", "./frame", "./mercator", "./spans"], function (
  formatLength,
  { toScreen },
  { eastOf, metresAcross },
  { holds, middlesWithin },
) {
  /** Each name takes room from the labels of the time zones, so a view has one for this many pixels at most. */
  const PIXELS_PER_NAME = 20000;
  const [LEAST_NAMES, MOST_NAMES] = [8, 200];
  const GAP_PX = 7;
  const EDGE_PX = 4;
  /** From a town to the end of its label that has the dot, as in basemap.css. */
  const DOT_PX = 3;
  /** The crosshair and the gap around it reach this far from the centre. */
  const CROSSHAIR_PX = 20;
  /** A country is named once the side of a square of its area is this long. A view of the world has only large ones. */
  const COUNTRY_PX = { world: 50, closer: 30 };
  const LAST_WORLD_LEVEL = 3;
  /** Beyond this level the coarse outlines cannot tell on which side of a border a name would stand. */
  const LAST_COUNTRY_LEVEL = 9;
  /** A country's name that stands away from its middle keeps this far inside it. */
  const INLAND_PX = 10;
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

  /** Places in whatever part of a country is in view, for when its middle is out of sight or covered. */
  function* spotsInView(frame, { ring }, size) {
    const { y, worldPx } = frame;
    const around = (middle, width, height) =>
      boxAround(middle.x, middle.y, { width: width / worldPx, height: height / worldPx });
    const ringX = (ring.left + ring.right) / 2;
    const view = around({ x: ringX + eastOf(ringX, frame.x), y }, frame.width, frame.height);
    for (const middle of middlesWithin(ring, view)) {
      for (const share of [0, -0.2, 0.2]) {
        const point = { x: middle.x + share * middle.width, y: middle.y };
        if (!holds(ring, around(point, size.width + 2 * INLAND_PX, size.height + 2 * INLAND_PX))) continue;
        const pixel = toScreen(frame, point);
        yield { box: boxAround(pixel.x, pixel.y, size) };
      }
    }
  }

  function countryName(frame, country) {
    const name = areaName(frame, "country", country, frame.level <= LAST_WORLD_LEVEL ? 1.2 : 1.4);
    return { ...name, spots: (size) => [...name.spots(size), ...spotsInView(frame, country, size)] };
  }

  function suitsFrame(frame, { width, height, ring }) {
    const { level, worldPx } = frame;
    const middle = toScreen(frame, { x: (ring.left + ring.right) / 2, y: (ring.top + ring.bottom) / 2 });
    return (
      level <= LAST_COUNTRY_LEVEL &&
      Math.sqrt(width * height) * worldPx >= (level <= LAST_WORLD_LEVEL ? COUNTRY_PX.world : COUNTRY_PX.closer) &&
      Math.abs(2 * middle.x - frame.width) < frame.width + (ring.right - ring.left) * worldPx &&
      Math.abs(2 * middle.y - frame.height) < frame.height + height * worldPx
    );
  }

  function townName(frame, town) {
    const { x, y } = toScreen(frame, town);
    const [middleX, middleY] = [frame.width / 2, frame.height / 2];
    const isAimedAt = Math.max(Math.abs(x - middleX), Math.abs(y - middleY)) < CROSSHAIR_PX;
    // The town that the clock speaks of keeps its name, and the crosshair stands for its dot.
    const besideCrosshair = (size) =>
      [1, -1].map((way) => ({
        box: boxAround(middleX + way * (CROSSHAIR_PX + (size.width - DOT_PX) / 2), y, size),
        side: "none",
      }));
    const spots = (size) => [
      { box: boxAround(x + size.width / 2 - DOT_PX, y, size), side: "right" },
      { box: boxAround(x - size.width / 2 + DOT_PX, y, size), side: "left" },
      ...(isAimedAt ? besideCrosshair(size) : []),
    ];
    return { kind: town.isCapital ? "capital" : "town", text: town.name, spots };
  }

  /** A town out of view, with its direction and its distance from the centre. */
  function pointer(frame, town) {
    const [east, south] = [eastOf(frame.x, town.x), town.y - frame.y];
    const metres = Math.hypot(east, south) * metresAcross((frame.y + town.y) / 2);
    const spots = (size) => {
      const toEdge =
        Math.min((frame.width - size.width) / Math.abs(east), (frame.height - size.height) / Math.abs(south)) / 2;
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
      const namesOfTowns = (isCapital) =>
        towns.filter((town) => town.isCapital === isCapital).map((town) => townName(frame, town));
      const stateNames = states.map((state) => areaName(frame, "state", state, 1));
      // States and towns take turns, so that neither crowds out the other.
      const turns = (names, offset) => names.map((name, index) => [(index + offset) / names.length, name]);
      return [
        // A country's name can step aside, and its capital's cannot.
        ...namesOfTowns(true),
        ...countries.filter((country) => suitsFrame(frame, country)).map((country) => countryName(frame, country)),
        ...[...turns(namesOfTowns(false), 0), ...turns(stateNames, 0.5)]
          .sort(([a], [b]) => a - b)
          .map(([, name]) => name),
        ...(towns.length < LEAST_TOWNS ? nearest : []).map((town) => pointer(frame, town)),
      ];
    },

    /** The candidates that have room, each with its `box` and `side`. Each must have a `size`. */
    layOut(frame, candidates, obstacles) {
      const most = Math.min(MOST_NAMES, Math.max(LEAST_NAMES, (frame.width * frame.height) / PIXELS_PER_NAME));
      const taken = [...obstacles];
      // The world is drawn once across, so it may end before the view does.
      const blankPx = Math.max(0, (frame.width - frame.worldPx) / 2);
      const isFree = ({ box }) =>
        Math.min(box.left - blankPx, box.top, frame.width - blankPx - box.right, frame.height - box.bottom) >=
          EDGE_PX && !taken.some((other) => overlaps(box, other));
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
