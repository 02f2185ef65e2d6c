import { lazy } from "../../../../custom/base/lazy";
import { removeAll } from "../../../../custom/base/handle";
import ClockWidget from "../../../../custom/ClockWidget";
import { showPopupDates } from "../../../../custom/dates/popupDates";
import { offerClock } from "../../../../custom/follow/appClocks";
import { withHeldLocation } from "../../../../custom/settings/heldLocation";
import { optionsOf } from "../../parts/config";
import { propertiesOf, wrap } from "../../parts/widget";

const localTime = lazy(() => import("../../../../custom/localTime"));

export default wrap(ClockWidget, {
  options: (config) => optionsOf(withHeldLocation(config), propertiesOf(ClockWidget)),
  prepare: (clock, config, map) =>
    clock.own(removeAll(offerClock(clock, config), showPopupDates(config.popupDates, localTime, map, clock))),
});
