import { add } from "./dom";
import type { Town } from "./Town";

/** What a list gives to its field. */
export type Picked = string | Town;

/** What a list shows. */
export interface Offer {
  /** Each option's value, and then its texts. */
  rows: string[][];
  /** For rows that give more than their value, by that value. */
  towns?: Map<string, Town>;
  /** The row that Enter chooses, or -1. */
  active: number;
  /** What to say in place of the rows. */
  status?: string;
}

/** Makes a text box a combobox. */
export abstract class OptionList {
  private _list: HTMLElement;
  private _status: HTMLElement;
  /** The value of each option. */
  private _options: string[] = [];
  private _towns?: Map<string, Town>;
  private _active = -1;

  /** The list goes into `box`. `_kind` names its class and the data attribute of its options. */
  constructor(
    protected _input: HTMLInputElement,
    private _kind: "Zone" | "Pattern" | "Size",
    private _choose: (value: Picked) => void,
    box = _input.parentElement!,
  ) {
    const id = `${_input.id}_list`;
    this._list = add(box, "div", `${_kind}s`, {
      id,
      role: "listbox",
      tabindex: "-1",
      "aria-labelledby": `${_input.id}_label`,
    });
    this._status = add(box, "div", `No${_kind}s`, { role: "status" });
    _input.setAttribute("role", "combobox");
    _input.setAttribute("aria-autocomplete", "list");
    _input.setAttribute("aria-controls", id);
    this.close();
    _input.addEventListener("input", () => this._open(_input.value));
    _input.addEventListener("focus", () => _input.select());
    _input.addEventListener("click", () => this._list.hidden && this._open());
    _input.addEventListener("blur", () => this.close());
    _input.addEventListener("keydown", (event) => this._onKey(event));
    // The focus stays in the text box.
    this._list.addEventListener("mousedown", (event) => event.preventDefault());
    this._list.addEventListener("click", (event) => {
      const option = (event.target as HTMLElement).closest<HTMLElement>("[role=option]");
      if (option) this._pick(option.dataset[_kind.toLowerCase()]!);
    });
  }

  /** The value that typed text stands for beyond doubt, else the text. */
  abstract resolve(text: string): Picked;

  /** `query` is what has been typed, or "" if the list was opened without typing. */
  protected abstract _offer(query: string): Offer;

  close(): void {
    this._options = [];
    this._list.replaceChildren();
    this._status.textContent = "";
    this._expand(-1);
  }

  private _open(query = ""): void {
    const { rows, towns, active, status = "" } = this._offer(query);
    this._towns = towns;
    this._list.replaceChildren();
    this._options = rows.map(([value, ...texts], index) => {
      const option = add(this._list, "div", "", { id: `${this._list.id}_${index}`, role: "option" });
      option.dataset[this._kind.toLowerCase()] = value;
      for (const text of texts) add(add(option, "span"), "bdi").textContent = text && `${text} `;
      return value;
    });
    this._status.textContent = status;
    this._expand(active);
  }

  private _expand(active: number): void {
    this._list.hidden = !this._options.length;
    this._input.setAttribute("aria-expanded", `${!this._list.hidden}`);
    this._list.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    const option = this._list.children[active] as HTMLElement | undefined;
    this._active = option ? active : -1;
    if (!option) return this._input.removeAttribute("aria-activedescendant");
    option.setAttribute("aria-selected", "true");
    this._input.setAttribute("aria-activedescendant", option.id);
    // scrollIntoView would move the app's page too.
    const { scrollTop, clientHeight } = this._list;
    this._list.scrollTop = Math.min(
      option.offsetTop,
      Math.max(scrollTop, option.offsetTop + option.offsetHeight - clientHeight),
    );
  }

  private _pick(value: string): void {
    this.close();
    this._choose(this._towns?.get(value) ?? value);
    this._input.select();
  }

  private _onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const count = this._options.length;
    const step = ({ ArrowDown: 1, ArrowUp: -1, PageDown: 6, PageUp: -6 } as Record<string, number>)[event.key];
    if (step && count) this._expand(Math.max(0, Math.min(count - 1, this._active + step)));
    else if (Math.abs(step) === 1) this._open();
    else if (event.key === "Enter" && this._active >= 0) this._pick(this._options[this._active]);
    else if (event.key === "Escape" && (count || this._status.textContent)) this.close();
    else return;
    event.preventDefault();
    // Escape must not close a drawer or a dialog around the form as well.
    event.stopPropagation();
  }
}
