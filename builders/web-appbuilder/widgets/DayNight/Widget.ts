import { check } from "../../../../custom/base/property";
import DayNight from "../../../../custom/DayNight";
import { joinClock } from "../../../../custom/follow/appClocks";
import type { TimeInput } from "../../../../custom/time/properties";
import TimeZones from "../../../../custom/TimeZones";
import { wrap } from "../../parts/widget";
import { OWN_PROPERTIES } from "./properties";

export default wrap(DayNight, (dayNight, config, map) => {
  const shown = { map, mapTime: dayNight.get("mapTime"), time: config.time as TimeInput };
  dayNight.own(joinClock(shown, (clock) => dayNight.set({ clock })));
  if (check("timeZones", OWN_PROPERTIES.timeZones, config.timeZones) !== true) return;
  const zones = new TimeZones({ ...shown, lang: dayNight.get("lang") });
  // Its caption and messages go below those of the shade.
  zones.placeAt(dayNight.domNode).startup();
  dayNight.own(
    joinClock(shown, (clock) => zones.set({ clock })),
    zones,
  );
});
