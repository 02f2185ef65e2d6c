import english from "nls:ClockWidget";
import type { Handle } from "../base/handle";
import { lazy } from "../base/lazy";
import { nearestBundle } from "../base/locale";
import { memo } from "../base/memo";

const bundleIn = memo((locale: string) => lazy(async () => (await (await import("nls:locales")).default[locale]()).default));

/** Calls `use` with the strings of a language, and with the English ones while those load. */
export function useStrings(tag: string, use: (strings: Record<string, string>, locale: string) => void): Handle | void {
  const locale = nearestBundle(tag);
  use(english, tag);
  if (locale !== "en") return bundleIn(locale)((strings) => use(strings, tag));
}
