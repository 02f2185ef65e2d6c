import { guarded } from "../base/guarded";
import { Parts } from "../base/Parts";
import { adapt } from "../map/adapt";
import { type GivenTime, resolveTime } from "../time/timeText";
import { deviceZone } from "../time/zones";
import { ClockFinder, type FinderHost } from "./ClockFinder";
import type { ClockState, Timekeeper } from "./timekeeper";

/** The key of the string that says why an instant is not the present. */
export type TimeNote = "notLive" | "mapTime";

/** The properties that decide where and when a companion looks. */
interface Given {
  clock: object | string | null;
  map: object | null;
  time: GivenTime | null;
  mapTime: boolean;
}

export type BearingName = keyof Given;

export const isBearing = (name: string): name is BearingName => ["clock", "map", "time", "mapTime"].includes(name);

/**
 * What can change. "time" is any change of the instant but its passing, "wording" is the clock's language or hour
 * cycle, and "clock" is the clock itself or its zone.
 */
type Change = "map" | "time" | "wording" | "clock";

/**
 * Where and when a companion looks. The instant is its clock's, else its map's with `mapTime`, else its own `time`,
 * else the present. The map is its own, else its clock's.
 */
export class Bearings {
  readonly given: Given = { clock: null, map: null, time: null, mapTime: false };

  private _finder: ClockFinder;
  private _parts = new Parts();
  private _listeners: [Change, () => void][] = [];
  /** What `_differs` was last given. */
  private _known = new Map<string, unknown[]>();
  private _running = false;
  private _ownMs?: number;
  private _mapMs?: number;

  constructor(private _host: FinderHost) {
    this._finder = new ClockFinder(_host, () => this._update());
  }

  get timekeeper(): Timekeeper | undefined {
    return this._finder.timekeeper;
  }

  get clock(): ClockState | undefined {
    return this.timekeeper?.state();
  }

  get map(): object | null {
    return this.given.map ?? this.clock?.map ?? null;
  }

  /** The instant shown; undefined while that is the present. */
  get heldMs(): number | undefined {
    const { clock } = this;
    return clock && !clock.onlyCorrects ? clock.heldMs : (this._mapMs ?? this._ownMs);
  }

  /** Whether a clock on the screen says so when the time is held, so that the companion need not. */
  get clockTells(): boolean {
    const { clock } = this;
    return !!clock?.visible && !clock.onlyCorrects;
  }

  /** What the companion has to say of its instant. */
  get note(): TimeNote | undefined {
    if (this.heldMs === undefined || this.clockTells) return undefined;
    return this.heldMs === this._mapMs ? "mapTime" : "notLive";
  }

  epochMs(): number {
    return this.heldMs ?? Date.now() + (this.clock?.skewMs?.() ?? 0);
  }

  on(change: Change, listener: () => void): void {
    this._listeners.push([change, listener]);
  }

  /** Keeps a value that its property has accepted. */
  keep(name: BearingName, value: unknown): void {
    if (value === this.given[name]) return;
    (this.given[name] as unknown) = value;
    if (name === "time") this._ownMs = this.given.time ? resolveTime(this.given.time, deviceZone()) : undefined;
    if (!this._running) return;
    if (name === "clock") this._finder.follow(this.given.clock);
    else this._update();
  }

  /** Looks for the clock, and tells of the map and the time. Until then properties are only collected. */
  start(): void {
    this._running = true;
    this._known = new Map([["wording", ["", "auto"]]]);
    this._finder.follow(this.given.clock);
  }

  /** For a moment at which the clock has probably been made. */
  lookForClock(): void {
    if (this._running) this._finder.look();
  }

  /** `start` can follow. */
  stop(): void {
    this._running = false;
    this._mapMs = undefined;
    this._finder.stop();
    this._parts.stopAll();
  }

  /** A listener can set a property, and so run this again. Each step therefore reads its values anew. */
  private _update(): void {
    if (this._differs("own map", this.given.map)) this._awaitEndOfMap();
    if (this._differs("timed map", this.given.mapTime && this.map)) this._followMapTime();
    this._tell("wording", this.clock?.lang ?? "", this.clock?.hourCycle ?? "auto");
    this._tell("map", this.map);
    this._tell("clock", this.timekeeper, this.clock?.zone);
    this._tell("time", this.heldMs, this.note, this.clockTells, this.clock?.skewMs);
  }

  /** Whether these are other values than at the last call with this name. */
  private _differs(name: string, ...values: unknown[]): boolean {
    const before = this._known.get(name);
    this._known.set(name, values);
    return this._running && values.some((value, index) => !before || value !== before[index]);
  }

  private _tell(change: Change, ...values: unknown[]): void {
    if (!this._differs(change, ...values)) return;
    for (const [wanted, listener] of this._listeners) if (wanted === change && this._running) listener();
  }

  private _awaitEndOfMap(): void {
    const { map } = this.given;
    this._parts.restart("end", () => map && adapt(map).onDestroy(() => guarded(() => this._host.set("map", null))));
  }

  private _followMapTime(): void {
    const map = this.given.mapTime && this.map;
    // The first answer comes at once, and the update that is under way tells of it.
    let isFirst = true;
    const use = (epochMs?: number): void => {
      this._mapMs = epochMs;
      if (!isFirst) guarded(() => this._update());
      isFirst = false;
    };
    this._mapMs = undefined;
    this._parts.restart("time", () => map && adapt(map).onTime(use));
  }
}
