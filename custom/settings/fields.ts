import { setText } from "../base/dom";
import type { MessageKey } from "../base/Problems";
import { choiceCaption } from "./clockFields";
import type { FieldName } from "./configuration";
import { add, type FieldContext } from "./dom";
import { type FormModel, valueAsText } from "./formModel";
import { addList } from "./lists";
import type { OptionList, Picked } from "./OptionList";

type Edit = (name: FieldName, input: unknown) => void;

/** One property's caption, control and message. */
export class FieldRow {
  private _control: HTMLInputElement | HTMLSelectElement;
  private _caption: HTMLElement;
  private _message: HTMLElement;
  private _hint: HTMLElement;
  private _list?: OptionList;
  private _text = "";
  /** The control has text that the user has not confirmed yet. */
  private _typing = false;

  constructor(
    readonly name: FieldName,
    parent: HTMLElement,
    private _model: FormModel,
    private _form: FieldContext,
    private _edit: Edit,
  ) {
    const id = `${_form.id}_${name}`;
    const { control: kind, choices } = _model.field(name);
    const isFlag = kind === "switch";
    const row = add(parent, "div", isFlag ? "Flag" : "Field", { "data-field": name });
    const attributes = { id, "data-name": name, "aria-describedby": `${id}_message` };
    this._caption = add(row, "label", "", { id: `${id}_label`, for: id });
    if (isFlag) {
      const box = (this._control = add(row, "input", "", { ...attributes, type: "checkbox" }));
      row.prepend(box);
      box.addEventListener("change", () => _edit(name, box.checked));
    } else if (kind === "list") {
      const select = (this._control = add(add(row, "div", "Box"), "select", "", attributes));
      for (const value of choices) add(select, "option", "", { value: `${value}` });
      select.addEventListener("change", () => _edit(name, select.value));
    } else {
      const box = add(row, "div", "Box");
      const input = add(box, "input", "", {
        ...attributes,
        type: "text",
        autocomplete: "off",
      });
      this._control = input;
      input.spellcheck = name === "label";
      this._list = addList(_model.field(name), input, _form, (value) => this._confirm(value));
      if (kind !== "zone" && kind !== "size") input.dir = name === "label" ? "auto" : "ltr";
      this._listen(input);
    }
    this._message = add(row, "div", "Error", { id: `${id}_message`, "aria-live": "polite" });
    this._hint = add(row, "div", "Hint", { role: "status" });
  }

  translate(): void {
    const {
      name,
      _control: control,
      _form: { say, locale },
    } = this;
    setText(this._caption, say(this._model.field(name).caption as MessageKey<"ClockSettings">));
    for (const option of control.querySelectorAll("option"))
      setText(option, choiceCaption(name, option.value, say, locale()));
  }

  /** Shows a value of a configuration, unless the user is typing or has a mistake to mend. */
  show(value: unknown, message: string): void {
    const { name, _control: control, _model: model } = this;
    const { say } = this._form;
    const kind = model.field(name).control;
    this._text = kind === "size" && value === "fit" ? say("fit") : valueAsText(value);
    if (control.type === "text")
      control.setAttribute("placeholder", kind === "zone" || kind === "pattern" ? say("auto") : model.example(name));
    const isNew = message && !this._message.textContent;
    setText(this._message, message);
    setText(this._hint, message ? "" : model.hint(name, say));
    control.setAttribute("aria-invalid", `${!!message}`);
    if (isNew) control.closest(".clockSettings details")?.setAttribute("open", "");
    if (control.type === "checkbox") (control as HTMLInputElement).checked = value === true;
    else if (!this._typing && !(message && control.type === "text") && control.value !== this._text)
      control.value = this._text;
  }

  private _confirm(input: Picked | undefined): void {
    this._typing = false;
    this._edit(this.name, input);
    this._model.stopTyping();
  }

  private _listen(input: HTMLInputElement): void {
    const confirm = (): void => this._confirm(this._list?.resolve(input.value) ?? input.value);
    // An Escape that closes a list leaves the text, unless that is in effect already.
    const hasSomethingToGiveUp = ({ defaultPrevented }: Event): boolean =>
      (this._typing && !!this._model.field(this.name).asTyped) ||
      (!defaultPrevented && input.value.trim() !== this._text);
    input.addEventListener("input", () => {
      this._typing = true;
      if (!this._model.takesAsTyped(this.name, input.value)) return;
      this._model.startTyping(this.name);
      this._edit(this.name, input.value);
    });
    input.addEventListener("change", () => input.value !== this._text && confirm());
    input.addEventListener("blur", () => this._typing && confirm());
    input.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      if (event.key === "Enter" && !event.defaultPrevented) {
        // It would submit a form of the app's.
        event.preventDefault();
        this._list?.close();
        if (this._typing) confirm();
      } else if (event.key === "Escape" && hasSomethingToGiveUp(event)) {
        event.preventDefault();
        event.stopPropagation();
        this._confirm(undefined);
        input.value = this._text;
      }
    });
  }
}

/** Fills the sections under `root`. `edit` gets undefined when the user has given up what was typed. */
export function addFields(root: HTMLElement, model: FormModel, form: FieldContext, edit: Edit): FieldRow[] {
  return model.sections.flatMap(({ title = "main", fields }) => {
    const grid = root.querySelector<HTMLElement>(`[data-group="${title}"]`)!;
    return fields.map(({ name }) => new FieldRow(name as FieldName, grid, model, form, edit));
  });
}
