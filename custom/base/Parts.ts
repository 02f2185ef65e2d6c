import { guarded } from "./guarded";
import type { Handle } from "./handle";

type Start = () => Handle | false | null | void;

/** What a widget has running, by name. Restarting a part removes the old one, so that a late answer has nowhere to go. */
export class Parts {
  private _running = new Map<string, Handle>();
  private _destroyed = false;

  has(name: string): boolean {
    return this._running.has(name);
  }

  /** Replaces a part by what `start` gives; without `start`, by nothing. */
  restart(name: string, start?: Start): void {
    const before = this._running.get(name);
    this._running.delete(name);
    if (before) guarded(() => before.remove());
    if (!start || this._destroyed) return;
    const placeholder = { remove() {} };
    this._running.set(name, placeholder);
    guarded(() => {
      const part = start();
      if (!part) return;
      // One of the app's watchers may have replaced the part, or stopped the widget, while it started.
      if (this._running.get(name) === placeholder) this._running.set(name, part);
      else part.remove();
    });
  }

  /** Removes all parts for good. `own()` calls this. */
  destroy(): void {
    this._destroyed = true;
    this.stopAll();
  }

  stopAll(): void {
    for (const name of [...this._running.keys()]) this.restart(name);
  }
}
