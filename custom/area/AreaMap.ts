import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { lazy } from "../base/lazy";
import { adapt, isView } from "../map/adapt";
import { watch } from "../map/watch4";
import { outlineOf } from "./outline";
import { type ResultHooks, ResultMarks, type ShownMap } from "./ResultMarks";
import type { Mark, Surface } from "./surface";
import { type DrawableMap3, loadSurface3 } from "./surface3";
import { type DrawableView4, loadSurface4 } from "./surface4";
import { AREA_SYMBOL, EXTENT_SYMBOL } from "./symbols";
import type { AreaJson, PolygonJson, Row } from "./types";

export interface AreaMapHooks extends Omit<ResultHooks, "isHeld"> {
  drawn(polygon: PolygonJson): void;
  /** Another of the app's tools has taken the map's clicks. */
  interrupted(): void;
  /** Tells whether the API's modules have failed to load. */
  failed(failed: boolean): void;
  timeChanged(): void;
  destroyed(): void;
}

/** A map tells of a click up to 300 ms after it, once it knows that no second one follows. */
const LATE_CLICK_MS = 400;

/** AreaQuery's graphics and drawing on a map. It takes orders at any time, and carries them out once the map has loaded. */
export class AreaMap implements Handle {
  private surface?: Surface;
  private area?: Mark;
  private rows: Row[] = [];
  private drawing = false;
  private marks?: ResultMarks;
  private parts: Partial<Record<"surface" | "area" | "sketch" | "hold", Handle | false>> = {};
  private listeners: Handle;

  constructor(
    private map: object,
    private hooks: AreaMapHooks,
  ) {
    const connect = (): void => this.connect();
    this.listeners = removeAll(
      adapt(map).onDestroy(() => guarded(hooks.destroyed)),
      adapt(map).onTime(() => hooks.timeChanged()),
      isView(map) ? watch(map, ["ready", "map"], connect) : (map as DrawableMap3).on("load", connect),
    );
    connect();
  }

  /** What the map shows, as one of the API's extents. */
  extent(): ShownMap["extent"] {
    return (this.map as ShownMap).extent;
  }

  setDrawing(drawing: boolean): void {
    if (drawing === this.drawing) return;
    this.drawing = drawing;
    this.stop("hold");
    this.sketch();
  }

  /** Replaces the area, and removes the rows. */
  showArea(area?: AreaJson): void {
    this.rows = [];
    this.removeMarks();
    const outline = area && outlineOf(area);
    this.area = outline && { geometry: outline, symbol: "rings" in area! ? AREA_SYMBOL : EXTENT_SYMBOL };
    this.paintArea();
  }

  showRows(rows: Row[]): void {
    this.rows = rows;
    this.paintRows();
  }

  mark(row?: Row): void {
    this.marks?.mark(row);
  }

  /** Brings a row in sight, with its popup unless the user is drawing. */
  reveal(row: Row): void {
    this.marks?.reveal(row, !this.drawing);
  }

  hasOwnPopup(): boolean {
    return !!this.marks?.link.showsOwn();
  }

  closePopup(): void {
    this.surface?.popup.close();
  }

  refreshPopup(): void {
    this.marks?.link.refresh();
  }

  remove(): void {
    this.listeners.remove();
    this.disconnect();
  }

  private stop(part: keyof AreaMap["parts"]): void {
    removeAll(this.parts[part]).remove();
    this.parts[part] = undefined;
  }

  private restart(part: keyof AreaMap["parts"], start: () => Handle | false | undefined): void {
    this.stop(part);
    this.parts[part] = start();
  }

  private disconnect(): void {
    this.removeMarks();
    for (const part of ["sketch", "hold", "area", "surface"] as const) this.stop(part);
    this.surface = undefined;
  }

  /** Waits for the map, as the first layer of a 3.x map decides its projection. A view can get another map. */
  private connect(): void {
    const { map, hooks } = this;
    this.disconnect();
    if (isView(map) ? !map.ready || !(map as DrawableView4).map : !(map as DrawableMap3).loaded) return;
    const loading = lazy(() => (isView(map) ? loadSurface4(map as DrawableView4) : loadSurface3(map as DrawableMap3)));
    this.restart("surface", () =>
      loading(
        (surface) => {
          this.surface = surface;
          this.paintArea();
          this.paintRows();
          this.sketch();
          hooks.failed(false);
        },
        () => hooks.failed(true),
      ),
    );
  }

  private sketch(): void {
    const { surface } = this;
    this.stop("sketch");
    if (!surface || !this.drawing) return;
    const hold = surface.holdClicks(() => guarded(this.hooks.interrupted));
    const { container } = this.map as ShownMap;
    this.restart("hold", () => hold);
    container?.classList.add("areaQueryDrawing");
    this.restart("sketch", () =>
      removeAll(
        { remove: () => container?.classList.remove("areaQueryDrawing") },
        surface.sketch((polygon) => {
          this.drawing = false;
          this.stop("sketch");
          const timer = setTimeout(() => this.stop("hold"), LATE_CLICK_MS);
          this.parts.hold = removeAll(hold, { remove: () => clearTimeout(timer) });
          guarded(() => this.hooks.drawn(polygon));
        }),
      ),
    );
  }

  private paintArea(): void {
    const { surface, area } = this;
    this.restart("area", () => {
      const layer = area && surface?.addLayer();
      layer?.add([area!]);
      return layer;
    });
  }

  private paintRows(): void {
    const { map, surface, rows, hooks } = this;
    if (!surface || (!rows.length && !this.marks)) return;
    const isNew = !this.marks;
    this.marks ??= new ResultMarks(map, surface, { ...hooks, isHeld: () => !!this.parts.hold });
    this.marks.show(rows);
    if (isNew || !hooks.chosen()) this.mark(hooks.chosen());
  }

  private removeMarks(): void {
    this.marks?.remove();
    this.marks = undefined;
  }
}
