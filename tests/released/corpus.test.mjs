// Input that a release accepted means the same today, unless it is of a kind that the changelog tells as corrected.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { ask } from "./corpus/ask.mjs";
import { CORRECTIONS } from "./corpus/corrections.mjs";
import { FAMILIES } from "./corpus/families.mjs";
import { recordsOf } from "./releases.mjs";

const { describe, it, before } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const RECORDS = recordsOf("answers.json");
const MOST_TOLD = 8;

/** A list may now show a row that a release left out. */
const keeps = (was, now) => was === null || [was].flat().every((part) => [now].flat().includes(part));

/** Dashes and spaces of other kinds look like the usual ones. */
const spelledOut = (value) =>
  JSON.stringify(value).replace(
    /[^ -~\p{L}]/gu,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

function assertNone(cases, what) {
  const lines = cases.slice(0, MOST_TOLD).map(({ input, lang = "", was, now }) => {
    return `${spelledOut(input)} ${lang}\n  ${spelledOut(was)} has become ${spelledOut(now)}`;
  });
  assert.equal(cases.length, 0, `${what}:\n${lines.join("\n")}\n`);
}

describe("the corpus", () => {
  for (const [release, record] of Object.entries(RECORDS)) {
    it(`has the very inputs that ${release} answered`, () => {
      for (const [name, { digest, answers }] of Object.entries(record)) {
        const family = FAMILIES.find((each) => each.name === name);
        const advice = `"${name}" has changed since it was recorded. Put it back, and add a family instead`;
        assert.deepEqual([family?.digest, family?.cases.length], [digest, answers.length], advice);
      }
    });
  }

  it("has a release's answers to every family", () =>
    assert.includeMembers(
      Object.values(RECORDS).flatMap(Object.keys),
      FAMILIES.map(({ name }) => name),
    ));
});

describe("today's build", () => {
  let today;
  before(async () => {
    today = await ask(FAMILIES);
  });

  const answeredBy = (release) => FAMILIES.filter(({ name }) => RECORDS[release][name]);

  /** The cases whose meaning has changed, each with the corrections that allow just that change. */
  function changesIn(release, family) {
    const { answers } = RECORDS[release][family.name];
    const allows = (each) => (correction) =>
      correction.releases.includes(release) &&
      correction.covers(each, family) &&
      isDeepStrictEqual(correction.right(each, each.was), each.now);
    return family.cases
      .map((each, index) => ({ ...each, was: answers[index], now: today[family.name][index] }))
      .filter(({ was, now }) => !keeps(was, now))
      .map((each) => ({ ...each, corrections: CORRECTIONS.filter(allows(each)) }));
  }

  for (const release of Object.keys(RECORDS)) {
    for (const family of answeredBy(release)) {
      it(`reads ${family.name} as ${release} did`, () =>
        assertNone(
          changesIn(release, family).filter(({ corrections }) => !corrections.length),
          "inputs whose meaning has changed",
        ));
    }
  }

  // Where every release was wrong, none of them would tell that a fault has come back.
  it("reads each list as its writer meant, or refuses it", () => {
    const lists = FAMILIES.filter(({ asks }) => asks === "list").flatMap(({ name, cases }) =>
      cases.map(({ input, meant }, index) => ({ input, was: meant, now: today[name][index] })),
    );
    assertNone(
      lists.filter(({ was, now }) => now && !isDeepStrictEqual(was, now)),
      "lists that are misread",
    );
  });

  for (const correction of CORRECTIONS) {
    it(`needs the correction "${correction.changelog}" for each release that it names`, () => {
      const isOnlyReason = ({ corrections }) => corrections.length === 1 && corrections[0] === correction;
      const needsIt = (release) => answeredBy(release).some((family) => changesIn(release, family).some(isOnlyReason));
      assert.deepEqual(correction.releases.filter(needsIt), correction.releases);
    });
  }
});

describe("the changelog", () => {
  const corrected = readFileSync("CHANGELOG.md", "utf8")
    .split(/^#+ /m)
    .filter((section) => section.startsWith("Corrected"))
    .join()
    .replace(/\s+/g, " ");

  for (const { changelog } of CORRECTIONS)
    it(`tells of the correction "${changelog}"`, () => assert.isTrue(corrected.includes(changelog)));
});
