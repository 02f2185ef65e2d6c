// How a label on the map looks. It brings its own ground, so it reads the same on any basemap.
import { around, grown, nearestIn, type Rect, rectAt } from "../rect";

export interface LabelWords {
  text: string;
  /** Stands before the text, in lighter type. */
  prefix?: string;
  /** A quiet label is smaller, for what matters less. */
  isQuiet?: boolean;
}

export interface Label extends LabelWords {
  rect: Rect;
  /** The colour of its ground, which must be dark unless it has an `ink`. */
  color: string;
  /** The colours of its text and of its edge, which are otherwise white. */
  ink?: string;
  rim?: string;
  /** What the label names, if it does not lie on that. A line leads there. */
  target?: { x: number; y: number };
}

export interface Size {
  width: number;
  height: number;
}

const STYLES = {
  usual: { font: "600 11px", prefixFont: "400 11px", height: 17, padding: 4, baseline: 12.5, rim: "#ffffff99" },
  quiet: { font: "500 10px", prefixFont: "400 10px", height: 15, padding: 4, baseline: 11, rim: "#ffffff40" },
};
const FAMILY = "system-ui, sans-serif";
const SPACE_PX = 3;
const CORNER_PX = 4;
const DOT_PX = 2;
const MOST_WIDTHS = 10_000;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}]/u;

const styleOf = ({ isQuiet }: LabelWords): typeof STYLES.usual => (isQuiet ? STYLES.quiet : STYLES.usual);

let ruler: CanvasRenderingContext2D | undefined;
const widths = new Map<string, number>();

/** As if all digits were zeros, which are among the widest, so that a label keeps its place as the minutes pass. */
function widthOf(words: string, font: string): number {
  const text = words.replace(/\d/g, "0");
  const key = `${font} ${text}`;
  if (!widths.has(key)) {
    if (widths.size > MOST_WIDTHS) widths.clear();
    ruler ??= document.createElement("canvas").getContext("2d")!;
    ruler.font = `${font} ${FAMILY}`;
    widths.set(key, Math.ceil(ruler.measureText(text).width));
  }
  return widths.get(key)!;
}

const prefixWidth = (words: LabelWords): number =>
  words.prefix ? widthOf(words.prefix, styleOf(words).prefixFont) + (words.text ? SPACE_PX : 0) : 0;

export function sizeOf(words: LabelWords): Size {
  const { font, height, padding } = styleOf(words);
  return { width: prefixWidth(words) + widthOf(words.text, font) + 2 * padding, height };
}

/** All that `paintLabel` paints on. */
export const extentOf = ({ rect, target }: Label): Rect =>
  grown(target ? around([rect, grown(rectAt(target.x, target.y), DOT_PX + 1)]) : rect, 1);

function paintLeader(context: CanvasRenderingContext2D, { rect, color }: Label, x: number, y: number): void {
  for (const [style, extraPx] of [
    [STYLES.usual.rim, 1],
    [color, 0],
  ] as const) {
    Object.assign(context, { strokeStyle: style, fillStyle: style, lineWidth: 1.2 + 1.6 * extraPx });
    context.beginPath();
    context.moveTo(...nearestIn(grown(rect, -CORNER_PX / 2), x, y));
    context.lineTo(x, y);
    context.stroke();
    context.beginPath();
    context.arc(x, y, DOT_PX + extraPx, 0, 2 * Math.PI);
    context.fill();
  }
}

/** The context's `direction` says on which side the prefix stands. */
export function paintLabel(context: CanvasRenderingContext2D, label: Label): void {
  const { rect, text, prefix, color, ink = "#fff", target } = label;
  const { font, prefixFont, padding, baseline, rim } = styleOf(label);
  const [width, height] = [rect.right - rect.left, rect.bottom - rect.top];
  if (target) paintLeader(context, label, target.x, target.y);

  context.beginPath();
  if (context.roundRect) context.roundRect(rect.left, rect.top, width, height, CORNER_PX);
  else context.rect(rect.left, rect.top, width, height);
  Object.assign(context, { strokeStyle: label.rim ?? rim, lineWidth: 2 }).stroke();
  Object.assign(context, { fillStyle: color }).fill();

  const { direction } = context;
  const way = direction === "rtl" ? -1 : 1;
  const [middle, y] = [rect.left + width / 2, rect.top + baseline];
  Object.assign(context, { fillStyle: ink, textAlign: way > 0 ? "left" : "right", font: `${prefixFont} ${FAMILY}` });
  if (prefix) {
    // A name can be in another script than the time.
    context.direction = STARTS_RIGHT_TO_LEFT.test(prefix) ? "rtl" : "ltr";
    context.fillText(prefix, middle - way * (width / 2 - padding), y);
  }
  Object.assign(context, { direction, textAlign: "center", font: `${font} ${FAMILY}` });
  if (text) context.fillText(text, middle + (way * prefixWidth(label)) / 2, y);
}
