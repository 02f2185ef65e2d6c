import type { Speaker } from "../widget/companion";
import { cellText, timeText, zoneText } from "./cells";
import type { Field, LayerDescription, Row } from "./types";

/** What the table and the popups need of their widget. */
export interface AreaOwner extends Speaker<"AreaQuery"> {
  ownerDocument: Document;
  domNode: HTMLElement;
  lang: string;
}

/** Text is only ever appended as text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  { ownerDocument }: AreaOwner,
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = ownerDocument.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** A row without a title goes by its object id. */
export const titleOf = (owner: AreaOwner, layer: LayerDescription, row: Row): string =>
  cellText(layer, layer.titleField, row, owner._locale).trim() || `#${row.attributes[layer.objectIdField] ?? ""}`;

/** The fields that are shown neither as the title nor as the local time. */
export const otherFields = ({ fields, titleField, timeField }: LayerDescription): Field[] =>
  fields.filter(({ name }) => name !== titleField.name && name !== timeField?.name);

/** The local time, and below it the zone. */
export function timeLines(owner: AreaOwner, row: Row): HTMLElement[] {
  const zone = row.timeKind === "unknownZone" ? owner._say("unknownZone") : zoneText(row, owner._locale);
  const note = zone && row.time && row.approximate ? ` · ${owner._say("approximate")}` : "";
  return [
    element(owner, "div", "areaQueryTime", timeText(row, owner._locale) || "–"),
    element(owner, "div", "areaQueryZone", zone + note),
  ];
}
