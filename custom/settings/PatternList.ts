import { type FieldName, FIELDS, readField } from "./configuration";
import type { FieldContext } from "./dom";
import { type Offer, OptionList, type Picked } from "./OptionList";

/** Makes a text box a combobox of common patterns, each with its result. The pattern "" is automatic. */
export class PatternList extends OptionList {
  constructor(
    input: HTMLInputElement,
    private _name: FieldName,
    private _form: FieldContext,
    choose: (pattern: Picked) => void,
    box?: HTMLElement,
  ) {
    super(input, "Pattern", choose, box);
  }

  resolve(text: string): string {
    return text;
  }

  /** The user's own pattern is offered too, if it works. If not, no row is active, so that Enter brings the reason. */
  protected _offer(): Offer {
    const { value = "", fault } = readField(this._name, this._input.value.trim());
    const common = FIELDS[this._name].hints as string[];
    const own = value as string;
    const patterns = own && !common.includes(own) ? [own, ...common] : common;
    const rows = [
      ["", this._form.say("auto")],
      ...patterns.map((pattern) => [pattern, this._form.inPattern(pattern), pattern]),
    ];
    return { rows, active: fault ? -1 : rows.findIndex(([pattern]) => pattern === own) };
  }
}
