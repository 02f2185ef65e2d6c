import { type Handle, removeAll } from "../base/handle";
import type { EsriPoint } from "../earth/position";
import { extentMs, type MapAdapter } from "./MapAdapter";

interface Extent {
  getCenter(): EsriPoint;
}

/** The part of `esri/map` that the adapter uses. */
export interface Map3 {
  loaded: boolean;
  extent?: Extent | null;
  timeExtent?: { startTime?: Date | null; endTime?: Date | null } | null;
  on<Payload>(type: string, listener: (event: Payload) => void): Handle;
}

const unloading = new WeakSet<Map3>();

export const adapt3 = (map: Map3): MapAdapter => ({
  onCenter(listener) {
    const tell = (extent = map.extent, isMoving = false): unknown =>
      map.loaded && extent && listener(extent.getCenter(), isMoving);
    tell();
    return removeAll(
      map.on("load", () => tell()),
      map.on("extent-change", () => tell()),
      // While the map is dragged, only this event knows the extent.
      map.on<{ extent: Extent }>("pan", (event) => tell(event.extent, true)),
    );
  },
  onClick: (listener) => map.on<{ mapPoint: EsriPoint }>("click", (event) => listener(event.mapPoint)),
  onPointer: (listener) => map.on<{ mapPoint: EsriPoint }>("mouse-move", ({ mapPoint }) => listener(() => mapPoint)),
  onTime(listener) {
    const tell = (): void => listener(extentMs(map.timeExtent?.startTime, map.timeExtent?.endTime));
    tell();
    return map.on("time-extent-change", tell);
  },
  onZone: (listener) => listener(""),
  onDestroy(listener) {
    let isOn = true;
    const handle = map.on("before-unload", () => {
      unloading.add(map);
      if (isOn) listener();
    });
    return {
      remove() {
        isOn = false;
        // Dojo 1.10 throws if a listener removes both itself and the next one.
        if (!unloading.has(map)) handle.remove();
      },
    };
  },
});
