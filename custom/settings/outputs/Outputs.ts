import { setText } from "../../base/dom";
import type { MessageKey } from "../../base/Problems";
import { FIELD_NAMES } from "../configuration";
import { add, type FormContext } from "../dom";
import type { OutputKind } from "../properties";
import { hasMapsZone, needsFrame, type Preview, withoutInDashboards, withoutInEmbed, withoutMap } from "./differences";
import { Output } from "./Output";
import { type OutputName, type Package, TEXTS } from "./texts";

type FormKey = MessageKey<"ClockSettings">;

/** The texts for copying, each with what its clock will lack. */
export class Outputs {
  private _outputs: Output[] = [];
  private _ownTimeNode: HTMLElement;
  private _pagesOwnNode: HTMLElement;
  private _limitsNode!: HTMLElement;

  /** `obstacle` says why nothing should be copied now, or is "". */
  constructor(
    private _node: HTMLElement,
    private _form: FormContext,
    private _home: Package,
    obstacle: () => string,
  ) {
    this._ownTimeNode = add(_node, "div", "Warning", { role: "status" });
    this._pagesOwnNode = add(_node, "div", "Aside");
    for (const name of Object.keys(TEXTS) as OutputName[]) {
      this._outputs.push(new Output(name, _node, _form, obstacle));
      if (name === "listTemplate") this._limitsNode = add(_node, "div", "Limits", { role: "status" });
    }
  }

  translate(): void {
    for (const output of this._outputs) output.translate();
  }

  /** `pagesOwn` are the settings that have been left out of the preview's configuration. */
  show(kinds: OutputKind[], preview: Preview, pagesOwn: string[]): void {
    this._node.hidden = !kinds.length;
    const list = (key: FormKey, names: string[]): string =>
      names.length ? this._form.say(key, { names: names.map((name) => this._caption(name, preview)).join(" · ") }) : "";
    // Without a target, the settings may well be for a clock that gets a map.
    const lacksMap = preview.clock?.map ? list("notWithoutMap", withoutMap(preview)) : "";
    const frame = needsFrame(preview.configuration) ? this._form.say("needsFrame") : "";
    const notes: Partial<Record<OutputName, string>> = {
      json: lacksMap,
      markup: `${lacksMap}\n${frame}`.trim(),
      embed: list("notInEmbed", withoutInEmbed(preview)),
    };
    for (const output of this._outputs) {
      const { kind, write } = TEXTS[output.name];
      if (kinds.includes(kind)) output.show(write(preview, this._home), notes[output.name]);
      else output.hide();
    }
    setText(this._ownTimeNode, hasMapsZone(preview) ? this._form.say("viewersTime") : "");
    setText(this._pagesOwnNode, list("pagesOwn", pagesOwn));
    const limits = withoutInDashboards(
      preview,
      this._home.dashboards.differences(preview.configuration, preview.locale),
    );
    setText(this._limitsNode, kinds.includes("dashboards") ? list("notInDashboards", limits) : "");
  }

  /** A key that the form does not know stands for itself. */
  private _caption(name: string, { configuration }: Preview): string {
    const isUnknown = name in configuration && !(FIELD_NAMES as string[]).includes(name);
    return isUnknown ? name : this._form.say(name as FormKey);
  }
}
