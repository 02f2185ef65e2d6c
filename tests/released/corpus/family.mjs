import { createHash } from "node:crypto";

const hashOf = (text) => createHash("sha256").update(text).digest();

/** Choices that are the same on every machine, since they follow from `seed` alone. */
function chanceFrom(seed) {
  let turn = 0;
  const below = (limit) => hashOf(`${seed} ${turn++}`).readUInt32BE() % limit;
  const pick = (items) => items[below(items.length)];
  function some(items, count) {
    const left = [...items];
    return Array.from({ length: count }, () => left.splice(below(left.length), 1)[0]);
  }
  return { below, pick, some };
}

/**
 * Inputs of one sort, which are recorded together. `asks` names an asker in askers.mjs. `make(chance)` gives a case:
 * `{ input }`, perhaps with a `lang`, and with `meant` where it knows the right answer. Of `tries` cases, those that
 * repeat are dropped. Each family has a seed of its own, so that adding one leaves the others as they are.
 */
export function family(name, asks, tries, make) {
  const chance = chanceFrom(name);
  const made = Array.from({ length: tries }, () => make(chance));
  const byQuestion = new Map(made.map((each) => [JSON.stringify([each.input, each.lang]), each]));
  const digest = hashOf([asks, ...byQuestion.keys()].join("\n")).toString("hex", 0, 8);
  return { name, asks, digest, cases: [...byQuestion.values()] };
}
