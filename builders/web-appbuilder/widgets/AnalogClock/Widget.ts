import ClockWidget from "../../../../custom/ClockWidget";
import { offerClock } from "../../../../custom/follow/appClocks";
import { withHeldLocation } from "../../../../custom/settings/heldLocation";
import { optionsOf } from "../../parts/config";
import { propertiesOf, wrap } from "../../parts/widget";

export default wrap(ClockWidget, {
  options: (config) => optionsOf(withHeldLocation(config), propertiesOf(ClockWidget)),
  prepare: (clock, config) => clock.own(offerClock(clock, config)),
});
