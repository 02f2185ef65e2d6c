import { removeAll } from "../base/handle";
import { type Draw, RESTING_MARGIN } from "./Drawing";
import { type Class, loadEsri } from "./esri";
import type { Layer4, LayeredView4, Map4 } from "./layers4";
import { keepFromPrint } from "./print4";
import { keepInStack } from "./stack4";
import { between, isSameView, type Viewport, withMargin } from "./viewport";

interface Accessor<Instance> {
  createSubclass(members: object): new (properties: object) => Instance;
}

interface LayerView {
  display?: {
    _hasCrossfade?: boolean;
    _bitmap?: { _texture?: { descriptor?: { preMultiplyAlpha?: boolean } } | null };
  };
  requestRender(): void;
}

/** A drawing's picture, and the layer view that shows it. */
interface Sheet {
  layerView: LayerView;
  canvas: HTMLCanvasElement;
  hasRendered?: boolean;
  /** Without this, the picture is out of date. */
  last?: { view: Viewport; painted: Viewport };
}

interface Frame {
  context: CanvasRenderingContext2D;
  stationary: boolean;
  state: Pick<Viewport, "resolution" | "spatialReference"> & { size: number[]; center: number[]; rotation: number };
}

function viewportOf({ size, center, resolution, rotation, spatialReference }: Frame["state"]): Viewport {
  const [[x, y], [width, height]] = [center, size];
  return { x, y, width, height, resolution, radians: (rotation * Math.PI) / 180, spatialReference };
}

/**
 * From 4.25, which brought cross-fades, a view blends a layer's canvas as if its colours were premultiplied, but does not
 * upload it so. That makes any tint glow, and no public setting changes it.
 * Answers false while there is no texture, which the first frame makes.
 */
function premultiply({ display }: LayerView): boolean {
  if (display?._hasCrossfade === undefined) return true;
  const descriptor = display._bitmap?._texture?.descriptor;
  if (descriptor) descriptor.preMultiplyAlpha = true;
  return !!descriptor;
}

/** Resolves to a function that puts a drawing on a 4.x view. A layer view that only paints has nothing to hit. */
export async function loadCanvas4(ownView: LayeredView4, map: Map4): Promise<Draw> {
  const [Layer, BaseLayerView2D] = await loadEsri<[Accessor<Layer4>, Accessor<LayerView>]>(
    "esri/layers/Layer",
    "esri/views/2d/layers/BaseLayerView2D",
  );
  return (drawing) => {
    let sheet: Sheet | undefined;

    const DrawingView = BaseLayerView2D.createSubclass({
      attach(this: LayerView & { view: object }) {
        if (this.view === ownView) sheet = { layerView: this, canvas: document.createElement("canvas") };
      },
      detach(this: LayerView) {
        if (sheet?.layerView === this) sheet = undefined;
      },
      render(this: LayerView, { context, state, stationary }: Frame) {
        const view = viewportOf(state);
        if (sheet?.layerView !== this || !view.width || !view.height) return;
        if (!premultiply(this) && !sheet.hasRendered) {
          sheet.hasRendered = true;
          return this.requestRender();
        }
        const waits = drawing.waitsForRest && !stationary;
        if (!sheet.last || !(waits || isSameView(sheet.last.view, view))) {
          const cover = withMargin(view, drawing.waitsForRest ? RESTING_MARGIN : 0);
          sheet.last = { view, painted: drawing.paint(sheet.canvas, cover, view) };
        }
        const { painted } = sheet.last;
        const { a, b, c, d, e, f } = between(painted, view, true);
        context.save();
        context.setTransform(context.canvas.width / view.width, 0, 0, context.canvas.height / view.height, 0, 0);
        context.transform(a, b, c, d, e, f);
        context.drawImage(sheet.canvas, 0, 0, painted.width, painted.height);
        context.restore();
      },
    });
    const DrawingLayer = Layer.createSubclass({
      // Every view of the map asks for a layer view, and logs an error if it gets none.
      async createLayerView(view: LayeredView4) {
        if (view === ownView) return new DrawingView({ view, layer: this });
        const [Unseen] =
          view.type === "2d" ? [DrawingView] : await loadEsri<[Class<object>]>("esri/views/layers/LayerView");
        return new Unseen({ view, layer: this, visible: false });
      },
      // Earlier versions, such as 4.24, refuse to save a web map that has a layer without this method.
      write: () => null,
    });

    const createLayer = (): Layer4 =>
      Object.assign(new DrawingLayer({ title: "", listMode: "hide", legendEnabled: false }), {
        copyright: drawing.credit,
        drawingLevel: drawing.level,
      });
    const handles = removeAll(keepInStack(map, createLayer), keepFromPrint(ownView));
    return {
      redraw() {
        if (!sheet) return;
        sheet.last = undefined;
        sheet.layerView.requestRender();
      },
      remove() {
        sheet = undefined;
        handles.remove();
      },
    };
  };
}
