// Samples the whole world, and traces the lines between its zones, which leaves no edge of a cell.
// custom/zones/data/overview.ts reads the result, and describes the format.
import { packLines } from "./pack.mjs";
import { isSpeck, OVERVIEWS, scanLeaves, simplify, tracer } from "./shared.mjs";

const COLUMNS = OVERVIEWS.at(-1).steps;
const SAMPLE_DEGREES = 360 / COLUMNS;
/** The world is sampled in bands, to save memory. */
const BAND_ROWS = 256;

function* worldRows(leaves, format, valueOf) {
  for (let first = 0; first < COLUMNS / 2; first += BAND_ROWS) {
    const latitudes = Array.from({ length: BAND_ROWS }, (_, row) => 90 - (first + row + 0.5) * SAMPLE_DEGREES);
    const grid = { west: -180, columnsPerDegree: 1 / SAMPLE_DEGREES, columns: COLUMNS, latitudes };
    const within = leaves.filter(({ box }) => box.south <= latitudes[0] && box.north >= latitudes.at(-1));
    const rows = latitudes.map(() => []);
    scanLeaves(rows, grid, within, format, valueOf);
    yield* rows;
  }
}

/** One for each of `OVERVIEWS`, from the leaves of the index in their order. */
export function overviewsOf(leaves, format) {
  const values = new Map();
  const valueOf = (zone) => values.get(zone) ?? values.set(zone, values.size + 1).size;
  const tracing = tracer(COLUMNS);
  for (const row of worldRows(leaves, format, valueOf)) tracing.add(row);
  const arcs = tracing.end();
  return OVERVIEWS.map(({ steps, errorDegrees }) => {
    const samplesPerStep = COLUMNS / steps;
    const errorSamples = errorDegrees / SAMPLE_DEGREES;
    // Sampling and rounding take their share of the error.
    const tolerance = errorSamples - (1 + samplesPerStep) / 2;
    const lines = arcs
      .filter((arc) => !isSpeck(arc, errorSamples))
      .map((arc) => ({
        ...arc,
        points: simplify(arc.points, tolerance).map((point) =>
          point.map((samples) => Math.round(samples / samplesPerStep)),
        ),
      }));
    return { zones: [...values.keys()], lines: packLines(lines, ({ left, right }) => [left + 1, right + 1]) };
  });
}
