import english from "nls-root:ClockWidget";
import { completed, type Strings } from "../base/language";
import { languagesOf } from "../clock/call";
import { loadLate } from "../widget/importLate";
import { onWidgetMade, widgetById } from "../widget/registry";
import { appLanguage, CLOCK_BUNDLE } from "../widget/strings";
import type { ShowHost } from "./show";
import { target3 } from "./targets3";
import { target4 } from "./targets4";

/** What `localTime` has in an app with Dojo's loader. */
export const IN_DOJO: ShowHost = {
  languages: languagesOf(
    appLanguage,
    async (locale) => completed(english, await loadLate<Strings>(`${locale}/ClockWidget`)),
    CLOCK_BUNDLE.standIn,
  ),
  clocks: {
    byId: (id) => widgetById(id) ?? document.getElementById(id) ?? Reflect.get(globalThis, id),
    onMade: onWidgetMade,
  },
  targets: [target3, target4],
  hints: ["Map", "MapView", "FeatureLayer", "FeatureTable (3.x)", "TimeSlider (3.x)"],
};
