import { word } from "../base/property";
import type { FormContext } from "./dom";
import { type Offer, OptionList, type Picked } from "./OptionList";

const WIDTHS_PX = [80, 120, 160, 240, 320];

/** Makes a text box a combobox of "fit" and some widths. Any other size can be typed. */
export class SizeList extends OptionList {
  /** The list goes into `box`. */
  constructor(
    input: HTMLInputElement,
    private _form: FormContext,
    choose: (size: Picked) => void,
    box?: HTMLElement,
  ) {
    super(input, "Size", choose, box);
  }

  resolve(text: string): string {
    return word(text) === word(this._form.say("fit")) ? "fit" : text;
  }

  protected _offer(): Offer {
    const rows = [["fit", this._form.say("fit")], ...WIDTHS_PX.map((width) => [`${width}`, `${width} px`])];
    return { rows, active: rows.findIndex(([size]) => size === this.resolve(this._input.value.trim())) };
  }
}
