// Keeps the labels of the drawings on one map off each other.
import type { Handle } from "../../base/handle";
import { areaOf, common, type Rect, transformed } from "../rect";
import { between, isSameView, type Viewport } from "../viewport";

/** What a drawing shows, in the pixels of `view`. */
export interface Claim {
  view: Viewport;
  /** These cannot move, so all labels make way for them. It is the same array for as long as they are the same. */
  dots: Rect[];
  labels: Rect[];
}

interface Claimant {
  level: number;
  claim?: Claim;
  redraw(): void;
}

/** The claimants are kept on the map's node, as they may come from different bundles. */
const CLAIMANTS = Symbol.for("arcgis-clock-widget.claimants");

/** One drawing's part in that. The labels of the higher level come first, and within a level those of the older drawing. */
export class Claims implements Handle {
  private _all: Claimant[];
  private _own: Claimant;

  /** `redraw` is called when `ofOthers` has changed. */
  constructor(root: Element & { [CLAIMANTS]?: Claimant[] }, level: number, redraw: () => void) {
    this._all = root[CLAIMANTS] ??= [];
    this._own = { level, redraw };
    this._all.splice(this._all.filter((other) => other.level >= level).length, 0, this._own);
  }

  /** What this drawing's labels have to keep clear of, in the pixels of `view`. */
  ofOthers(view: Viewport): Rect[] {
    const rank = this._all.indexOf(this._own);
    const whole = { left: 0, top: 0, right: view.width, bottom: view.height };
    return this._all.flatMap(({ claim }, index) => {
      if (!claim || index === rank) return [];
      const rects = index < rank ? [...claim.dots, ...claim.labels] : claim.dots;
      if (isSameView(claim.view, view)) return rects;
      const matrix = between(claim.view, view, true);
      return rects.map((rect) => common(transformed(rect, matrix), whole)).filter(areaOf);
    });
  }

  /** Replaces what this drawing has claimed. */
  stake(claim?: Claim): void {
    const { _all: all, _own: own } = this;
    const before = own.claim;
    own.claim = claim;
    if (before?.dots === claim?.dots && JSON.stringify(before?.labels) === JSON.stringify(claim?.labels)) return;
    const concerned = before?.dots === claim?.dots ? all.slice(all.indexOf(own)) : all;
    for (const other of concerned) if (other !== own) other.redraw();
  }

  remove(): void {
    this.stake();
    if (this._all.includes(this._own)) this._all.splice(this._all.indexOf(this._own), 1);
  }
}
