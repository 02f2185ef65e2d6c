import { plainText } from "../base/text";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(E[+-]?\d+)?$/;
/** With signs for the units, or with colons or spaces between them. */
const WITH_UNITS = /^([\d.]+) ?(?:° ?(?:([\d.]+) ?(?:['′’] ?(?:([\d.]+) ?(?:["”]|['′’]{2})?)?)?)?)?$/;
const WITHOUT_UNITS = /^(\d+)[ :-]([\d.]+)(?:[ :-]([\d.]+))?$/;

/** `plainText` for text with angles. That alone would make a letter of the "º" that people type for degrees. */
export const plainAngles = (text: string): string => plainText(text.replace(/[º˚]/g, "°"));

/** Reads 8.5, "8,5", "46.6° W" or "47°22′37″N"; NaN for anything else. `hemispheres` has the positive letter, then the negative. */
export function readDegrees(value: unknown, hemispheres: "EW" | "NS"): number {
  if (typeof value !== "string" || value.length > 50) return typeof value === "number" ? value : NaN;
  // A spreadsheet marks a cell as text with a leading apostrophe.
  const text = plainAngles(value).replace(/^'/, "").replace(/,/g, ".").toUpperCase();
  if (DECIMAL.test(text)) return +text;
  const [, before, amount, after] = /^([A-Z+-]?) ?(.*?) ?([A-Z]?)$/.exec(text)!;
  const mark = before + after;
  const sign = { "": 1, "+": 1, "-": -1, [hemispheres[0]]: 1, [hemispheres[1]]: -1 }[mark] ?? NaN;
  // Without a letter, numbers in a row could as well be a pair.
  const match = WITH_UNITS.exec(amount) ?? (/[A-Z]/.test(mark) ? WITHOUT_UNITS.exec(amount) : null);
  if (!match) return NaN;
  const [, degrees, minutes = "", seconds = ""] = match;
  const hasEarlyFraction = (minutes && degrees.includes(".")) || (seconds && minutes.includes("."));
  // Programs round 59.99 up to 60 without carrying it over.
  if (hasEarlyFraction || +seconds > 60 || +minutes + +seconds / 60 > 60) return NaN;
  return sign * (+degrees + +minutes / 60 + +seconds / 3600);
}
