import { lazy } from "../../base/lazy";
import type { ListContext } from "../placeList";
import { readerFor } from "./readerFor";

const guesser = lazy(() => import("./guessCodePage"));

const LATIN_WORD = /[a-z][\u00c0-\u017f]|[\u00c0-\u017f][a-z]/i;

export interface Decoded {
  text: string;
  /** The code page, where it may be the wrong one. */
  guess?: string;
}

/** The encoding that a byte-order mark tells. */
function markOf([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** Without a mark, UTF-16 shows itself by the zero bytes of its Latin letters. */
function utf16Of(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  start.forEach((byte, index) => byte || zeros[index % 2]++);
  if (Math.max(...zeros) * 10 <= start.length) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The charset that an XML file declares, else that of its media type. */
function declaredCharset(bytes: Uint8Array, mediaType: string): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  return (/^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(start) ?? /charset="?([\w-]+)/i.exec(mediaType))?.[1];
}

/** How much of what lies beyond ASCII is good UTF-8, from 0 to 1. */
function utf8Share(bytes: Uint8Array): number {
  const wide = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, "");
  return wide.replace(/\ufffd/g, "").length / wide.length;
}

/** UTF-8 with stray bytes in Windows-1252, which another program has left in it. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  // In Windows-1252 each byte is one character, so an offset in the text is one in the bytes.
  return new TextDecoder("windows-1252").decode(bytes).replace(/\P{ASCII}+/gu, (run, at: number) => {
    const text = utf8.decode(bytes.subarray(at, at + run.length));
    return text.includes("\ufffd") ? run : text;
  });
}

/** No Western language has four letters beyond ASCII in a row, as Cyrillic or Chinese has when it is read as Windows-1252. */
export const looksGarbled = (text: string): boolean => /[\u00a1-\u00ff]{4}/.test(text);

/** The text of a file: by its mark, the user's `encoding`, as Unicode, by its declared charset, or else by a guess. */
export async function decodeText(
  bytes: Uint8Array,
  { encoding, locale }: Pick<ListContext, "encoding" | "locale">,
  mediaType = "",
): Promise<Decoded> {
  const known = markOf(bytes) ?? (encoding || utf16Of(bytes));
  if (known) return { text: new TextDecoder(known).decode(bytes) };
  for (const charset of ["utf-8", declaredCharset(bytes, mediaType)]) {
    try {
      if (charset) return { text: new TextDecoder(charset, { fatal: true }).decode(bytes) };
    } catch {
      // Not in this charset.
    }
  }
  // Half of a Chinese or Korean text can pass for UTF-8 by chance, but not nearly all of it, nor as Latin words.
  const share = utf8Share(bytes);
  const mixed = share >= 0.5 ? decodeMixed(bytes) : undefined;
  if (mixed && (share >= 0.9 || (LATIN_WORD.test(mixed) && !looksGarbled(mixed)))) return { text: mixed };
  const { label, isSure } = (await readerFor("ANSI", guesser)).guessCodePage(bytes, locale);
  if (mixed && label === "windows-1252") return { text: mixed };
  return { text: new TextDecoder(label).decode(bytes), guess: isSure ? undefined : label };
}
