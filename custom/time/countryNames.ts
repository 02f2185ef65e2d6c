import { fold } from "../base/fold";
import { memo } from "../base/memo";

const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];

const countryNames = memo((): Set<string> => {
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const known = LETTERS.flatMap((first) => LETTERS.flatMap((second) => names.of(first + second) ?? []));
  return new Set([...known, "USA", "US", "UK"].map(fold));
});

/** Whether text is the English name of a country. */
export const isCountryName = (text: string): boolean => countryNames().has(fold(text));
