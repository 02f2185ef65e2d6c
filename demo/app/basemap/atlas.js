// The outlines of the basemap, as lines in the unit square of `mercator`. Each file is fetched when a level first needs it.
define(["topojson-client", "./mercator"], function (topojson, { toWorld }) {
  const FIRST_STATES_LEVEL = 4;
  const FIRST_FINE_LEVEL = 6;
  // Mercator never reaches the pole. This is far enough below the map's edge to keep strokes out of sight.
  const POLE_Y = 1.1;

  /** A line that crosses the antimeridian carries on past 0 or 1, instead of jumping across the map. */
  function project(coordinates) {
    const line = { xs: [], ys: [], left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (const position of coordinates) {
      const { x, y } = toWorld(position);
      extend(line, x + Math.round((line.xs.at(-1) ?? x) - x), y < POLE_Y ? y : POLE_Y);
    }
    return line;
  }

  function extend(line, x, y) {
    line.xs.push(x);
    line.ys.push(y);
    line.left = Math.min(line.left, x);
    line.right = Math.max(line.right, x);
    line.top = Math.min(line.top, y);
    line.bottom = Math.max(line.bottom, y);
  }

  /** Antarctica's coast ends a whole world from where it starts, and closes by way of the pole. */
  function projectRing(coordinates) {
    const ring = project(coordinates);
    const [firstX, lastX] = [ring.xs[0], ring.xs.at(-1)];
    if (Math.abs(lastX - firstX) > 0.5) {
      extend(ring, lastX, POLE_Y);
      extend(ring, firstX, POLE_Y);
    }
    return ring;
  }

  function ringsOf({ geometry }) {
    const polygons = geometry?.type === "Polygon" ? [geometry.coordinates] : (geometry?.coordinates ?? []);
    return polygons.flat().map(projectRing);
  }

  const featuresOf = (topology, name) => topojson.feature(topology, topology.objects[name]).features;

  const bordersOf = (topology, name) =>
    topojson.mesh(topology, topology.objects[name], (a, b) => a !== b).coordinates.map(project);

  function once(make) {
    let made;
    return () => (made ??= make());
  }

  async function download(name) {
    const response = await fetch(`data/${name}.json`);
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
    return response.json();
  }

  const outlinesOf = (topology) => ({
    land: featuresOf(topology, "land").flatMap(ringsOf),
    borders: bordersOf(topology, "countries"),
    stateBorders: [],
  });

  const coarseFile = once(() => download("countries-50m"));
  const stateBorders = once(async () => bordersOf(await download("us-10m"), "states"));

  async function withStates(outlines) {
    const [world, states] = await Promise.all([outlines, stateBorders()]);
    return { ...world, stateBorders: states };
  }

  const coarse = once(() => coarseFile().then(outlinesOf));
  const middle = once(() => withStates(coarse()));
  const fine = once(() => withStates(download("countries-10m").then(outlinesOf)));

  return {
    /** Resolves to `{ land, borders, stateBorders }` at the scale that suits a zoom level. */
    forLevel: (level) => (level < FIRST_STATES_LEVEL ? coarse() : level < FIRST_FINE_LEVEL ? middle() : fine()),

    /** Resolves to the `{ name, rings }` of each country. */
    countries: async () =>
      featuresOf(await coarseFile(), "countries").map((country) => ({
        name: country.properties.name,
        rings: ringsOf(country),
      })),
  };
});
