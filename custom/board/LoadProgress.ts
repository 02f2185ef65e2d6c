import { setAttribute, setText } from "../base/dom";
import type { Handle } from "../base/handle";
import { SECOND_MS } from "../time/units";
import type { Speaker } from "../widget/companion";

export interface ProgressHost extends Speaker<"ClockBoard"> {
  listNode: HTMLElement;
  /** A subclass's own template may lack it. */
  progressNode?: HTMLElement;
}

/** Marks a board as busy with one load, and shows how far that is once it has taken a second. */
export class LoadProgress implements Handle {
  private _bar: HTMLProgressElement;
  private _timer: ReturnType<typeof setTimeout>;

  constructor(private _host: ProgressHost) {
    _host.listNode.setAttribute("aria-busy", "true");
    this._bar = _host.listNode.ownerDocument.createElement("progress");
    this._timer = setTimeout(() => {
      const text = _host._say("loading");
      this._bar.setAttribute("aria-label", text);
      setText(_host.progressNode, text);
      _host.progressNode?.append(this._bar);
    }, SECOND_MS);
  }

  /** The bar has no value where the end is unknown: a compressed response outgrows its size, and reading follows. */
  update(amount: number, announced: number): void {
    setAttribute(this._bar, "value", amount < announced ? `${amount / announced}` : "");
  }

  remove(): void {
    clearTimeout(this._timer);
    this._host.listNode.removeAttribute("aria-busy");
    setText(this._host.progressNode, "");
  }
}
