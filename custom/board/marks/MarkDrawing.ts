import { removeAll } from "../../base/handle";
import { isRightToLeft } from "../../base/locale";
import type { Steps } from "../../base/steps";
import { isDaylight } from "../../earth/sun";
import { coverServes, type Drawing, fullSheet, type Scene, type Sheet, type Sight } from "../../map/Drawing";
import { Easel } from "../../map/Easel";
import { extentOf } from "../../map/labels/label";
import { LabelRoom } from "../../map/labels/LabelRoom";
import { LabelSheets } from "../../map/labels/LabelSheets";
import { timeWords, type Wording } from "../../map/labels/timeWords";
import type { Rect } from "../../map/rect";
import { paintStill, type Sketch } from "../../map/still";
import { between } from "../../map/viewport";
import { type Place, positionOf } from "../columns/placeRow";
import { distinct, type Dot, dotPainter, dotsIn, rectOf } from "./dots";
import { layOut, type Sites, sitesOf } from "./layout";
import { type Palette, PALETTES } from "./palettes";

/** What there is to show. */
export interface Look extends Wording {
  /** It is another array only once they are other places. */
  places: Place[];
  /** Undefined while the zone is not known for certain. */
  zoneOf(place: Place): string | undefined;
  /** With "sun", the label of a place is dark during its night. */
  scheme: "light" | "dark" | "sun";
}

/** What the dots are painted for. */
interface Order extends Pick<Sight, "cover" | "view"> {
  places: Place[];
  palette: Palette;
  pixelRatio: number;
}

interface Picture extends Order {
  sketch: Sketch;
  sites: Sites;
  /** What the dots cover, in the view's pixels. */
  rects: Rect[];
}

const serves = (old: Order, order: Order, isMoving: boolean): boolean =>
  (["places", "palette", "pixelRatio"] as const).every((name) => old[name] === order[name]) &&
  coverServes(old.cover, order.cover, isMoving);

/** There is no picture of a view without a place. */
function* paintPicture(order: Order): Steps<Picture | undefined> {
  const { places, cover, view, palette } = order;
  const dots = yield* dotsIn(places, cover);
  if (!dots.length) return undefined;
  const { x, y } = between(cover, view).transformPoint();
  const inView = (dot: Dot): Dot => ({ ...dot, x: dot.x + x, y: dot.y + y });
  const painted = distinct(dots);
  const rects = painted.map((dot) => rectOf(inView(dot)));
  yield;
  const sites = yield* sitesOf(dots.map(inView), rects, view);
  yield;
  return { ...order, sites, rects, sketch: yield* paintStill(cover, dotPainter(painted, palette)) };
}

/** Gives the time of a place as its label has it, or "". */
function timeTeller(look: Look): (place: Place) => string {
  const known = new Map<string, string>();
  return (place) => {
    const zone = look.zoneOf(place);
    if (!zone) return "";
    if (!known.has(zone)) {
      const { weekday, time } = timeWords(look, zone);
      known.set(zone, weekday ? `${weekday} ${time}` : time);
    }
    return known.get(zone)!;
  };
}

function paletteAt(place: Place, { scheme, epochMs }: Look): Palette {
  if (scheme !== "sun") return PALETTES[scheme];
  return isDaylight(positionOf(place)!, epochMs) ? PALETTES.light : PALETTES.dark;
}

/**
 * A board's places on a map: one large picture of the dots, and small ones of the labels. The large one is painted in
 * steps when the map has come to rest. The labels are written for each scene, so they never tell an old time.
 */
export class MarkDrawing implements Drawing {
  readonly name = "placeMarks";
  readonly level = 2;
  readonly waitsForRest = true;

  private _easel: Easel<Picture>;
  private _labelSheets = new LabelSheets();
  private _room?: LabelRoom;
  private _order?: Order;

  constructor(
    private _look: () => Look,
    private _redraw: () => void,
  ) {
    this._easel = new Easel(_redraw, () => this._room?.claims.stake());
  }

  paint(sight: Sight): Scene | undefined {
    const look = this._look();
    const { cover, view, isMoving } = sight;
    const palette = look.scheme === "dark" ? PALETTES.dark : PALETTES.light;
    const order = { cover, view, places: look.places, palette, pixelRatio: devicePixelRatio };
    this._easel.showReady();
    if (!this._order || !serves(this._order, order, isMoving))
      this._easel.paintLater(paintPicture((this._order = order)));
    const { picture, canvas } = this._easel;
    if (!picture) return undefined;
    const labels = this._labels(picture, sight, look);
    return { frame: picture.cover, sheets: [fullSheet(canvas, picture.cover), ...labels] };
  }

  remove(): void {
    removeAll(this._room, this._easel).remove();
  }

  private _labels({ view, cover, sites, rects }: Picture, sight: Sight, look: Look): Sheet[] {
    const room = (this._room ??= new LabelRoom(sight.nodes, this.level, this._redraw));
    const placed = layOut(sites, timeTeller(look), room.coversIn(view, sight), room.claims.ofOthers(view));
    const labels = placed.map(({ place, ...label }) => ({ ...label, ...paletteAt(place, look).label }));
    room.claims.stake({ view, dots: rects, labels: labels.map(extentOf) });
    const direction = isRightToLeft(look.locale) ? "rtl" : "ltr";
    return this._labelSheets.paint(labels, between(view, cover).transformPoint(), direction);
  }
}
