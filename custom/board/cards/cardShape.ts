import type { ClockOptions } from "../../clock/properties";
import type { Place } from "../columns/placeRow";

/** What stands at the head of a card: a dial or the place's picture. A row has neither. */
export type CardShape = "dial" | "picture" | "row";

/** All cards of a list have one shape, as a row beside a tall card would leave a hole. */
export function shapeOf(places: Place[], { showDial, visible }: ClockOptions): CardShape {
  if (showDial !== false && visible !== false) return "dial";
  return places.every(({ image }) => image) ? "picture" : "row";
}
