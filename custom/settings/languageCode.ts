// The clock takes any text as its language, and speaks English if it does not know it. A form can tell the user.
import { fold } from "../base/fold";
import { BUNDLE_LOCALES } from "../base/locale";
import type { Problem } from "../base/Problems";
import { offer, refusal } from "../base/property";
import { LANG } from "../base/language";

/** In its standard spelling, or undefined for text that is no tag. */
function standardTag(text: string): string | undefined {
  try {
    return new Intl.Locale(text.replace(/_/g, "-")).toString();
  } catch {
    return undefined;
  }
}

const languageOf = (tag: string): string => tag.split(/[-_]/)[0].toLowerCase();

const nameOf = (tag: string, locale: string): string | undefined =>
  new Intl.DisplayNames([locale, "en"], { type: "language", fallback: "none" }).of(tag);

/** The tag of a language that `text` names: in English, in the user's language or in its own. */
function tagNamed(text: string, locale: string): string | undefined {
  const tags = ["en", ...BUNDLE_LOCALES.map(languageOf), ...BUNDLE_LOCALES].map((tag) => standardTag(tag)!);
  return tags.find((tag) => ["en", locale, tag].some((spoken) => fold(nameOf(tag, spoken) ?? "?") === fold(text)));
}

/** What is wrong with text as the code of a language. */
export function faultOfLanguage(text: string, locale: string): Problem | undefined {
  const tag = standardTag(text);
  const isKnown = !!tag && languageOf(tag).length <= 3 && !!nameOf(languageOf(tag), "en");
  // `Intl` knows "spa", but the widgets find their strings by "es" only.
  if (isKnown && languageOf(tag).length >= languageOf(text).length) return undefined;
  const meant = isKnown ? tag : tagNamed(text, locale);
  return meant ? offer("lang", text, [meant]) : refusal("lang", text, LANG.hints);
}
