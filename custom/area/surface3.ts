import { removeAll } from "../base/handle";
import { asHtml } from "../base/html";
import type { EsriPoint } from "../earth/position";
import type { Map3 } from "../map/arcgis3";
import { type Class, loadEsri } from "../map/esri";
import { reproject } from "../map/project";
import { holdClicks } from "./holdClicks3";
import { type Deferred, type Graphic3, popup3, type PopupMap3 } from "./popup3";
import { RowGraphics } from "./RowGraphics";
import { perSymbol, type Surface } from "./surface";
import { AREA_SYMBOL, resultSymbol } from "./symbols";
import type { PolygonJson, Row } from "./types";
import { drawByUser, type InputSources, type Toolbar } from "./userClicks";

type Evented = Pick<Map3, "on">;

interface Geometry {
  spatialReference: { equals(other: unknown): boolean };
}

interface Graphic extends Graphic3 {
  setGeometry(geometry: unknown): Graphic;
  getNode(): Element | null;
}

type Pixel = { x: number; y: number };

interface Click {
  graphic?: Graphic;
  screenPoint?: Pixel;
}

interface Layer extends Evented {
  id: string;
  graphics: Graphic[];
  add(graphic: Graphic): void;
  remove(graphic: Graphic): void;
  clear(): void;
  renderer?: unknown;
  setRenderer(renderer: unknown): void;
  setInfoTemplate(template: unknown): void;
  getNode(): SVGElement | null;
  disableMouseEvents(): void;
}

interface Draw extends Evented, Toolbar {
  setFillSymbol(symbol: unknown): void;
}

export interface DrawableMap3 extends Map3, PopupMap3 {
  root: HTMLElement;
  width: number;
  height: number;
  spatialReference: unknown;
  navigationManager: InputSources;
  toScreen(point: Geometry): Pixel;
  toMap(pixel: Pixel): unknown;
  centerAt(point: unknown): unknown;
  getLayer(id: string): Layer | undefined;
  addLayer(layer: Layer): void;
  removeLayer(layer: Layer): void;
}

/**
 * CMV's Identify leaves alone only a layer with an `infoTemplate`. Web AppBuilder takes whatever has one for a layer of its own,
 * and fails on looking it up, so there the graphics only answer with the template. Gives what to mix into each graphic.
 */
function giveTemplate(layer: Layer, template: unknown): object {
  if ("jimuConfig" in window) return { getInfoTemplate: () => template, _getEffInfoTemplate: () => template };
  layer.setInfoTemplate(template);
  return {};
}

/** The graphics of a layer that are drawn under a click, the topmost first. The API tells only of that one. */
function graphicsAt({ root }: DrawableMap3, layer: Layer, { screenPoint }: Click): Graphic[] {
  if (!screenPoint) return [];
  const { left, top } = root.getBoundingClientRect();
  const shapes = root.ownerDocument.elementsFromPoint(left + screenPoint.x, top + screenPoint.y);
  // A multipoint is a group of shapes.
  const nodes = shapes.flatMap((shape) => [shape, shape.parentElement ?? shape]) as (Element | null)[];
  const depthOf = (graphic: Graphic): number => nodes.indexOf(graphic.getNode());
  return layer.graphics.filter((graphic) => depthOf(graphic) >= 0).sort((a, b) => depthOf(a) - depthOf(b));
}

