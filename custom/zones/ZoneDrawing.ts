import { isRightToLeft } from "../base/locale";
import type { Problem } from "../base/Problems";
import type { Drawing } from "../map/Drawing";
import { between, boxOf, isSameView, northUp, type Viewport } from "../map/viewport";
import { paintLabels } from "./labels";
import { labelText, type Wording } from "./labelText";
import { type Frame, type Region, ZonePicture } from "./ZonePicture";

/** What there is to show. */
export interface Look extends Wording {
  epochMs: number;
  opacity: number;
  showLabels: boolean;
}

/** Safari draws nothing on a canvas of much more. */
const MOST_PIXELS = 16e6;

const frameOf = (view: Viewport): Frame => ({ ...boxOf(view), width: view.width, height: view.height });

/** The largest square with north at its top that lies wholly in a turned view. */
function squareIn(view: Viewport): Viewport {
  const side =
    Math.min(view.width, view.height) / (Math.abs(Math.cos(view.radians)) + Math.abs(Math.sin(view.radians)));
  return { ...view, width: side, height: side, radians: 0 };
}

/** Clears a canvas for `cover`, and gives a context that takes CSS pixels. */
function prepare(canvas: HTMLCanvasElement, { width, height }: Viewport): CanvasRenderingContext2D {
  const ratio = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (width * height)));
  Object.assign(canvas, { width: Math.ceil(width * ratio), height: Math.ceil(height * ratio) });
  const context = canvas.getContext("2d")!;
  context.scale(canvas.width / width, canvas.height / height);
  return context;
}

/** The zones and their labels. The lines are kept from one minute to the next, until a clock changes or the view does. */
export class ZoneDrawing implements Drawing {
  readonly name = "timeZones";
  readonly level = 1;
  readonly credit = "© OpenStreetMap contributors";
  readonly waitsForRest = true;

  private _picture: ZonePicture;
  private _lines = document.createElement("canvas");
  private _kept?: { cover: Viewport; epochMs: number; opacity: number; regions?: Region[] };

  constructor(
    private _look: () => Look,
    onData: () => void,
    report: (problem?: Problem) => void,
  ) {
    this._picture = new ZonePicture(() => {
      this._kept = undefined;
      onData();
    }, report);
  }

  paint(canvas: HTMLCanvasElement, cover: Viewport, view: Viewport): Viewport {
    const look = this._look();
    const kept = this._linesFor(cover, look);
    const context = prepare(canvas, cover);
    context.drawImage(this._lines, 0, 0, cover.width, cover.height);
    if (!look.showLabels) return cover;
    kept.regions ??= this._regionsIn(view, look.epochMs);
    const corner = between(view, cover).transformPoint();
    context.translate(corner.x, corner.y);
    context.direction = isRightToLeft(look.locale) ? "rtl" : "ltr";
    paintLabels(context, view, kept.regions, (zone) => labelText(zone, look.epochMs, look));
    return cover;
  }

  remove(): void {
    this._picture.remove();
  }

  private _linesFor(cover: Viewport, { epochMs, opacity }: Look): { regions?: Region[] } {
    const old = this._kept;
    if (old?.opacity === opacity && isSameView(old.cover, cover) && !this._picture.differs(old.epochMs, epochMs))
      return old;
    const kept = (this._kept = { cover, epochMs, opacity, regions: undefined });
    const context = prepare(this._lines, cover);
    const upright = northUp(cover);
    const { a, b, c, d, e, f } = between(upright, cover);
    context.transform(a, b, c, d, e, f);
    this._picture.paint(context, frameOf(upright), epochMs, opacity);
    return kept;
  }

  /** In the view's pixels. A turned view may hide the middle of a region, which then gets a label nearer the centre. */
  private _regionsIn(view: Viewport, epochMs: number): Region[] {
    const visibleIn = (part: Viewport): Region[] => {
      const toView = between(part, view);
      return this._picture
        .regions(frameOf(part), epochMs)
        .map((region) => {
          const { x, y } = toView.transformPoint({ x: region.x, y: region.y });
          return { ...region, x, y };
        })
        .filter(({ x, y }) => x >= 0 && y >= 0 && x <= view.width && y <= view.height);
    };
    const regions = visibleIn(northUp(view));
    if (!view.radians) return regions;
    const isMissing = ({ offsetMs }: Region): boolean => regions.every((other) => other.offsetMs !== offsetMs);
    return [...regions, ...visibleIn(squareIn(view)).filter(isMissing)];
  }
}
