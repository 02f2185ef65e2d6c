import { type Handle, removeAll } from "../../base/handle";
import { lazy } from "../../base/lazy";
import { Problem } from "../../base/Problems";
import type { MapMarks, MarksHost } from "./MapMarks";

const marks = lazy(() => import("./MapMarks"));

/** Loads the code for a board's marks, once it has both `showOnMap` and a map. */
export class LateMarks {
  /** There is one at most, but an app's watcher can have the next one started before the last has been made. */
  private _running = new Set<MapMarks>();

  constructor(private _host: MarksHost) {}

  /** Follows `showOnMap` and the map. */
  restart(): void {
    const { _host: host } = this;
    host._parts.stop("marks");
    host._clear("marks");
    const map = host.showOnMap && host._bearings.map;
    if (!map) return;
    host._parts.restart("marks", () =>
      marks(
        ({ MapMarks }) => {
          host._clear("marks");
          return this._run(new MapMarks(host, map));
        },
        (error) =>
          host._report("marks", new Problem("notLoaded", { value: "showOnMap", cause: (error as Error).message })),
      ),
    );
  }

  /** Follows all else that the cards follow. */
  refresh(): void {
    for (const each of this._running) each.refresh();
  }

  private _run(started: MapMarks): Handle {
    this._running.add(started);
    return removeAll(started, { remove: () => void this._running.delete(started) });
  }
}
