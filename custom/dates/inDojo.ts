import kernel from "dojo/_base/kernel";
import strings from "dojo/i18n!../nls/ClockWidget";
import type { Strings } from "../base/language";
import { languagesOf } from "../clock/call";
import { loadLate } from "../widget/importLate";
import { onWidgetMade, widgetById } from "../widget/registry";
import type { ShowHost } from "./show";
import { target3 } from "./targets3";
import { target4 } from "./targets4";

/** What `localTime` has in an app with Dojo's loader. */
export const IN_DOJO: ShowHost = {
  languages: languagesOf(
    () => `${kernel.locale}`,
    (locale) => loadLate<Strings>(`${locale}/ClockWidget`),
    strings,
  ),
  clocks: {
    byId: (id) => widgetById(id) ?? document.getElementById(id) ?? Reflect.get(globalThis, id),
    onMade: onWidgetMade,
  },
  targets: [target3, target4],
  hints: ["Map", "MapView", "FeatureLayer", "FeatureTable (3.x)", "TimeSlider (3.x)"],
};
