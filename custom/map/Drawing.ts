import type { Handle } from "../base/handle";
import { between, isSameView, type Viewport, withMargin } from "./viewport";

/** What a map shows at the moment. */
export interface Sight {
  /** The whole of the map's box. */
  screen: Viewport;
  /** The same, but on a map that does not wrap around it ends at 180°. */
  view: Viewport;
  /** What is to be painted: the view, and a margin that a drag brings into sight. */
  cover: Viewport;
  isMoving: boolean;
  /** The node that has the map's box, and the one in which the map draws its layers. */
  nodes: MapNodes;
}

export interface MapNodes {
  root: Element;
  layers: Element;
}

/** A canvas, and its place in a scene's frame. */
export interface Sheet {
  canvas: HTMLCanvasElement;
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What a drawing has painted, from the bottom up. It moves with the map as one. */
export interface Scene {
  frame: Viewport;
  sheets: Sheet[];
}

/** Something that is painted over the basemap, below the app's own layers. */
export interface Drawing {
  /** Names its node on a 3.x map. */
  name: string;
  /** Of two drawings, that with the higher level lies on top. */
  level: number;
  /** For the map's attribution. */
  credit?: string;
  /** While the map moves, the last scene moves with it, and the next is asked for when it rests. */
  waitsForRest?: boolean;
  /** A slow drawing answers with the last scene that it has, if any, and calls `redraw` when the next is ready. */
  paint(sight: Sight): Scene | undefined;
}

/** A drawing that is on a map. */
export interface Drawn extends Handle {
  /** Paints in the next frame, once however often it is asked. */
  redraw(): void;
}

export type Draw = (drawing: Drawing) => Drawn;

/** As a share of the view, and at most in the screen's own pixels, each of which costs memory. */
const RESTING_MARGIN = { share: 0.25, mostPixels: 256 };

/** The cover of a drawing that waits for the map to rest. */
export const restingCover = (view: Viewport): Viewport =>
  withMargin(view, RESTING_MARGIN.share, RESTING_MARGIN.mostPixels / devicePixelRatio);

/** Whether a picture of the `old` cover will do. A map may never rest, so on the move it does while it has the map's centre. */
export function coverServes(old: Viewport, cover: Viewport, isMoving: boolean): boolean {
  if (!isMoving) return isSameView(old, cover);
  const { x, y } = between(cover, old, true).transformPoint({ x: cover.width / 2, y: cover.height / 2 });
  return x > 0 && y > 0 && x < old.width && y < old.height;
}

/** A canvas that fills a frame. */
export const fullSheet = (canvas: HTMLCanvasElement, { width, height }: Viewport): Sheet => ({
  canvas,
  left: 0,
  top: 0,
  width,
  height,
});
