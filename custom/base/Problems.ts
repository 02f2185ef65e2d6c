import type { BundleKeys } from "./messageKeys";
import { isOutdated } from "./outdated";

export type BundleName = keyof BundleKeys;

/** The key of a string in a bundle, or in the clock's, which every widget has too. */
export type MessageKey<Bundle extends BundleName = BundleName> = BundleKeys[Bundle | "ClockWidget"];

/** What is wrong: the key of a string, and the values of its placeholders. */
export class Problem {
  constructor(
    readonly key: MessageKey,
    readonly values: Record<string, unknown> = {},
  ) {}
}

/** The key of the string for these values. An `offer` has the key of a refusal, but is worded as an answer. */
export const wordingOf = (key: MessageKey, values?: Record<string, unknown>): MessageKey =>
  values?.isOffer ? (`${key as "badValue" | "ambiguous"}Offer` as const) : key;

/** Gives a string in the widget's language, with its placeholders filled. */
export type Say<Key extends MessageKey = MessageKey> = (key: Key, values?: Record<string, unknown>) => string;

/** Takes what is wrong with a widget. Each topic has one problem at most, which stays until it is replaced or cleared. */
export interface Reporter {
  /** `problem` can be the outcome of a check, and is then undefined if all is well. */
  report(topic: string, problem: Problem | undefined): void;
  clear(topic: string): void;
}

/** These say that a file of the package has not loaded. */
const MISSING_FILE: MessageKey[] = ["noBorders", "noLanguage", "cannotLoad"];

/** A widget's problems by their topics. */
export class Problems {
  private _byTopic = new Map<string, Problem>();

  /** `source` names the widget on the console. */
  constructor(
    private _source: string,
    private _say: Say,
  ) {}

  /** Answers whether the problem is a new one. */
  report(topic: string, given: Problem): boolean {
    const problem = isOutdated() && MISSING_FILE.includes(given.key) ? new Problem("outOfDate") : given;
    if (JSON.stringify(problem) === JSON.stringify(this._byTopic.get(topic))) return false;
    // The newest comes last.
    this._byTopic.delete(topic);
    this._byTopic.set(topic, problem);
    console.warn(`${this._source}: ${this._say(problem.key, problem.values)}`);
    return true;
  }

  /** Answers whether there was a problem. */
  clear(topic: string): boolean {
    return this._byTopic.delete(topic);
  }

  about(topic: string): Problem | undefined {
    return this._byTopic.get(topic);
  }

  /** Each problem, in the present language. One that two topics have is told once. */
  sentences(): string[] {
    return [...new Set([...this._byTopic.values()].map(({ key, values }) => this._say(key, values)))];
  }
}
