import { Parts } from "./Parts";
import { Problem, type Reporter } from "./Problems";
import { check, type Properties, type ValuesOf } from "./property";

/** Reads the input of a widget's properties, and reports what is refused or doubtful. */
export class Intake<Table extends Properties> {
  /** What may yet be told of each property's last input. */
  private _pending = new Parts();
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
      this._refuse(name, input, value);
      return undefined;
    }
    const tell = (problem?: Problem): void => this._reporter.report(`doubt ${name}`, problem);
    if (doubt) this._pending.restart(name, () => doubt(input, value, tell));
    return value;
  }

  private _refuse(name: keyof Table & string, input: unknown, problem: Problem): void {
    // Advice that is there at once takes the problem's place, so that the app is told only once.
    let tell = (better: Problem): void => void (problem = better);
    this._pending.restart(name, () => this._table[name].advise?.(input, name, (better) => tell(better)));
    tell = (told) => this._reporter.report(name, told);
    tell(problem);
  }

  /** Drops the doubt or the advice about a property's last input, and no longer keeps that input for another language. */
  forget(name: keyof Table & string): void {
    this._refused.delete(name);
    this._pending.stop(name);
    if (this._table[name].doubt) this._reporter.clear(`doubt ${name}`);
  }

  /** The refused input that the present language may be able to read. */
  refusedInOtherLanguages(): [name: string, input: unknown][] {
    return [...this._refused]
      .filter(([, { locale }]) => locale !== this._locale())
      .map(([name, { input }]) => [name, input]);
  }

  destroy(): void {
    this._pending.destroy();
  }
}
