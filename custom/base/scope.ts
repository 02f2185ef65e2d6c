/** Where the rules for a widget's root belong: a custom element's shadow root, else the document. */
export function styleScopeOf(root: Element): Document | ShadowRoot {
  const parent = root.parentNode as ShadowRoot | null;
  return parent?.host ? parent : root.ownerDocument;
}
