import type { Handle } from "../base/handle";
import { lazy } from "../base/lazy";
import { isView } from "./adapt";
import type { Map3 } from "./arcgis3";
import { type Class, loadEsri } from "./esri";
import { extentMs } from "./MapAdapter";

type Ends = [start?: Date | null, end?: Date | null];

type TimedMap3 = Map3 & { setTimeExtent(extent: object | null): void };

const timeExtent3 = lazy(() => loadEsri<[Class<object>]>("esri/TimeExtent"));

/** Moves the time extent of a map or a view, so that it stands for another instant and keeps its length. */
export class MapTime implements Handle {
  /** The last extent that the map had. It gives the length again after a return to the present. */
  private _last?: Ends;
  private _loading?: Handle;

  /** `onLoad` hears whether the part of the API that a 3.x map needs has come. */
  constructor(
    private _map: object,
    private _onLoad: (hasCome: boolean) => void,
  ) {
    // Asked for ahead, it is there by the first move.
    if (!isView(_map)) this._withClass(() => {});
  }

  /** Without an instant, the map loses its extent. */
  moveTo(epochMs?: number): void {
    const { _map: map } = this;
    const ends = this._ends();
    const shownMs = extentMs(...ends);
    this.remove();
    if (shownMs !== undefined) this._last = ends;
    if (shownMs === epochMs) return;
    const moved = epochMs === undefined ? null : this._movedTo(epochMs);
    if (isView(map)) map.timeExtent = moved && { start: moved[0], end: moved[1] };
    else this._withClass((TimeExtent) => (map as TimedMap3).setTimeExtent(moved && new TimeExtent(...moved)));
  }

  remove(): void {
    this._loading?.remove();
  }

  private _ends(): Ends {
    if (isView(this._map)) return [this._map.timeExtent?.start, this._map.timeExtent?.end];
    const { timeExtent } = this._map as Map3;
    return [timeExtent?.startTime, timeExtent?.endTime];
  }

  /** An open end stays open. A map that has never had an extent gets one without length. */
  private _movedTo(epochMs: number): Ends {
    const ends = this._last ?? [new Date(0), new Date(0)];
    const byMs = epochMs - extentMs(...ends)!;
    return ends.map((date) => (date ? new Date(+date + byMs) : null)) as Ends;
  }

  private _withClass(use: (TimeExtent: Class<object>) => void): void {
    this._loading = timeExtent3(
      ([TimeExtent]) => {
        this._onLoad(true);
        use(TimeExtent);
      },
      () => this._onLoad(false),
    );
  }
}
