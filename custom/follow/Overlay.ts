import type { Handle } from "../base/handle";
import { Parts } from "../base/Parts";
import { type MessageKey, Problem, type Reporter } from "../base/Problems";
import { initialValues, type Properties, type ValuesOf } from "../base/property";
import type { Draw, Drawn } from "../map/Drawing";
import { type LoadedMap, whenLoaded } from "../map/whenLoaded";
import { eachMinute } from "../time/eachMinute";
import { type BearingName, type Bearings, isBearing } from "./Bearings";

/** The dijit or the custom element that an overlay belongs to. */
export interface OverlayHost {
  bearings: Bearings;
  reporter: Reporter;
  page(): Document;
  /** The time, or what follows from it, may have changed. */
  publish(): void;
}

/** What the models of the night shade and the time zones share: a drawing on a map, at the instant of their bearings. */
export abstract class Overlay<Table extends Properties = Properties, Host extends OverlayHost = OverlayHost> {
  /** The properties that the bearings do not have. */
  readonly values: Omit<ValuesOf<Table>, BearingName>;

  protected _parts = new Parts();
  protected _loaded?: LoadedMap;
  protected _drawn?: Drawn;
  private _running = false;

  constructor(
    table: Table,
    protected _host: Host,
  ) {
    this.values = initialValues(table);
    _host.bearings.on("map", () => this._useMap());
    _host.bearings.on("time", () => this.useTicks());
  }

  /** Acts on a change of one of `values`. */
  protected abstract _use(name: string): void;

  /** Acts on a change of `_loaded`. */
  protected abstract _useLoaded(): void;

  /** Shows the instant of the bearings. */
  protected abstract _showTime(): void;

  /** Until now properties were only collected, so the map is touched once, when all is known. */
  start(): void {
    this._running = true;
    this._host.bearings.start();
  }

  /** Puts the map back as it was. `start` can follow. */
  stop(): void {
    this._running = false;
    this._host.bearings.stop();
    this._parts.stopAll();
    this._loaded = this._drawn = undefined;
  }

  has(name: string): boolean {
    return name in this.values && !isBearing(name);
  }

  get(name: string): unknown {
    return (this.values as Record<string, unknown>)[name];
  }

  /** Keeps a value that its property has accepted, and acts on it. */
  keep(name: string, value: unknown): void {
    this._host.reporter.clear(name);
    if (value === this.get(name)) return;
    Object.assign(this.values, { [name]: value });
    if (this._running) this._use(name);
  }

  /** Shows the instant, and each new minute while that is the present. */
  useTicks(): void {
    if (!this._running) return;
    const { heldMs, clock } = this._host.bearings;
    const show = (): void => this._showTime();
    this._parts.restart("ticks", () => heldMs === undefined && eachMinute(this._host.page(), show, clock?.skewMs));
    show();
  }

  /** Replaces the drawing by what `start` draws. `refusal` is what to say on a map that cannot be drawn on. */
  protected _draw(isWanted: boolean, refusal: MessageKey, start: (draw: Draw) => Handle): void {
    const { reporter } = this._host;
    const loaded = isWanted ? this._loaded : undefined;
    this._drawn = undefined;
    this._parts.stop("drawing");
    reporter.report("drawing", loaded && !loaded.canvas ? new Problem(refusal) : undefined);
    this._parts.restart("drawing", () =>
      loaded?.canvas?.(
        (draw) => {
          reporter.clear("drawing");
          return start(draw);
        },
        () => reporter.report("drawing", new Problem("noMapCode")),
      ),
    );
  }

  private _useMap(): void {
    const { map } = this._host.bearings;
    const use = (loaded?: LoadedMap): void => {
      this._loaded = loaded;
      this._useLoaded();
    };
    this._parts.stop("map");
    use();
    // A watcher may have given the widget another map by now.
    if (map && map === this._host.bearings.map) this._parts.restart("map", () => whenLoaded(map, use));
  }
}
