// What the settings form needs of Dashboards.
import type { ClockOptions } from "../clock/properties";
import { type DashboardClock, readClocks } from "./clocks";
import { writeExpression } from "./expression";
import { writeListTemplate } from "./listTemplate";
import { unsupportedOf, USED } from "./support";

/** A clock's properties that differ from the defaults. */
type Settings = Record<string, unknown>;

/** The texts follow these, or `differences` judges them by their values. */
const JUDGED: string[] = [...USED, "time", "until", "follow", "seconds"];

/** Without a language, the texts would have English hours and dates where the form's clock has the app's. */
const writer =
  (write: (clocks: DashboardClock[]) => string) =>
  (settings: Settings, locale: string, placeZone?: string): string =>
    write(readClocks({ lang: locale, ...settings }, () => placeZone));

export const DASHBOARDS = {
  expression: writer(writeExpression),
  template: writer(writeListTemplate),

  /** All that the clock shows and a list does not, also by default. Each is the key of a caption in the form. */
  differences(settings: Settings, locale: string): string[] {
    const { timeZone, location, zoneName, colorScheme, until }: ClockOptions = settings;
    const namesZone = zoneName && (timeZone ? timeZone !== "map" : location);
    const byValue = {
      seconds: settings.showDial !== false && settings.seconds !== "none",
      [namesZone ? "zoneOffset" : "showZone"]: settings.showZone !== false,
      countdownSeconds: until && !settings.countdownUnit,
      colorScheme: colorScheme === "auto" || colorScheme === "sun",
      // The digits are Western, the halves of the day English, and the names of days and months the viewer's.
      lang: !/^en\b/.test(locale),
    };
    return [
      ...unsupportedOf(settings),
      ...Object.keys(settings).filter((name) => !JUDGED.includes(name)),
      ...Object.entries(byValue).flatMap(([name, differs]) => (differs ? name : [])),
    ];
  },
};
