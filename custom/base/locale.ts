import { memo } from "./memo";

/** A tag for which this browser's `Intl` has data, as near to `tag` as possible. */
export const intlLocale = memo((tag: string): string => {
  const wanted = tag.replace(/_/g, "-");
  const language = wanted.split("-")[0];
  // Croatian reads almost like Bosnian, for which Chromium has no data.
  for (const candidate of [wanted, language, /^bs$/i.test(language) ? "hr" : "en"]) {
    try {
      // A locale without data can still count as supported, and then names its months "M01".
      const format = new Intl.DateTimeFormat(candidate, { month: "long" });
      if (Intl.DateTimeFormat.supportedLocalesOf(candidate)[0] && !/^M\d/.test(format.format(0))) return candidate;
    } catch {
      // Not a well-formed tag.
    }
  }
  return "en";
});

/** The folders of `nls/`. */
export const BUNDLE_LOCALES = (
  "ar bg bs ca cs da de el es et fi fr he hi hr hu id it ja ko lt lv nb nl pl pt-br pt-pt ro ru sk sl sr sv th tr uk vi " +
  "zh-cn zh-hk zh-tw"
).split(" ");

const NEAREST: [RegExp, string][] = [
  [/^n[on]\b/, "nb"],
  [/^pt\b.*-(pt|ao|mz|cv|gw|st|tl|mo|ch|lu)\b/, "pt-pt"],
  [/^pt\b/, "pt-br"],
  [/^(zh(-hant)?-(hk|mo)|yue)\b/, "zh-hk"],
  [/^zh-(hant|tw)\b/, "zh-tw"],
  [/^zh\b/, "zh-cn"],
  // The Serbian bundle is Cyrillic, as Intl's dates are.
  [/^sr-latn/, "bs"],
  [/^iw\b/, "he"],
];

/** The bundle that is nearest to a language tag; "en" is the root. */
export function nearestBundle(tag: string): string {
  const plain = tag.toLowerCase().replace(/_/g, "-");
  const locale = NEAREST.find(([pattern]) => pattern.test(plain))?.[1] ?? plain.split("-")[0];
  return BUNDLE_LOCALES.includes(locale) ? locale : "en";
}

export const isRightToLeft = (tag: string): boolean =>
  /^(ar|he|iw|fa|ur|ps|yi|ckb|dv|sd|ug)([-_]|$)|[-_](arab|hebr)([-_]|$)/i.test(tag.split(/-u-/i)[0]);
