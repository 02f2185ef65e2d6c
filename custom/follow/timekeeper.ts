// What a clock offers to its companions. They may come from another bundle than the clock, so this is plain data.
import type { Handle } from "../base/handle";
import { type Property, refusal } from "../base/property";
import type { LonLat } from "../earth/position";

export interface ClockState {
  /** The instant that the clock is held at; undefined while it is live. */
  heldMs?: number;
  /** How far a time server is ahead of the device. It is another function whenever that has changed. */
  skewMs?: () => number;
  /** The companions take nothing but `skewMs`, and hold their own time. */
  onlyCorrects?: boolean;
  /** False for a clock that is hidden, or in a closed panel. */
  visible: boolean;
  zone: string;
  map: object | null;
  lang: string;
  hourCycle: "auto" | "h12" | "h23";
}

export interface Timekeeper {
  readonly destroyed: boolean;
  state(): ClockState;
  /** Calls `listener` whenever the state may have changed, and when the clock leaves the page. */
  watch(listener: () => void): Handle;
  /** Null lets the clock run. */
  setTime(time: Date | null): void;
  /** Takes the clock to a place that `map` is being centred on, if that is the clock's map. */
  visit(map: object, position: LonLat): void;
}

/** The timekeeper of a dijit clock, of its root node, or of an `<analog-clock>`. */
export const timekeeperOf = (clock: unknown): Timekeeper | undefined =>
  (clock as { _timekeeper?: Timekeeper } | null | undefined)?._timekeeper;

const HINTS = ["ClockWidget", "<analog-clock>", "id"];

export const CLOCK: Property<object | string | null> = {
  initial: null,
  read(input, name) {
    if (typeof input === "string") return input.trim().replace(/^#/, "");
    const { localName, id } = Object(input);
    // An element has its timekeeper only once its module has loaded.
    return timekeeperOf(input) || localName === "analog-clock" ? (input as object) : refusal(name, id || input, HINTS);
  },
  hints: HINTS,
};
