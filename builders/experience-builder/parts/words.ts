import { type MessageKey, type Problem, type Say, wordingOf } from "../../../custom/base/Problems";
import { intlLocale } from "../../../custom/base/locale";
import { fill } from "../../../custom/base/text";

/** The app's own messages win over a widget's with the same id. */
const PREFIX = "arcgisClock_";

export interface Words {
  /** A language that `Intl` knows. */
  locale: string;
  say: Say;
  /** A problem as a sentence, in which the property has its caption. */
  explain(problem: Problem): string;
}

/** The app loads a widget's translations into `intl`. Their placeholders are Dojo's, so `intl` does not format them. */
export function wordsOf(
  intl: { locale: string; messages: Record<string, unknown> },
  english: Record<string, string>,
): Words {
  const stringOf = (key: string): unknown => intl.messages[PREFIX + key] ?? english[key];
  const say: Say = (key, values) => fill(`${stringOf(wordingOf(key, values)) ?? stringOf(key) ?? key}`, values);
  return {
    locale: intlLocale(intl.locale),
    say,
    explain: ({ key, values }) => say(key, { ...values, property: say(values.property as MessageKey) }),
  };
}
