import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import { startTicking, stopTicking } from "./ticker";
import { floorTo, MINUTE_MS, mod, SECOND_MS } from "./units";

/** How far the true time is ahead of the device's. */
export type Skew = () => number;

/** Calls `action` as each period begins, on the clocks' timer. In a hidden tab it rests, and catches up on return. */
function each(periodMs: number, page: Document, action: () => void, skewMs?: Skew): Handle {
  const correct = (nowMs: number): number => nowMs + (skewMs?.() ?? 0);
  let startMs = floorTo(correct(Date.now()), periodMs);
  let removed = false;
  // The timer also calls this whenever a clock is due.
  const tick = (nowMs: number): number => {
    const trueMs = correct(nowMs);
    const isNew = startMs !== floorTo(trueMs, periodMs);
    startMs = floorTo(trueMs, periodMs);
    if (isNew) guarded(action);
    return periodMs - mod(trueMs, periodMs);
  };
  const followVisibility = (): void => {
    if (page.hidden) return stopTicking(tick);
    const delayMs = tick(Date.now());
    if (!removed) startTicking(tick, delayMs, page.defaultView ?? globalThis);
  };
  page.addEventListener("visibilitychange", followVisibility);
  followVisibility();
  return {
    remove() {
      removed = true;
      page.removeEventListener("visibilitychange", followVisibility);
      stopTicking(tick);
    },
  };
}

export const eachMinute = (page: Document, action: () => void, skewMs?: Skew): Handle =>
  each(MINUTE_MS, page, action, skewMs);

export const eachSecond = (page: Document, action: () => void, skewMs?: Skew): Handle =>
  each(SECOND_MS, page, action, skewMs);
