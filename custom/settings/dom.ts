import type { MessageKey, Say } from "../base/Problems";

/** Appends an element. `part` ends its class name. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: Tag,
  part = "",
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const node = parent.appendChild(parent.ownerDocument.createElement(tag));
  if (part) node.className = `clockSettings${part}`;
  for (const name in attributes) node.setAttribute(name, attributes[name]);
  return node;
}

/** What the parts of the settings form need of it. */
export interface FormContext {
  id: string;
  say: Say<MessageKey<"ClockSettings">>;
  locale(): string;
  /** The instant that the clock shows. */
  epochMs(): number;
}

/** What the form's own fields need besides. */
export interface FieldContext extends FormContext {
  /** That instant in a pattern, with the clock's language and zone. */
  inPattern(pattern: string): string;
}
