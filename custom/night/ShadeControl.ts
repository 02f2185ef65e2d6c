import { setText } from "../base/dom";
import type { MessageKey, Say } from "../base/Problems";
import type { ShadeState } from "./DayNightModel";

/** The attach points of `templates/DayNight.html`. */
export interface ShadeNodes {
  shadeNode: HTMLElement;
  shadeButtonNode: HTMLButtonElement;
  noteNode: HTMLElement;
}

/** Draws the button that turns the shade on and off, and the note on a shade that is not live. */
export class ShadeControl {
  private _state: ShadeState = { hasButton: false, isOn: true };

  constructor(
    private _nodes: ShadeNodes,
    private _say: Say<MessageKey<"DayNight">>,
  ) {}

  show(state: ShadeState): void {
    this._state = state;
    this.translate();
  }

  translate(): void {
    const { shadeNode, shadeButtonNode, noteNode } = this._nodes;
    const { hasButton, isOn, note } = this._state;
    shadeNode.hidden = !hasButton && !note;
    shadeButtonNode.hidden = !hasButton;
    shadeButtonNode.setAttribute("aria-pressed", `${isOn}`);
    // Without the button, a heading says what the note is about.
    for (const label of shadeNode.querySelectorAll<HTMLElement>(".dayNightLabel")) setText(label, this._say("shade"));
    setText(noteNode, note ? this._say(note) : "");
  }
}
