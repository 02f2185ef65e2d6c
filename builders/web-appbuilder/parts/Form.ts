import { setText } from "../../../custom/base/dom";
import { add, type FieldContext } from "../../../custom/settings/dom";
import { changedKeys, type FormModel, type Section } from "../../../custom/settings/formModel";
import { type Control, lines, type Show, slider, standard } from "./controls";
import { explain, locale, say } from "./strings";

const CONTROLS: Record<string, Control | undefined> = { lines, slider };

export interface FormOptions extends Partial<Pick<FieldContext, "epochMs" | "inPattern">> {
  /** Controls for single fields, in place of those that the model names. */
  controls?: Record<string, Control>;
  /** Hears of each edit that the model has accepted, and of each other field that has changed with an edit. */
  onEdit?(name: string): void;
}

/** Draws a `FormModel`. Its sections with a title fold. */
export class Form {
  private _rows: { name: string; node: HTMLElement; show: Show }[] = [];
  private _folds = new Map<Section, HTMLDetailsElement>();

  constructor(
    { id, formsNode }: { id: string; formsNode: HTMLElement },
    readonly model: FormModel,
    private _options: FormOptions = {},
  ) {
    const { controls = {}, epochMs = Date.now, inPattern = String } = _options;
    const context: FieldContext = { id, say, locale: () => locale, epochMs, inPattern };
    for (const section of model.sections) {
      const grid = this._addSection(formsNode, section);
      for (const field of section.fields) {
        const { name } = field;
        const node = add(grid, "div", "Slot", { "data-slot": name });
        const control = controls[name] ?? CONTROLS[field.control] ?? standard;
        const show = control({ node, field, model, context, edit: (input) => this.edit(name, input) });
        this._rows.push({ name, node, show });
      }
    }
    this.draw();
  }

  /** Undefined gives up what was typed. */
  edit(name: string, input: unknown): void {
    const before = this.model.config;
    if (input === undefined) this.model.giveUp(name);
    const isAccepted = input === undefined ? !this.model.isRefused(name) : this.model.edit(name, input);
    const names = new Set([...(isAccepted ? [name] : []), ...changedKeys(before, this.model.config)]);
    for (const each of names) this._options.onEdit?.(each);
    this.draw();
  }

  /** Shows what the model has now. */
  draw(): void {
    const { model } = this;
    for (const { name, node, show } of this._rows) {
      const { value, fault, doubt } = model.shown(name);
      const remark = model.offers(name) && (fault ?? doubt);
      node.hidden = !model.offers(name);
      node.toggleAttribute("data-refused", !!(remark && fault));
      show(value, remark ? explain(remark, say(model.field(name).caption)) : "");
    }
    for (const [{ fields }, fold] of this._folds) fold.hidden = !fields.some(({ name }) => model.offers(name));
  }

  /** Unfolds the section of a field. */
  reveal(name: string): void {
    for (const [{ fields }, fold] of this._folds) fold.open ||= fields.some((field) => field.name === name);
  }

  private _addSection(parent: HTMLElement, section: Section): HTMLElement {
    const { title } = section;
    if (!title) return add(parent, "div", "Grid");
    const fold = add(parent, "details");
    setText(add(fold, "summary"), say(title));
    this._folds.set(section, fold);
    return add(fold, "div", "Grid", { "data-group": title });
  }
}
