/** UTF-16 shows itself by its byte-order mark or, without one, by the zero bytes of its Latin letters. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  start.forEach((byte, index) => byte || zeros[index % 2]++);
  if (Math.max(...zeros) * 10 <= start.length) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Windows-1252, unless the file is mostly UTF-8: then only the stray bytes that another program has left in it are. */
function decodeLegacy(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const legacy = new TextDecoder("windows-1252").decode(bytes);
  const wide = utf8.decode(bytes).replace(/\p{ASCII}+/gu, "");
  if (wide.replace(/\ufffd/g, "").length * 2 < wide.length) return legacy;
  // In Windows-1252 each byte is one character, so an offset in the text is one in the bytes.
  return legacy.replace(/\P{ASCII}+/gu, (run, at: number) => {
    const text = utf8.decode(bytes.subarray(at, at + run.length));
    return text.includes("\ufffd") ? run : text;
  });
}

/** No Western language has four letters beyond ASCII in a row, as Cyrillic or Chinese has when it is read as Windows-1252. */
export const looksGarbled = (text: string): boolean => /[\u00a1-\u00ff]{4}/.test(text);

/** The text of a file in UTF-16 or UTF-8, else in the charset that `mediaType` names, else in Windows-1252. */
export function decodeText(bytes: Uint8Array, mediaType = ""): string {
  const marked = utf16Of(bytes) ?? (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf && "utf-8");
  if (marked) return new TextDecoder(marked).decode(bytes);
  for (const charset of ["utf-8", /charset="?([\w-]+)/i.exec(mediaType)?.[1]]) {
    try {
      if (charset) return new TextDecoder(charset, { fatal: true }).decode(bytes);
    } catch {
      // Not in this charset.
    }
  }
  return decodeLegacy(bytes);
}
