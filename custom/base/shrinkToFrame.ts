import type { Handle } from "./handle";

/** Draws a node smaller while it is too large for its frame, in whose middle it lies. A cropped clock may show no time at all. */
export function shrinkToFrame(node: HTMLElement, frame: HTMLElement): Handle {
  const observer = new ResizeObserver(() => {
    const scale = Math.min(frame.clientWidth / node.offsetWidth, frame.clientHeight / node.offsetHeight);
    node.style.transform = scale < 1 ? `scale(${scale})` : "";
  });
  for (const each of [node, frame]) observer.observe(each);
  return { remove: () => observer.disconnect() };
}
