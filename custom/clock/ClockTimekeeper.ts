import { windowOf } from "../base/dom";
import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import type { LonLat } from "../earth/position";
import type { ClockState, Timekeeper } from "../follow/timekeeper";
import { aimAt } from "../map/aim";
import type { Clock } from "./state";

/** A clock as its companions see it. */
export class ClockTimekeeper implements Timekeeper {
  destroyed = false;
  /** Most clocks never have a companion. */
  private _listeners?: Set<() => void>;
  private _isRendered = true;

  constructor(private _clock: Clock & { running: boolean; findZones(): void }) {}

  state(): ClockState {
    const { _clock: clock } = this;
    const { live, visible, map, lang, hourCycle } = clock.values;
    if (!clock.running) clock.findZones();
    return {
      heldMs: live ? undefined : clock.currentMs(),
      skewMs: clock.facts.server?.skewMs,
      visible: visible && clock.running && this._isRendered,
      zone: clock.zone,
      map,
      lang,
      hourCycle,
    };
  }

  watch(listener: () => void): Handle {
    const listeners = (this._listeners ??= new Set());
    listeners.add(listener);
    return { remove: () => void listeners.delete(listener) };
  }

  tell(): void {
    if (!this._listeners) return;
    for (const listener of [...this._listeners]) if (this._listeners.has(listener)) guarded(listener);
  }

  /** A clock in a closed panel cannot say "Not live" for its companions. */
  noteRendered(isRendered: boolean): void {
    const show = (): void => {
      this._isRendered = isRendered;
      this.tell();
    };
    // This can run within a ResizeObserver, where changing the companions would raise an error on the app's window.
    if (this._listeners) windowOf(this._clock.root).requestAnimationFrame(show);
    else show();
  }

  setTime(time: Date | null): void {
    this._clock.set("time", time);
  }

  visit(map: object, position: LonLat): void {
    if (map !== this._clock.values.map) return;
    aimAt(map, position);
    this._clock.set("location", position);
  }
}
