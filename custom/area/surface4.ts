import { removeAll } from "../base/handle";
import { asHtml } from "../base/html";
import type { EsriPoint } from "../earth/position";
import type { View4 } from "../map/arcgis4";
import { type Class, loadEsri } from "../map/esri";
import { watch } from "../map/watch4";
import { keptInView, popup4, type PopupView4 } from "./popup4";
import { type MapFeature as Graphic, RowGraphics } from "./RowGraphics";
import { perSymbol, type Surface } from "./surface";
import { AREA_SYMBOL, resultSymbol } from "./symbols";
import { isByUser, type UserEvent } from "./userClicks";

type FromJson = { fromJSON(json: object): unknown };

interface Layer {
  addMany(graphics: Graphic[]): void;
  removeMany(graphics: Graphic[]): void;
  removeAll(): void;
  destroy(): void;
}

interface Pointer {
  x: number;
  y: number;
  button: number;
  native?: UserEvent & { pointerType?: string };
  stopPropagation(): void;
}

export interface DrawableView4 extends View4, PopupView4 {
  width: number;
  height: number;
  map: { destroyed: boolean; add(layer: Layer): void; remove(layer: Layer): void };
  spatialReference: { toJSON(): object };
  goTo(target: object): Promise<unknown>;
  toScreen(point: unknown): { x: number; y: number } | null;
  hitTest(at: Pointer, options: object): Promise<{ results: { graphic?: Graphic }[] }>;
}

/** How near to the first or the last corner a click ends the drawing, in pixels. */
const REACH = { mouse: 6, touch: 16 };

export async function loadSurface4(view: DrawableView4): Promise<Surface> {
  const { map } = view;
  const [GraphicsLayer, Graphic, PopupTemplate, geometries, symbols] = await loadEsri<
    [Class<Layer>, Class<Graphic>, Class<unknown>, FromJson, FromJson]
  >(
    "esri/layers/GraphicsLayer",
    "esri/Graphic",
    "esri/PopupTemplate",
    "esri/geometry/support/jsonUtils",
    "esri/symbols/support/jsonUtils",
  );
  const symbolOf = perSymbol((json) => symbols.fromJSON(json));
  const graphicOf = (geometry: object, symbol: object, more?: object): Graphic =>
    new Graphic({ geometry: geometries.fromJSON(geometry), symbol: symbolOf(symbol), ...more });

  function newLayer(): Layer {
    const layer = new GraphicsLayer({ listMode: "hide" });
    map.add(layer);
    return layer;
  }

  function removeLayer(layer: Layer): void {
    if (map.destroyed) return;
    map.remove(layer);
    layer.destroy();
  }

  const surface: Surface = {
    popup: popup4(view, (json) => geometries.fromJSON(json)),

    addLayer() {
      const layer = newLayer();
      return {
        add: (marks) => layer.addMany(marks.map(({ geometry, symbol }) => graphicOf(geometry, symbol))),
        clear: () => layer.removeAll(),
        remove: () => removeLayer(layer),
      };
    },

    addRowLayer(hooks) {
      const layer = newLayer();
      const graphics = new RowGraphics<Graphic>();
      const popupTemplate = new PopupTemplate({
        title: ({ graphic }: { graphic: Graphic }) => asHtml(hooks.title(graphics.rowOfCopy(graphic))),
        content: ({ graphic }: { graphic: Graphic }) => keptInView(view, hooks.content(graphics.rowOfCopy(graphic))),
      });
      const clicks = view.on<Pointer>("click", (event) => {
        if (event.button) return;
        hooks.click(
          view.hitTest(event, { include: layer }).then(
            ({ results }) => results.flatMap(({ graphic }) => graphics.rowOf(graphic) ?? []),
            () => [],
          ),
        );
      });
      return {
        graphics,
        add: (rows) =>
          layer.addMany(
            rows.map((row) =>
              graphics.add(row, (attributes) =>
                graphicOf(row.geometry!, resultSymbol(row.geometry!), { attributes, popupTemplate }),
              ),
            ),
          ),
        drop: (rows) => layer.removeMany(graphics.drop(rows)),
        remove() {
          clicks.remove();
          removeLayer(layer);
        },
      };
    },

    // The SDK's own tools take over the view's active tool and its keys, and load a geometry engine.
    sketch(done) {
      const layer = surface.addLayer();
      const spatialReference = view.spatialReference.toJSON();
      const corners: EsriPoint[] = [];
      const ring = (points: EsriPoint[]): number[][] => [...points, points[0]].map(({ x, y }) => [x, y]);
      const preview = (next?: EsriPoint | null): void => {
        const points = ring(next ? [...corners, next] : corners);
        const turn = points
          .slice(1)
          .reduce((sum, [x, y], index) => sum + (x - points[index][0]) * (y + points[index][1]), 0);
        layer.clear();
        layer.add([
          { geometry: { rings: [turn < 0 ? points.reverse() : points], spatialReference }, symbol: AREA_SYMBOL },
        ]);
      };
      return removeAll(
        view.on<Pointer>("immediate-click", ({ x, y, button, native }) => {
          // What an app gives to `view.emit` never comes here, but a DOM event that it dispatches does.
          const point = !button && isByUser(native) && view.toMap({ x, y });
          if (!point) return;
          const isAtClick = (corner: EsriPoint): boolean => {
            const at = view.toScreen(corner);
            return !!at && Math.hypot(at.x - x, at.y - y) <= REACH[native?.pointerType === "touch" ? "touch" : "mouse"];
          };
          // The second click of a double click is one on the last corner.
          if (!corners.length || ![corners[0], corners[corners.length - 1]].some(isAtClick)) {
            corners.push(point);
            preview();
          } else if (corners.length > 2) {
            done({ rings: [ring(corners)], spatialReference });
          }
        }),
        view.on<Pointer>("pointer-move", ({ x, y }) => corners.length && preview(view.toMap({ x, y }))),
        layer,
      );
    },

    holdClicks: () =>
      removeAll(...["click", "double-click"].map((type) => view.on<Pointer>(type, (event) => event.stopPropagation()))),

    toScreen: (json) => view.toScreen(geometries.fromJSON(json)),

    panBy(x, y) {
      const target = view.toMap({ x: view.width / 2 - x, y: view.height / 2 - y });
      // A move rejects when the user, or the next move, interrupts it.
      if (target) view.goTo({ target }).catch(() => {});
    },

    onMoving(listener) {
      const tell = (): void => listener(!view.stationary);
      tell();
      return watch(view, ["stationary"], tell);
    },
  };
  return surface;
}
