import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import { measureSkew } from "./serverSkew";
import { MINUTE_MS, SECOND_MS } from "./units";

const REPEAT_MS = 15 * MINUTE_MS;
const RETRY_MS = MINUTE_MS;
/** A clock that has not asked for this long has been asleep or out of sight. */
const ABSENCE_MS = 2 * MINUTE_MS;

/** What a clock is told of its server. */
export interface ServerTime {
  /** How far the server is ahead of the device. */
  skewMs: () => number;
  synced: boolean;
}

type Listener = (time: ServerTime) => void;

const syncs = new Map<string, Sync>();

/** One server's time, for all clocks that use it. It has no timer: it checks when a clock asks for the time. */
class Sync {
  readonly listeners = new Set<Listener>();
  synced = false;
  private _skewMs = 0;
  private _dueMs = 0;
  private _askedMs = performance.now();
  private _originMs = Date.now() - performance.now();
  private _measuring?: AbortController;
  private _warned = false;

  constructor(private _url: string) {}

  private _currentSkewMs(): number {
    const nowMs = performance.now();
    const originMs = Date.now() - nowMs;
    // The system time was set, or the machine slept. Which of them cannot be told, so the old skew is void.
    const jumped = Math.abs(originMs - this._originMs) > SECOND_MS;
    const overdue = nowMs >= this._dueMs || nowMs - this._askedMs > ABSENCE_MS;
    this._originMs = originMs;
    this._askedMs = nowMs;
    if (jumped) {
      this._skewMs = 0;
      void Promise.resolve().then(() => this._tell(false));
    }
    if (jumped || (overdue && !this._measuring)) void this._measure();
    return this._skewMs;
  }

  get state(): ServerTime {
    // A new function for each state, by which a clock knows that the skew has changed.
    return { skewMs: () => this._currentSkewMs(), synced: this.synced };
  }

  stop(): void {
    this._measuring?.abort();
  }

  private async _measure(): Promise<void> {
    this.stop();
    const { signal } = (this._measuring = new AbortController());
    const goodSkewMs = this._skewMs;
    const repeating = this.synced;
    let skewMs = goodSkewMs;
    let synced = true;
    try {
      await measureSkew(this._url, signal, (estimateMs) => {
        skewMs = estimateMs;
        // A rough estimate is no better than the last good one, unless they are far apart.
        if (!signal.aborted && (!repeating || !this.synced || Math.abs(skewMs - this._skewMs) > SECOND_MS)) this._tell(true, skewMs);
      });
    } catch (error) {
      if (signal.aborted) return;
      // The last good correction is still closer to the truth than none.
      [synced, skewMs] = [false, goodSkewMs];
      if (!this._warned) console.warn(`Clock: no time from ${this._url}: ${(error as Error).message}`);
    }
    if (signal.aborted) return;
    this._warned = !synced;
    this._measuring = undefined;
    this._dueMs = performance.now() + (synced ? REPEAT_MS : RETRY_MS);
    this._tell(synced, skewMs);
  }

  private _tell(synced: boolean, skewMs = this._skewMs): void {
    if (synced === this.synced && skewMs === this._skewMs) return;
    this.synced = synced;
    this._skewMs = skewMs;
    for (const listener of this.listeners) guarded(() => listener(this.state));
  }
}

/** Tells `listener` of the time at `url`: at once, and whenever that changes. */
export function keepInSync(url: string, listener: Listener): Handle {
  const sync = syncs.get(url) ?? new Sync(url);
  syncs.set(url, sync);
  sync.listeners.add(listener);
  listener(sync.state);
  return {
    remove() {
      if (!sync.listeners.delete(listener) || sync.listeners.size) return;
      sync.stop();
      syncs.delete(url);
    },
  };
}
