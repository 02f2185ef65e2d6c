export interface Size {
  width: number;
  height: number;
}

export interface FitLayout {
  /** The text lies beside the dial, not below it. */
  beside: boolean;
  dialPx: number;
  fontPx: number;
}

/** Between the dial and the text, in em. */
export const GAP_EM = 0.6;
const LEAST_FONT_PX = 11;
/** However much text there is, it leaves the dial this share of the box. */
export const LEAST_DIAL = 0.2;

/** The font's size as a share of the dial's. Beside the dial there is room for more. */
const FONT_BELOW = 0.075;
const FONT_BESIDE = 0.13;

/** `along` is the room in the direction in which dial and text follow each other, and `across` the other. */
function inRow(
  along: number,
  across: number,
  textAlongEm: number,
  textAcrossEm: number,
  share: number,
  fixedFontPx?: number,
): Omit<FitLayout, "beside"> {
  const takenEm = textAlongEm + GAP_EM;
  const idealDialPx = Math.min(across, along / (1 + share * takenEm));
  const mostFontPx = Math.min(across / textAcrossEm, (along - Math.min(across, LEAST_DIAL * along)) / takenEm);
  const fontPx = fixedFontPx ?? Math.min(Math.max(LEAST_FONT_PX, share * idealDialPx), mostFontPx);
  return { fontPx, dialPx: Math.max(0, Math.min(across, along - takenEm * fontPx)) };
}

/** The largest dial and text that fit a box. `text` is in em, and absent if there is none. */
export function fitLayout(
  { width, height }: Size,
  text: Size | undefined,
  hasDial: boolean,
  fixedFontPx?: number,
): FitLayout {
  if (!text) return { beside: false, dialPx: Math.min(width, height), fontPx: LEAST_FONT_PX };
  if (!hasDial)
    return { beside: false, dialPx: width, fontPx: fixedFontPx ?? Math.min(width / text.width, height / text.height) };
  const below = inRow(height, width, text.height, text.width, FONT_BELOW, fixedFontPx);
  const beside = inRow(width, height, text.width, text.height, FONT_BESIDE, fixedFontPx);
  return beside.dialPx > below.dialPx ? { ...beside, beside: true } : { ...below, beside: false };
}
