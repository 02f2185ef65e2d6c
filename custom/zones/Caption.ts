import { setText } from "../base/dom";
import type { MessageKey, Say } from "../base/Problems";
import type { TimeNote } from "../follow/Bearings";

/** The attach points of `templates/TimeZones.html`. */
export interface CaptionNodes {
  captionNode: HTMLElement;
  labelNode: HTMLElement;
  noteNode: HTMLElement;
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
}
