import { removeAll } from "../base/handle";
import { type Draw, restingCover, type Scene } from "./Drawing";
import { type Class, loadEsri } from "./esri";
import type { Layer4, LayeredView4, Map4 } from "./layers4";
import { keepFromPrint } from "./print4";
import { keepInStack } from "./stack4";
import { between, isSameView, type Viewport } from "./viewport";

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

/** The layer view that shows a drawing, and what it has shown. */
interface Showing {
  layerView: LayerView;
  hasRendered?: boolean;
  /** Without this, the scene is out of date. */
  last?: { view: Viewport; isMoving: boolean; scene?: Scene };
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

function showScene(context: CanvasRenderingContext2D, view: Viewport, { frame, sheets }: Scene): void {
  const { a, b, c, d, e, f } = between(frame, view, true);
  context.save();
  context.setTransform(context.canvas.width / view.width, 0, 0, context.canvas.height / view.height, 0, 0);
  context.transform(a, b, c, d, e, f);
  for (const { canvas, left, top, width, height } of sheets) context.drawImage(canvas, left, top, width, height);
  context.restore();
}

/** Resolves to a function that puts a drawing on a 4.x view. A layer view that only paints has nothing to hit. */
export async function loadCanvas4(ownView: LayeredView4, map: Map4): Promise<Draw> {
  const [Layer, BaseLayerView2D] = await loadEsri<[Accessor<Layer4>, Accessor<LayerView>]>(
    "esri/layers/Layer",
    "esri/views/2d/layers/BaseLayerView2D",
  );
  return (drawing) => {
    let showing: Showing | undefined;

    const DrawingView = BaseLayerView2D.createSubclass({
      attach(this: LayerView & { view: object }) {
        if (this.view === ownView) showing = { layerView: this };
      },
      detach(this: LayerView) {
        if (showing?.layerView === this) showing = undefined;
      },
      render(this: LayerView, { context, state, stationary }: Frame) {
        const view = viewportOf(state);
        if (showing?.layerView !== this || !view.width || !view.height) return;
        if (!premultiply(this) && !showing.hasRendered) {
          showing.hasRendered = true;
          return this.requestRender();
        }
        const { last } = showing;
        const isMoving = !stationary;
        const isCurrent = last?.isMoving === isMoving && isSameView(last.view, view);
        if (!isCurrent && !(last && isMoving && drawing.waitsForRest)) {
          const cover = drawing.waitsForRest ? restingCover(view) : view;
          const nodes = { root: ownView.container, layers: ownView.container.querySelector(".esri-view-surface")! };
          showing.last = { view, isMoving, scene: drawing.paint({ screen: view, view, cover, isMoving, nodes }) };
        }
        if (showing.last!.scene) showScene(context, view, showing.last!.scene);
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
        if (!showing) return;
        showing.last = undefined;
        showing.layerView.requestRender();
      },
      remove() {
        showing = undefined;
        handles.remove();
      },
    };
  };
}
