// The words for a day, such as "tomorrow" and "next Tuesday", in a language and in English.
import { fold } from "../base/fold";
import { memo } from "../base/memo";
import { dateFormat } from "../time/format";
import { simple } from "../time/localWords";

/** -1 is "last", 0 is "this" and 1 is "next". */
type Step = -1 | 0 | 1;

/** What the words say. `weekday` counts from Sunday, and `ofWeek` tells "Tuesday next week" from "next Tuesday". */
export type DayName = { daysAhead: number } | { weekday: number; step?: Step; ofWeek?: boolean };

const STEPS: Step[] = [-1, 0, 1];

/** Beside a time, Finnish has another form of the name. */
const WEEKDAY_FORMATS = [
  { weekday: "long" },
  { weekday: "short" },
  { weekday: "long", hour: "numeric", minute: "2-digit" },
] as const;

/** Articles and prepositions, as in "am Dienstag" and "el próximo martes". `Intl` has none of them. */
const LITTLE_WORD = /^(on|the|am|el|il|l[ae]|n[ao]|op|på|v|ve|we?|во?|у) /u;
/** An adjective's ending, which changes with the noun: "nächste Woche" but "nächsten Dienstag". */
const ENDING = "[aeiouyаеиоуыя]";

const ALSO_IN_ENGLISH: [string, number][] = [
  ["day before yesterday", -2],
  ["day after tomorrow", 2],
];
const SHORT_IN_ENGLISH: [string, number][] = [
  ["tues", 2],
  ["weds", 3],
  ["thur", 4],
  ["thurs", 4],
];

/** Without spaces, which some scripts lack and others may leave out: "i dag" is also "idag". */
const keyOf = (text: string): string => fold(text).replace(/[ ʼ]/g, "");

function inAnyForm(adjective: string): RegExp {
  const stem = adjective.replace(new RegExp(`${ENDING}+(m|го)?$`), "");
  return new RegExp(stem === adjective || stem.length < 3 ? `^${adjective}$` : `^${stem}(${ENDING}{1,2}[mnr]?)?$`);
}

const dayWords = memo((locale: string) => {
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: "auto" });
  const isEnglish = locale === "en";
  const days = [-2, -1, 0, 1, 2]
    .map((count): [string, number] => [relative.format(count, "day"), count])
    .filter(([name]) => !/\p{Nd}/u.test(name));
  const weekdays = [0, 1, 2, 3, 4, 5, 6].flatMap((day) =>
    WEEKDAY_FORMATS.map((options) => dateFormat(locale, options).formatToParts(Date.UTC(2023, 0, 1 + day)))
      .map((parts) => simple(parts.find(({ type }) => type === "weekday")!.value))
      // Portuguese can do without the second half of "terça-feira".
      .flatMap((name) => [name, name.split("-")[0]])
      .map((name): [string, number] => [name, day]),
  );
  const weeks = STEPS.map((step) => fold(relative.format(step, "week")).split(" "));
  const shared = weeks[0].filter((word) => weeks[2].includes(word));
  return {
    days: [...days, ...(isEnglish ? ALSO_IN_ENGLISH : [])].map(([name, count]) => ({ key: keyOf(name), count })),
    weekdays: [...weekdays, ...(isEnglish ? SHORT_IN_ENGLISH : [])].map(([name, weekday]) => ({
      name,
      key: keyOf(name),
      weekday,
    })),
    /** The word for a week is among these. */
    shared,
    // Intl has no "next Tuesday", so its "next" is what sets "next week" apart from "last week".
    steps: weeks.map((words, index) => ({
      step: STEPS[index],
      week: words.join(""),
      adjective: inAnyForm(words.filter((word) => !shared.includes(word)).join("")),
    })),
  };
});

function namesIn(locale: string, text: string): DayName[] {
  const { days, weekdays, shared, steps } = dayWords(locale);
  const typed = keyOf(text);
  const counted = days.filter(({ key }) => key === typed).map(({ count }) => ({ daysAhead: count }));
  if (counted.length) return counted;

  const found = weekdays.flatMap(({ name, key, weekday }) => {
    const rest = typed.startsWith(key) ? typed.slice(key.length) : typed.endsWith(key) && typed.slice(0, -key.length);
    if (rest === false) return [];
    // Indonesian and Serbian have one word for Sunday and for a week.
    const isAlsoWeek = shared.some((word) => word.length > 3 && word.slice(0, -1) === key.slice(0, -1));
    const meanings = rest
      ? steps.flatMap(({ step, week, adjective }): DayName[] => {
          // Chinese writes the week only once in 下周 and 周二, and Japanese joins the two with の.
          const isInWeek =
            [1, 2].some((length) => week === rest + key.slice(0, length)) || week === rest.replace(/の$/, "");
          if (isInWeek) return [{ weekday, step, ofWeek: true }];
          return adjective.test(rest) && !isAlsoWeek ? [{ weekday, step }] : [];
        })
      : [{ weekday }];
    return meanings.map((meaning) => ({ name, meaning }));
  });
  // Only the accent tells Slovak's "st" from its "št".
  const exact = found.filter(({ name }) => text.includes(name));
  return (exact.length ? exact : found).map(({ meaning }) => meaning);
}

/** All that lower-case text can say of a day. Hindi has one word for yesterday and tomorrow. */
export function readDayNames(locale: string, text: string): DayName[] {
  // A sign would make a sum of the text, as in "tomorrow -2h".
  if (!/^[ ,،]*\p{L}[\p{L}\p{M}\d .,،'’׳-]*$/u.test(text) || /-\s*$/.test(text)) return [];
  const spellings = [text, text.replace(/^[ ,،]+/, "").replace(LITTLE_WORD, "")];
  const readings = [locale, "en"].flatMap((language) => spellings.map((spelling) => namesIn(language, spelling)));
  return readings.find((names) => names.length) ?? [];
}
