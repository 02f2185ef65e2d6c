// The properties by which every widget is told its language.
import { setAttribute } from "./dom";
import type { Handle } from "./handle";
import { isRightToLeft } from "./locale";
import type { Problem } from "./Problems";
import { choice, type Property, readObject, text } from "./property";

export type Strings = Record<string, string>;

/** A widget's strings in all languages. The dijits and the elements load them in different ways. */
export interface Bundle {
  /** The strings that are there at once. */
  standIn: Strings;
  /** Calls `use` at once, and again if the strings of that language come later. `report` hears whether they fail. */
  load(tag: string, use: (strings: Strings) => void, report?: (problem?: Problem) => void): Handle | void;
}

const fitsFor = (english: string, text: unknown): boolean =>
  typeof text === "string" && (text.match(/\$\{\w+\}/g) ?? []).every((placeholder) => english.includes(placeholder));

/**
 * A browser may have cached the `strings` of another release. The code's own English stands in for each that is missing,
 * or that has a placeholder for which the code has no value.
 */
export function completed(english: Strings, strings: Strings): Strings {
  const gaps = Object.entries(english).filter(([key, text]) => !fitsFor(text, strings[key]));
  // What `dojo/i18n` gives has its strings on its prototype, so a copy would lose them.
  return Object.assign(Object.create(strings), Object.fromEntries(gaps));
}

export const LANG = text("fr-CA");

export const DIR: Property<"" | "ltr" | "rtl" | "auto"> = { ...choice("ltr", "rtl", "auto"), initial: "" };

export const MESSAGES: Property<Strings | null> = {
  initial: null,
  read(input) {
    const messages = readObject(input);
    return messages && Object.values(messages).every((message) => typeof message === "string")
      ? (messages as Strings)
      : undefined;
  },
  hints: ['{"notLive": "Paused"}'],
};

/** Gives a widget's node its language and direction. Without either, it has the page's. */
export function markLanguage(node: Element, lang: string, dir: string): void {
  setAttribute(node, "lang", lang.replace(/_/g, "-"));
  setAttribute(node, "dir", dir || (lang && (isRightToLeft(lang) ? "rtl" : "ltr")));
}
