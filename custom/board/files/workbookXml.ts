// Small look-ups in a workbook's XML, for what the library reads but does not tell.
import { memo } from "../../base/memo";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const decode = (text: string): string =>
  text.replace(/&(?:#(\d{1,5}|x[\da-f]{1,4})|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name!] ?? entity),
  );

const attributePattern = memo((name: string) => new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`));

/** The start tags of the elements with this name. An attribute's value may have a ">" in it. */
export const tagsOf = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(\\w+:)?${name}(?=[\\s/>])[^<]*`, "g")) ?? [];

/** What is inside the first element with this name. */
export const contentOf = (xml: string, name: string): string =>
  xml.split(new RegExp(`</?(?:\\w+:)?${name}(?:\\s|\\s[^<>]*[^<>/])?>`), 2)[1] ?? "";

/** It is "" where the tag has no such attribute. */
export function attributeOf(tag: string, name: string): string {
  const match = attributePattern(name).exec(tag);
  return match ? decode(match[1] ?? match[2]) : "";
}
