import { setText } from "../base/dom";
import type { Clock } from "./state";

/**
 * The way back to now for those who have no Escape key. It lies inside the clock, which is a slider, and nothing in a
 * slider may take the focus. So it is no `<button>`.
 */
export class NowButton {
  readonly node: HTMLElement;

  constructor(private _clock: Clock) {
    this.node = Object.assign(_clock.root.ownerDocument.createElement("div"), { className: "analogClockNow" });
    this.node.setAttribute("role", "button");
    this.node.setAttribute("part", "now");
  }

  show(): void {
    const { root } = this._clock;
    if (!this.node.parentNode) (root.querySelector(".analogClockText") ?? root).append(this.node);
    root.toggleAttribute("data-stopped", true);
    this.translate();
  }

  translate(): void {
    setText(this.node, this._clock.say("now"));
  }

  hide(): void {
    this.node.remove();
    this._clock.root.removeAttribute("data-stopped");
  }
}
