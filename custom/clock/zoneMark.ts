import { falseZoneMark, PATTERN_NAMES } from "../time/pattern";
import type { PartKind } from "./state";

/** Tells of a pattern that marks the time as UTC while the clock shows another. That depends on the zone and on the time. */
export const zoneMark: PartKind = {
  restartsOn: [],
  start: (clock) => ({
    plan() {
      const { values, facts } = clock;
      const shown = { timeFormat: values.showDigital || facts.otherZone, dateFormat: values.showDate };
      for (const name of PATTERN_NAMES) {
        const pattern = shown[name] && !clock.waiting && !facts.onBoard ? values[name] : "";
        clock.report(`mark ${name}`, falseZoneMark(pattern, name, clock.zone, +values.time));
      }
    },
  }),
};
