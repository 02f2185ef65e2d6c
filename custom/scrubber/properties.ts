import type { OptionsOf, Property, ValuesOf } from "../base/property";
import { CLOCK } from "../follow/timekeeper";
import { TIME, TIME_ZONE } from "../time/properties";
import { readTargets, type Target } from "./targets";

export const SCRUBBER_PROPERTIES = {
  /** A clock, or its id. The scrubber shows its instant and sets it, and takes its zone, language and hour cycle. */
  clock: CLOCK,
  /** The widgets and maps to move through time, or their ids. */
  targets: { initial: [], read: readTargets, hints: ["clock1, clock2"] } as Property<
    Target[],
    Target | Iterable<Target | null | undefined> | null
  >,
  /** The instant that the targets are held at; null lets them run. */
  time: TIME,
  /** The zone of the boxes and the slider. "" is the clock's, else the device's. */
  timeZone: TIME_ZONE,
};

/** The properties as `get` gives them. */
export interface ScrubberValues extends Omit<ValuesOf<typeof SCRUBBER_PROPERTIES>, "time"> {
  time: Date;
  /** Read-only: false while a time is held. */
  live: boolean;
  /** Read-only: the zone in effect. */
  resolvedTimeZone: string;
}

export type ScrubberOptions = OptionsOf<typeof SCRUBBER_PROPERTIES>;
