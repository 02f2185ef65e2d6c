import { setText } from "../../base/dom";
import { add, type FormContext } from "../dom";
import { type OutputName, type OutputText, TEXTS, type Written } from "./texts";

type Outcome = "" | "copied" | "cannotCopy" | "notCopied";

/** A text for copying, with its caption and its button. */
export class Output {
  private _row: HTMLElement;
  private _caption: HTMLElement;
  private _status: HTMLElement;
  private _button: HTMLElement;
  private _steps: HTMLElement;
  private _reason: HTMLElement;
  private _box: HTMLTextAreaElement;
  private _note: HTMLElement;
  private _outcome: Outcome = "";
  /** The box has the reason why there is no text. */
  private _isRefusal = false;

  /** `_obstacle` says why nothing should be copied now, or is "". */
  constructor(
    readonly name: OutputName,
    parent: HTMLElement,
    private _form: FormContext,
    private _obstacle: () => string,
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
    this._reason = add(row, "div", "Error", { role: "alert" });
    this._steps = add(row, "div", "Aside", { id: `${id}_steps` });
    this._box = add(row, "textarea", "", { id, readonly: "", rows: "4", dir: "ltr", spellcheck: "false" });
    this._note = add(row, "div", "Note", { id: `${id}_note`, "aria-live": "polite" });
    this._box.setAttribute("aria-describedby", `${this._steps.id} ${this._note.id}`);
    // Leaving a field can bring a message, which would move the button from under the pointer before the click.
    this._button.addEventListener("mousedown", (event) => event.preventDefault());
    this._button.addEventListener("click", () => void this._copy());
  }

  translate(): void {
    const { say } = this._form;
    setText(this._caption, say(this.name));
    setText(this._button, say("copy"));
    const { steps }: OutputText = TEXTS[this.name];
    setText(this._steps, steps ? say(steps) : "");
    this._tell(this._outcome);
  }

  /** `note` stands below the text. */
  show(written: Written, note = ""): void {
    const text = typeof written === "string" ? written : written.message;
    const isNew = text !== this._box.value;
    this._row.hidden = false;
    this._isRefusal = text !== written;
    setText(this._note, note);
    if (isNew) this._box.value = text;
    const holds = this._outcome === "notCopied" ? !!this._whyNot() : !isNew && !this._whyNot();
    this._tell(holds ? this._outcome : "");
  }

  hide(): void {
    this._row.hidden = true;
  }

  private _whyNot(): string {
    return this._obstacle() || (this._isRefusal ? this._box.value : "");
  }

  private _tell(outcome: Outcome): void {
    this._outcome = outcome;
    setText(this._status, outcome && this._form.say(outcome));
    setText(this._reason, outcome === "notCopied" ? this._whyNot() : "");
  }

  private async _copy(): Promise<void> {
    const page = this._box.ownerDocument;
    // This confirms what is being typed.
    this._button.focus();
    if (this._whyNot()) return this._tell("notCopied");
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
