import { guarded } from "./guarded";
import type { Handle } from "./handle";

/** What a widget has running, by name. Restarting a part removes the old one, so that a late answer has nowhere to go. */
export class Parts<Part extends Partial<Handle> = Handle> {
  private _running = new Map<string, Partial<Part>>();
  private _destroyed = false;

  has(name: string): boolean {
    return this._running.has(name);
  }

  all(): Iterable<Partial<Part>> {
    return this._running.values();
  }

  stop(name: string): void {
    const part = this._running.get(name);
    this._running.delete(name);
    if (part) guarded(() => part.remove?.());
  }

  /** Stops a part, and runs what `start` gives in its place, if that is anything. */
  restart(name: string, start: () => Part | false | null | void): void {
    this.stop(name);
    if (this._destroyed) return;
    const starting = {};
    this._running.set(name, starting);
    guarded(() => {
      const part = start();
      // One of the app's watchers may have replaced the part, or stopped the widget, while it started.
      if (this._running.get(name) === starting) this._keep(name, part || undefined);
      else if (part) part.remove?.();
    });
  }

  private _keep(name: string, part?: Part): void {
    if (part) this._running.set(name, part);
    else this._running.delete(name);
  }

  /** Removes all parts for good. `own()` calls this. */
  destroy(): void {
    this._destroyed = true;
    this.stopAll();
  }

  stopAll(): void {
    for (const name of [...this._running.keys()]) this.stop(name);
  }
}
