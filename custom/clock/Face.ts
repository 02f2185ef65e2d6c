import { setAttribute, setText } from "../base/dom";
import { markLanguage } from "../base/language";
import { intlLocale } from "../base/locale";
import type { ClockNodes } from "./nodes";
import { layOutNumerals, type Numerals } from "./numerals";
import { type Detail, detailAt, isFluid, isSmall } from "./size";
import type { ClockFor } from "./state";

/** Draws what does not change with the time: the size, the numerals, and the states that the stylesheet knows. */
export class Face {
  detail: Detail = "medium";
  night = false;
  private _size?: number | string;
  private _numerals?: Numerals;

  constructor(private _clock: ClockFor<"values" | "locale" | "waiting">, private _root: HTMLElement, private _nodes: Partial<ClockNodes>) {}

  draw(): void {
    const { values, waiting } = this._clock;
    this._drawSize();
    this._drawNumerals();
    const states = [
      values.colorScheme === "sun" && this.night ? "dark" : values.colorScheme,
      isSmall(this.detail) && "small",
      this.detail === "large" && "large",
      isFluid(values.size) && "fluid",
      values.seconds === "none" && "noSeconds",
      !values.live && "held",
      !values.visible && "hidden",
      waiting && "waiting",
    ];
    setAttribute(this._root, "data-state", states.filter(Boolean).join(" "));
    markLanguage(this._root, values.lang, values.dir);
  }

  /** Takes the width that the browser has given the dial. */
  resized(widthPx: number): void {
    if (!widthPx || detailAt(widthPx) === this.detail) return;
    this.detail = detailAt(widthPx);
    // Changing the layout from within a ResizeObserver would raise an error on the app's window.
    requestAnimationFrame(() => this.draw());
  }

  private _drawSize(): void {
    const { size } = this._clock.values;
    if (size === this._size) return;
    this._size = size;
    if (typeof size === "number") this.detail = detailAt(size);
    const width = typeof size === "number" ? `${size}px` : size;
    this._root.style.width = width;
    // The text can make the clock wider than a small dial.
    const { dialNode } = this._nodes;
    if (dialNode) dialNode.style.maxWidth = isFluid(size) ? "" : width;
  }

  private _drawNumerals(): void {
    const { values, locale } = this._clock;
    const numerals = layOutNumerals(values.numerals, intlLocale(locale), values.dial, this.detail);
    if (numerals === this._numerals) return;
    this._numerals = numerals;
    const node = this._nodes.numeralsNode;
    setText(node, numerals.text);
    setAttribute(node, "x", numerals.x);
    setAttribute(node, "y", numerals.y);
    setAttribute(node, "font-size", numerals.text && `${numerals.fontSize}`);
  }
}
