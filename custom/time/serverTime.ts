import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import { notBeforeMs } from "../base/outage";
import { Disagreement, measureSkew } from "./serverSkew";
import { MINUTE_MS, SECOND_MS } from "./units";

const REPEAT_MS = 15 * MINUTE_MS;
const RETRY_MS = MINUTE_MS;
/** A clock that has not asked for this long has been asleep or out of sight. */
const ABSENCE_MS = 2 * MINUTE_MS;
/** The requests of one sync. Each disagreement adds as many again, so that luck cannot hide a second node. */
const SAMPLES = 5;
const MOST_SAMPLES = 30;
/** A skew that is further than this from the last good one is another node's, unless `CONFIRMATIONS` syncs in a row find it. */
const MOST_DRIFT_MS = 3 * SECOND_MS;
const CONFIRMATIONS = 5;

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
  /** The end of a pause that the server has asked for. */
  private _notBeforeMs = 0;
  private _askedMs = performance.now();
  private _originMs = Date.now() - performance.now();
  private _measuring?: AbortController;
  private _warned = false;
  private _samples = SAMPLES;
  /** What the syncs since the last good one have found. Undefined while there is no good one to compare with. */
  private _otherSkewsMs?: number[];

  constructor(private _url: string) {}

  private _currentSkewMs(): number {
    const nowMs = performance.now();
    const originMs = Date.now() - nowMs;
    // The system time was set, or the machine slept. Which of them cannot be told, so the old skew is void.
    const jumped = Math.abs(originMs - this._originMs) > SECOND_MS;
    const overdue = nowMs >= this._notBeforeMs && (nowMs >= this._dueMs || nowMs - this._askedMs > ABSENCE_MS);
    this._originMs = originMs;
    this._askedMs = nowMs;
    if (jumped) {
      this._skewMs = 0;
      this._otherSkewsMs = undefined;
      void Promise.resolve().then(() => this._tell(false, 0));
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
    // After a failure, the last good correction is still closer to the truth than none.
    let skewMs = this._skewMs;
    let synced = false;
    try {
      const foundMs = await measureSkew(this._url, signal, this._samples);
      if (signal.aborted) return;
      this._checkAgainstLast(foundMs);
      skewMs = foundMs;
      synced = true;
    } catch (error) {
      if (signal.aborted) return;
      this._notBeforeMs = notBeforeMs(error);
      if (error instanceof Disagreement) this._samples = Math.min(this._samples + SAMPLES, MOST_SAMPLES);
      if (!this._warned) console.warn(`Clock: no time from ${this._url}: ${(error as Error).message}`);
    }
    this._warned = !synced;
    this._measuring = undefined;
    this._dueMs = performance.now() + (synced ? REPEAT_MS : RETRY_MS);
    this._tell(synced, skewMs);
  }

  /** Throws if the server has told another time before, and has not yet held on to the new one. */
  private _checkAgainstLast(skewMs: number): void {
    const isNear = (otherMs: number): boolean => Math.abs(otherMs - skewMs) <= MOST_DRIFT_MS;
    if (this._otherSkewsMs && !isNear(this._skewMs)) {
      this._otherSkewsMs = [...this._otherSkewsMs.filter(isNear), skewMs];
      if (this._otherSkewsMs.length < CONFIRMATIONS) throw new Disagreement("it tells another time than before");
    }
    this._otherSkewsMs = [];
  }

  private _tell(synced: boolean, skewMs: number): void {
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
