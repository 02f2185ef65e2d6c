import { removeAll } from "../base/handle";
import { isRightToLeft } from "../base/locale";
import { Problem } from "../base/Problems";
import type { Steps } from "../base/steps";
import { coverServes, type Drawing, fullSheet, type Scene, type Sheet, type Sight } from "../map/Drawing";
import { Easel } from "../map/Easel";
import { sizeOf } from "../map/labels/label";
import { LabelRoom } from "../map/labels/LabelRoom";
import { LabelSheets } from "../map/labels/LabelSheets";
import type { Wording } from "../map/labels/timeWords";
import { paintStill, type Sketch } from "../map/still";
import { between } from "../map/viewport";
import { ZoneData } from "./data/ZoneData";
import { layOut } from "./labels/Layout";
import { letteringOf } from "./labels/lettering";
import { outlinePainter } from "./lines/paintOutlines";
import { type Survey, surveyOf } from "./survey";

/** What there is to show. */
export interface Look extends Wording {
  opacity: number;
  showLabels: boolean;
}

/** What the lines and the tint are painted for. */
interface Order extends Pick<Sight, "cover" | "view"> {
  opacity: number;
  pixelRatio: number;
}

interface Picture extends Order, Omit<Survey, "outlines" | "isRough"> {
  sketch: Sketch;
}

/** Whether an earlier order will do. */
const serves = (old: Order, { cover, opacity, pixelRatio }: Order, isMoving: boolean): boolean =>
  old.opacity === opacity && old.pixelRatio === pixelRatio && coverServes(old.cover, cover, isMoving);

/**
 * The zones on a map: one large picture of the lines and the tint, and small ones of the labels. The large one is
 * painted in steps when the map has come to rest, and is kept until it moves again or a clock changes.
 */
export class ZoneDrawing implements Drawing {
  readonly name = "timeZones";
  readonly level = 1;
  readonly credit = "© OpenStreetMap contributors";
  readonly waitsForRest = true;

  private _data: ZoneData;
  private _easel: Easel<Picture>;
  private _labelSheets = new LabelSheets();
  private _room?: LabelRoom;
  private _order?: Order;
  private _hasProblem = false;

  /** `report` gets a problem while data cannot be had, and none when that is over. */
  constructor(
    private _look: () => Look,
    private _redraw: () => void,
    private _report: (problem?: Problem) => void,
  ) {
    this._easel = new Easel(_redraw);
    this._data = new ZoneData(() => {
      this._tellProblem();
      if (this._data.failed) return;
      this._order = undefined;
      _redraw();
    });
  }

  paint(sight: Sight): Scene | undefined {
    const look = this._look();
    const order = { cover: sight.cover, view: sight.view, opacity: look.opacity, pixelRatio: devicePixelRatio };
    this._easel.showReady();
    // The picture of another view is still true, and can stay for a moment. That of other clocks cannot.
    const isWrong = this._easel.picture?.areas.holdAt(look.epochMs) === false;
    if (isWrong || !this._order || !serves(this._order, order, sight.isMoving)) {
      const steps = this._paintPicture((this._order = order), look.epochMs);
      if (isWrong) this._easel.paintNow(steps);
      else this._easel.paintLater(steps);
    }
    const { picture, canvas } = this._easel;
    if (!picture) return undefined;
    const { cover } = picture;
    return { frame: cover, sheets: [fullSheet(canvas, cover), ...this._labels(picture, sight, look)] };
  }

  remove(): void {
    removeAll(this._room, this._data, this._easel).remove();
  }

  private *_paintPicture(order: Order, epochMs: number): Steps<Picture | undefined> {
    const survey = yield* surveyOf(this._data, order, epochMs);
    this._tellProblem();
    if (!survey) return undefined;
    const { outlines, isRough, areas, ground } = survey;
    const painter = outlinePainter(outlines, order.opacity, isRough);
    yield;
    return { ...order, areas, ground, sketch: yield* paintStill(order.cover, painter) };
  }

  private _labels({ view, cover, ground }: Picture, sight: Sight, look: Look): Sheet[] {
    if (!look.showLabels) {
      this._room?.remove();
      this._room = undefined;
      return [];
    }
    const room = (this._room ??= new LabelRoom(sight.nodes, this.level, this._redraw));
    return this._labelSheets.paint(
      layOut(ground, letteringOf(look, sizeOf), [...room.coversIn(view, sight), ...room.claims.ofOthers(view)]),
      between(view, cover).transformPoint(),
      isRightToLeft(look.locale) ? "rtl" : "ltr",
    );
  }

  private _tellProblem(): void {
    if (this._hasProblem === this._data.failed) return;
    this._hasProblem = this._data.failed;
    this._report(this._hasProblem ? new Problem("noBorders") : undefined);
  }
}
