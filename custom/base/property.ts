// A property is described once. Its setter, its attribute, its field in the settings form and its types follow from that.
import type { Handle } from "./handle";
import { Problem } from "./Problems";
import { AMBIGUOUS, plainText, quote, type Reading } from "./text";

/** `Value` is what it holds, and `Input` what TypeScript lets an app give it. */
export interface Property<Value = unknown, Input = Value> {
  /** A flag is a checkbox and a boolean attribute. A choice is one of its `hints`. */
  kind?: "flag" | "choice";
  initial: Value;
  /** Is given anything but a blank. It may answer with a `Problem` that says more than a refusal would. */
  read(input: unknown, name: string, locale: string): Reading<Value> | Problem;
  /** What it accepts depends on the language. */
  readsLanguage?: true;
  /** Values that work: all there are for a flag or a choice, and otherwise examples. */
  hints: readonly unknown[];
  /** Tells if accepted input may not be what the user meant. Only a doubt that needs border data is told later. */
  doubt?(input: unknown, value: Value, tell: (doubt?: Problem) => void): Handle | void;
  /** Tells a better message for refused input, once the data that it needs has loaded. */
  advise?(input: unknown, name: string, tell: (problem: Problem) => void): Handle | void;
  /** Never set. It only carries the type. */
  input?: Input;
}

export type Properties = Record<string, Property>;

/** A table's properties as they are held. */
export type ValuesOf<Table extends Properties> = { -readonly [Name in keyof Table]: Table[Name]["initial"] };

/** A table's properties as they can be set. */
export type OptionsOf<Table extends Properties> = { -readonly [Name in keyof Table]?: Table[Name]["input"] };

/** Input as one plain word, for comparing. No object is a word. */
export const word = (input: unknown): string =>
  Object(input) === input ? "?" : plainText(String(input)).toLowerCase();

/** One of `choices`, of which the first is the default. */
export const choice = <const Value>(...choices: Value[]): Property<Value> => ({
  kind: "choice",
  initial: choices[0],
  read: (input) => choices.find((value) => `${value}` === word(input)),
  hints: choices,
});

function readFlag(input: unknown): boolean | undefined {
  if (/^(true|1|yes|on)$/.test(word(input))) return true;
  return /^(false|0|no|off)$/.test(word(input)) ? false : undefined;
}

export const flag = (initial: boolean): Property<boolean> => ({
  kind: "flag",
  initial,
  read: readFlag,
  hints: [true, false],
});

export const text = <Input = string>(example: string): Property<string, Input> => ({
  initial: "",
  read: (input) => (Object(input) === input && !(input instanceof URL) ? undefined : String(input).trim()),
  hints: [example],
});

/** An object, given as such or as JSON. */
export function readObject(input: unknown): Record<string, unknown> | undefined {
  try {
    const value = typeof input === "string" ? JSON.parse(input.trim()) : input;
    return {}.toString.call(value) === "[object Object]" ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The problem with input that a reader has not accepted. It calls the `hints` examples, so that none reads as an answer. */
export const refusal = (property: string, input: unknown, hints: readonly unknown[], reading?: unknown): Problem =>
  new Problem(reading === AMBIGUOUS ? "ambiguous" : "badValue", {
    property,
    value: quote(input),
    examples: hints.join(" · "),
  });

/** A refusal that says "Try". The `choices` must be what the input can mean, or else all the values that there are. */
export function offer(property: string, input: unknown, choices: readonly unknown[], reading?: unknown): Problem {
  const { key, values } = refusal(property, input, choices, reading);
  return new Problem(key, { ...values, isOffer: true });
}

export const isBlank = (input: unknown): boolean => input == null || (typeof input === "string" && !plainText(input));

/** A list is copied, as the app may change the one that it gets. */
export const initialOf = <Value>({ initial }: Property<Value, unknown>): Value =>
  Array.isArray(initial) ? ([...initial] as Value) : initial;

export const initialValues = <Table extends Properties>(table: Table): ValuesOf<Table> =>
  Object.fromEntries(Object.entries(table).map(([name, property]) => [name, initialOf(property)])) as ValuesOf<Table>;

/** Reads input for the property called `name`. A blank means its default. */
export function check<Value>(
  name: string,
  property: Property<Value, unknown>,
  input: unknown,
  locale = "en",
): Value | Problem {
  if (input === property.initial || isBlank(input)) return initialOf(property);
  const reading = property.read(input, name, locale);
  if (reading !== undefined && reading !== AMBIGUOUS) return reading;
  return (property.kind ? offer : refusal)(name, input, property.hints, reading);
}
