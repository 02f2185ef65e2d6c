// A settings form without its controls. It reads input for any table of properties, stores only what differs from the
// defaults, keeps the keys that it does not know, and tells a fault (input is refused) from a doubt (it is accepted,
// but may not be what was meant). A host only draws it:
//
//   const form = new FormModel(
//     [
//       { fields: fieldsOf(PROPERTIES, { shade: {}, opacity: { control: "slider" } }) },
//       { title: "advanced", fields: fieldsOf(PROPERTIES, { mode: { caption: "basemapMode" } }) },
//     ],
//     storedConfig,
//     () => locale,
//   );
//   for (const { title, fields } of form.sections) …  // A section with a title folds. Draw each field's `control`.
//   form.edit("opacity", "40 %");                     // Input from a control, as it is.
//   const { value, fault, doubt } = form.shown("opacity");
//   if (!form.isRefused()) save(form.config);
//
// clockFields.ts has the clock's sections. A builder asks for them, or makes its `ClockSettings`, with `locationHolds`,
// and gives the stored config to `withHeldLocation` before the clock gets it.
import { type MessageKey, Problem, type Say } from "../base/Problems";
import { check, type Properties, type Property } from "../base/property";
import { withoutOfferFromNow } from "../time/lengthRefusal";
import { Town } from "./Town";

/** Properties as plain JSON, with only what differs from the defaults. */
export type Config = Record<string, unknown>;

export interface Reading {
  /** As it is stored: undefined for the default. */
  value?: unknown;
  /** Why the input is refused. */
  fault?: Problem;
  /** Why input that is accepted may not be what the user meant. */
  doubt?: Problem;
}

/** Why a setting does nothing: the key of a string, and the field that it names. */
export interface Idleness {
  key: MessageKey<"ClockSettings">;
  other: string;
}

/** A host that lacks a kind of control draws "text", which every property can read. */
export type ControlKind = "switch" | "list" | "text" | "lines" | "slider" | "size" | "zone" | "pattern" | "item";

export interface Field {
  /** The key in the config. */
  name: string;
  property: Property;
  /** The key of its caption's string. */
  caption: string;
  control: ControlKind;
  /** What a list offers, the default first. */
  choices: readonly unknown[];
  /** What an empty text box shows. */
  example(locale: string): string;
  read(input: unknown, locale: string): Reading;
  /** Refuses a value that the property takes but cannot use. In a stored config, such a value is only doubted. */
  vet?(value: unknown, locale: string): Problem | undefined;
  /** The values of other fields that change with an edit of this one. */
  brings?(input: unknown, before: Config, after: Config): Config;
  idleness?(valueOf: (name: string) => unknown): Idleness | undefined;
  /** Good text counts with each key, not only once it is confirmed. */
  asTyped?: boolean;
  /** Whether the form has the field now. Its stored value stays either way. */
  when?(config: Config): boolean;
  /** What it means that the config lacks the key, if that depends on other keys. */
  initialIn?(config: Config): unknown;
}

export interface Section {
  /** The key of its title's string. A section without one has the common settings, and does not fold. */
  title?: string;
  fields: Field[];
}

/** Whether two values would be stored alike. */
export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The keys whose values differ. */
export const changedKeys = (before: Config, after: Config): string[] =>
  Object.keys({ ...before, ...after }).filter((name) => !same(before[name], after[name]));

/** Reads input as the property does. A doubt that the property can only tell later is left out. */
export function readInput(name: string, property: Property, input: unknown, locale?: string): Reading {
  const value = check(name, property, input, locale);
  if (value instanceof Problem) return { fault: value };
  if (same(value, property.initial)) return {};
  const reading: Reading = { value };
  property.doubt?.(input, value, (doubt) => doubt && (reading.doubt = doubt))?.remove();
  return reading;
}

/** The field for a property. `own` has what should not follow from the property's description. */
export const fieldOf = (name: string, property: Property, own: Partial<Field> = {}): Field => ({
  name,
  property,
  caption: name,
  control: property.kind === "flag" ? "switch" : property.kind === "choice" ? "list" : "text",
  choices: [...new Set([property.initial, ...property.hints])],
  example: () => `${property.hints[0] ?? ""}`,
  read: (input, locale) => readInput(name, property, input, locale),
  ...own,
});

/** The fields for some of a table's properties, in the order of `chosen`. */
export const fieldsOf = <Table extends Properties>(
  table: Table,
  chosen: { [Name in keyof Table]?: Partial<Field> },
): Field[] => Object.entries(chosen).map(([name, own]) => fieldOf(name, table[name], own));

