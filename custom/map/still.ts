// A picture of the map's size. It is painted out of sight, a band at a time, and then shown at once.
import type { Steps } from "../base/steps";
import type { Viewport } from "./viewport";

export type Sketch = OffscreenCanvas | HTMLCanvasElement;
export type SketchContext = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

/** Safari draws nothing on a canvas of much more. */
const MOST_PIXELS = 16e6;
const BAND_PIXELS = 1e6;

const canWorkOffscreen = (): boolean => typeof OffscreenCanvas === "function";

/** Chromium only notes what is drawn on an offscreen canvas, and paints all of it when some pixel is needed. */
function paintNow(sketch: Sketch): void {
  const reader = Object.assign(document.createElement("canvas"), { width: 1, height: 1 });
  reader.getContext("2d")!.drawImage(sketch, 0, 0, 1, 1, 0, 0, 1, 1);
  // While the reader has the pixels, further painting would copy them.
  reader.width = 0;
}

/** `paintBand` gets a context that takes CSS pixels, and that is clipped from `top` to `bottom`. */
export function* paintStill(
  size: Viewport,
  paintBand: (context: SketchContext, top: number, bottom: number) => void,
): Steps<Sketch> {
  const ratio = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
  const [width, height] = [Math.ceil(size.width * ratio), Math.ceil(size.height * ratio)];
  const sketch = canWorkOffscreen()
    ? new OffscreenCanvas(width, height)
    : Object.assign(document.createElement("canvas"), { width, height });
  const context = sketch.getContext("2d") as SketchContext;
  const bandRows = Math.ceil(BAND_PIXELS / width);
  for (let row = 0; row < height; row += bandRows) {
    context.save();
    context.beginPath();
    context.rect(0, row, width, bandRows);
    context.clip();
    context.scale(width / size.width, height / size.height);
    paintBand(context, row / ratio, (row + bandRows) / ratio);
    context.restore();
    paintNow(sketch);
    yield;
  }
  return sketch;
}

/**
 * Moves a sketch's pixels to `canvas`, as a bitmap where that can be done. Without a graphics card, Chromium copies a
 * visible 2D canvas in every frame, changed or not, which for one of the map's size costs more than moving the map does.
 */
export function showStill(canvas: HTMLCanvasElement, sketch: Sketch): void {
  Object.assign(canvas, { width: sketch.width, height: sketch.height });
  if ("transferToImageBitmap" in sketch)
    canvas.getContext("bitmaprenderer")!.transferFromImageBitmap(sketch.transferToImageBitmap());
  else canvas.getContext("2d")!.drawImage(sketch, 0, 0);
  // Safari would hold on to the pixels.
  sketch.width = 0;
}

/** Frees the pixels now, and not when the browser comes to collect them. */
export function clearStill(canvas: HTMLCanvasElement): void {
  if (canWorkOffscreen()) canvas.getContext("bitmaprenderer")!.transferFromImageBitmap(null);
  canvas.width = 0;
}
