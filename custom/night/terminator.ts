import { getPosition } from "suncalc";
import { type LonLat, wrapLongitude } from "../earth/position";
import { SUNRISE_DEGREES } from "../earth/sun";

const RADIANS = Math.PI / 180;

export const USUAL_OPACITY = 0.44;

/** Red, green and blue of a night's blue. A lighter one would make a dark basemap brighter by night than by day. */
const NIGHT_BLUE = [0, 18, 108];

/** The share of the darkest shade at sunset and at the ends of civil, nautical and astronomical twilight. */
const TWILIGHT = [
  [SUNRISE_DEGREES, 0],
  [-6, 0.545],
  [-12, 0.84],
  [-18, 1],
];

/** Where the sun stands overhead. It is worked out from azimuths, which suncalc leaves free of refraction. */
export function subsolarPoint(epochMs: number): LonLat {
  const date = new Date(epochMs);
  // At the pole the azimuth is the hour angle. On the equator at sunset, it is the declination north of west.
  const longitude = wrapLongitude(180 - getPosition(date, 90, 0).azimuth);
  return [longitude, getPosition(date, 0, longitude + 90).azimuth - 270];
}

function shareAt(altitudeDegrees: number): number {
  const next = TWILIGHT.findIndex(([degrees]) => altitudeDegrees >= degrees);
  if (next <= 0) return next ? TWILIGHT[TWILIGHT.length - 1][1] : 0;
  const [[upper, from], [lower, to]] = TWILIGHT.slice(next - 1);
  return from + ((to - from) * (upper - altitudeDegrees)) / (upper - lower);
}

/** Alpha by the sine of the sun's depth below the horizon, so that a pixel needs no trigonometry. */
const STEPS = 4096;
const ALPHAS = Float32Array.from({ length: STEPS + 1 }, (_, step) => 255 * shareAt(-Math.asin(step / STEPS) / RADIANS));

/** Calls `visit` with the alpha of a fully opaque shade, row by row. Beyond the poles it is clear. */
function eachAlpha(longitudes: number[], latitudes: number[], epochMs: number, visit: (alpha: number) => void): void {
  const [sunLongitude, sunLatitude] = subsolarPoint(epochMs);
  const hourCosines = longitudes.map((longitude) => Math.cos((longitude - sunLongitude) * RADIANS));
  for (const latitude of latitudes) {
    const scale = Math.abs(latitude) <= 90 ? -STEPS : 0;
    const base = scale * Math.sin(latitude * RADIANS) * Math.sin(sunLatitude * RADIANS);
    const swing = scale * Math.cos(latitude * RADIANS) * Math.cos(sunLatitude * RADIANS);
    for (const cosine of hourCosines) {
      const depth = base + swing * cosine;
      visit(depth > 0 ? ALPHAS[depth | 0] : 0);
    }
  }
}

/** The lightest shade on a grid, as a share of the darkest that there can be. It is 0 if the sun shines on any of it. */
export function lightestShare(longitudes: number[], latitudes: number[], epochMs: number): number {
  let lightest = 255;
  eachAlpha(longitudes, latitudes, epochMs, (alpha) => (lightest = Math.min(lightest, alpha)));
  return lightest / 255;
}

/**
 * Writes RGBA pixels, with a column for each longitude and a row for each latitude.
 * `lift` is a share of the darkest shade, which is taken off everywhere.
 */
export function paintShade(
  pixels: Uint8ClampedArray,
  longitudes: number[],
  latitudes: number[],
  epochMs: number,
  opacity = USUAL_OPACITY,
  lift = 0,
): void {
  const [red, green, blue] = NIGHT_BLUE;
  let at = 0;
  eachAlpha(longitudes, latitudes, epochMs, (alpha) => {
    pixels[at++] = red;
    pixels[at++] = green;
    pixels[at++] = blue;
    pixels[at++] = (alpha - 255 * lift) * opacity;
  });
}
