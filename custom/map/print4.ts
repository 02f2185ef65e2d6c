// Printing sends a screenshot of each layer that it does not know, and no property of a layer stops that. A drawing would
// so be printed without its credit, and end at the view's edge on a page that shows more.
import type { Handle } from "../base/handle";
import type { LayeredView4 } from "./layers4";
import { isDrawing } from "./stack";

type TakeScreenshot = LayeredView4["takeScreenshot"];

/** All drawings on a view share one, although they may come from different bundles. */
type Guard = TakeScreenshot & { drawings: number; original: TakeScreenshot };

function guardOf(view: LayeredView4): Guard {
  const original = view.takeScreenshot;
  if ("drawings" in original) return original as Guard;
  const guard: TakeScreenshot = (options) => {
    const layers = Array.from(options?.layers ?? []);
    return original.call(view, layers.length === 1 && isDrawing(layers[0]) ? { ...options, layers: [] } : options);
  };
  return (view.takeScreenshot = Object.assign(guard, { drawings: 0, original }));
}

/** Leaves a screenshot of a drawing alone empty. Any other screenshot has the drawing. */
export function keepFromPrint(view: LayeredView4): Handle {
  const guard = guardOf(view);
  guard.drawings++;
  return {
    remove() {
      if (!--guard.drawings && view.takeScreenshot === guard) view.takeScreenshot = guard.original;
    },
  };
}
