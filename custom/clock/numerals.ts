import { memo } from "../base/memo";
import { numberFormat } from "../time/format";
import { type Detail, isSmall } from "./size";

/** The numerals of a dial as one SVG text: its glyphs, the place of each, and the font size. */
export interface Numerals {
  text: string;
  x: string;
  y: string;
  fontSize: number;
}

type Style = "locale" | "roman" | "none";

const FONT_SIZES: Record<Detail, number> = { tiny: 19, small: 13, medium: 10.5, large: 9 };

const ROMAN_UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

const roman = (hour: number): string => "X".repeat(hour / 10) + ROMAN_UNITS[hour % 10];

/** In em. Placing glyphs by these widths spares the browser twelve elements for each clock. */
function glyphWidth(glyph: string): number {
  if (glyph === "I") return 0.34;
  return glyph === "V" || glyph === "X" ? 0.66 : 0.56;
}

/** Longer numerals have to be smaller. */
function fontScale(style: Style, dialHours: number): number {
  if (style === "roman") return dialHours === 24 ? 0.58 : 0.8;
  return dialHours === 24 ? 0.88 : 1;
}

export const layOutNumerals = memo((style: Style, locale: string, dialHours: number, detail: Detail): Numerals => {
  const fontSize = FONT_SIZES[detail] * fontScale(style, dialHours);
  const numerals = { text: "", x: "", y: "", fontSize };
  if (style === "none") return numerals;
  const step = detail === "tiny" ? 3 : 1;
  for (let place = step; place <= 12; place += step) {
    const hour = (place * dialHours) / 12;
    const glyphs = [...(style === "roman" ? roman(hour) : numberFormat(locale).format(hour % 24))];
    const widths = glyphs.map((glyph) => glyphWidth(glyph) * fontSize);
    const halfWidth = widths.reduce((sum, width) => sum + width) / 2;
    const sin = Math.sin((place * Math.PI) / 6);
    const cos = Math.cos((place * Math.PI) / 6);
    // Wide and narrow numerals keep the same gap to the hour marks.
    const radius = (isSmall(detail) ? 38 : 36.5) - Math.hypot(halfWidth * sin, 0.38 * fontSize * cos);
    let left = radius * sin - halfWidth;
    for (const width of widths) {
      numerals.x += `${(left + width / 2).toFixed(1)} `;
      numerals.y += `${(0.36 * fontSize - radius * cos).toFixed(1)} `;
      left += width;
    }
    numerals.text += glyphs.join("");
  }
  return numerals;
});
