// What `localTime`'s functions have in place of a widget: they read options, speak a language and say what is wrong.
import type { Handle } from "../base/handle";
import type { Strings } from "../base/language";
import { lazy, loadOnce } from "../base/lazy";
import { intlLocale, nearestBundle } from "../base/locale";
import { memo } from "../base/memo";
import { Problem, Problems, type Say, wordingOf } from "../base/Problems";
import {
  check,
  initialValues,
  isBlank,
  offer,
  type Property,
  readObject,
  refusal,
  type ValuesOf,
} from "../base/property";
import { fill } from "../base/text";
import { TIME_ZONE } from "../time/properties";
import { SETTINGS } from "./properties";

const { lang, hourCycle, timeFormat, dateFormat, zoneName } = SETTINGS;

export const TIME_OPTIONS = { lang, timeZone: TIME_ZONE, hourCycle, timeFormat, dateFormat, zoneName };

/** How the AMD package or the ES modules come by a language. */
export interface Languages {
  appLanguage(): string;
  /** The clock's strings in the language nearest to `language`. It never rejects. */
  load(language: string): Promise<Strings>;
  /** They stand in for strings that have not loaded. */
  standIn: Strings;
}

/** `loadBundle` gives the clock's strings from a folder of `nls/`; "en" is the root. */
export function languagesOf(
  appLanguage: () => string,
  loadBundle: (bundleLocale: string) => Promise<Strings>,
  standIn: Strings,
): Languages {
  const bundleIn = memo((bundleLocale: string) => lazy(() => loadBundle(bundleLocale)));
  return { appLanguage, standIn, load: (language) => loadOnce(bundleIn(nearestBundle(language))).catch(() => standIn) };
}

/** The option that differs from `name` only in case or punctuation, else all of them. */
function optionsLike(name: string, names: string[]): string[] {
  const alike = names.filter((each) => each.toLowerCase() === name.toLowerCase().replace(/[^a-z]/g, ""));
  return alike.length ? alike : names;
}

/** The input of one call. */
export class Call<Table extends typeof TIME_OPTIONS> implements Handle {
  /** The options as the app has given them. */
  readonly given: Record<string, unknown>;
  /** With any fault, these mean nothing. */
  readonly options: ValuesOf<Table>;
  /** What is refused. */
  readonly faults: Problem[] = [];

  /** What is taken or passed over, but may not be meant. */
  private _doubts: Problem[] = [];
  private _lateDoubts: (Handle | void)[] = [];
  private _strings: Strings;

  constructor(
    table: Table,
    options: unknown,
    private _languages: Languages,
  ) {
    const given = isBlank(options) ? {} : readObject(options);
    if (!given) this.faults.push(refusal("options", options, ['{ hourCycle: "h23" }']));
    this.given = given ?? {};
    this.options = initialValues(table);
    this._strings = _languages.standIn;
    for (const [name, property] of Object.entries<Property>(table))
      Object.assign(this.options, { [name]: this.read(name, property, this.given[name]) ?? property.initial });
    const names = Object.keys(table);
    for (const name of Object.keys(this.given))
      if (!names.includes(name)) this.doubt(offer("options", name, optionsLike(name, names)));
  }

  get language(): string {
    return this.options.lang || this._languages.appLanguage();
  }

  say: Say = (key, values) => fill(this._strings[wordingOf(key, values)], values);

  /** The value of an input, or undefined if it is refused. */
  read<Value>(name: string, property: Property<Value, unknown>, input: unknown): Value | undefined {
    const value = check(name, property, input, intlLocale(this.language));
    if (value instanceof Problem) return void this.faults.push(value);
    this._lateDoubts.push(property.doubt?.(input, value, (doubt) => this.doubt(doubt)));
    return value;
  }

  /** `problem` can be the outcome of a check, and is then undefined if all is well. */
  doubt(problem: Problem | undefined): void {
    if (problem) this._doubts.push(problem);
  }

  /** Until this resolves, `say` speaks the app's language. */
  async loadWords(language = this.language): Promise<void> {
    this._strings = await this._languages.load(language);
  }

  error(problems = this.faults): Error {
    return new Error(problems.map(({ key, values }) => this.say(key, values)).join(" "));
  }

  /** Writes the doubts to the console, and answers with them; "" for none. */
  warn(): string {
    const warnings = new Problems("localTime", this.say);
    this._doubts.splice(0).forEach((doubt, index) => warnings.report(`${index}`, doubt));
    return warnings.sentences().join(" ");
  }

  /** Stops waiting for a doubt about a location, which comes once the borders have loaded. */
  remove(): void {
    for (const handle of this._lateDoubts.splice(0)) handle?.remove();
  }
}
