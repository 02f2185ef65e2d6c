// Picks the towns and states that a view of the basemap names. The whole list is too large to send.
import { readStates, readTowns } from "./gazetteer.mjs";
import { reply } from "./serve.mjs";

const TILE_PX = 256;
const LAST_LEVEL = 18;
/** The least weight of a town at each level. From the next on, every town counts. */
const LEAST_WEIGHTS = [Infinity, Infinity, Infinity, Infinity, 6e6, 3e5, 8e4, 2e4, 5e3];
/** No two towns are closer than this. A level that has only great cities lets them be closer, or Paris would yield to London. */
const spacingPxAt = (level) => ({ 4: 45, 5: 80 })[level] ?? 120;
/** A state is named while the side of a square of its area is within these. */
const STATE_PX = [85, 700];
/** From this level on, a view may have no town in it. */
const FIRST_LONELY_LEVEL = 11;
/** The nearest towns are those of this level at most, so that no two are parts of one place. */
const NEAREST_LEVEL = 13;
const NEAREST_COUNT = 4;
/** Some 200 km at the equator. */
const NEAREST_REACH = 0.005;

let towns, states;
const townsByLevel = [];

const worldPxAt = (level) => TILE_PX * 2 ** level;
const eastOf = (fromX, x) => x - fromX - Math.round(x - fromX);

/** Thins out the whole world at once, so that a pan does not change which towns have a name. */
function thinOut(all, level) {
  const spacing = spacingPxAt(level) / worldPxAt(level);
  const columns = Math.ceil(1 / spacing) + 2;
  const around = [-columns, 0, columns].flatMap((row) => [row - 1, row, row + 1]);
  const cells = new Map();
  return all.filter((town) => {
    const { x, y, weight } = town;
    if (weight < (LEAST_WEIGHTS[level] ?? 0)) return false;
    const cell = Math.floor(y / spacing) * columns + Math.floor(x / spacing);
    const isNear = (other) => (other.x - x) ** 2 + (other.y - y) ** 2 < spacing ** 2;
    if (around.some((step) => cells.get(cell + step)?.some(isNear))) return false;
    cells.set(cell, [...(cells.get(cell) ?? []), town]);
    return true;
  });
}

/** `x` and `y` are the view's centre in the unit square, and `width` and `height` its size in pixels. */
async function placesIn({ level, x, y, width, height }) {
  const [allTowns, allStates] = await Promise.all([(towns ??= readTowns()), (states ??= readStates())]);
  const worldPx = worldPxAt(level);
  const isInView = (place) =>
    Math.abs(place.y - y) * worldPx <= height / 2 && Math.abs(eastOf(x, place.x)) * worldPx <= width / 2;
  const suitsLevel = (state) => {
    const sidePx = Math.sqrt(state.width * state.height) * worldPx;
    return sidePx >= STATE_PX[0] && sidePx <= STATE_PX[1];
  };
  const distanceTo = (town) => Math.hypot(eastOf(x, town.x), town.y - y);
  const townsAt = (each) => (townsByLevel[each] ??= thinOut(allTowns, each));
  const shown = townsAt(level).filter(isInView);
  const isNamedAlready = (state) => shown.some(({ name }) => name === state.name);
  return {
    towns: shown,
    states: allStates.filter((state) => isInView(state) && suitsLevel(state) && !isNamedAlready(state)),
    nearest: (level < FIRST_LONELY_LEVEL ? [] : townsAt(Math.min(level, NEAREST_LEVEL)))
      .filter((town) => Math.abs(town.y - y) < NEAREST_REACH && distanceTo(town) < NEAREST_REACH && !isInView(town))
      .sort((a, b) => distanceTo(a) - distanceTo(b))
      .slice(0, NEAREST_COUNT),
  };
}

async function answer(request, response, { searchParams }) {
  const names = ["level", "x", "y", "width", "height"];
  const view = Object.fromEntries(names.map((name) => [name, Number(searchParams.get(name) || NaN)]));
  const isLevel = Number.isInteger(view.level) && view.level >= 0 && view.level <= LAST_LEVEL;
  if (!isLevel || !Object.values(view).every(Number.isFinite))
    return response.writeHead(400).end(`Give ${names.join(", ")} as numbers, and a level from 0 to ${LAST_LEVEL}.`);
  reply("application/json", JSON.stringify(await placesIn(view)))(request, response);
}

/** As `routes` for `serve()`. */
export const placeRoutes = { "/data/places.json": answer };
