// What the view and the parts see of a clock. Each of them picks what it needs.
import type { Problem, Say } from "../base/Problems";
import type { ClockValues, PropertyName } from "./properties";

/** What the parts that load later have found out. */
export interface Facts {
  placeZone?: string;
  approximate?: boolean;
  /** The time that is held is the map's. */
  mapTime?: boolean;
  /** How far the time server is ahead of the device. */
  skewMs?: () => number;
  synced?: boolean;
  /** Describes an editable clock to screen readers. */
  slider?: (label: string, spoken: string, restyled: boolean) => void;
  sun?: (epochMs: number) => { night: boolean; lines: string[]; path: string } | undefined;
}

export interface ClockState {
  readonly values: Readonly<ClockValues>;
  readonly facts: Readonly<Facts>;
  /** The zone in effect. */
  readonly zone: string;
  /** The viewer's zone. */
  readonly homeZone: string;
  readonly locale: string;
  readonly error: string;
  /** True while any time shown could be wrong, as while the zone of `location` is being looked up. */
  readonly waiting: boolean;
  say: Say;
  /** The `time` property. A clock that is not drawn is as right as one that is. */
  time(): Date;
  /** The instant that the clock stands for at this moment. */
  currentMs(nowMs?: number): number;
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
