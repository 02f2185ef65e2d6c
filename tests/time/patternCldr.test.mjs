import { readFileSync } from "node:fs";
import { check } from "../../custom/base/property.ts";
import { DATE_FORMAT, formatPattern } from "../../custom/time/pattern.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("CLDR's patterns for our languages", () => {
  const { patterns, shortMonths } = JSON.parse(readFileSync("tests/fixtures/cldrPatterns.json", "utf8"));
  const read = (pattern) => check("dateFormat", DATE_FORMAT, pattern);
  /** The time of day in words, the week of the month and a quarter's name. */
  const lacksField = (pattern) => /B|W|QQQ/.test(pattern.replace(/'[^']*'/g, ""));

  it("are accepted, but for moment's shorthands and a Swiss one that has the week's year", () => {
    const known = patterns.filter((pattern) => !lacksField(pattern));
    assert.isAbove(known.length, 800);
    assert.sameMembers(
      known.filter((pattern) => read(pattern) !== pattern),
      ["L", "LL", "E, MM.dd.Y G"],
    );
  });

  it("are refused without an offer where we lack a field", () => {
    for (const pattern of patterns.filter(lacksField))
      assert.include(["badValue", "strayLetter"], read(pattern).key, pattern);
  });

  it("show their fields", () => {
    const epochMs = Date.UTC(2020, 2, 13, 15, 5, 9);
    assert.equal(formatPattern("Eah:mm", "zh", "UTC", epochMs), "周五下午3:05");
    assert.equal(formatPattern("ah:mm:ss [z]", "zh-HK", "Asia/Hong_Kong", epochMs), "下午11:05:09 [HKT]");
  });

  it("have a short month on its own, wherever Intl gives it", () => {
    // Intl numbers the months of the first two, and inflects those of the third.
    for (const [locale, names] of Object.entries(shortMonths).filter(([each]) => !["bg", "lt", "el"].includes(each))) {
      const shown = names.split("|").map((_, month) => formatPattern("LLL", locale, "UTC", Date.UTC(2020, month, 12)));
      assert.equal(shown.join("|"), names, locale);
    }
  });
});
