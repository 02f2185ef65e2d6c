// Some themes force one colour on all text, which can be white on a widget's white.
import type { Handle } from "../base/handle";
import { lazy } from "../base/lazy";

const PROBE_COLOR = "rgb(1, 2, 3)";

const insisting = lazy(() => import("./insistOnColors"));

/** Looks, whenever a widget comes to show, whether the colours in its `rules` are overruled. */
export function keepLegible(root: Element, rules: string): Handle {
  const probe = root.appendChild(root.ownerDocument.createElement("span"));
  probe.style.cssText = `display: none; color: ${PROBE_COLOR}`;
  const observer = new ResizeObserver(() => {
    const { color } = getComputedStyle(probe);
    // A node outside the document has no colour.
    if (color && color !== PROBE_COLOR) insisting(({ insistOnColors }) => insistOnColors(root.ownerDocument, rules));
  });
  observer.observe(root);
  return { remove: () => observer.unobserve(root) };
}
