import { guarded } from "../base/guarded";
import { type Handle, removeAll } from "../base/handle";
import { lazy } from "../base/lazy";
import { toLonLat } from "../earth/position";
import { adapt, isView } from "../map/adapt";
import { centerOn } from "../map/center";
import { watch } from "../map/watch4";
import { outlineOf } from "./outline";
import type { Mark, MarkLayer, RowHooks, Surface } from "./surface";
import { type DrawableMap3, loadSurface3 } from "./surface3";
import { type DrawableView4, loadSurface4 } from "./surface4";
import { AREA_SYMBOL, chosenSymbol, EXTENT_SYMBOL, resultSymbol } from "./symbols";
import type { AreaJson, PolygonJson, Row } from "./types";

export interface AreaMapHooks extends RowHooks {
  drawn(polygon: PolygonJson): void;
  /** Another of the app's tools has taken the map's clicks. */
  interrupted(): void;
  /** Tells whether the API's modules have failed to load. */
  failed(failed: boolean): void;
  destroyed(): void;
}

interface Seen {
  container?: HTMLElement | null;
  extent?: { xmin: number; ymin: number; xmax: number; ymax: number; spatialReference: { wkid?: number } } | null;
}

const GRAPHICS_PER_TASK = 200;
/** A map tells of a click up to 300 ms after it, once it knows that no second one follows. */
const LATE_CLICK_MS = 400;

/** AreaQuery's graphics and drawing on a map. It takes orders at any time, and carries them out once the map has loaded. */
export class AreaMap implements Handle {
  private surface?: Surface;
  private area?: Mark;
  private rows: Row[] = [];
  private chosen?: Row;
  private drawing = false;
  private chosenLayer?: MarkLayer;
  private parts: Partial<Record<"surface" | "area" | "rows" | "sketch" | "hold" | "pan", Handle | false>> = {};
  private listeners: Handle;

  constructor(
    private map: object,
    private hooks: AreaMapHooks,
  ) {
    const connect = (): void => this.connect();
    this.listeners = removeAll(
      adapt(map).onDestroy(() => guarded(hooks.destroyed)),
      isView(map) ? watch(map, ["ready", "map"], connect) : (map as DrawableMap3).on("load", connect),
    );
    connect();
  }

  /** What the map shows, as one of the API's extents. */
  extent(): Seen["extent"] {
    return (this.map as Seen).extent;
  }

  setDrawing(drawing: boolean): void {
    if (drawing === this.drawing) return;
    this.drawing = drawing;
    this.stop("hold");
    this.sketch();
  }

  /** Replaces the area, and removes the rows. */
  showArea(area?: AreaJson): void {
    this.showRows([]);
    const outline = area && outlineOf(area);
    this.area = outline && { geometry: outline, symbol: "rings" in area! ? AREA_SYMBOL : EXTENT_SYMBOL };
    this.paintArea();
  }

  showRows(rows: Row[]): void {
    this.choose();
    this.rows = rows;
    this.paintRows();
  }

  choose(row?: Row): void {
    this.chosen = row;
    this.stop("pan");
    this.surface?.closePopup(row);
    this.chosenLayer?.clear();
    if (row?.geometry) this.chosenLayer?.add([{ geometry: row.geometry, symbol: chosenSymbol(row.geometry) }]);
  }

  /** Pans to a row that is out of sight. */
  reveal({ geometry, position }: Row): void {
    const extent = this.extent();
    if (!extent || !geometry || !position) return;
    const { xmin, ymin, xmax, ymax, spatialReference } = extent;
    // A map that wraps shows the same place again in each world.
    const degreesPerUnit = toLonLat({ x: 1, y: 0, spatialReference })?.[0];
    const world = degreesPerUnit && 360 / degreesPerUnit;
    const corners = geometry.points ?? (geometry.rings ?? geometry.paths)?.flat() ?? [[geometry.x!, geometry.y!]];
    const inSight = corners.some(([x, y]) => {
      const shownX = world ? x + world * Math.ceil((xmin - x) / world) : x;
      return shownX >= xmin && shownX <= xmax && y >= ymin && y <= ymax;
    });
    if (!inSight) this.restart("pan", () => centerOn(this.map, position, () => {}));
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
    this.surface?.closePopup();
    for (const part of ["sketch", "hold", "pan", "rows", "area", "surface"] as const) this.stop(part);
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
    const { container } = this.map as Seen;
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
    const { surface, rows, hooks } = this;
    this.restart("rows", () => {
      if (!surface || !rows.length) return false;
      const layer = surface.addLayer(rows, {
        ...hooks,
        click: (row) => this.parts.hold || guarded(() => hooks.click(row)),
      });
      let timer: ReturnType<typeof setTimeout> | undefined;
      const addFrom = (start: number): void => {
        const end = start + GRAPHICS_PER_TASK;
        layer.add(
          rows
            .slice(start, end)
            .flatMap(({ geometry }, offset) =>
              geometry ? [{ geometry, symbol: resultSymbol(geometry), index: start + offset }] : [],
            ),
        );
        if (end < rows.length) timer = setTimeout(addFrom, 0, end);
      };
      addFrom(0);
      this.chosenLayer = surface.addLayer();
      this.choose(this.chosen);
      return removeAll(layer, this.chosenLayer, {
        remove: () => {
          clearTimeout(timer);
          this.chosenLayer = undefined;
        },
      });
    });
  }
}
