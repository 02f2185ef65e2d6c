// What a clock and its parts know of each other.
import type { MessageKey, Reporter, Say } from "../base/Problems";
import type { EsriPoint } from "../earth/position";
import type { ServerTime } from "../time/serverTime";
import type { ClockNodes } from "./nodes";
import type { KeptValues, PropertyName, SettingName } from "./properties";

/** What the parts have found out. */
export interface Facts {
  placeZone?: string;
  /** The second zone of a place that lies in two. */
  otherZone?: string;
  approximate?: boolean;
  /** The time that is held is the map's. */
  heldByMap?: boolean;
  /** For `timeZone: "map"`: the view's zone, "system" or "unknown", or "" for a map that has none. */
  mapZone?: string;
  server?: ServerTime;
  /** For a card on a board that follows a clock: that clock's correction, and whether it says "Not live" for all. */
  leader?: { skewMs?(): number; tells: boolean };
  /** The clock is a card's, and its board tells what is wrong with the patterns. */
  onBoard?: boolean;
}

/** What the parts add to a clock's text. */
export interface Words {
  other?: string;
  countdown?: string;
  countdownSpoken?: string;
  sun?: string[];
  moon?: string;
  change?: string;
}

/** An add-on that is running. The clock calls the steps that it has in this order, and knows nothing else of it. */
export interface Part {
  /** Sets its timers, after a change and with each new time. */
  plan?(): void;
  /** Gives its text for an instant, and does nothing else. */
  words?(epochMs: number): Words;
  /** Draws what it has besides text. */
  draw?(epochMs: number): void;
  /** Names the clock for screen readers. `restyled` is false where only time has passed. */
  describe?(label: string, spoken: string, restyled: boolean): void;
  /** Follows each move of the hands. A clock that rests has no `wallMs`. */
  move?(wallMs?: number, dialPx?: number): void;
  /** Follows a layout container's `resize`. */
  resize?(): void;
  remove?(): void;
}

export interface PartKind {
  /** When one of these changes, the part is removed and started anew. */
  restartsOn: (SettingName | keyof Facts)[];
  /** Gives nothing for a clock that does not need it. */
  start(clock: Clock): Part | void;
}

/** What `change` carries when the user has set the time, and `due` when a live clock has reached `until`. */
export interface ClockEvents {
  change: { time: Date; live: boolean };
  due: { until: Date };
}

export interface Clock extends Reporter {
  readonly root: HTMLElement;
  readonly nodes: Partial<ClockNodes>;
  readonly values: Readonly<KeptValues>;
  readonly facts: Readonly<Facts>;
  /** A `location` that is still to be projected. */
  point?: EsriPoint;
  /** The zone in effect. */
  readonly zone: string;
  /** The zone that `timeZone` stands for, or "" if it leaves the zone to the place. */
  readonly givenZone: string;
  /** The viewer's zone. */
  readonly homeZone: string;
  /** The tag to give to `Intl`. */
  readonly locale: string;
  readonly error: string;
  /** False while nobody can see the clock. */
  readonly awake: boolean;
  /** True while any time shown could be wrong, as while the zone of `location` is being looked up. */
  readonly waiting: boolean;
  /** The time shown is that of a map whose times are in no known zone. */
  readonly unshifted: boolean;
  readonly say: Say<MessageKey<"ClockWidget">>;
  /** The `time` property. A clock that is not drawn is as right as one that is. */
  time(): Date;
  /** The instant that the clock stands for at this moment. */
  currentMs(nowMs?: number): number;
  /** The `until` property: the instant that is counted to, or from, at `epochMs`. */
  until(epochMs?: number): Date | null;
  /** Sets a property as the app would, so that subclasses see it. */
  set(name: PropertyName, input: unknown): void;
  emit<Type extends keyof ClockEvents>(type: Type, detail: ClockEvents[Type]): void;
  /** Takes in what a part has found out, and shows it. */
  learn(facts: Facts): void;
  forget(fact: keyof Facts): void;
  redraw(): void;
}
