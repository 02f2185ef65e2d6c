import { keepInSync } from "../time/serverTime";
import { countdown } from "./countdown";
import { daylight } from "./daylight";
import { editing } from "./editing";
import { fit } from "./fit";
import { mapPlace, mapTime, mapZone, projection } from "./follow";
import { moon } from "./moon";
import { notice } from "./notice";
import { otherTime } from "./otherTime";
import { place } from "./place";
import type { PartKind } from "./state";
import { sweep } from "./sweep";
import { zoneMark } from "./zoneMark";

const timeServer: PartKind = {
  restartsOn: ["timeServer"],
  start(clock) {
    clock.forget("server");
    if (clock.values.timeServer) return keepInSync(clock.values.timeServer, (server) => clock.learn({ server }));
  },
};

/** A clock's add-ons: those that decide which time it is, then those that show more or let the user do more. */
export const PART_KINDS = Object.entries({
  ...{ projection, mapZone, place, mapPlace, mapTime, timeServer },
  ...{ zoneMark, otherTime, daylight, moon, notice, countdown, sweep, fit, editing },
});
