import type { Property } from "../base/property";

export const MAP: Property<object | null> = {
  initial: null,
  read: (input) => ((input as { toMap?: unknown }).toMap ? (input as object) : undefined),
  hints: ["Map (3.x)", "MapView (4.x)"],
};
