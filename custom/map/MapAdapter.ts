import type { Handle } from "../base/handle";
import type { EsriPoint } from "../earth/position";

/** What the widgets need of a map. Any method can be called before the map has loaded. */
export interface MapAdapter {
  /** Tells the centre as soon as there is one, and again whenever the map moves. `isMoving` says that more will follow. */
  onCenter(listener: (center: EsriPoint, isMoving: boolean) => void): Handle;
  /** Only listens: the click goes on to the app's handlers and popups. */
  onClick(listener: (point: EsriPoint) => void): Handle;
  /** Tells of each move of the pointer, with a function that works out its map point. */
  onPointer(listener: (point: () => EsriPoint | null | undefined) => void): Handle;
  /** Tells the instant of the time extent, undefined without one, at once and on each change. */
  onTime(listener: (epochMs: number | undefined) => void): Handle;
  /** Tells a view's `timeZone`, "" for a map that has none, at once and on each change. */
  onZone(listener: (zone: string) => void): Handle | void;
  onDestroy(listener: () => void): Handle;
}

/** The instant that a time extent stands for: its end, else its start. Either can be missing. */
export const extentMs = (start?: Date | null, end?: Date | null): number | undefined =>
  [end, start].map((date) => Number(date ?? NaN)).find(Number.isFinite);
