import { windowOf } from "../base/dom";
import { fitLayout, GAP_EM, LEAST_DIAL, type Size } from "./fitLayout";
import type { Clock, Part, PartKind } from "./state";

/** The text is always measured in this size, so that fitting twice gives the same result. */
const MEASURING_FONT_PX = 40;
/** Keeps the dial's shadow off the container's edge, as a share of the shorter side. */
const MARGIN = 0.02;

/** Keeps a clock as large as its container allows. */
export const fit: PartKind = {
  restartsOn: ["size", "showDial"],
  start: (clock) => (clock.values.size === "fit" ? fitContainer(clock) : undefined),
};

function fitContainer({ root, values, nodes: { dialNode, digitalNode } }: Clock): Part {
  const view = windowOf(root);
  const host = (root.parentNode as Partial<ShadowRoot> | null)?.host;
  const plate = root.querySelector<HTMLElement>(".analogClockText") ?? digitalNode;
  const setPx = (name: string, pixels: number): void =>
    root.style.setProperty(name, `${Math.floor(pixels * 10) / 10}px`);
  let frame = 0;

  function measureText(): { text?: Size; fixedFontPx?: number } {
    setPx("--_fitFont", MEASURING_FONT_PX);
    if (!plate?.offsetWidth) return {};
    const style = getComputedStyle(plate);
    const fontPx = parseFloat(style.fontSize);
    const text = { width: (plate.offsetWidth + 1) / fontPx, height: (plate.offsetHeight + 1) / fontPx };
    return { text, fixedFontPx: style.getPropertyValue("--clock-text-size").trim() ? fontPx : undefined };
  }

  function resize(): void {
    frame = 0;
    const marginPx = 2 * MARGIN * Math.min(root.clientWidth, root.clientHeight);
    const box = { width: root.clientWidth - marginPx, height: root.clientHeight - marginPx };
    if (!box.width || !box.height) return;
    root.style.removeProperty("--_least");
    const { text, fixedFontPx } = measureText();
    const hasDial = values.showDial && !!dialNode;
    const { beside, dialPx, fontPx } = fitLayout(box, text, hasDial, fixedFontPx);
    root.dataset.fit = beside ? "beside" : "below";
    setPx("--_fitFont", fontPx);
    // Small text is not to scale, as its borders and its least size stay. The dial makes up for that.
    const leftPx = (): number =>
      text && hasDial
        ? (beside ? box.width - plate!.offsetWidth : box.height - plate!.offsetHeight) - GAP_EM * fontPx
        : dialPx;
    // Where the dial cannot, the small lines give up their least size.
    if (text && !fixedFontPx) {
      const leastDialPx = Math.min(dialPx, LEAST_DIAL * (beside ? box.width : box.height));
      const overflows = plate!.offsetWidth > box.width || plate!.offsetHeight > box.height;
      if (overflows || leftPx() < leastDialPx) setPx("--_least", 0);
    }
    setPx("--_fitDial", Math.max(1, Math.min(dialPx, leftPx())));
  }

  host?.toggleAttribute("data-fit", true);
  root.dataset.fit = "below";
  // Changing the layout from within a ResizeObserver would raise an error on the app's window.
  const observer = new view.ResizeObserver(() => (frame ||= view.requestAnimationFrame(resize)));
  for (const node of [root, plate]) if (node) observer.observe(node);
  resize();
  return {
    resize,
    remove() {
      observer.disconnect();
      if (frame) view.cancelAnimationFrame(frame);
      root.style.removeProperty("--_least");
      for (const node of [root, host]) node?.removeAttribute("data-fit");
    },
  };
}
