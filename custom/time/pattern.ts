// Unicode date patterns, such as "EEE d MMM".
import { Problem } from "../base/Problems";
import { type Property, refusal } from "../base/property";
import { quote } from "../base/text";
import { meaningOf } from "./patterns/meant";
import { splitPattern, WIDEST } from "./patterns/parts";
import { isSound, isWhole } from "./patterns/slips";

export { formatPattern, hasSeconds } from "./patterns/format";
export { falseZoneMark, hasZoneMark, PATTERN_NAMES } from "./patterns/zoneMark";

const unknownLetterOf = (pattern: string): string | undefined =>
  splitPattern(pattern).find(({ letters }) => letters && !WIDEST[letters[0]])?.letters[0];

const patternProperty = (...hints: string[]): Property<string> => ({
  initial: "",
  hints,
  read(input, property) {
    if (typeof input !== "string") return undefined;
    // Word processors and phones curl quotes.
    const pattern = input.trim().replace(/[‘’]([^‘’]*)’/g, "'$1'");
    if (!isWhole(pattern)) return undefined;
    if (isSound(pattern)) return pattern;
    const { patterns, isForeign } = meaningOf(pattern);
    const [meant] = patterns;
    if (patterns.length > 1) return refusal(property, input, patterns);
    const values = { property, value: quote(input), examples: meant ?? hints.join(" · ") };
    // A letter that is part of another notation is no stray word.
    const letter = !isForeign && unknownLetterOf(pattern);
    if (!meant) return letter ? new Problem("strayLetter", { ...values, letter }) : undefined;
    return letter && meant.includes(letter)
      ? new Problem("unknownLetter", { ...values, letter })
      : new Problem("foreignPattern", values);
  },
});

export const TIME_FORMAT = patternProperty(
  "HH:mm",
  "HH:mm:ss",
  "h:mm a",
  "h:mm",
  "HHmm",
  "HH:mm z",
  "ddHHmmzzzzz MMM yy",
);

export const DATE_FORMAT = patternProperty(
  "yyyy-MM-dd",
  "dd/MM/yyyy",
  "MM/dd/yyyy",
  "dd.MM.yyyy",
  "EEEE d MMMM",
  "EEE d MMM, 'week' w",
  "yyyy 'day' DDD",
);
