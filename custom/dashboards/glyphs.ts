/** Numerals as strokes, 6 wide and 10 high. A list is not known to keep an SVG's text. */
export const GLYPHS: Record<string, string> = {
  0: "M3 0C-1 0-1 10 3 10C7 10 7 0 3 0",
  1: "M1.4 2L3.6 0V10",
  2: "M.4 2C1.5-1 6-.6 5.5 3Q5 5 .3 10H5.8",
  3: "M.5 1.4C2.5-1.2 6.2.4 5 3.2Q4.4 4.6 2.4 4.7C7.4 4.8 6.2 12.6.2 9",
  4: "M4.4 10V0L0 7H6",
  5: "M5.3 0H1.2L.7 4.6C7.4 2 7.2 13 .3 9.2",
  6: "M5 .5C1-1.4-.2 4 .4 7C1 11.2 5.8 10.8 5.7 6.8C5.6 3.2 1.2 3.2.3 6",
  7: "M.2 0H5.8L2 10",
  8: "M3 4.6C-.4 4.2 0 0 3 0C6 0 6.4 4.2 3 4.6C-1 5-.6 10 3 10C6.6 10 7 5 3 4.6",
  9: "M1 9.5C5 11.4 6.2 6 5.6 3C5-1.2.2-.8.3 3.2C.4 6.8 4.8 6.8 5.7 4",
  I: "M3 0V10",
  V: "M-.4 0L3 10L6.4 0",
  X: "M0 0L6 10M6 0L0 10",
};

/** Their unit as a share of the font's size. */
export const GLYPH_UNIT = 0.068;
