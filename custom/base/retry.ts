// The one schedule by which all that has failed to load is tried again.
import type { Handle } from "./handle";
import { isLasting, notBeforeMs } from "./outage";

const FIRST_PAUSE_MS = 2e3;
const LONGEST_PAUSE_MS = 300e3;

let timesOnline = 0;
const countOnline = (): void => void timesOnline++;

/**
 * The pauses between the attempts at one thing. Each is twice the last, or what the server asks for if that is
 * longer, and ends when the browser comes online.
 */
export class Retry {
  private _pauseMs = 0;
  private _pause?: { endMs: number; timesOnline: number };
  private _lasting = false;

  /** Whether it is too soon for another attempt. */
  get paused(): boolean {
    return this._pause?.timesOnline === timesOnline && performance.now() < this._pause.endMs;
  }

  failed(error?: unknown): void {
    // Requests that were under way together count as one.
    if (this.paused) return;
    globalThis.addEventListener?.("online", countOnline);
    this._lasting = isLasting(error);
    this._pauseMs = this._lasting ? LONGEST_PAUSE_MS : Math.min(2 * this._pauseMs || FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
    this._pause = { endMs: Math.max(performance.now() + this._pauseMs, notBeforeMs(error)), timesOnline };
  }

  succeeded(): void {
    this._pauseMs = 0;
    this._pause = undefined;
    this._lasting = false;
  }

  /** Calls `attempt` once, when the pause is over. After a lasting error it never does. */
  next(attempt: () => void): Handle {
    if (this._lasting) return { remove() {} };
    const pause = this._pause;
    const remove = (): void => {
      clearTimeout(timer);
      globalThis.removeEventListener?.("online", wake);
    };
    const wake = (): void => {
      remove();
      // A timer can be a little early.
      if (this._pause === pause) this._pause = undefined;
      attempt();
    };
    const timer = setTimeout(wake, this.paused ? pause!.endMs - performance.now() : FIRST_PAUSE_MS);
    globalThis.addEventListener?.("online", wake);
    return { remove };
  }
}
