import type { Handle } from "../base/handle";
import { lazy, type Lazy } from "../base/lazy";
import { isView } from "./adapt";
import { loadCanvas3 } from "./canvas3";
import { loadCanvas4 } from "./canvas4";
import type { Draw } from "./Drawing";
import type { LayeredMap3 } from "./layers3";
import type { LayeredView4 } from "./layers4";
import { canDrawIn } from "./viewport";
import { watch } from "./watch4";

export interface LoadedMap {
  /** Absent for a scene, and for a projection other than Web Mercator and WGS84. */
  canvas?: Lazy<Draw>;
}

type Listener = (loaded?: LoadedMap) => void;

function whenReady4(view: LayeredView4, listener: Listener): Handle {
  let told: Pick<LayeredView4, "map" | "spatialReference"> | undefined;
  const tell = (): void => {
    const { map, spatialReference } = view;
    // A scene answers each change of its basemap with a new copy of the same spatial reference.
    if (view.ready && told?.map === map && told.spatialReference.equals(spatialReference)) return;
    told = view.ready && map ? { map, spatialReference } : undefined;
    const canDraw = view.type === "2d" && canDrawIn(spatialReference);
    listener(told && { canvas: canDraw ? lazy(() => loadCanvas4(view, map)) : undefined });
  };
  tell();
  return watch(view, ["ready", "map", "spatialReference"], tell);
}

function whenLoaded3(map: LayeredMap3, listener: Listener): Handle {
  const tell = (): void =>
    listener({ canvas: canDrawIn(map.spatialReference) ? lazy(() => loadCanvas3(map)) : undefined });
  if (map.loaded) tell();
  return map.on("load", tell);
}

/**
 * Calls `listener` once the map has loaded, so that nothing of ours is the first layer, which would decide its projection.
 * A view can get another map or projection: then `listener` is called again, without a value while it is not ready.
 */
export const whenLoaded = (map: object, listener: Listener): Handle =>
  isView(map) ? whenReady4(map as LayeredView4, listener) : whenLoaded3(map as LayeredMap3, listener);
