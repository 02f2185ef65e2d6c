import type { Handle } from "../../base/handle";
import type { MapNodes, Sight } from "../Drawing";
import { moved, type Rect } from "../rect";
import { between, isSameView, type Viewport } from "../viewport";
import { Claims } from "./Claims";
import { Obstacles } from "./Obstacles";

/** What is in the way of one drawing's labels: all that lies over the map, and what other drawings have claimed. */
export class LabelRoom implements Handle {
  readonly claims: Claims;
  private _obstacles: Obstacles;
  /** What lay over the map when it last rested on that view. */
  private _seen?: { view: Viewport; rects: Rect[] };

  /** `redraw` is called when any of that has changed. */
  constructor(nodes: MapNodes, level: number, redraw: () => void) {
    this.claims = new Claims(nodes.root, level, redraw);
    this._obstacles = new Obstacles(nodes, redraw);
  }

  /** What lies over the map, in the pixels of the view that the labels are for. The map may have left that view. */
  coversIn(view: Viewport, sight: Sight): Rect[] {
    if (!sight.isMoving && isSameView(view, sight.view)) {
      if (this._seen?.view !== view) this._obstacles.look();
      const { x, y } = between(sight.screen, sight.view).transformPoint();
      this._seen = { view, rects: this._obstacles.rects.map((rect) => moved(rect, x, y)) };
    }
    return this._seen?.view === view ? this._seen.rects : [];
  }

  remove(): void {
    this.claims.remove();
    this._obstacles.remove();
  }
}
