import translations from "nls-locales:ClockWidget";
import english from "nls-root:ClockWidget";
import { completed } from "../base/language";
import { languagesOf } from "../clock/call";
import { type At, timeAt } from "../clock/timeAt";
import { pageLanguage } from "../element/surroundings";
import { type Show, showDates } from "./show";
import { target4 } from "./targets4";

export type { LocalTime, LocalTimeOptions } from "../clock/timeAt";
export type { ShowOptions } from "./options";

const languages = languagesOf(
  () => (globalThis.document ? pageLanguage(document.documentElement) : "en"),
  async (locale) => (locale === "en" ? english : completed(english, (await translations[locale]()).default)),
  english,
);

/** The time at a place, as a clock there would show it. No time means now. Bad input rejects with the clock's message. */
export const at: At = timeAt(languages);

/** Has the popups of a view, a map or a layer show each date in its zone, until `remove()`. Bad input throws. */
export const show: Show = showDates({
  languages,
  clocks: { byId: (id) => document.getElementById(id) },
  targets: [target4],
  hints: ["MapView", "<arcgis-map>", "Map", "FeatureLayer"],
});
