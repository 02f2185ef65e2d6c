// Finds room on the screen for a popup and its marker.
import { areaOf, common, moved, type Rect } from "../map/rect";

/** The gap that is kept to whatever is in the way, in pixels. */
const GAP = 8;
/** What is hidden is counted in thousandths of a box. */
const WHOLE = 1000;
/** Where a popup has no room, it is better covered in part than off the map with its title and its close button. */
const OUTSIDE_WEIGHT = 10;

/** The shortest move of `boxes` that leaves the least of them outside `bounds` or under `covers`. */
export function moveToClear(boxes: Rect[], bounds: Rect, covers: Rect[]): [x: number, y: number] {
  // The best place has an edge of a box at an edge of what is in the way.
  const moves = (start: "left" | "top", end: "right" | "bottom"): number[] => {
    const all = boxes.flatMap((box) => [
      bounds[start] + GAP - box[start],
      bounds[end] - GAP - box[end],
      (bounds[start] + bounds[end] - box[start] - box[end]) / 2,
      ...covers.flatMap((cover) => [cover[end] + GAP - box[start], cover[start] - GAP - box[end]]),
    ]);
    return [...new Set([0, ...all.map(Math.round)])];
  };
  // Each box counts by its share, so that a large popup is not made room for by hiding its small marker.
  const hiddenAt = (x: number, y: number): number =>
    boxes.reduce((sum, each) => {
      const box = moved(each, x, y);
      const inside = common(box, bounds);
      const covered = covers.reduce((area, cover) => area + areaOf(common(inside, cover)), 0);
      const outside = areaOf(box) - areaOf(inside);
      return sum + (Math.min(covered, areaOf(inside)) + OUTSIDE_WEIGHT * outside) / areaOf(box);
    }, 0);

  let best = { x: 0, y: 0, hidden: Infinity };
  const vertical = moves("top", "bottom");
  for (const x of moves("left", "right"))
    for (const y of vertical) {
      const hidden = Math.round(hiddenAt(x, y) * WHOLE);
      if (hidden < best.hidden || (hidden === best.hidden && Math.hypot(x, y) < Math.hypot(best.x, best.y)))
        best = { x, y, hidden };
    }
  // A panel that fills a phone leaves only slivers. The boxes then wait on the map until it is folded away.
  return covers.length && best.hidden >= WHOLE ? moveToClear(boxes, bounds, []) : [best.x, best.y];
}
