// Keeps a 3.x map's clicks from the app's popups and tools while the user draws.
import topic from "dojo/topic";
import { type Handle, removeAll } from "../base/handle";

export interface ClickableMap3 {
  isDoubleClickZoom: boolean;
  /** 3.x has a setter for this option, but no getter. */
  _params: { showInfoWindowOnClick: boolean };
  setInfoWindowOnClick(enabled: boolean): void;
  enableDoubleClickZoom(): void;
  disableDoubleClickZoom(): void;
}

/** Counted for each map, as a second widget would take what the first has switched off for the app's settings. */
const holds = new WeakMap<object, { count: number; popups: boolean; zoom: boolean }>();

/** CMV's tools tell each other by topics who has the map's clicks. In any other app nobody listens. */
const CLICK_MODE = "areaQuery";

export function holdClicks(map: ClickableMap3, onTaken: () => void): Handle {
  const hold = holds.get(map) ?? { count: 0, popups: map._params.showInfoWindowOnClick, zoom: map.isDoubleClickZoom };
  let isTaken = false;
  holds.set(map, hold);
  hold.count++;
  topic.publish("mapClickMode/setCurrent", CLICK_MODE);
  map.setInfoWindowOnClick(false);
  map.disableDoubleClickZoom();
  const modes = topic.subscribe("mapClickMode/currentSet", (mode: unknown) => {
    if (mode === CLICK_MODE || isTaken) return;
    isTaken = true;
    onTaken();
  });
  return removeAll(modes, {
    remove() {
      if (--hold.count) return;
      holds.delete(map);
      map.setInfoWindowOnClick(hold.popups);
      if (hold.zoom) map.enableDoubleClickZoom();
      else map.disableDoubleClickZoom();
      if (!isTaken) topic.publish("mapClickMode/setDefault", CLICK_MODE);
    },
  });
}

/** Whether the app wants a popup for a click on a graphic. */
export const hasPopupsOn = (map: ClickableMap3): boolean => holds.get(map)?.popups ?? map._params.showInfoWindowOnClick;
