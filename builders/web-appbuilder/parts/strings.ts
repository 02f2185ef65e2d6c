import kernel from "dojo/_base/kernel";
import areaStrings from "dojo/i18n!../nls/AreaQuery";
import boardStrings from "dojo/i18n!../nls/ClockBoard";
import formStrings from "dojo/i18n!../nls/ClockSettings";
import clockStrings from "dojo/i18n!../nls/ClockWidget";
import nightStrings from "dojo/i18n!../nls/DayNight";
import ownStrings from "dojo/i18n!../nls/WebAppBuilder";
import { intlLocale } from "../../../custom/base/locale";
import { type MessageKey, Problem, wordingOf } from "../../../custom/base/Problems";
import { fill } from "../../../custom/base/text";

declare module "#generated/messageKeys" {
  interface BundleKeys {
    /** It is the same in every language. */
    SettingPages: "verbatim";
  }
}

/** The builder's language, as `Intl` names it. */
export const locale = intlLocale(`${kernel.locale}`);

/** All that a setting page says. Of two strings with one key, the later counts. */
export const strings = { verbatim: "${text}" } as Record<MessageKey, string>;

for (const bundle of [clockStrings, areaStrings, boardStrings, nightStrings, formStrings, ownStrings]) {
  // A bundle inherits its strings, so spreading would miss them.
  for (const key in bundle) strings[key as MessageKey] = bundle[key];
}

/** The string with this key. A caption that a page has put together stands for itself. */
export const say = (key: string, values?: Record<string, unknown>): string => {
  const text = strings[key as MessageKey] ?? key;
  return values ? fill(text, values) : text;
};

/** A message about the field with the caption `property`. */
export const explain = ({ key, values }: Problem, property: string): string =>
  say(wordingOf(key, values), { ...values, property });

/** A message that a dijit has worded already. */
export const verbatim = (text: string): Problem => new Problem("verbatim", { text });

/** "Automatic", with what that comes to. */
export const automatic = (outcome?: string): string => (outcome ? `${strings.auto} (${outcome})` : strings.auto);
