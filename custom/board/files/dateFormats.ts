// A workbook keeps dates, times and durations as numbers of days. Only a cell's format tells them from other numbers.
import { attributeOf, contentOf, tagsOf } from "./workbookXml";

export interface DateFormat {
  kind: "date" | "time" | "dateTime" | "duration" | "either";
  hasSeconds?: boolean;
}

/** The formats that a workbook only names by their number. Each code stands for all that have the same parts. */
const BUILT_IN: [code: string, ids: number[]][] = [
  ["yyyy-mm-dd", [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81]],
  ["h:mm", [18, 20, 32, 75]],
  ["h:mm:ss", [19, 21, 33, 45, 47, 76, 78, 80]],
  ["yyyy-mm-dd h:mm", [22, 77]],
  ["[h]:mm:ss", [46, 79]],
];
/** These are dates in some languages of East Asia, and times in others. */
const DATE_OR_TIME = [34, 35, 52, 53, 55, 56];

/** Quoted and escaped text, padding, colours, conditions and languages. "[h]" is none of these. */
const LITERAL = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|am\/pm|a\/p/g;

function readCode(code: string): DateFormat | undefined {
  const [parts] = code
    .toLowerCase()
    .replace(LITERAL, "")
    .replace(/(s\]?)[.,]0+/g, "$1")
    .split(";");
  if (/[0#?]|general|standard/.test(parts) || !/[ymdhs]/.test(parts)) return undefined;
  const hasSeconds = parts.includes("s");
  if (parts.includes("[")) return { kind: "duration", hasSeconds };
  if (!/[hs]/.test(parts)) return { kind: "date" };
  return { kind: /[yd]|mmm/.test(parts) ? "dateTime" : "time", hasSeconds };
}

/** For each style of a workbook's cells, by its index, the format if it is one for dates or times. */
export function dateFormatsOf(styles: string): (DateFormat | undefined)[] {
  const idOf = (tag: string): number => Number(attributeOf(tag, "numFmtId"));
  const codes = new Map(BUILT_IN.flatMap(([code, ids]) => ids.map((id) => [id, code] as const)));
  for (const tag of tagsOf(contentOf(styles, "numFmts"), "numFmt"))
    codes.set(idOf(tag), attributeOf(tag, "formatCode"));
  return tagsOf(contentOf(styles, "cellXfs"), "xf")
    .map(idOf)
    .map((id) =>
      codes.has(id) ? readCode(codes.get(id)!) : DATE_OR_TIME.includes(id) ? { kind: "either" } : undefined,
    );
}
