// These write only a change: any write costs a layout, ends a selection and makes a live region speak.

export function setText(node: Element | undefined, text: string): void {
  if (node && node.textContent !== text) node.textContent = text;
}

/** "" removes the attribute. */
export function setAttribute(node: Element | undefined, name: string, value: string): void {
  if (!node || (node.getAttribute(name) ?? "") === value) return;
  if (value) node.setAttribute(name, value);
  else node.removeAttribute(name);
}
