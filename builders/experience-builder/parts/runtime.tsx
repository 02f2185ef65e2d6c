import { JimuMapViewComponent } from "jimu-arcgis";
import { React } from "jimu-core";
import type { Handle } from "../../../custom/base/handle";
import { joinClock } from "../../../custom/follow/appClocks";
import { assignChanges, type Config } from "./config";

/** The view that a Map widget shows, null until that is ready. `connector` has to be rendered. */
export function useView(mapWidgetId?: string): { view: object | null; connector: React.ReactNode } {
  const [active, setActive] = React.useState<{ mapWidgetId: string; view?: object | null }>();
  return {
    view: (active?.mapWidgetId === mapWidgetId && active?.view) || null,
    connector: mapWidgetId && (
      <JimuMapViewComponent
        key={mapWidgetId}
        useMapWidgetId={mapWidgetId}
        onActiveViewChange={(shown) => setActive({ mapWidgetId, view: shown?.view })}
      />
    ),
  };
}

/** The clock in the app that a drawing on `map` can follow, or null. */
export function useAppClock(map: object | null, mapTime: boolean): object | null {
  const [clock, setClock] = React.useState<object | null>(null);
  React.useLayoutEffect(() => {
    const joining = joinClock({ map, mapTime }, setClock);
    return () => joining.remove();
  }, [map, mapTime]);
  return clock;
}

/** Before 19, React turns the props of a custom element into attributes, so they are assigned here. */
export function CustomElement({
  tag,
  properties,
  onMount,
}: {
  tag: keyof HTMLElementTagNameMap;
  properties: Config;
  /** Runs once the element has its first properties. What it gives is removed with the element. */
  onMount?(element: HTMLElement): Handle;
}): React.ReactElement {
  const ref = React.useRef<HTMLElement>(null);
  const assigned = React.useRef<Config>({});
  React.useLayoutEffect(() => {
    assignChanges(ref.current!, assigned.current, properties);
    assigned.current = properties;
  });
  React.useLayoutEffect(() => {
    const handle = onMount?.(ref.current!);
    return () => handle?.remove();
  }, []);
  return React.createElement(tag, { ref });
}
