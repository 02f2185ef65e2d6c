import { type EsriPoint, toLonLat } from "../../earth/position";
import { eastOf, type Grid } from "./rows";

/** A box in map units, whose x may lie beyond the date line, and its size in CSS pixels. */
export interface Frame extends Pick<EsriPoint, "spatialReference"> {
  xmin: number;
  ymin: number;
  xmax: number;
  ymax: number;
  width: number;
  height: number;
}

/** The samples of the part of a frame that lies between the poles. */
export interface FrameGrid extends Grid {
  /** How many rows of the frame lie north of that part. */
  rowsAbove: number;
  pixelsPerColumn: number;
  pixelsPerRow: number;
  /** The shorter side of a pixel. */
  pixelDegrees: number;
}

/** The latitude at which the square world of Web Mercator ends. */
const MERCATOR_LIMIT = 85.0511;
/** Web Mercator stretches the Arctic, but that alone is no reason to load more detail for a whole continent. */
const MOST_TELLING_LATITUDE = 60;
const MOST_WORLDS = 100;

/** Undefined if the frame shows nothing of the world, or is in neither WGS84 nor Web Mercator. */
export function gridOf(frame: Frame, samplesPerPixel: number): FrameGrid | undefined {
  const { xmin, ymin, xmax, ymax, spatialReference, width, height } = frame;
  const unit = toLonLat({ x: 1, y: 90, spatialReference });
  if (!unit || !(width > 0 && height > 0 && xmax > xmin && ymax > ymin)) return undefined;
  const [degreesPerUnit, isMercator] = [unit[0], unit[1] !== 90];
  const degrees = (xmax - xmin) * degreesPerUnit;
  const [columns, rows] = [width, height].map((pixels) => Math.ceil(pixels * samplesPerPixel));
  const all = Array.from(
    { length: rows },
    (_, row) => toLonLat({ x: 0, y: ymax - ((ymax - ymin) * (row + 0.5)) / rows, spatialReference })![1],
  );
  const latitudes = all.filter((latitude) => Math.abs(latitude) < (isMercator ? MERCATOR_LIMIT : 90));
  if (!latitudes.length || degrees > 360 * MOST_WORLDS) return undefined;
  const [north, middle, south] = [0, latitudes.length >> 1, latitudes.length - 1].map((row) =>
    Math.abs(latitudes[row]),
  );
  const telling = Math.max(middle, Math.min(Math.max(north, south), MOST_TELLING_LATITUDE));
  return {
    west: xmin * degreesPerUnit,
    columnsPerDegree: columns / degrees,
    columns,
    latitudes,
    rowsAbove: all.indexOf(latitudes[0]),
    pixelsPerColumn: width / columns,
    pixelsPerRow: height / rows,
    pixelDegrees: (degrees / width) * (isMercator ? Math.cos((telling * Math.PI) / 180) : 1),
  };
}

/** For each copy of the world that a grid shows, from west to east, the grid with the longitudes of that copy. */
export function worldsOf(grid: Grid): Grid[] {
  const worlds = [];
  for (let turns = Math.floor((grid.west + 180) / 360); turns * 360 - 180 < eastOf(grid); turns++)
    worlds.push({ ...grid, west: grid.west - turns * 360 });
  return worlds;
}
