import areaStrings from "dojo/i18n!../nls/AreaQuery";
import boardStrings from "dojo/i18n!../nls/ClockBoard";
import formStrings from "dojo/i18n!../nls/ClockSettings";
import clockStrings from "dojo/i18n!../nls/ClockWidget";
import nightStrings from "dojo/i18n!../nls/DayNight";
import ownStrings from "dojo/i18n!../nls/WebAppBuilder";

/** All that a setting page says. Of two strings with one key, the later counts. */
export const strings: Record<string, string> = {};

for (const bundle of [clockStrings, areaStrings, boardStrings, nightStrings, formStrings, ownStrings]) {
  // A bundle inherits its strings, so spreading would miss them.
  for (const key in bundle) strings[key] = bundle[key];
}
