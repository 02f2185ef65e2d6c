const NO_LETTER = /[^a-z\P{ASCII}]/gu;

/** Each two neighbouring characters of a text, in lower case, with a space for what stands between words. */
export function letterPairsOf(text: string): string[] {
  const letters = [...` ${text.replace(/İ/g, "i").toLowerCase().replace(NO_LETTER, " ")} `];
  return letters.slice(1).map((letter, at) => letters[at] + letter);
}
