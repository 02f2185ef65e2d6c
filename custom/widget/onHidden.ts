import type { Handle } from "../base/handle";

/** Calls `listener` when a node that has a box loses it, as in a panel that closes. */
export function onHidden(node: HTMLElement, listener: () => void): Handle {
  let wasShown = node.offsetWidth > 0;
  const observer = new ResizeObserver(() => {
    const isShown = node.offsetWidth > 0;
    if (wasShown && !isShown) listener();
    wasShown = isShown;
  });
  observer.observe(node);
  return { remove: () => observer.disconnect() };
}
