// Which code page a file is in, where it does not say.
import { type CodePage, OTHER_CODE_PAGES, WESTERN } from "./codePages";
import { confidencesOf } from "./detector";
import { leadOverWestern } from "./spelling";

const MOST_WORDS = 500;
const LONGEST_WORD = 60;
/** With fewer words than this, a wrong code page can fit by chance. */
const WORDS_TO_BE_SURE = 5;
/** The share of words by which two code pages may differ and still be tied. */
const TIE = 0.15;
const MOSTLY_WESTERN = 0.75;
/** What the user's language counts for, beside the detector's confidence of 0 to 100. */
const LOCALE_WEIGHT = 50;
/** Likewise for each step of `leadOverWestern`. */
const SPELLING_WEIGHT = 10;
/** Only spellings that Western towns all but never have come this far. */
const CLEAR_LEAD = 12;

export interface Guess {
  label: string;
  isSure: boolean;
}

/** The first different runs of letters that have a byte beyond ASCII. From 0x40 on, a byte can be half of a character. */
function wordsOf(bytes: Uint8Array): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  for (let start = 0, end = 0; start < bytes.length && words.size < MOST_WORDS; start = ++end) {
    let isAscii = true;
    for (; bytes[end] >= 0x40; end++) if (bytes[end] >= 0x80) isAscii = false;
    if (isAscii) continue;
    const word = bytes.subarray(start, Math.min(end, start + LONGEST_WORD));
    words.set(word.join(), word);
  }
  return [...words.values()];
}

export function guessCodePage(bytes: Uint8Array, locale = ""): Guess {
  const words = wordsOf(bytes);
  const sample = Uint8Array.from(words.flatMap((word) => [...word, 0x20]));
  const shareOf = (test: (word: Uint8Array) => boolean): number => words.filter(test).length / words.length;
  const fitOf = ({ languages }: CodePage): number => shareOf((word) => languages.some((spells) => spells(word)));
  const oneLanguageFitOf = ({ languages }: CodePage): number => Math.max(...languages.map(shareOf));
  const readingOf = ({ label }: CodePage): string => new TextDecoder(label).decode(sample);
  const isUsers = ({ locales }: CodePage): boolean => !!locales?.test(locale.toLowerCase());

  const leadOf = ({ label }: CodePage): number => leadOverWestern(sample, label);

  // What reads well as Western stays so for every user, though "Genève" is also the Czech "Genčve".
  // Only a clear lead turns a list such as "Bandýrma, Karlýova, Yardýmcý" into Turkish.
  const westernFit = fitOf(WESTERN);
  if (westernFit === 1) {
    const rivals = OTHER_CODE_PAGES.filter(
      (page) => fitOf(page) === 1 && readingOf(page) !== readingOf(WESTERN) && (isUsers(page) || leadOf(page) > 0),
    );
    const [clear] = rivals.filter((page) => leadOf(page) > CLEAR_LEAD).sort((a, b) => leadOf(b) - leadOf(a));
    return { label: (clear ?? WESTERN).label, isSure: !rivals.length };
  }

  // A rare name does not turn a Western list into a medley of Polish, Czech and Romanian words.
  const rivalFitOf = westernFit >= MOSTLY_WESTERN ? oneLanguageFitOf : fitOf;
  const likely = OTHER_CODE_PAGES.filter((page) => isUsers(page) || leadOf(page) >= 0);
  const fits = new Map(likely.map((page) => [page, rivalFitOf(page)]));
  const bestFit = Math.max(...fits.values());
  if (bestFit <= westernFit || bestFit < 0.5)
    return { label: WESTERN.label, isSure: westernFit > Math.max(...OTHER_CODE_PAGES.map(fitOf), 1 - TIE) };

  const tied = [...fits].filter(([, fit]) => fit > westernFit && fit >= bestFit - TIE);
  const confidences = confidencesOf(sample);
  const scoreOf = ([page, fit]: [CodePage, number]): number =>
    fit * 300 +
    (confidences.get(page.label) ?? 0) +
    leadOf(page) * SPELLING_WEIGHT +
    (isUsers(page) ? LOCALE_WEIGHT : 0);
  const [[best]] = tied.sort((a, b) => scoreOf(b) - scoreOf(a));
  const isAlone = westernFit < bestFit - TIE && tied.every(([page]) => readingOf(page) === readingOf(best));
  return { label: best.label, isSure: isAlone && bestFit > 1 - TIE && words.length >= WORDS_TO_BE_SURE };
}
