// Pans a map until a popup and its marker are clear of the panels, clocks and buttons that lie over it.
import { type Handle, removeAll } from "../base/handle";
import type { EsriPoint } from "../earth/position";
import { findCovers } from "../map/covers";
import { areaOf, around, common, type Rect, rectAt } from "../map/rect";
import { moveToClear } from "./room";
import type { Surface } from "./surface";

const LOOK_MS = 100;
/** How often it looks in vain for the popup, or for the feature to come in sight, while the map stands still. */
const MOST_LOOKS = 100;
/** A view turns its popup to another side as it pans, which can call for another pan. */
const MOST_PANS = 3;
const MARKER_PX = 30;
/** The nodes in which 3.x and 4.x draw their layers. */
const LAYERS = ".esriMapContainer, .map > * > .container, .esri-view-surface";

const boxOf = (node: Element): Rect => node.getBoundingClientRect();

/** The boxes of all that takes the pointer over the map. */
const coversOf = (root: Element, popup: Element): Rect[] =>
  findCovers({
    root,
    skips: (node) => node === popup || node.matches(LAYERS),
    counts: ({ node }, style) => style.pointerEvents !== "none" && !node.contains(popup),
  }).map(({ rect }) => rect);

/** A 3.x popup's own node is only a point, from which its parts hang. */
function popupBox(node: Element, depth = 2): Rect | undefined {
  if (areaOf(boxOf(node))) return boxOf(node);
  const parts = depth ? [...node.children].flatMap((child) => popupBox(child, depth - 1) ?? []) : [];
  return parts.length ? around(parts) : undefined;
}

/**
 * Waits until the map and its popup stand still, and then pans. `anchor` gives the popup's point while that is in sight
 * and the popup has the row. The user's first move on the map ends it.
 */
export function bringClear(surface: Surface, container: HTMLElement, anchor: () => EsriPoint | undefined): Handle {
  const { popup } = surface;
  let [looks, pans, isMoving, isPlaced] = [0, 0, false, false];
  let lastLook = "";

  function look(): void {
    if (isMoving) return void (lastLook = "");
    const [point, node] = [anchor(), popup.node()];
    if (point && !isPlaced) popup.moveTo(point);
    isPlaced ||= !!point;
    const [at, box] = [point && surface.toScreen(point), node && popupBox(node)];
    const thisLook = JSON.stringify([at?.x, at?.y, box]);
    const isStill = thisLook === lastLook;
    lastLook = thisLook;
    if (++looks > MOST_LOOKS) return handle.remove();
    if (!at || !box || !isStill) return;

    const map = boxOf(container);
    const { clientWidth, clientHeight } = container.ownerDocument.documentElement;
    const bounds = common(map, { left: 0, top: 0, right: clientWidth, bottom: clientHeight });
    const marker = rectAt(map.left + at.x, map.top + at.y, MARKER_PX, MARKER_PX);
    const covers = coversOf(container, node!);
    const move = popup.isDocked()
      ? moveToClear([marker], bounds, [...covers, box])
      : moveToClear([marker, box], bounds, covers);
    const hasToPan = move.some(Boolean);
    if (!hasToPan || ++pans === MOST_PANS) handle.remove();
    if (hasToPan) surface.panBy(...move);
    lastLook = "";
  }

  const timer = setInterval(look, LOOK_MS);
  // An app's panels can lie in the map's container too.
  const stop = ({ target }: Event): unknown =>
    ((target as Element).closest(LAYERS) || popup.node()?.contains(target as Node)) && handle.remove();
  const handle = removeAll(
    { remove: () => clearInterval(timer) },
    surface.onMoving((moving) => (isMoving = moving)),
    ...["pointerdown", "wheel"].map((type) => {
      container.addEventListener(type, stop, { capture: true, passive: true });
      return { remove: () => container.removeEventListener(type, stop, true) };
    }),
  );
  return handle;
}
