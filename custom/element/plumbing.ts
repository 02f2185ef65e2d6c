// How a custom element gets its template and its name.
import { trusted } from "../base/trusted";

export const kebab = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

const parsed = new Map<string, HTMLTemplateElement>();

/** Puts a dijit's template into a new shadow root. Each attach point is a part too. */
export function render<Nodes>(
  host: HTMLElement,
  template: string,
  rootPart: string,
): { root: HTMLElement; nodes: Nodes } {
  if (!parsed.has(template))
    parsed.set(
      template,
      Object.assign(document.createElement("template"), { innerHTML: trusted().createHTML(template) }),
    );
  const root = document.importNode(parsed.get(template)!.content.firstElementChild as HTMLElement, true);
  const nodes: Record<string, Element> = {};
  host.attachShadow({ mode: "open" }).append(root);
  root.part.add(rootPart);
  for (const node of root.querySelectorAll<HTMLElement>("[data-dojo-attach-point]")) {
    const name = node.dataset.dojoAttachPoint!;
    nodes[name] = node;
    node.part.add(kebab(name.replace(/Node$/, "")));
  }
  return { root, nodes: nodes as Nodes };
}

/** A second copy of a module leaves the first one's element in place. */
export function define(tag: string, elementClass: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, elementClass);
}
