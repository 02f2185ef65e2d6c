// Several code pages differ in a few letters only, and a word can be spelled in both. The neighbours of those letters
// tell them apart: many towns end in "ně", and few in "nì".
import spellings from "#generated/spellings";
import { WESTERN } from "./codePages";
import { letterPairsOf } from "./letterPairs";

/** What a pair that no town has counts for. */
const UNSEEN = 0.1;

/** How usual a pair is, as a logarithm. The root gives a code page with few towns a chance, but not an equal one. */
function usualness(pair: string, label: string): number {
  const { pairs, total } = spellings[label];
  return Math.log(((pairs[pair] ?? 0) + UNSEEN) / Math.sqrt(total));
}

/**
 * Above 0 if the bytes look more like the names of towns in that code page than in the Western one, and below 0 if
 * less. It is 0 where they read the same, and for a code page that has no table.
 */
export function leadOverWestern(bytes: Uint8Array, label: string): number {
  if (!(label in spellings)) return 0;
  const [own, western] = [label, WESTERN.label].map((each) => letterPairsOf(new TextDecoder(each).decode(bytes)));
  return own.reduce(
    (lead, pair, at) =>
      pair === western[at] ? lead : lead + usualness(pair, label) - usualness(western[at], WESTERN.label),
    0,
  );
}
