import { Parts } from "./Parts";
import { Problem, type Reporter } from "./Problems";
import { check, type Properties, type ValuesOf } from "./property";

/** Reads the input of a widget's properties, and reports what is refused or doubtful. */
export class Intake<Table extends Properties> {
  private _doubts = new Parts();
  private _refused = new Map<string, { input: unknown; locale: string }>();

  /** `locale` gives the language of month names and the like. */
  constructor(
    private _table: Table,
    private _reporter: Reporter,
    private _locale: () => string,
  ) {}

  /** The value of an input, or undefined if it is refused. */
  read<Name extends keyof Table & string>(name: Name, input: unknown): ValuesOf<Table>[Name] | undefined {
    const { doubt, readsLanguage } = this._table[name];
    const locale = readsLanguage && this._locale();
    this.forget(name);
    const value = check(name, this._table[name], input, locale);
    if (value instanceof Problem) {
      if (locale) this._refused.set(name, { input, locale });
      this._reporter.report(name, value);
      return undefined;
    }
    const tell = (problem?: Problem): void => this._reporter.report(`doubt ${name}`, problem);
    if (doubt) this._doubts.restart(name, () => doubt(input, value, tell));
    return value;
  }

  /** Drops the doubt about a property's last input, and no longer keeps that input for another language. */
  forget(name: keyof Table & string): void {
    this._refused.delete(name);
    if (!this._table[name].doubt) return;
    this._doubts.stop(name);
    this._reporter.clear(`doubt ${name}`);
  }

  /** The refused input that the present language may be able to read. */
  refusedInOtherLanguages(): [name: string, input: unknown][] {
    return [...this._refused]
      .filter(([, { locale }]) => locale !== this._locale())
      .map(([name, { input }]) => [name, input]);
  }

  destroy(): void {
    this._doubts.destroy();
  }
}
