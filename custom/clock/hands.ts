import { mod, SECOND_MS } from "../time/units";

/** In degrees from the top, within [0, 360). */
export interface Hands {
  hour: number;
  minute: number;
  second: number;
}

/** Where the hands stand at a wall time. */
export function handsAt(wallMs: number, dialHours: number): Hands {
  const seconds = Math.floor(wallMs / SECOND_MS);
  return {
    hour: mod(seconds, dialHours * 3600) / (dialHours * 10),
    minute: mod(seconds, 3600) / 10,
    second: mod(seconds, 60) * 6,
  };
}

/** Turns a hand. One that has no new place, or that the template lacks, is left alone. */
export function rotate(hand: ElementCSSInlineStyle | undefined, degrees: number | undefined): void {
  if (hand && degrees !== undefined) hand.style.transform = `rotate(${degrees}deg)`;
}
