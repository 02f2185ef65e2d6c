import type { Handle } from "../base/handle";
import type { Viewport } from "./viewport";

/** Something that is painted over the basemap, below the app's own layers. */
export interface Drawing {
  /** Names its node on a 3.x map. */
  name: string;
  /** Of two drawings, that with the higher level lies on top. */
  level: number;
  /** For the map's attribution. */
  credit?: string;
  /** While the map moves, the last picture moves with it, and the next is painted when it rests. */
  waitsForRest?: boolean;
  /** Paints at least `cover`, which lies around the visible `view`. Answers with what the canvas now spans. */
  paint(canvas: HTMLCanvasElement, cover: Viewport, view: Viewport): Viewport;
}

/** A drawing that is on a map. */
export interface Drawn extends Handle {
  /** Paints in the next frame, once however often it is asked. */
  redraw(): void;
}

export type Draw = (drawing: Drawing) => Drawn;

/** The margin of a drawing that waits for the map to rest, as a share of the view. A drag brings it into sight. */
export const RESTING_MARGIN = 0.25;
