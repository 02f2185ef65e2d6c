// Finds the names that are near to a typo, fast enough for a list with a typo in each row.

export interface NearName {
  name: string;
  slips: number;
}

/** How many letters have to be added, dropped, changed or swapped with the next. It is Infinity if more than `most`. */
export function slipsBetween(typed: string, name: string, most: number): number {
  if (typed === name) return 0;
  if (!most) return Infinity;
  let at = 0;
  while (typed[at] === name[at]) at++;
  const after = (inTyped: number, inName: number): number =>
    slipsBetween(typed.slice(at + inTyped), name.slice(at + inName), most - 1);
  const isSwap = typed[at] === name[at + 1] && typed[at + 1] === name[at];
  return 1 + Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : Infinity);
}

/** One bit for each character that text has. Some characters share their bit. */
const lettersOf = (text: string): number => [...text].reduce((bits, letter) => bits | (1 << letter.charCodeAt(0)), 0);

function hasMoreBitsThan(bits: number, count: number): boolean {
  for (; bits && count > 0; count--) bits &= bits - 1;
  return bits !== 0;
}

export function nameFinder(names: string[]): (typed: string, mostSlips: number) => NearName[] {
  const byLength: { name: string; letters: number }[][] = [];
  for (const name of names) (byLength[name.length] ??= []).push({ name, letters: lettersOf(name) });
  return (typed, mostSlips) => {
    const near: NearName[] = [];
    const typedLetters = lettersOf(typed);
    for (let length = typed.length - mostSlips; length <= typed.length + mostSlips; length++) {
      // Beside those for the length, each letter that only one of the two has takes a slip. That is far cheaper to count.
      const mostDropped = mostSlips - Math.max(0, length - typed.length);
      const mostAdded = mostSlips - Math.max(0, typed.length - length);
      for (const { name, letters } of byLength[length] ?? []) {
        if (hasMoreBitsThan(typedLetters & ~letters, mostDropped)) continue;
        if (hasMoreBitsThan(letters & ~typedLetters, mostAdded)) continue;
        const slips = slipsBetween(typed, name, mostSlips);
        if (slips <= mostSlips) near.push({ name, slips });
      }
    }
    return near;
  };
}
