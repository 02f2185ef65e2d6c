import { setAttribute, setText } from "../base/dom";
import type { Problem } from "../base/Problems";
import { numberFormat } from "../time/format";
import type { Speaker } from "../widget/companion";

export interface NoteHost extends Speaker<"ClockBoard"> {
  notesNode: HTMLElement;
}

/** Quiet notes above the cards. A viewer can close each. */
export class NoteList {
  private _open = new Map<HTMLElement, Problem>();

  constructor(private _host: NoteHost) {}

  replace(notes: Problem[]): void {
    this._open.clear();
    this._host.notesNode.replaceChildren();
    this.add(notes);
  }

  add(notes: Problem[]): void {
    const { notesNode } = this._host;
    const create = (tag: string): HTMLElement => notesNode.ownerDocument.createElement(tag);
    for (const note of notes) {
      const node = Object.assign(create("div"), { className: "clockBoardDoubt" });
      node.append(
        create("span"),
        Object.assign(create("button"), { type: "button", onclick: () => this._close(node) }),
      );
      this._open.set(node, note);
      notesNode.append(node);
    }
    this.write();
  }

  /** Writes them in the language of the moment. */
  write(): void {
    const { _host: host } = this;
    for (const [{ children }, note] of this._open) {
      const { values } = note;
      const count = typeof values.count === "number" ? { count: numberFormat(host._locale).format(values.count) } : {};
      setText(children[0], host._explain(note, count));
      setAttribute(children[1], "aria-label", host._say("closeNote"));
    }
  }

  private _close(node: HTMLElement): void {
    // The keyboard would otherwise start again at the top of the page.
    const neighbour = (node.nextElementSibling ?? node.previousElementSibling)?.querySelector("button");
    const next = neighbour ?? this._host.notesNode.parentElement!.querySelector<HTMLElement>(".clockBoardCard");
    if (node.querySelector(":focus-visible")) next?.focus({ preventScroll: true });
    this._open.delete(node);
    node.remove();
  }
}
