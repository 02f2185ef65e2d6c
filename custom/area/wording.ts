import { zoneOf } from "../time/properties";
import type { Speaker } from "../widget/companion";
import { cellText, timeText, zoneText } from "./cells";
import { inZone, zoneLabel } from "./timeStyle";
import type { Field, LayerDescription, Row, TimeStyle } from "./types";

/** What the table and the popups need of their widget. */
export interface AreaOwner extends Speaker<"AreaQuery">, Required<TimeStyle> {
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

export const valueOf = (owner: AreaOwner, layer: LayerDescription, field: Field, row: Row): string =>
  cellText(layer, field, inZone(row, owner), owner._locale, owner);

/** The heading of the time column. It names a zone that has been set, unless no row has a time that can be shifted. */
export const timeHeading = (owner: AreaOwner, rows: Row[]): string =>
  owner.timeZone && rows.some(({ time }) => time)
    ? owner._say("timeInZone", { zone: zoneLabel(zoneOf(owner.timeZone)) })
    : owner._say("localTime");

/** A row without a title goes by its object id. */
export const titleOf = (owner: AreaOwner, layer: LayerDescription, row: Row): string =>
  valueOf(owner, layer, layer.titleField, row).trim() || `#${row.attributes[layer.objectIdField] ?? ""}`;

/** The fields that are shown neither as the title nor as the local time. */
export const otherFields = ({ fields, titleField, timeField }: LayerDescription): Field[] =>
  fields.filter(({ name }) => name !== titleField.name && name !== timeField?.name);

/** The time, and below it the zone. */
export function timeLines(owner: AreaOwner, placed: Row): HTMLElement[] {
  const row = inZone(placed, owner);
  const zone = row.timeKind === "unknownZone" ? owner._say("unknownZone") : zoneText(row, owner._locale);
  const note = zone && row.time && row.approximate ? ` · ${owner._say("approximate")}` : "";
  return [
    element(owner, "div", "areaQueryTime", timeText(row, owner._locale, owner) || "–"),
    element(owner, "div", "areaQueryZone", zone + note),
  ];
}