export async function loadSurface3(map: DrawableMap3): Promise<Surface> {
  const [Draw, GraphicsLayer, Graphic, InfoTemplate, SimpleRenderer, geometries, symbols, mercator, Deferred] =
    await loadEsri<
      [
        Class<Draw>,
        Class<Layer>,
        Class<Graphic>,
        Class<unknown>,
        Class<unknown>,
        { fromJson(json: object): Geometry },
        { fromJson(json: object): unknown },
        { canProject(from: Geometry, to: unknown): boolean; project(from: Geometry, to: unknown): Geometry },
        Class<Deferred>,
      ]
    >(
      "esri/toolbars/draw",
      "esri/layers/GraphicsLayer",
      "esri/graphic",
      "esri/InfoTemplate",
      "esri/renderers/SimpleRenderer",
      "esri/geometry/jsonUtils",
      "esri/symbols/jsonUtils",
      "esri/geometry/webMercatorUtils",
      // A popup takes no other kind of promise.
      "dojo/_base/Deferred",
    );
  // 3.x converts the sizes in the JSON that it is given.
  const symbolOf = perSymbol((json) => symbols.fromJson(JSON.parse(JSON.stringify(json))));

  /** Calls `use` at once where it can. What cannot be projected stays off the map; the table still has it. */
  function project(json: object, use: (geometry: unknown) => void): void {
    const geometry = geometries.fromJson(json);
    const to = map.spatialReference;
    if (geometry.spatialReference.equals(to)) use(geometry);
    else if (mercator.canProject(geometry, to)) use(mercator.project(geometry, to));
    else
      reproject(geometry as unknown as EsriPoint, to).then(
        (projected) => projected && use(projected),
        () => {},
      );
  }

  function newLayer(): Layer {
    const layer = new GraphicsLayer();
    map.addLayer(layer);
    return layer;
  }

  const removeLayer = (layer: Layer): unknown => map.getLayer(layer.id) && map.removeLayer(layer);
  const popup = popup3(map, Deferred, project);

  return {
    popup,

    addLayer() {
      const layer = newLayer();
      let version = 0;
      layer.disableMouseEvents();
      layer.getNode()?.style?.setProperty("pointer-events", "none");
      return {
        add(marks) {
          const wanted = version;
          for (const { geometry: json, symbol } of marks)
            project(json, (geometry) => wanted === version && layer.add(new Graphic(geometry, symbolOf(symbol), {})));
        },
        clear() {
          version++;
          layer.clear();
        },
        remove() {
          version++;
          removeLayer(layer);
        },
      };
    },

    addRowLayer(hooks) {
      const layer = newLayer();
      const graphics = new RowGraphics<Graphic>();
      const template = new InfoTemplate(
        (graphic: Graphic) => asHtml(hooks.title(graphics.rowOfCopy(graphic))),
        (graphic: Graphic) => {
          const node = hooks.content(graphics.rowOfCopy(graphic));
          popup.built(graphic, node);
          return node;
        },
      );
      const forPopups = giveTemplate(layer, template);
      const hitsOf = (click: Click): Row[] =>
        [...new Set([click.graphic, ...graphicsAt(map, layer, click)])].flatMap((hit) => graphics.rowOf(hit) ?? []);
      const listeners = removeAll(
        layer.on<Click>("click", (click) => click.graphic && hooks.click(hitsOf(click))),
        // The popup's own highlight is among what can lie over a result, and take its click.
        map.on<Click>("click", (click) => {
          const cover = graphics.rowOf(click.graphic) ? undefined : click.graphic;
          if (cover) hooks.click(hitsOf(click), cover);
        }),
      );
      return {
        graphics,
        add(rows) {
          for (const row of rows) {
            // A print request would repeat a graphic's own symbol, with its picture, for each row.
            if (!layer.renderer) layer.setRenderer(new SimpleRenderer(symbolOf(resultSymbol(row.geometry!))));
            const graphic = graphics.add(row, (attributes) =>
              Object.assign(new Graphic(null, null, attributes), forPopups),
            );
            project(row.geometry!, (geometry) => graphics.rowOf(graphic) && layer.add(graphic.setGeometry(geometry)));
          }
        },
        drop: (rows) => graphics.drop(rows).forEach((graphic) => layer.remove(graphic)),
        remove() {
          listeners.remove();
          removeLayer(layer);
        },
      };
    },

    sketch(done) {
      // Its tooltips are in the app's language, which need not be the widget's.
      const toolbar = new Draw(map, { showTooltips: false });
      toolbar.setFillSymbol(symbolOf(AREA_SYMBOL));
      return removeAll(
        toolbar.on<{ geometry: { toJson(): PolygonJson } }>("draw-end", ({ geometry }) => done(geometry.toJson())),
        drawByUser(toolbar, map.navigationManager),
      );
    },

    holdClicks: (onTaken) => holdClicks(map, onTaken),

    toScreen(json) {
      const point = geometries.fromJson(json);
      return point.spatialReference.equals(map.spatialReference) ? map.toScreen(point) : undefined;
    },

    panBy: (x, y) => void map.centerAt(map.toMap({ x: map.width / 2 - x, y: map.height / 2 - y })),

    onMoving: (listener) =>
      removeAll(
        ...["pan-start", "pan", "zoom-start", "zoom"].map((type) => map.on(type, () => listener(true))),
        map.on("extent-change", () => listener(false)),
      ),
  };
}
