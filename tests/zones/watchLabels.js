import { assert, onCleanUp, until } from "../support/clocks.js";
import { is3x, MAP_WIDTH } from "../support/maps.js";

/** Has the labels' texts that are on the map in `texts`, and counts all that are written. */
export function watchLabels() {
  const { prototype } = CanvasRenderingContext2D;
  const { clearRect, drawImage, fillText } = prototype;
  const written = new Map();
  /** A view gets a drawing's large picture first, and then each of its labels. */
  const byPicture = new Map();
  let ofLastPicture = [];
  /** A drawing that has gone has emptied its picture. */
  const inView = () => [...byPicture].flatMap(([picture, drawn]) => (picture.width ? drawn : []));
  const labels = {
    count: 0,
    pictureCount: 0,
    isUpright: true,
    get canvases() {
      return is3x ? [...written.keys()].filter(({ isConnected }) => isConnected) : inView().map(({ canvas }) => canvas);
    },
    get texts() {
      return labels.canvases.flatMap((canvas) => written.get(canvas));
    },
    /** On the page, where the map lies at the top left. */
    get rects() {
      return is3x ? labels.canvases.map((canvas) => canvas.getBoundingClientRect()) : inView().map(({ rect }) => rect);
    },
    /** All the words of each label, with its box and its canvas. */
    get each() {
      const { canvases, rects } = labels;
      return canvases.map((canvas, index) => ({ text: written.get(canvas).join(" "), rect: rects[index], canvas }));
    },
  };
  prototype.clearRect = function (...values) {
    written.delete(this.canvas);
    clearRect.apply(this, values);
  };
  prototype.fillText = function (text, ...place) {
    written.set(this.canvas, [...(written.get(this.canvas) ?? []), text]);
    labels.count++;
    fillText.call(this, text, ...place);
  };
  prototype.drawImage = function (canvas, left, top, width, height, ...rest) {
    if (written.has(canvas)) {
      const { x, y } = this.getTransform().transformPoint({ x: left, y: top });
      ofLastPicture.push({ canvas, rect: new DOMRect(x, y, width, height) });
      labels.isUpright = Math.abs(this.getTransform().b) < 1e-6;
    } else if (width > MAP_WIDTH) byPicture.set(canvas, (ofLastPicture = []));
    drawImage.call(this, canvas, ...[left, top, width, height, ...rest].filter((value) => value !== undefined));
  };
  const bitmaps = ImageBitmapRenderingContext.prototype;
  const { transferFromImageBitmap } = bitmaps;
  bitmaps.transferFromImageBitmap = function (bitmap) {
    if (bitmap) labels.pictureCount++;
    transferFromImageBitmap.call(this, bitmap);
  };
  onCleanUp(() => {
    Object.assign(prototype, { clearRect, drawImage, fillText });
    Object.assign(bitmaps, { transferFromImageBitmap });
  });
  labels.become = (...texts) =>
    until(() => `${[...new Set(labels.texts)].sort()}` === `${texts.sort()}`).catch(() =>
      assert.sameMembers([...new Set(labels.texts)], texts),
    );
  return labels;
}
