// The `layer` property. What reads a layer is in `layer/`, and loads late.
import type { Property } from "../base/property";

/** Every layer with features has this method, in both APIs. */
export const isFeatureLayer = (value: unknown): value is object => typeof Object(value).queryFeatures === "function";

function readLayer(input: unknown): object | string | undefined {
  if (typeof input === "string" || input instanceof URL) return `${input}`.trim();
  return isFeatureLayer(input) ? input : undefined;
}

export const LAYER: Property<object | string | null> = {
  initial: null,
  read: readLayer,
  hints: ["…/FeatureServer/0"],
};
