// A pattern's text can mark the time as UTC, as in "HHmm'Z'". That converts nothing.
import { memo } from "../../base/memo";
import { Problem } from "../../base/Problems";
import { quote } from "../../base/text";
import { inQuotes, joinPattern, splitPattern, unquote } from "./parts";
import { isSound } from "./slips";
import { offsetMs, readOffset } from "../zones";

/** A name of UTC as a word of its own, and any offset from it. */
const NAME =
  /(^|\P{sc=Latn})(?:Z|[Zz]ulu|ZULU|UTC|utc|GMT|gmt|Universal Time|Greenwich Mean Time)( ?[+-][\d:.]*\d)?(?!\p{sc=Latn})/u;

/** These count only right after the time, as "z" is also a word in Polish and Czech, and UT is Utah. */
const SUFFIX = /^([ (]*)(?:z|UT|\+00:?00)(?! ?\p{sc=Latn})/u;

interface Mark {
  zone: string;
  /** The pattern with the true zone in place of the mark. */
  truthful: string;
}

function findMark(pattern: string): Mark | null {
  const fields = splitPattern(pattern);
  for (const [index, { letters, after }] of fields.entries()) {
    const text = unquote(after)
      .normalize("NFKC")
      .replace(/[‐-―−]/g, "-");
    const match = NAME.exec(text) ?? (/[hkmsaHKS]/.test(letters) ? SUFFIX.exec(text) : null);
    if (!match) continue;
    const [all, before, offset = ""] = match;
    const rest = text.slice(match.index + all.length);
    // As in "'UTC'xxx", where the true offset follows.
    if (!offset && /^ ?$/.test(rest) && /[XxZ]/.test(fields[index + 1]?.letters ?? "")) continue;
    const zone = readOffset(`UTC${offset}`);
    if (!zone) continue;
    const isLetter = /^z$/i.test(all.slice(before.length));
    const field = !isLetter ? "z" : /[:-]/.test(pattern) ? "XXX" : "zzzzz";
    const inPlace = { letters, after: inQuotes(text.slice(0, match.index) + before) + field + inQuotes(rest) };
    const mended = joinPattern(fields.map((each, at) => (at === index ? inPlace : each)));
    return { zone, truthful: isSound(mended) ? (findMark(mended)?.truthful ?? mended) : "" };
  }
  return null;
}

const markOf = memo(findMark);

export const PATTERN_NAMES = ["timeFormat", "dateFormat"] as const;

export const hasZoneMark = (pattern = ""): boolean => !!markOf(pattern);

/**
 * The problem with a pattern that marks the time as UTC's, or as another offset's, while `zone` has a different one.
 * Without a zone, the pattern is for many zones at once: any mark is false, and `timeZone` cannot help.
 */
export function falseZoneMark(pattern: string, property: string, zone?: string, epochMs = 0): Problem | undefined {
  const mark = pattern && markOf(pattern);
  if (!mark || (zone && offsetMs(zone, epochMs) === offsetMs(mark.zone, epochMs))) return undefined;
  const ways = [zone && `timeZone="${mark.zone}"`, mark.truthful && `${property}="${mark.truthful}"`];
  return new Problem("falseZoneMark", {
    property,
    value: quote(pattern),
    zone: mark.zone.replace(/^[+-]/, "UTC$&"),
    examples: ways.filter(Boolean).join(" · ") || "HH:mm z",
  });
}
