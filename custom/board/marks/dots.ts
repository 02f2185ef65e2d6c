// Where the places lie in a view, and their dots.
import type { Steps } from "../../base/steps";
import { type Rect, rectAt } from "../../map/rect";
import type { SketchContext } from "../../map/still";
import { pixelFinder, type Viewport } from "../../map/viewport";
import { type Place, positionOf } from "../columns/placeRow";
import type { Palette } from "./palettes";

/** A place in pixels. A map that shows the world more than once has a dot for each time. */
export interface Dot {
  x: number;
  y: number;
  place: Place;
}

/** The radius of a dot with its rim, and without. */
export const DOT_PX = 5;
const CORE_PX = 3.5;
/** Dots that are as near to each other as this look like one. */
const SAME_PX = 2;
export const STEP_PLACES = 500;

/** In the pixels of `cover`, and in the list's order. */
export function* dotsIn(places: Place[], cover: Viewport): Steps<Dot[]> {
  const pixelsOf = pixelFinder(cover);
  const dots: Dot[] = [];
  for (const [index, place] of places.entries()) {
    const position = positionOf(place);
    if (position) for (const pixel of pixelsOf(position)) dots.push({ ...pixel, place });
    if ((index + 1) % STEP_PLACES === 0) yield;
  }
  return dots;
}

/** Without those that another one hides. */
export function distinct(dots: Dot[]): Dot[] {
  const cellOf = ({ x, y }: Dot): string => `${Math.floor(x / SAME_PX)} ${Math.floor(y / SAME_PX)}`;
  return [...new Map(dots.map((dot) => [cellOf(dot), dot])).values()];
}

export const rectOf = ({ x, y }: Dot): Rect => rectAt(x, y, 2 * DOT_PX, 2 * DOT_PX);

/** For `paintStill`. */
export const dotPainter =
  (dots: Dot[], { dot: { fill, rim } }: Palette) =>
  (context: SketchContext, top: number, bottom: number): void => {
    function disc({ x, y }: Dot, radiusPx: number, color: string): void {
      context.fillStyle = color;
      context.beginPath();
      context.arc(x, y, radiusPx, 0, 2 * Math.PI);
      context.fill();
    }
    for (const dot of dots) {
      if (dot.y < top - DOT_PX || dot.y > bottom + DOT_PX) continue;
      disc(dot, DOT_PX, rim);
      disc(dot, CORE_PX, fill);
    }
  };
