import { lazy } from "../../base/lazy";
import { Problem } from "../../base/Problems";
import type { MapMarks, MarksHost } from "./MapMarks";

const marks = lazy(() => import("./MapMarks"));

/** Loads the code for a board's marks, once it has both `showOnMap` and a map. */
export class LateMarks {
  private _marks?: MapMarks;

  constructor(private _host: MarksHost) {}

  /** Follows `showOnMap` and the map. */
  restart(): void {
    const { _host: host } = this;
    host._parts.stop("marks");
    this._marks = undefined;
    host._clear("marks");
    const map = host.showOnMap && host._bearings.map;
    if (!map) return;
    host._parts.restart("marks", () =>
      marks(
        ({ MapMarks }) => (this._marks = new MapMarks(host, map)),
        (error) =>
          host._report("marks", new Problem("notLoaded", { value: "showOnMap", cause: (error as Error).message })),
      ),
    );
  }

  /** Follows all else that the cards follow. */
  refresh(): void {
    this._marks?.refresh();
  }
}
