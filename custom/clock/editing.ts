import { DAY_MS, floorTo, HOUR_MS, MINUTE_MS, mod } from "../time/units";
import { toEpochMs, toWallMs } from "../time/zones";
import { keepNativeClicks } from "../widget/nativeClicks";
import { dialPoint, Drag } from "./dragging";
import { NowButton } from "./NowButton";
import type { Clock, Part, PartKind } from "./state";

const STEPS_MS: Record<string, number> = {
  ArrowUp: MINUTE_MS,
  ArrowRight: MINUTE_MS,
  ArrowDown: -MINUTE_MS,
  ArrowLeft: -MINUTE_MS,
  PageUp: HOUR_MS,
  PageDown: -HOUR_MS,
};
const ENDS_MS: Record<string, number> = { Home: 0, End: DAY_MS - MINUTE_MS };

/** What a map around the clock would take as the start of a pan, a zoom or a click. */
const MAP_EVENTS = ["mousedown", "mouseup", "touchstart", "touchmove", "touchend", "click", "dblclick"] as const;

/** A press that moves less than this is a tap. */
const SLOP_PX = 4;

/** Makes a clock a slider, for the pointer and for the keyboard. */
export const editing: PartKind = {
  restartsOn: ["editable"],
  start: (clock) => (clock.values.editable ? edit(clock, clock.root, clock.nodes.dialNode ?? clock.root) : undefined),
};

function edit(clock: Clock, root: HTMLElement, dial: HTMLElement): Part {
  const listeners = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    node: HTMLElement,
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => node.addEventListener(type, listener, { signal: listeners.signal });
  const setTime = (epochMs: number | null): void => clock.set("time", epochMs === null ? null : new Date(epochMs));
  const nowButton = new NowButton(clock);
  // Of an element, Dojo sees only the outside.
  const clicks = keepNativeClicks(root.parentNode instanceof ShadowRoot ? root.parentNode.host : root);
  let press: { drag: Drag; down: PointerEvent; beforeMs: number | null; moved: boolean } | undefined;

  function commit(): void {
    // Only now, as the button can move the dial, which must not happen under a finger.
    if (!clock.values.live) nowButton.show();
    clock.emit("change", { time: clock.time(), live: clock.values.live });
  }

  function cancelDrag(): void {
    const cancelled = press;
    press = undefined;
    if (cancelled?.moved) setTime(cancelled.beforeMs);
  }

  on(dial, "pointerdown", (down) => {
    down.stopPropagation();
    if (press || down.button || clock.waiting) return;
    press = {
      drag: new Drag(clock, dialPoint(dial, down)),
      down,
      beforeMs: clock.values.live ? null : +clock.time(),
      moved: false,
    };
    root.focus({ preventScroll: true });
    if (down.isTrusted) dial.setPointerCapture(down.pointerId);
  });

  on(dial, "pointermove", (event) => {
    if (event.pointerId !== press?.down.pointerId) return;
    event.stopPropagation();
    press.moved ||= Math.hypot(event.clientX - press.down.clientX, event.clientY - press.down.clientY) > SLOP_PX;
    if (!press.moved) return;
    const epochMs = press.drag.moveTo(dialPoint(dial, event));
    if (epochMs !== +clock.time()) setTime(epochMs);
  });

  on(dial, "pointerup", (event) => {
    if (event.pointerId !== press?.down.pointerId) return;
    event.stopPropagation();
    const { drag, moved, beforeMs } = press;
    press = undefined;
    // A tap beside the hands sets the time for those who cannot drag.
    if (!moved && drag.onHand) return;
    setTime(drag.moveTo(dialPoint(dial, event)));
    if (+clock.time() !== beforeMs) commit();
  });

  on(dial, "pointercancel", cancelDrag);
  on(nowButton.node, "click", () => {
    setTime(null);
    commit();
  });
  on(nowButton.node, "pointerdown", (event) => event.stopPropagation());
  for (const node of [dial, nowButton.node]) {
    for (const type of MAP_EVENTS) on(node, type, (event) => event.stopPropagation());
  }

  on(root, "keydown", (event) => {
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const { zone, values } = clock;
    const shownMs = floorTo(+clock.time(), MINUTE_MS);
    const dragging = press;
    if (key === "Escape" && dragging) cancelDrag();
    // A live clock leaves Escape to the dialog around it.
    else if (key === "Escape" && !values.live) setTime(null);
    else if (key in STEPS_MS) setTime(shownMs + STEPS_MS[key]);
    else if (key in ENDS_MS) setTime(toEpochMs(zone, floorTo(toWallMs(zone, shownMs), DAY_MS) + ENDS_MS[key]));
    else return;
    event.preventDefault();
    event.stopPropagation();
    if (!dragging) commit();
  });
  for (const type of ["focus", "blur"] as const) on(root, type, () => clock.redraw());

  const fixed = {
    role: "slider",
    tabindex: root.getAttribute("tabindex") ?? "0",
    "aria-valuemin": 0,
    "aria-valuemax": 1439,
  };
  const before = [...Object.keys(fixed), "aria-valuenow", "aria-valuetext"].map(
    (name) => [name, root.getAttribute(name)] as const,
  );
  const setAll = (attributes: object): void =>
    Object.entries(attributes).forEach(([name, value]) => root.setAttribute(name, value));
  setAll(fixed);
  return {
    plan() {
      if (clock.values.live) nowButton.hide();
    },
    draw: () => nowButton.translate(),
    describe(label, spoken, restyled) {
      // A screen reader announces every change to the slider that has the focus, so ticks leave that one alone.
      if (!restyled && root.matches(":focus")) return;
      const minutes = Math.floor(mod(toWallMs(clock.zone, +clock.time()), DAY_MS) / MINUTE_MS);
      setAll({ "aria-label": label || clock.say("clock"), "aria-valuenow": minutes, "aria-valuetext": spoken });
    },
    remove() {
      listeners.abort();
      clicks.remove();
      nowButton.hide();
      for (const [name, value] of before) {
        if (value === null) root.removeAttribute(name);
        else root.setAttribute(name, value);
      }
    },
  };
}
