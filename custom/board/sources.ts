import type { Property } from "../base/property";

export const LAYER: Property<object | string | null> = {
  initial: null,
  read: (input) => (typeof input === "string" ? input.trim() : Object(input) === input ? (input as object) : undefined),
  hints: ["https://…/FeatureServer/0"],
};
