import type { Handle } from "../../base/handle";
import type { TileStore } from "../../earth/TileStore";

interface Entry<Tile> {
  tile?: Tile;
  failed?: boolean;
  pending?: Handle | void;
}

/** Keeps asking a store for the tiles of a view, and holds on to them, as they may be more than the store keeps. */
export class Wanted<Tile> {
  private _entries = new Map<number, Entry<Tile>>();
  private _isSetting = false;

  /** `onChange` is called when the last tile has come, or the first has failed, but never from within `set`. */
  constructor(
    private _store: TileStore<Tile>,
    private _onChange: () => void,
  ) {}

  get failed(): boolean {
    return [...this._entries.values()].some(({ failed }) => failed);
  }

  get(id: number): Tile | undefined {
    return this._entries.get(id)?.tile ?? this._store.held(id);
  }

  set(ids: number[]): void {
    const wanted = new Set(ids);
    for (const [id, { pending }] of this._entries) {
      if (wanted.has(id)) continue;
      pending?.remove();
      this._entries.delete(id);
    }
    this._isSetting = true;
    for (const id of wanted) if (!this._entries.has(id)) this._request(id);
    this._isSetting = false;
  }

  private _request(id: number): void {
    const entry = this._entries.get(id) ?? {};
    this._entries.set(id, entry);
    const request = this._store.request(id, (tile) => {
      const hadFailed = this.failed;
      entry.tile = tile;
      entry.failed = !tile;
      entry.pending = tile ? undefined : this._store.retry(id, () => this._request(id));
      const isNews = tile ? [...this._entries.values()].every((each) => each.tile) : !hadFailed;
      if (isNews && !this._isSetting) this._onChange();
    });
    if (request) entry.pending = request;
  }
}
