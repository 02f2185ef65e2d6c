import { type AllWidgetProps, React, ReactRedux } from "jimu-core";
import { lazy } from "../../../custom/base/lazy";
import { showPopupDates } from "../../../custom/dates/popupDates";
import "../../../custom/element/analog-clock";
import { offerClock } from "../../../custom/follow/appClocks";
import { plainConfig } from "../parts/config";
import { CustomElement, useView } from "../parts/runtime";
import { lookOf } from "../parts/theme";
import { clockProperties } from "./properties";

const localTime = lazy(() => import("../../../custom/dates/local-time"));

export default function Clock({ config, useMapWidgetIds, intl, theme }: AllWidgetProps): React.ReactElement {
  const mapWidgetId = useMapWidgetIds?.[0];
  const { view, connector } = useView(mapWidgetId);
  const appZone = ReactRedux.useSelector((state) => state.appConfig?.attributes?.timezone);
  // The same `location` in a new array would count as a change.
  const stored = React.useMemo(() => plainConfig(config), [config]);
  const { properties, style } = clockProperties(stored, { hasMap: !!mapWidgetId, appZone, look: lookOf(theme) });
  // A map writes the clock's place and time. Other settings get a new clock, which has neither from before.
  const key = JSON.stringify([mapWidgetId, properties]);
  const [clock, setClock] = React.useState<HTMLElement | null>(null);
  React.useLayoutEffect(() => {
    const dates = view && clock && showPopupDates(stored.popupDates, localTime, view, clock);
    return () => dates?.remove();
  }, [stored.popupDates, view, clock]);
  return (
    <div lang={intl.locale} style={{ ...style, width: "100%", height: "100%" }}>
      {connector}
      <CustomElement
        key={key}
        tag="analog-clock"
        properties={{ ...properties, map: view }}
        onMount={(element) => {
          setClock(element);
          return offerClock(element, stored);
        }}
      />
    </div>
  );
}
