/** The colours of the cards, by which a mark is told from a label of the time zones. */
export const PALETTES = {
  light: { label: { color: "#fdfcf8", ink: "#1b2430", rim: "#1b243059" }, dot: { fill: "#c5301e", rim: "#fdfcf8" } },
  dark: { label: { color: "#161d27", ink: "#f3f1ea", rim: "#f3f1ea73" }, dot: { fill: "#ff8f6b", rim: "#161d27" } },
};

export type Palette = (typeof PALETTES)["light"];
