// Fills the areas with their tints, and draws the lines between them.
import type { SketchContext } from "../../map/still";
import type { Area } from "../data/areas";
import { tintOf } from "../tints";
import { isDateLine, type Outline, stepMs } from "./outlines";
import type { Point } from "./simplify";

const SEA_TINT_SHARE = 0.35;

/** A dark line in a light casing shows on any map. In the order of drawing. `templates/TimeZones.css` has them for the legend. */
const PENS = {
  sea: { color: "#34446e4d", width: 0.8, casing: "#ffffff24", casingWidth: 1.8 },
  coast: { color: "#34446e80", width: 0.8, casing: "#ffffff4d", casingWidth: 1.8 },
  land: { color: "#44568f", width: 1.3, casing: "#ffffff8c", casingWidth: 2.4 },
  dateCoast: { color: "#d6364a", width: 0.9, casing: "#ffffff4d", casingWidth: 1.8 },
  date: { color: "#d6364a", width: 1.8, casing: "#ffffff99", casingWidth: 3.2 },
};
const ROUGH_DASHES = [3, 6];
/** No pen reaches further from its line. */
const REACH_PX = 3;

/** Points that are joined up, with the heights between which they lie. */
interface Line {
  points: Point[];
  top: number;
  bottom: number;
}

function lineOf(points: Point[]): Line {
  const line = { points, top: Infinity, bottom: -Infinity };
  for (const [, y] of points) [line.top, line.bottom] = [Math.min(line.top, y), Math.max(line.bottom, y)];
  return line;
}

function penOf(outline: Outline): keyof typeof PENS | undefined {
  const { left, right } = outline;
  if (!stepMs(outline)) return undefined;
  if (left!.atSea !== right!.atSea) return isDateLine(outline) ? "dateCoast" : "coast";
  if (isDateLine(outline)) return "date";
  return left!.atSea ? "sea" : "land";
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key | undefined, item: Item): void {
  if (key) (lists.get(key) ?? lists.set(key, []).get(key)!).push(item);
}

/** Joins stretches up to rings. */
function ringsOf(stretches: Point[][]): Line[] {
  const byStart = new Map<string, Point[][]>();
  for (const stretch of stretches) addTo(byStart, `${stretch[0]}`, stretch);
  const rings = [];
  for (const starting of byStart.values()) {
    while (starting.length) {
      const ring = [];
      for (let next = starting.pop(); next; next = byStart.get(`${next[next.length - 1]}`)?.pop()) ring.push(next);
      rings.push(lineOf(ring.flat()));
    }
  }
  return rings;
}

/**
 * Gives a function that paints the outlines between two heights. `opacity` is that of the tint: 0 leaves only the lines.
 * Lines that are only roughly in place are dashed.
 */
export function outlinePainter(
  outlines: Outline[],
  opacity: number,
  isRough: boolean,
): (context: SketchContext, top: number, bottom: number) => void {
  const stretches = new Map<Area, Point[][]>();
  const lines = new Map<string, Line[]>();
  for (const outline of outlines) {
    const { left, right, points } = outline;
    addTo(stretches, right, points);
    addTo(stretches, left, [...points].reverse());
    addTo(lines, penOf(outline), lineOf(points));
  }
  const areas = opacity ? [...stretches].map(([area, around]) => ({ ...area, rings: ringsOf(around) })) : [];

  return (context, top, bottom) => {
    function makePath(all: Line[] = []): void {
      context.beginPath();
      for (const line of all) {
        if (line.bottom < top - REACH_PX || line.top > bottom + REACH_PX) continue;
        context.moveTo(...line.points[0]);
        for (const [x, y] of line.points) context.lineTo(x, y);
      }
    }
    for (const { offsetMs, atSea, rings } of areas) {
      makePath(rings);
      context.globalAlpha = opacity * (atSea ? SEA_TINT_SHARE : 1);
      context.fillStyle = tintOf(offsetMs).wash;
      context.fill();
    }
    Object.assign(context, { globalAlpha: 1, lineJoin: "round", lineCap: "round" });
    context.setLineDash(isRough ? ROUGH_DASHES : []);
    for (const [name, { color, width, casing, casingWidth }] of Object.entries(PENS)) {
      makePath(lines.get(name));
      Object.assign(context, { strokeStyle: casing, lineWidth: casingWidth }).stroke();
      Object.assign(context, { strokeStyle: color, lineWidth: width }).stroke();
    }
  };
}
