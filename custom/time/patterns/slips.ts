// What tells that a text would not show, as a Unicode pattern, what it seems to.
import { outsideQuotes, type PatternField, splitPattern, WIDEST } from "./parts";

const LONGEST = 100;

/** Text in brackets or double quotes, an escape, a code of strftime, or Excel's language and sections. CLDR has a zone in brackets. */
const FOREIGN_SYNTAX =
  /'[^']*'|(\[(?![zv]+\])[^\]']*[a-zA-Z][^\]']*\]|"[^"']*[a-zA-Z][^"']*"|(?:\\|%-?)[a-zA-Z]|\[\$-|;@)/g;

/** The letters of "day", "de" and "week" are all fields, but in an order that no date has. So are those of "am". */
export const isWord = (run: string): boolean =>
  !/^(.)\1*$/.test(run) &&
  (/[^hKms]a(?![hK])|[^w][ec]|^[ec]|hs|(^|mm|ss|h)am$/.test(run) || [...run].some((letter) => !WIDEST[letter]));

const HOUR = /[hHKk]/;
const CALENDAR = /[MLdDQq]/;
const NO_FIELD: PatternField = { letters: "", after: "" };

/** What a field must have been meant as, going by its neighbours. `all` is the pattern's fields, with spaces between. */
function mendField({ letters, after }: PatternField, before: PatternField, next: PatternField, all: string): string {
  const [letter] = letters;
  const as = (other: string): string => other.repeat(letters.length);
  const neighbours = before.letters + next.letters;
  const hasMonth = /[ML]/.test(all);

  if (/[yY]|GGGG/.test(letters) && (letter !== "G" || (/w/.test(all) && !/y/.test(all)))) {
    // Around New Year, a week belongs to another year than some of its days.
    const [toWeek, toDate] = /w/.test(next.letters) ? [after, before.after] : [before.after, after];
    const isByWeek = /w/.test(neighbours) && (!CALENDAR.test(neighbours) || (!/\s/.test(toWeek) && /\s/.test(toDate)));
    if (isByWeek || (/w/.test(all) && !CALENDAR.test(all))) return as("Y");
    return letters === "Y" ? "yyyy" : as("y");
  }
  if (/ddd/.test(letters)) return as("E");
  if (letter === "D") {
    const isNamed = /\p{L}/u.test(before.after + after);
    const isDayOfMonth = hasMonth && !/\bdd?\b/.test(all);
    if (letters.length > 2) return hasMonth && !isNamed && /\bDD?\b/.test(all) ? as("E") : letters;
    return letters === "DD" || isDayOfMonth || !(isNamed || /y/i.test(all)) ? as("d") : letters;
  }
  if (letter === "M" && letters.length < 3) {
    const followsHour = HOUR.test(before.letters) && /^([:.]?|\s?'?h'?\s?|[時时시]\s?)$/.test(before.after);
    return followsHour || (after === ":" && /s/i.test(next.letters)) ? as("m") : letters;
  }
  if (letter === "m") {
    const isInDate = /[yYdD]/.test(neighbours) && !HOUR.test(before.letters) && !/s/.test(next.letters);
    return isInDate || letters.length > 2 ? as("M") : letters;
  }
  if (letter === "S") return /s/.test(before.letters) ? letters : as("s");
  if (letters === "K" && /s/i.test(before.letters) && !before.after) return "XXX";
  // As in "15h05" and "15:05 h".
  if (letters === "h" && /H/.test(all) && (/H/.test(before.letters) || !/[ma]/.test(next.letters))) return "'h'";
  return letters;
}

/** The fields, with each letter that is a slip put right. */
export function mendFields(fields: PatternField[]): PatternField[] {
  const all = fields.map(({ letters }) => letters).join(" ");
  return fields.map((field, index) =>
    index ? { ...field, letters: mendField(field, fields[index - 1], fields[index + 1] ?? NO_FIELD, all) } : field,
  );
}

/** Without a field, a pattern would show one time for ever. "L" and "LL" are moment's whole dates. */
export const isWhole = (pattern: string): boolean =>
  pattern.length <= LONGEST &&
  pattern.split("'").length % 2 === 1 &&
  splitPattern(pattern).length > 1 &&
  !/^LL?$/.test(pattern);

/** Whether a pattern shows what it seems to. */
export function isSound(pattern: string): boolean {
  const fields = splitPattern(pattern);
  const mended = mendFields(fields);
  return (
    isWhole(pattern) &&
    ![...pattern.matchAll(FOREIGN_SYNTAX)].some(([, foreign]) => foreign) &&
    !outsideQuotes(pattern)
      .split(/[^a-z]+/i)
      .some((run) => run && isWord(run)) &&
    fields.every(
      ({ letters }, index) => letters === mended[index].letters && letters.length <= (WIDEST[letters[0]] ?? 0),
    )
  );
}
