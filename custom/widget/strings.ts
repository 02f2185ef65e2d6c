import kernel from "dojo/_base/kernel";
import clockStrings from "dojo/i18n!../nls/ClockWidget";
import clockEnglish from "nls-root:ClockWidget";
import { type Bundle, completed, type Strings } from "../base/language";
import { lazy } from "../base/lazy";
import { BUNDLE_LOCALES, nearestBundle } from "../base/locale";
import { memo } from "../base/memo";
import { type BundleName, Problem } from "../base/Problems";
import { loadLate } from "./importLate";

export const appLanguage = (): string => `${kernel.locale}`;

/** Whether `dojo/i18n` by itself finds the bundle nearest to `locale`. It knows only the app's locale and its prefixes. */
const dojoFinds = memo(
  (locale: string, appLocale: string) =>
    nearestBundle(locale) === (BUNDLE_LOCALES.find((name) => `${appLocale}-`.startsWith(`${name}-`)) ?? "en"),
);

/** The bundle with this name in `nls/`, from its English and from what `dojo/i18n!` has given for it. */
export function bundleOf(name: BundleName, english: Strings, fromDojo: Strings): Bundle {
  const appStrings = completed(english, fromDojo);
  const bundleIn = memo((locale: string) =>
    lazy(async () => completed(english, await loadLate<Strings>(`${locale}/${name}`))),
  );
  return {
    standIn: appStrings,
    load(tag, use, report) {
      const strings = dojoFinds(tag, appLanguage()) ? undefined : bundleIn(nearestBundle(tag));
      if (!strings?.loaded) use(appStrings);
      report?.();
      return strings?.(
        (loaded) => {
          use(loaded);
          report?.();
        },
        () => report?.(new Problem("noLanguage", { value: tag })),
      );
    },
  };
}

/** The clock's strings, which have the messages for bad input too. */
export const CLOCK_BUNDLE = bundleOf("ClockWidget", clockEnglish, clockStrings);
