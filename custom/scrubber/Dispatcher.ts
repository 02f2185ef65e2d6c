import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { keepLooking } from "../base/keepLooking";
import { Parts } from "../base/Parts";
import { Problem, type Reporter } from "../base/Problems";
import { quote } from "../base/text";
import { WIDGET_PATIENCE_MS } from "../follow/ClockFinder";
import { MapTime } from "../map/MapTime";
import { isMap } from "../map/properties";
import { onWidgetMade } from "../widget/registry";
import { findTarget, type Receiver, type Target } from "./targets";

export interface DispatcherHost {
  reporter: Reporter;
  page(): Document;
  /** Whether this is the scrubber's own clock, which has the time already. */
  isOwnClock(receiver: object): boolean;
}

/** Gives the scrubber's time to each of its targets once, also to those that appear later. */
export class Dispatcher implements Handle {
  /** The time that was last sent; undefined for the present. */
  heldMs?: number;
  isSending = false;

  private _targets: Target[] = [];
  /** Those that have been given `heldMs`. */
  private _reached = new WeakSet<object>();
  private _maps = new Map<object, MapTime>();
  private _isOverdue = false;
  private _parts = new Parts();

  constructor(private _host: DispatcherHost) {}

  keep(targets: Target[]): void {
    this._targets = targets;
    this._isOverdue = false;
    const present = this._present();
    this._reached = new WeakSet(present.filter((receiver) => this._reached.has(receiver)));
    for (const [map, mapTime] of this._maps) if (!present.includes(map) && this._maps.delete(map)) mapTime.remove();
    for (const map of present.filter(isMap)) this._timeOf(map);
    this._host.reporter.clear("missing");
    this._parts.restart("wait", () => this._awaitNamed());
    this.catchUp();
  }

  send(heldMs?: number): void {
    this.heldMs = heldMs;
    this._reached = new WeakSet();
    this._deliver();
  }

  /** Reaches the targets that have appeared since. A live scrubber leaves them alone. */
  catchUp(): void {
    if (this.heldMs !== undefined) this._deliver();
  }

  remove(): void {
    this._targets = [];
    this._parts.destroy();
    for (const mapTime of this._maps.values()) mapTime.remove();
  }

  private _find(target: Target): Receiver | undefined {
    return findTarget(target, this._host.page(), this._isOverdue);
  }

  private _present(): Receiver[] {
    return this._targets.flatMap((target) => this._find(target) ?? []);
  }

  private _deliver(): void {
    const wasSending = this.isSending;
    this.isSending = true;
    for (const target of this._targets) {
      guarded(() => {
        // An earlier target may have removed this one.
        const receiver = this._targets.includes(target) && this._find(target);
        if (!receiver || this._reached.has(receiver) || this._host.isOwnClock(receiver)) return;
        this._reached.add(receiver);
        this._give(receiver);
      });
    }
    this.isSending = wasSending;
  }

  private _give(receiver: Receiver): void {
    const time = this.heldMs === undefined ? null : new Date(this.heldMs);
    if (isMap(receiver as unknown)) this._timeOf(receiver).moveTo(this.heldMs);
    else if (typeof receiver.set === "function") receiver.set("time", time);
    else receiver.time = time;
  }

  private _timeOf(map: object): MapTime {
    const onLoad = (hasCome: boolean): void =>
      this._host.reporter.report("modules", hasCome ? undefined : new Problem("noMapCode"));
    if (!this._maps.has(map)) this._maps.set(map, new MapTime(map, onLoad));
    return this._maps.get(map)!;
  }

  private _awaitNamed(): Handle {
    const ids = this._targets.filter((target) => typeof target === "string");
    const findMissing = (): string[] => ids.filter((id) => !this._find(id));
    const look = (isOverdue = this._isOverdue): boolean => {
      this._isOverdue = isOverdue;
      const missing = findMissing();
      const problem = new Problem("noTarget", { value: quote(missing.join(", ")) });
      this._host.reporter.report("missing", isOverdue && missing.length ? problem : undefined);
      this.catchUp();
      return !missing.length;
    };
    return removeAll(
      ...ids.map((id) => onWidgetMade(id, () => look())),
      findMissing().length > 0 && keepLooking(WIDGET_PATIENCE_MS, look),
    );
  }
}
