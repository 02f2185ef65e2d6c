// Finds the places at which the date line can have a label on each side.
import type { Size } from "../../map/labels/label";
import { type Rect, rectAt } from "../../map/rect";
import type { Outline } from "../lines/outlines";

/** A point on the line, and the direction across it as a step of one pixel. */
export interface Crossing {
  x: number;
  y: number;
  acrossX: number;
  acrossY: number;
}

/** The line has to be straight for this long. */
const STRETCH_PX = 20;
/** Where the world ends at the line, this leaves a label the margin that it needs there. */
const GAP_PX = 6;
/** The labels stand as near to this share of the view's height as they can. */
const BEST_ROW = 0.3;

/** The best first. */
export function crossingsOf(dateLines: Outline[], { width, height }: Size): Crossing[] {
  const crossings: Crossing[] = [];
  for (const { points } of dateLines) {
    points.slice(1).forEach(([toX, toY], index) => {
      const [fromX, fromY] = points[index];
      const length = Math.hypot(toX - fromX, toY - fromY);
      const [alongX, alongY] = [(toX - fromX) / length, (toY - fromY) / length];
      for (let px = STRETCH_PX / 2; px <= length - STRETCH_PX / 2; px += STRETCH_PX / 2)
        crossings.push({ x: fromX + alongX * px, y: fromY + alongY * px, acrossX: -alongY, acrossY: alongX });
    });
  }
  // Labels side by side tell east from west best, so a line that runs up and down comes first.
  const costOf = ({ y, acrossY }: Crossing): number => Math.abs(y / height - BEST_ROW) + Math.abs(acrossY);
  return crossings
    .filter(({ x, y }) => x > -GAP_PX && y > 0 && x < width + GAP_PX && y < height)
    .sort((one, other) => costOf(one) - costOf(other));
}

/** The point just beside the line. `side` is 1 or -1. */
export const pointBeside = ({ x, y, acrossX, acrossY }: Crossing, side: number, px = GAP_PX): [number, number] => [
  x + side * acrossX * px,
  y + side * acrossY * px,
];

export function rectBeside(crossing: Crossing, side: number, { width, height }: Size): Rect {
  const reachPx = (Math.abs(crossing.acrossX) * width + Math.abs(crossing.acrossY) * height) / 2;
  return rectAt(...pointBeside(crossing, side, GAP_PX + reachPx), width, height);
}
