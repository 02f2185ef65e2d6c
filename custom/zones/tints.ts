import { HOUR_MS, MINUTE_MS } from "../time/units";

export interface Tint {
  /** For an area. It is pure, as only a little of it is laid on. */
  wash: string;
  /** For the area's labels, under white text. */
  deep: string;
}

/**
 * By hours from UTC, so that an area keeps its colour as the map moves. Times that meet anywhere, in summer or in winter,
 * have colours that are far apart. No simple cycle does that, as borders skip up to four hours, and the date line 24.
 */
const TINTS = [
  { wash: "#0a6cff", deep: "#24549e", hours: [-6, 3, 7, 14] },
  { wash: "#ffc400", deep: "#7d6008", hours: [-9.5, -7, 0, 8, 12] },
  { wash: "#9333ff", deep: "#60409c", hours: [-12, -8, -1, 6, 8.75, 10] },
  { wash: "#00b341", deep: "#236b3c", hours: [-11, -3, 4, 6.5, 13.75] },
  { wash: "#ff2640", deep: "#9c3340", hours: [-2.5, 5.5, 9, 10.5, 13] },
  { wash: "#00cfe6", deep: "#106875", hours: [-9, -2, 2, 4.5, 5.75, 9.5, 11] },
  { wash: "#ff7a00", deep: "#964e14", hours: [-4, 5] },
  { wash: "#ff2bd1", deep: "#8c3579", hours: [-10, -5, -3.5, 1, 3.5, 12.75] },
];

/** The times of long ago take their colour from their minutes. */
export const tintOf = (offsetMs: number): Tint =>
  TINTS.find(({ hours }) => hours.includes(offsetMs / HOUR_MS)) ??
  TINTS[Math.abs(Math.round(offsetMs / MINUTE_MS)) % TINTS.length];
