const sheets = new Map<string, CSSStyleSheet>();
const styled = new WeakMap<Node, string[]>();

/** Adds rules to a document or shadow root, once. */
export function addStyles(root: Document | ShadowRoot, rules: string): void {
  const ownerDocument = root.ownerDocument ?? root;
  const adopted = root.adoptedStyleSheets;
  // An adopted sheet needs no "unsafe-inline", but belongs to the document that made it.
  if (adopted && ownerDocument === document) {
    let sheet = sheets.get(rules);
    if (!sheet) {
      sheets.set(rules, (sheet = new CSSStyleSheet()));
      sheet.replaceSync(rules);
    }
    if (!adopted.includes(sheet)) root.adoptedStyleSheets = [...adopted, sheet];
  } else if (!styled.get(root)?.includes(rules)) {
    styled.set(root, [...(styled.get(root) ?? []), rules]);
    ((root as Document).head ?? root).appendChild(ownerDocument.createElement("style")).textContent = rules;
  }
}
