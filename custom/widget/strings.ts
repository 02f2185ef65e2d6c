import kernel from "dojo/_base/kernel";
import type { Bundle, Strings } from "../base/language";
import { lazy } from "../base/lazy";
import { BUNDLE_LOCALES, nearestBundle } from "../base/locale";
import { memo } from "../base/memo";
import { type BundleName, Problem } from "../base/Problems";
import { loadLate } from "./importLate";

export const appLanguage = (): string => `${kernel.locale}`;

const bundleIn = memo((bundle: string, locale: string) => lazy(() => loadLate<Strings>(`${locale}/${bundle}`)));

/** Whether `dojo/i18n` by itself finds the bundle nearest to `locale`. It knows only the app's locale and its prefixes. */
const dojoFinds = memo(
  (locale: string, appLocale: string) =>
    nearestBundle(locale) === (BUNDLE_LOCALES.find((name) => `${appLocale}-`.startsWith(`${name}-`)) ?? "en"),
);

/** The bundle with this name in `nls/`. `appStrings` is what `dojo/i18n!` has given for it. */
export const bundleOf = (name: BundleName, appStrings: Strings): Bundle => ({
  standIn: appStrings,
  load(tag, use, report) {
    const strings = dojoFinds(tag, appLanguage()) ? undefined : bundleIn(name, nearestBundle(tag));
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
});
