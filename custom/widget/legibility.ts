// Some themes force one colour on all text, which can be white on a widget's white.
import type { Handle } from "../base/handle";
import { lazy } from "../base/lazy";

const PROBE_COLOR = "rgb(1, 2, 3)";

const insisting = lazy(() => import("./insistOnColors"));
const rulesOf = new WeakMap<Element, string>();
let observer: ResizeObserver | undefined;

/** All probes go in before any is read, so that a thousand widgets cost one calculation of styles. */
function probe(roots: Element[]): void {
  const probes = roots.map((root) => {
    const node = root.appendChild(root.ownerDocument.createElement("i"));
    node.style.cssText = `display: none; color: ${PROBE_COLOR}`;
    return node;
  });
  const overruled = roots.filter((_, index) => getComputedStyle(probes[index]).color !== PROBE_COLOR);
  for (const node of probes) node.remove();
  for (const root of roots) observer!.unobserve(root);
  for (const root of overruled) insisting(({ insistOnColors }) => insistOnColors(root.ownerDocument, rulesOf.get(root)!));
}

/** Looks, once a widget shows, whether the colours in its `rules` are overruled. */
export function keepLegible(root: Element, rules: string): Handle {
  rulesOf.set(root, rules);
  (observer ??= new ResizeObserver((entries) => probe(entries.map(({ target }) => target)))).observe(root);
  return { remove: () => observer!.unobserve(root) };
}
