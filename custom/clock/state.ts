// What the view and the parts see of a clock. Each of them picks what it needs.
import type { Problem, Say } from "../base/Problems";
import type { KeptValues, PropertyName } from "./properties";

/** What the parts that load later have found out. */
export interface Facts {
  placeZone?: string;
  approximate?: boolean;
  /** The time that is held is the map's. */
  mapTime?: boolean;
  /** For `timeZone: "map"`: the view's zone, "system" or "unknown", or "" for a map that has none. */
  mapZone?: string;
  /** How far the time server is ahead of the device. */
  skewMs?: () => number;
  synced?: boolean;
  /** Describes an editable clock to screen readers. */
  slider?: (label: string, spoken: string, restyled: boolean) => void;
  sun?: (epochMs: number) => { night: boolean; lines: string[]; path: string } | undefined;
  /** Draws the moon, and gives the name of its phase. */
  moon?: (epochMs: number) => string;
  countdown?: (epochMs: number) => { shown: string; spoken: string };
  shortZoneName?: (zone: string, epochMs: number) => string;
  /** Moves the second hand on from a wall time until further notice. Without one, stops it. */
  sweep?: (wallMs?: number, dialPx?: number) => void;
  /** Fits the clock to its container at once. */
  fit?: () => void;
}

export interface ClockState {
  readonly values: Readonly<KeptValues>;
  readonly facts: Readonly<Facts>;
  /** The zone in effect. */
  readonly zone: string;
  /** The viewer's zone. */
  readonly homeZone: string;
  readonly locale: string;
  readonly error: string;
  /** True while any time shown could be wrong, as while the zone of `location` is being looked up. */
  readonly waiting: boolean;
  /** The time shown is that of a map whose times are in no known zone. */
  readonly unshifted: boolean;
  say: Say;
  /** The `time` property. A clock that is not drawn is as right as one that is. */
  time(): Date;
  /** The instant that the clock stands for at this moment. */
  currentMs(nowMs?: number): number;
  /** The `until` property. A time without a date is on the day of `epochMs`. */
  until(epochMs?: number): Date | null;
}

export interface ClockActions {
  /** Sets a property as the app would, so that subclasses see it. */
  set(name: PropertyName, input: unknown): void;
  /** Takes in what a part has found out. */
  learn(facts: Facts): void;
  /** Shows a problem until the next report on the same topic. Without a problem, clears it. */
  report(topic: string, problem?: Problem): void;
  redraw(): void;
}

/** A part's share of a clock. */
export type ClockFor<Member extends keyof (ClockState & ClockActions)> = Pick<ClockState & ClockActions, Member>;

/** What `change` carries when the user has set the time. */
export interface TimeChange {
  time: Date;
  live: boolean;
}
