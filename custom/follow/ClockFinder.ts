import { type Handle, removeAll } from "../base/handle";
import { keepLooking } from "../base/keepLooking";
import { Parts } from "../base/Parts";
import { Problem, type Reporter } from "../base/Problems";
import { quote } from "../base/text";
import { type Timekeeper, timekeeperOf } from "./timekeeper";

/** An app may make its widgets as their code arrives. */
export const WIDGET_PATIENCE_MS = 3000;

export interface FinderHost {
  reporter: Reporter;
  /** The dijit or the element that has this id, if any. */
  byId(id: string): unknown;
  /** Calls `listener` when that may have appeared, where the host can tell. */
  onMade?(id: string, listener: () => void): Handle;
  /** Sets a property as the app would. */
  set(name: "clock" | "map", value: null): void;
}

/** Finds the clock that a companion names, waits for one that is not there, and tells of its changes. */
export class ClockFinder {
  timekeeper?: Timekeeper;
  private _clock: object | string | null = null;
  private _parts = new Parts();

  constructor(
    private _host: FinderHost,
    private _onChange: () => void,
  ) {}

  /** Takes a clock, its id, or null for none. */
  follow(clock: object | string | null): void {
    this._stopWaiting();
    this._clock = clock;
    this.look();
  }

  /** Runs with each change of the clock too, as an id can come to stand for another one. */
  look(): void {
    const { _clock: clock } = this;
    const named = timekeeperOf(typeof clock === "string" ? this._host.byId(clock) : clock);
    if (named?.destroyed && typeof clock !== "string") return this._host.set("clock", null);
    const found = named?.destroyed ? undefined : named;
    if (found !== this.timekeeper) {
      this.timekeeper = found;
      this._parts.restart("watch", () => found?.watch(() => this.look()));
    }
    if (found) this._stopWaiting();
    else if (clock && !this._parts.has("wait")) this._parts.restart("wait", () => this._waitFor(clock));
    this._onChange();
  }

  /** Lets go of the clock without telling. */
  stop(): void {
    this._clock = null;
    this.timekeeper = undefined;
    this._parts.stopAll();
  }

  private _waitFor(clock: object | string): Handle {
    const id = typeof clock === "string" ? clock : (clock as Element).id;
    return removeAll(
      this._host.onMade?.(id, () => this.look()),
      keepLooking(WIDGET_PATIENCE_MS, (isOverdue) => {
        this.look();
        if (isOverdue && this._parts.has("wait"))
          this._host.reporter.report("missing clock", new Problem("noClock", { value: quote(id) }));
        return !!this.timekeeper;
      }),
    );
  }

  private _stopWaiting(): void {
    this._parts.stop("wait");
    this._host.reporter.clear("missing clock");
  }
}
