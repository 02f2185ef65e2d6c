import { analyse } from "chardet";

/** The detector names the ISO sibling of a Windows code page unless it sees a byte that only the latter has. */
const CODE_PAGES: Record<string, string> = {
  "iso-8859-1": "windows-1252",
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
  gb18030: "gbk",
};

/** How much a text's letters look like those of each code page's languages, from 0 to 100. */
export const confidencesOf = (bytes: Uint8Array): Map<string, number> =>
  new Map(
    analyse(bytes).map(({ name, confidence }) => [CODE_PAGES[name.toLowerCase()] ?? name.toLowerCase(), confidence]),
  );
