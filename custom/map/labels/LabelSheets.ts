import type { Sheet } from "../Drawing";
import { extentOf, type Label, paintLabel } from "./label";

/** Gives each label a small canvas of its own, so that a new time costs the same on a screen of any size. */
export class LabelSheets {
  private _painted: { canvas: HTMLCanvasElement; key?: string }[] = [];

  /** `origin` is where the labels' own pixels begin in the scene's frame. */
  paint(labels: Label[], origin: { x: number; y: number }, direction: CanvasDirection): Sheet[] {
    const ratio = devicePixelRatio;
    this._painted.splice(labels.length);
    return labels.map((label, index) => {
      const extent = extentOf(label);
      // On whole pixels of the screen, the text stays sharp.
      const [left, top] = [extent.left + origin.x, extent.top + origin.y].map((px) => Math.round(px * ratio));
      const [width, height] = [extent.right - extent.left, extent.bottom - extent.top].map((px) =>
        Math.ceil(px * ratio),
      );
      const painted = (this._painted[index] ??= { canvas: document.createElement("canvas") });
      const { canvas } = painted;
      const key = JSON.stringify([label, ratio, direction]);
      if (painted.key !== key) {
        painted.key = key;
        if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
        const context = canvas.getContext("2d")!;
        context.resetTransform();
        context.clearRect(0, 0, width, height);
        context.setTransform(ratio, 0, 0, ratio, -extent.left * ratio, -extent.top * ratio);
        context.direction = direction;
        paintLabel(context, label);
      }
      return { canvas, left: left / ratio, top: top / ratio, width: width / ratio, height: height / ratio };
    });
  }
}
