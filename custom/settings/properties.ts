import { type OptionsOf, type Property, readObject, refusal, type ValuesOf } from "../base/property";
import { isClock } from "./ClockLink";

const TARGET_HINTS = ["ClockWidget", "id"];

function readTarget(input: unknown): ReturnType<Property<object | string | null>["read"]> {
  if (typeof input === "string") return input.trim();
  if (!input || isClock(input)) return input || null;
  return refusal("target", (input as { id?: unknown }).id ?? input, TARGET_HINTS);
}

export const FORM_PROPERTIES = {
  /** A clock or its id. */
  target: { initial: null, read: readTarget, hints: TARGET_HINTS } as Property<object | string | null>,
  /** The clock's properties that differ from the defaults, as plain JSON. */
  value: { initial: {}, read: readObject, hints: ['{"timeZone": "Europe/Paris"}'] } as Property<Record<string, unknown>, object | string | null>,
};

export type FormValues = ValuesOf<typeof FORM_PROPERTIES>;
export type FormOptions = OptionsOf<typeof FORM_PROPERTIES>;
