import { guarded } from "../base/guarded";
import type { Handle } from "../base/handle";
import { isLasting, notBeforeMs } from "../base/outage";
import { Retry } from "../base/retry";

const MOST_HELD = 64;
const MOST_AT_ONCE = 4;
/** After this many failures in a row all tiles are left alone, or a large query would wait for each to fail. */
const MOST_FAILURES = 4;

/** Gets the tile, or undefined if that has failed. */
type Listener<Tile> = (tile?: Tile) => void;

/** Loads numbered tiles a few at a time, each once for all who wait for it, and keeps those used last. */
export class TileStore<Tile> {
  /** The least recently used first. */
  private _held = new Map<number, Tile>();
  private _wanted = new Map<number, Set<Listener<Tile>>>();
  private _loading = new Set<number>();
  /** A tile that has failed is left alone for a while, so that a moving map does not hammer the server. */
  private _retries = new Map<number, Retry>();
  private _retryOfAll = new Retry();
  private _failuresInARow = 0;

  constructor(private _load: (id: number) => Promise<Tile>) {}

  held(id: number): Tile | undefined {
    const tile = this._held.get(id);
    if (this._held.delete(id)) this._held.set(id, tile!);
    return tile;
  }

  /** Calls `listener` once: at once if the tile is held or has just failed. A tile that nobody waits for any more is not asked for. */
  request(id: number, listener: Listener<Tile>): Handle | void {
    const tile = this.held(id);
    if (tile || (this._isLeftAlone(id) && !this._loading.has(id))) return listener(tile);
    const listeners = this._wanted.get(id) ?? new Set();
    this._wanted.set(id, listeners.add(listener));
    this._loadMore();
    return { remove: () => void listeners.delete(listener) };
  }

  /** Calls `attempt` when a tile that has failed may be asked for again. */
  retry(id: number, attempt: () => void): Handle {
    const own = this._retries.get(id);
    return (own?.paused ? own : this._retryOfAll).next(attempt);
  }

  private _isLeftAlone(id: number): boolean {
    return this._retryOfAll.paused || !!this._retries.get(id)?.paused;
  }

  private _loadMore(): void {
    for (const [id, listeners] of this._wanted) {
      if (this._loading.size >= MOST_AT_ONCE) return;
      if (this._loading.has(id)) continue;
      if (!listeners.size || this._isLeftAlone(id)) {
        this._answer(id);
      } else {
        this._loading.add(id);
        void this._load(id)
          .then(
            (tile) => this._keep(id, tile),
            (error) => this._noteFailure(id, error),
          )
          .then(() => {
            this._loading.delete(id);
            this._answer(id);
            this._loadMore();
          });
      }
    }
  }

  private _keep(id: number, tile: Tile): void {
    this._failuresInARow = 0;
    this._retryOfAll.succeeded();
    this._retries.delete(id);
    this._held.set(id, tile);
    if (this._held.size > MOST_HELD) this._held.delete(this._held.keys().next().value!);
  }

  private _noteFailure(id: number, error: unknown): void {
    if (!this._retries.has(id)) this._retries.set(id, new Retry());
    this._retries.get(id)!.failed(error);
    // A server that asks for a pause means all of its files.
    if (notBeforeMs(error) && !isLasting(error)) this._retryOfAll.failed(error);
    if (++this._failuresInARow >= MOST_FAILURES) this._retryOfAll.failed();
  }

  private _answer(id: number): void {
    const listeners = this._wanted.get(id)!;
    this._wanted.delete(id);
    for (const listener of listeners) guarded(() => listener(this._held.get(id)));
  }
}
