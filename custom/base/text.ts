/** What a reader answers for input that could mean more than one thing. */
export const AMBIGUOUS = Symbol();

/** What a reader answers: a value, `AMBIGUOUS`, or undefined for input that it cannot read. */
export type Reading<Value> = Value | typeof AMBIGUOUS | undefined;

/** Text as people type or paste it, with plain digits, spaces and minus signs. */
export const plainText = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[‐-―−]/g, "-")
    .replace(/\p{Nd}/gu, (digit) => {
      // A script's zero ends in hex 0, but in 6 from Devanagari to Sinhala.
      const code = digit.codePointAt(0)!;
      return `${(code > 0x965 && code < 0xdf0 ? code - 6 : code) & 15}`;
    })
    .replace(/\s+/g, " ")
    .trim();

/** Fills the `${name}` placeholders of a translated string. */
export const fill = (template: string, values: Record<string, unknown> = {}): string =>
  template.replace(/\$\{(\w+)\}/g, (placeholder, name: string) => `${values[name] ?? placeholder}`);

/** Any value as short text, for quoting in a message. */
export function quote(value: unknown): string {
  let text: string;
  try {
    text = typeof value === "object" && !(value instanceof Date) ? JSON.stringify(value) : String(value);
  } catch {
    text = typeof value;
  }
  return text?.length > 60 ? `${text.slice(0, 60)}…` : text;
}
