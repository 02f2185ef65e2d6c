import type { Handle } from "../base/handle";
import { finishLater, finishNow, type Steps } from "../base/steps";
import { onPixelRatio } from "./pixelRatio";
import { clearStill, showStill, type Sketch } from "./still";

/** A drawing's large picture. It holds the one on show while the next is painted in steps. */
export class Easel<Picture extends { sketch: Sketch }> implements Handle {
  readonly canvas = document.createElement("canvas");
  /** The one on the canvas. */
  picture?: Picture;
  private _ratioWatch: Handle;
  private _painting?: Handle;
  private _ready?: { picture?: Picture };

  /** `redraw` asks for a new scene. `onClear` hears that the canvas has been emptied. */
  constructor(
    private _redraw: () => void,
    private _onClear?: () => void,
  ) {
    this._ratioWatch = onPixelRatio(_redraw);
  }

  /** A picture that is ready goes on the canvas only with the next scene, which says where it belongs. */
  showReady(): void {
    if (this._ready) this._show(this._ready.picture);
  }

  paintLater(steps: Steps<Picture | undefined>): void {
    this._painting?.remove();
    this._painting = finishLater(steps, (picture) => {
      this._ready = { picture };
      this._redraw();
    });
  }

  paintNow(steps: Steps<Picture | undefined>): void {
    this._painting?.remove();
    this._show(finishNow(steps));
  }

  remove(): void {
    this._painting?.remove();
    this._ratioWatch.remove();
    this._show();
  }

  private _show(picture?: Picture): void {
    this._ready = undefined;
    this.picture = picture;
    if (picture) return showStill(this.canvas, picture.sketch);
    clearStill(this.canvas);
    this._onClear?.();
  }
}
