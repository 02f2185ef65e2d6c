import { Intake } from "./Intake";
import type { Bundle, Strings } from "./language";
import { intlLocale } from "./locale";
import { Parts } from "./Parts";
import { type Problem, Problems, type Reporter, type Say, wordingOf } from "./Problems";
import type { Properties } from "./property";
import { fill } from "./text";

/** What an interpreter needs of its widget. */
export interface InterpreterHost {
  /** The tag of the language that the widget has now. */
  language(): string;
  /** The app's overrides for single strings. */
  messages(): Strings | null;
  /** Sets a property as the app would. */
  set(name: string, input: unknown): void;
  /** Other strings have come, so all text has to be written again. */
  onStrings(): void;
  onProblems(): void;
}

/** All that a widget does with language: it reads input, gives strings, and says what is wrong. */
export class Interpreter<Table extends Properties> implements Reporter {
  readonly intake: Intake<Table>;
  /** Changing these directly does not tell the host. */
  readonly problems: Problems;
  /** The tag to give to `Intl`. */
  locale = "en";

  private _strings: Strings[];
  private _loads = new Parts();
  private _language?: string;

  /** `name` is the widget's on the console. Of two bundles with the same key, the first counts. */
  constructor(
    name: string,
    table: Table,
    private _bundles: Bundle[],
    private _host: InterpreterHost,
  ) {
    this._strings = _bundles.map(({ standIn }) => standIn);
    this.problems = new Problems(name, this.say);
    this.intake = new Intake(table, this, () => intlLocale(_host.language()));
  }

  /** What is wrong, or "". */
  get error(): string {
    return this.problems.sentences().join(" ");
  }

  /** An app's string for a refusal also stands for the offer, unless it has one for that too. */
  say: Say = (key, values) => {
    const wording = wordingOf(key, values);
    const messages = this._host.messages();
    const own = this._strings.find((strings) => wording in strings);
    return fill(`${messages?.[wording] ?? messages?.[key] ?? own?.[wording]}`, values);
  };

  report(topic: string, problem: Problem | undefined): void {
    if (!problem) this.clear(topic);
    else if (this.problems.report(topic, problem)) this._host.onProblems();
  }

  clear(topic: string): void {
    if (this.problems.clear(topic)) this._host.onProblems();
  }

  /** Answers whether the host's language has changed. If so, loads its strings and reads refused input again. */
  useLanguage(): boolean {
    const language = this._host.language();
    if (language === this._language) return false;
    this._language = language;
    this.locale = intlLocale(language);
    this._bundles.forEach((bundle, index) => {
      const topic = `strings ${index}`;
      const use = (strings: Strings): void => {
        this._strings[index] = strings;
        this._host.onStrings();
      };
      this._loads.restart(topic, () => bundle.load(this._language!, use, (problem) => this.report(topic, problem)));
    });
    for (const [name, input] of this.intake.refusedInOtherLanguages()) this._host.set(name, input);
    return true;
  }

  /** Stops waiting for strings. `useLanguage` can follow. */
  stop(): void {
    this._language = undefined;
    this._loads.stopAll();
  }

  destroy(): void {
    this._loads.destroy();
    this.intake.destroy();
  }
}