/** A value as a text box shows it. */
export function valueAsText(value: unknown): string {
  if (Array.isArray(value)) return value.join(", ");
  return typeof value === "object" ? JSON.stringify(value) : `${value}`.replace(/[\r\n]+/g, " ");
}

export class FormModel {
  /** What has been said of each field's last input. */
  private _remarks = new Map<string, Reading>();
  /** The value from before the user began to type. "30o" passes "30" on its way to being refused. */
  private _beforeTyping?: { name: string; value: unknown };

  constructor(
    readonly sections: Section[],
    private _config: Config = {},
    private _locale: () => string = () => "en",
  ) {}

  /** The stored config with the accepted edits. Each change makes a new object. */
  get config(): Config {
    return this._config;
  }

  get fields(): Field[] {
    return this.sections.flatMap(({ fields }) => fields);
  }

  field(name: string): Field {
    return this.fields.find((field) => field.name === name)!;
  }

  /** Whether the form has this field now. */
  offers(name: string): boolean {
    return this.field(name).when?.(this._config) ?? true;
  }

  /** Takes a config from elsewhere, as after Undo. A new value ends what was said of its field. */
  load(config: Config): void {
    for (const name of this._remarks.keys()) {
      if (!same(config[name], this._config[name])) this._remarks.delete(name);
    }
    this._config = config;
  }

  /** Answers whether the input is accepted. If not, the config is as it was before the user began to type. */
  edit(name: string, input: unknown): boolean {
    const { read, brings } = this.field(name);
    const reading = read(input instanceof Town ? input.zone : input, this._locale());
    const fault = reading.fault ?? this._vet(name, reading.value);
    this._remarks.set(name, { fault, doubt: reading.doubt });
    if (fault) {
      this._undoTyping(name);
      return false;
    }
    const before = this._config;
    this._store(name, reading.value);
    for (const [other, value] of Object.entries(brings?.(input, before, this._config) ?? {})) {
      if (this.field(other) && !same(value, before[other])) this.edit(other, value);
    }
    return true;
  }

  /** What a field's empty text box shows, in the language that input is read in. */
  example(name: string): string {
    return this.field(name).example(this._locale());
  }

  /** Whether text that is still being typed should be given to `edit`. */
  takesAsTyped(name: string, text: string): boolean {
    const { asTyped, property } = this.field(name);
    return !!asTyped && property.read(text, name, "en") !== undefined;
  }

  /** Until `stopTyping`, a refusal or `giveUp` undoes the edits of this field. */
  startTyping(name: string): void {
    if (this._beforeTyping?.name !== name) this._beforeTyping = { name, value: this._config[name] };
  }

  stopTyping(): void {
    this._beforeTyping = undefined;
  }

  /** Forgets input that the user has given up. */
  giveUp(name: string): void {
    this._undoTyping(name);
    this.remark(name);
  }

  /** Says what the host has found out about a field. */
  remark(name: string, remark: Pick<Reading, "fault" | "doubt"> = {}): void {
    this._remarks.set(name, remark);
  }

  /** What a field shows: the value in effect, or a bad stored one as it is, and what there is to say. */
  shown(name: string): Reading {
    const { read, initialIn, property } = this.field(name);
    const stored = read(this._config[name], this._locale());
    const remark = this._remarks.get(name);
    const fault = remark?.fault ?? stored.fault;
    return {
      value: stored.fault ? this._config[name] : (stored.value ?? initialIn?.(this._config) ?? property.initial ?? ""),
      fault: this._config.time ? withoutOfferFromNow(fault) : fault,
      doubt: remark?.doubt ?? this._vet(name, stored.value),
    };
  }

  /** What to say of a setting that has been made, but does nothing because of another. */
  hint(name: string, say: Say<MessageKey<"ClockSettings">>): string {
    const valueOf = (other: string): unknown => this.field(other) && this.shown(other).value;
    const idleness = name in this._config && this.field(name).idleness?.(valueOf);
    const other = idleness && this.field(idleness.other);
    return other ? say(idleness.key, { name: say(other.caption as MessageKey<"ClockSettings">) }) : "";
  }

  /** Whether a field has a fault. Without a name, whether any field on offer has. */
  isRefused(name?: string): boolean {
    return this.fields.some(
      (field) => (name ?? field.name) === field.name && this.offers(field.name) && !!this.shown(field.name).fault,
    );
  }

  private _vet(name: string, value: unknown): Problem | undefined {
    return value === undefined ? undefined : this.field(name).vet?.(value, this._locale());
  }

  private _store(name: string, value: unknown): void {
    this._config = { ...this._config, [name]: value };
    if (value === undefined) delete this._config[name];
  }

  private _undoTyping(name: string): void {
    if (this._beforeTyping?.name === name) this._store(name, this._beforeTyping.value);
    this.stopTyping();
  }
}
