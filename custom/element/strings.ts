import translations from "nls-locales:ClockWidget";
import english from "nls-root:ClockWidget";
import { type Bundle, completed, type Strings } from "../base/language";
import { lazy } from "../base/lazy";
import { nearestBundle } from "../base/locale";
import { memo } from "../base/memo";
import { Problem } from "../base/Problems";

type Loaders = Record<string, () => Promise<{ default: Strings }>>;

/** A bundle whose English strings stand in while those of another language load. */
export function bundleOf(root: Strings, loaders: Loaders): Bundle {
  const bundleIn = memo((locale: string) => lazy(async () => completed(root, (await loaders[locale]()).default)));
  return {
    standIn: root,
    load(tag, use, report) {
      const locale = nearestBundle(tag);
      use(root);
      report?.();
      if (locale === "en") return;
      return bundleIn(locale)(
        (strings) => {
          use(strings);
          report?.();
        },
        () => report?.(new Problem("noLanguage", { value: tag })),
      );
    },
  };
}

/** The clock's strings, which have the messages for bad input too. */
export const CLOCK_BUNDLE = bundleOf(english, translations);
