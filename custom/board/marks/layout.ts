// Puts each mark's label beside its dot. What comes first in the list gets the best place, and one without room is left out.
import type { Steps } from "../../base/steps";
import { type LabelWords, type Size, sizeOf } from "../../map/labels/label";
import { Taken } from "../../map/labels/Taken";
import { grown, overlap, type Rect, rectAt } from "../../map/rect";
import { clip } from "../cards/clip";
import type { Place } from "../columns/placeRow";
import { type Dot, DOT_PX, rectOf, STEP_PLACES } from "./dots";

/** A dot whose name has room between the other dots. That holds at any time, so it is found once for a view. */
export interface Site extends Dot {
  name: string;
  /** Of a label that has only the name. */
  size: Size;
}

/** The dots of a view, in its pixels. */
export interface Sites {
  view: Size;
  dots: Taken;
  sites: Site[];
}

export interface PlacedLabel extends LabelWords {
  place: Place;
  rect: Rect;
}

const LONGEST_NAME = 28;
/** Each label is painted anew for a new time, which has to fit into a frame or two. */
const MOST_LABELS = 200;
/** From the middle of a dot to its label. */
const REACH_PX = DOT_PX + 3;
/** What lies on a dot and is no thicker than this is a pin or a name of the app's. The label then stands further off. */
const PIN = { mostPx: 48, reachesPx: [0, 6, 12, 18, 24].map((px) => REACH_PX + px) };
const GAP_PX = 4;
const RIM_PX = 1;

/** Beside it, then above and below, then the same but shifted. */
function rectsAround({ x, y }: Dot, { width, height }: Size, reachPx = REACH_PX): Rect[] {
  const [across, up] = [reachPx + width / 2, reachPx + height / 2];
  const [aside, raised] = [width / 2 - DOT_PX, height / 2];
  const at = (right: number, down: number): Rect => rectAt(x + right, y + down, width, height);
  return [
    ...[at(across, 0), at(-across, 0), at(0, -up), at(0, up)],
    ...[at(across, -raised), at(across, raised), at(-across, -raised), at(-across, raised)],
    ...[at(aside, -up), at(aside, up), at(-aside, -up), at(-aside, up)],
  ];
}

function isClear(rect: Rect, { view, dots }: Omit<Sites, "sites">): boolean {
  const rimmed = grown(rect, RIM_PX);
  const isInside = rimmed.left >= 0 && rimmed.top >= 0 && rimmed.right <= view.width && rimmed.bottom <= view.height;
  return isInside && !dots.overlaps(rimmed);
}

/** How far from a dot its label may stand. One that a panel hides gets none. */
function reachesFrom(dot: Dot, covers: Rect[]): number[] {
  const own = rectOf(dot);
  const onDot = covers.filter((cover) => overlap(cover, own));
  const isPin = ({ left, top, right, bottom }: Rect): boolean => Math.min(right - left, bottom - top) <= PIN.mostPx;
  if (!onDot.length) return [REACH_PX];
  return onDot.every(isPin) ? PIN.reachesPx : [];
}

/** `dots` and the `rects` that they cover are in the view's pixels. */
export function* sitesOf(dots: Dot[], rects: Rect[], view: Size): Steps<Sites> {
  const found: Sites = { view, dots: new Taken(rects), sites: [] };
  for (const [index, dot] of dots.entries()) {
    if (index % STEP_PLACES === 0) yield;
    if (dot.x < 0 || dot.y < 0 || dot.x > view.width || dot.y > view.height) continue;
    const name = clip(dot.place.name, LONGEST_NAME);
    const size = sizeOf({ prefix: name, text: "" });
    if (rectsAround(dot, size).some((rect) => isClear(rect, found))) found.sites.push({ ...dot, name, size });
  }
  return found;
}

/** `covers` lie over the map, and `claimed` is what other drawings need. `timeOf` gives "" for a time that is not known. */
export function layOut(found: Sites, timeOf: (place: Place) => string, covers: Rect[], claimed: Rect[]): PlacedLabel[] {
  const taken = new Taken([
    ...covers.map((rect) => grown(rect, GAP_PX)),
    ...claimed.map((rect) => grown(rect, RIM_PX)),
  ]);
  const labels: PlacedLabel[] = [];
  for (const site of found.sites) {
    if (labels.length === MOST_LABELS) break;
    const { place, name } = site;
    const isFree = (rect: Rect): boolean => !taken.overlaps(rect) && isClear(rect, found);
    const reachesPx = reachesFrom(site, covers);
    const roomFor = (size: Size): Rect | undefined =>
      reachesPx.flatMap((px) => rectsAround(site, size, px)).find(isFree);
    // Most of a crowd has no room even for its names, and is spared the measuring.
    if (!roomFor(site.size)) continue;
    const words = { prefix: name, text: timeOf(place) };
    const rect = roomFor(sizeOf(words));
    if (!rect) continue;
    labels.push({ ...words, place, rect });
    taken.add(grown(rect, GAP_PX));
  }
  return labels;
}
