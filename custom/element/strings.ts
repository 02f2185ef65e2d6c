import english from "nls-root:ClockWidget";
import type { Handle } from "../base/handle";
import type { Strings } from "../base/language";
import { lazy } from "../base/lazy";
import { nearestBundle } from "../base/locale";
import { memo } from "../base/memo";

type Loaders = Record<string, () => Promise<{ default: Strings }>>;

/** Calls `use` with the strings of a language, and with the English ones while those load. */
export type UseStrings = (tag: string, use: (strings: Strings, locale: string) => void) => Handle | void;

export function bundleOf(root: Strings, loadLoaders: () => Promise<{ default: Loaders }>): UseStrings {
  const bundleIn = memo((locale: string) => lazy(async () => (await (await loadLoaders()).default[locale]()).default));
  return (tag, use) => {
    const locale = nearestBundle(tag);
    use(root, tag);
    if (locale !== "en") return bundleIn(locale)((strings) => use(strings, tag));
  };
}

/** The clock's strings, which have the messages for bad input too. */
export const useStrings = bundleOf(english, () => import("nls-locales:ClockWidget"));
