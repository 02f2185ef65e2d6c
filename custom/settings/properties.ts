import { flag, type OptionsOf, type Property, readObject, refusal, type ValuesOf, word } from "../base/property";
import { isClock } from "./ClockLink";

const TARGET_HINTS = ["ClockWidget", "id"];

function readTarget(input: unknown): ReturnType<Property<object | string | null>["read"]> {
  if (typeof input === "string") return input.trim();
  if (!input || isClock(input)) return input || null;
  return refusal("target", (input as { id?: unknown }).id ?? input, TARGET_HINTS);
}

const OUTPUT_KINDS = ["json", "markup", "dashboards", "embed"] as const;
export type OutputKind = (typeof OUTPUT_KINDS)[number];

/** Reads a list, or text such as "json, embed". "none" stands for the empty list in markup, where a blank is the default. */
function readOutputs(input: unknown): OutputKind[] | undefined {
  const given = typeof input === "string" ? (input.match(/[^\s,;[\]"']+/g) ?? []) : input;
  if (!Array.isArray(given)) return undefined;
  const names = given.map(word).filter((name) => name !== "none");
  return names.every((name) => OUTPUT_KINDS.includes(name as OutputKind))
    ? OUTPUT_KINDS.filter((kind) => names.includes(kind))
    : undefined;
}

export const FORM_PROPERTIES = {
  /** A clock or its id. */
  target: { initial: null, read: readTarget, hints: TARGET_HINTS } as Property<object | string | null>,
  /** The clock's properties that differ from the defaults, as plain JSON. */
  value: { initial: {}, read: readObject, hints: ['{"timeZone": "Europe/Paris"}'] } as Property<
    Record<string, unknown>,
    object | string | null
  >,
  /** For a builder: a `location` in `value` means no following, unless `follow` has been chosen. Set it at the start. */
  locationHolds: flag(false),
  /** Settings that the page has given its clock for its own sake. The texts leave them out, unless the user sets them. */
  pageSettings: { initial: null, read: readObject, hints: ['{"size": "100%"}'] } as Property<
    Record<string, unknown> | null,
    object | string | null
  >,
  /** What the form offers for copying. */
  outputs: { initial: [...OUTPUT_KINDS], read: readOutputs, hints: OUTPUT_KINDS } as Property<
    OutputKind[],
    readonly OutputKind[] | string | null
  >,
};

export type FormValues = ValuesOf<typeof FORM_PROPERTIES>;
export type FormOptions = OptionsOf<typeof FORM_PROPERTIES>;
