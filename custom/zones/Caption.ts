import { setAttribute, setText } from "../base/dom";
import type { MessageKey, Say } from "../base/Problems";
import type { TimeNote } from "../follow/Bearings";

/** The attach points of `templates/TimeZones.html`. */
export interface CaptionNodes {
  captionNode: HTMLElement;
  labelNode: HTMLElement;
  noteNode: HTMLElement;
  legendButtonNode: HTMLButtonElement;
  legendNode: HTMLElement;
}

export interface CaptionState {
  isDrawn: boolean;
  note?: TimeNote;
}

/** Says what is on the map, whose data it is, and whether it is live. */
export function showCaption(
  nodes: CaptionNodes,
  { isDrawn, note }: CaptionState,
  say: Say<MessageKey<"TimeZones">>,
): void {
  if (nodes.captionNode.hidden === isDrawn) nodes.captionNode.hidden = !isDrawn;
  setText(nodes.labelNode, say("zones"));
  setText(nodes.noteNode, isDrawn && note ? say(note) : "");
  for (const name of ["aria-label", "title"]) setAttribute(nodes.legendButtonNode, name, say("legend"));
  for (const entry of nodes.legendNode.querySelectorAll("li"))
    setText(entry, say(entry.dataset.key as MessageKey<"TimeZones">));
}

/** Has the button unfold the legend and fold it again, as Escape does too. */
export function wireLegend({ legendButtonNode, legendNode }: CaptionNodes): void {
  function unfold(isOpen: boolean): void {
    legendNode.hidden = !isOpen;
    legendButtonNode.setAttribute("aria-expanded", `${isOpen}`);
  }
  legendButtonNode.addEventListener("click", () => unfold(!!legendNode.hidden));
  legendButtonNode.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || legendNode.hidden) return;
    event.stopPropagation();
    unfold(false);
  });
}
