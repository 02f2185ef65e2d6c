import { type Property, word } from "../base/property";

const CSS_FUNCTION = /^(calc|min|max|clamp|var)\([^;]*\)$/;
const CSS_LENGTH = /^(\d*\.?\d+) ?(%|px|pt|r?em|ch|[cm]m|in|(?:[sld]?v|cq)(?:[whib]|min|max))?$/;

export const SIZE: Property<number | string> = {
  initial: 160,
  read(input) {
    const size = word(input);
    if (size === "fit") return size;
    if (CSS_FUNCTION.test(size)) return input as string;
    const [, amount, unit] = CSS_LENGTH.exec(size.slice(0, 40)) ?? [];
    if (!(+amount > 0)) return undefined;
    return unit ? amount + unit : +amount;
  },
  hints: [160, "100%", "fit"],
};

/** True for a size that is a share of the container's width. */
export const isFluid = (size: number | string): boolean => `${size}`.includes("%");

/** How much a dial shows. A tiny one has four numerals, and a small one no minute marks. */
export type Detail = "tiny" | "small" | "medium" | "large";

export function detailAt(widthPx: number): Detail {
  if (widthPx < 56) return "tiny";
  if (widthPx < 100) return "small";
  return widthPx < 260 ? "medium" : "large";
}

export const isSmall = (detail: Detail): boolean => detail === "tiny" || detail === "small";
