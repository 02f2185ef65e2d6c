import { setText } from "../base/dom";
import { add, type FormContext } from "./dom";

/** The key of its caption. */
export type OutputName = "json" | "markup" | "dataExpression" | "listTemplate" | "embed";

type Outcome = "" | "copied" | "cannotCopy";

/** A text for copying, with its caption and its button. */
export class Output {
  private _row: HTMLElement;
  private _caption: HTMLElement;
  private _status: HTMLElement;
  private _button: HTMLElement;
  private _box: HTMLTextAreaElement;
  private _note: HTMLElement;
  private _outcome: Outcome = "";

  constructor(
    readonly name: OutputName,
    parent: HTMLElement,
    private _form: FormContext,
  ) {
    const id = `${_form.id}_${name}`;
    const row = (this._row = add(parent, "div", "Output", { "data-output": name }));
    this._caption = add(row, "label", "", { id: `${id}_label`, for: id });
    this._status = add(row, "span", "", { role: "status" });
    this._button = add(row, "button", "", {
      id: `${id}_copy`,
      type: "button",
      "aria-labelledby": `${id}_copy ${id}_label`,
    });
    this._box = add(row, "textarea", "", { id, readonly: "", rows: "4", dir: "ltr", spellcheck: "false" });
    this._note = add(row, "div", "Note", { id: `${id}_note`, "aria-live": "polite" });
    this._box.setAttribute("aria-describedby", this._note.id);
    this._button.addEventListener("click", () => void this._copy());
  }

  translate(): void {
    const { say } = this._form;
    setText(this._caption, say(this.name));
    setText(this._button, say("copy"));
    this._tell(this._outcome);
  }

  /** Without a text, it is not offered. `note` stands below it. */
  show(text?: string, note = ""): void {
    setText(this._note, note);
    this._row.hidden = text === undefined;
    if (text === undefined || text === this._box.value) return;
    this._box.value = text;
    this._tell("");
  }

  private _tell(outcome: Outcome): void {
    this._outcome = outcome;
    setText(this._status, outcome && this._form.say(outcome));
  }

  private async _copy(): Promise<void> {
    const page = this._box.ownerDocument;
    this._tell("");
    try {
      await page.defaultView!.navigator.clipboard.writeText(this._box.value);
    } catch {
      // Pages on plain HTTP have no navigator.clipboard, and frames may be refused it.
      this._box.focus();
      this._box.select();
      if (!page.execCommand("copy")) return this._tell("cannotCopy");
      this._button.focus();
    }
    this._tell("copied");
  }
}
