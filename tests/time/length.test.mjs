import fc from "fast-check";
import { BUNDLE_LOCALES, intlLocale } from "../../custom/base/locale.ts";
import { Problem } from "../../custom/base/Problems.ts";
import { check } from "../../custom/base/property.ts";
import { readEmbedQuery } from "../../custom/element/embedQuery.ts";
import { clockSections } from "../../custom/settings/clockFields.ts";
import { FormModel } from "../../custom/settings/formModel.ts";
import { TIME } from "../../custom/time/properties.ts";
import { countedMs, nextDueMs, writeRepeating } from "../../custom/time/schedule.ts";
import { UNTIL } from "../../custom/time/until.ts";

const { describe, it, beforeEach, afterEach } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const MINUTE_MS = 60_000;
const NOON_MS = Date.UTC(2024, 6, 4, 12);
const LOCALES = ["en", ...BUNDLE_LOCALES].map(intlLocale);

describe("a length of time", () => {
  const realNow = Date.now;
  let nowMs;
  beforeEach(() => {
    nowMs = NOON_MS;
    Date.now = () => nowMs;
  });
  afterEach(() => void (Date.now = realNow));

  const read = (text, locale) => check("until", UNTIL, text, locale);
  const offerFor = (text, locale) => read(text, locale).values?.examples;
  const saidOf = (until) => (until instanceof Problem ? until.key : writeRepeating(until));

  /** The minutes that a clock has left once the last offer for a text is pasted. */
  function minutesOffered(text, locale, zone = "Asia/Kathmandu") {
    const until = read(offerFor(text, locale).split(" · ").pop(), locale);
    return (countedMs(until, zone, nowMs) - nowMs) / MINUTE_MS;
  }

  for (const [minutes, ...texts] of [
    [120, "2 hours", "2 hrs", "2 HR.", "+2h", "+ 2 h", "now+2h", "in 2 hours", "2h left", "PT2H", "+02:00", "＋２ｈ"],
    [90, "90 min", "1.5 hours", "1h 30m", "+1h30", "1 hour and 30 minutes", "1 hours 30", "+1:30:00"],
    [60, "an hour", "in an hour", "1 hour from now"],
    [2, "+00:02", "2 mins", "120 seconds"],
    [18 * 60, "18 hours"],
    [72 * 60, "3 days", "72h", "P3D", "P2DT24H"],
  ]) {
    it(`of ${minutes} minutes is refused, and until offers its end`, () => {
      for (const text of texts) {
        assert.deepEqual([read(text).key, minutesOffered(text)], ["lengthOffer", minutes], text);
        assert.equal(check("time", TIME, text).key, "length", text);
      }
    });
  }

  it("is known in every language, as Intl writes it", () => {
    for (const locale of LOCALES) {
      for (const [unit, count, minutes] of [
        ["minute", 5, 5],
        ["minute", 45, 45],
        ["hour", 36, 2160],
        ["day", 45, 64_800],
        ["week", 3, 30_240],
      ]) {
        const relative = new Intl.RelativeTimeFormat(locale);
        const plain = count.toLocaleString(locale, { style: "unit", unit, unitDisplay: "long" });
        for (const text of [plain, relative.format(count, unit)]) {
          // It is also a day of the month.
          if (/^45 ?[日일]$/.test(text)) assert.equal(read(text, locale).key, "badValue");
          else assert.equal(minutesOffered(text, locale), minutes, `${locale} ${text}`);
        }
        assert.equal(read(relative.format(-count, unit), locale).key, "length", `${locale} ${unit}`);
      }
      const in14Hours = new Intl.RelativeTimeFormat(locale).format(14, "hour");
      assert.deepEqual([read(in14Hours, locale).key, minutesOffered(in14Hours, locale)], ["lengthOffer", 840], locale);
    }
  });

  it("has an offer that is right in any zone and at any time, to the next minute", () => {
    const zones = fc.constantFrom("America/New_York", "Australia/Lord_Howe", "Pacific/Kiritimati", "-11:00");
    const aroundAChange = fc.integer({ min: Date.UTC(2024, 10, 2), max: Date.UTC(2024, 10, 4) });
    fc.assert(
      fc.property(zones, aroundAChange, fc.integer({ min: 1, max: 5000 }), (zone, atMs, minutes) => {
        nowMs = atMs;
        const lateBy = minutesOffered(`${minutes} min`, "en", zone) - minutes;
        assert.isTrue(lateBy >= 0 && lateBy < 1);
      }),
      { seed: 30, numRuns: 200 },
    );
  });

  it("that repeats has its schedule offered", () => {
    assert.equal(offerFor("every 8 hours"), "00:00, 08:00, 16:00");
    const steps = { "every 2 hours": 120, "every 2h": 120, hourly: 60, "each hour": 60, "every 30 minutes": 30 };
    for (const [text, minutes] of Object.entries({ ...steps, "every 00:30": 30 })) {
      const schedule = read(offerFor(text));
      for (let atMs = NOON_MS; atMs < NOON_MS + 1500 * MINUTE_MS; atMs += minutes * MINUTE_MS)
        assert.equal(nextDueMs(schedule, "UTC", atMs), atMs + minutes * MINUTE_MS, text);
    }
  });

  it("has no offer where none would be sure", () => {
    for (const text of [
      ...["-2h", "2 hours ago", "for 2 hours", "30 seconds", "9 hrs, 18 hrs", "99999999999 weeks"],
      ...["every 5 hours", "every 15 min", "every 24 hours", "every 0 min", "every 2h UTC"],
      ...["Mon 2 hours", "06:00, 2 hours", "18:00 +2h", "Mon +2h", "Mon-Fri every 2h", "Mon-Fri hourly"],
    ])
      assert.deepEqual([read(text).key, offerFor(text)], ["length", ""], text);
    assert.equal(read("14.30 uur", "nl").key, "badValue");
    assert.equal(read("alle 2 Stunden", "de").key, "length");
    for (const text of ["+0200", "+1.30", "tomorrow 14h"]) assert.equal(read(text).key, "badValue", text);
  });

  it("that could be a time of day is refused with both", () => {
    for (const [text, locale, time, minutes] of [
      ["120 hours", "en", "01:20", 7200],
      ["1.25 hours", "en", "01:25", 75],
      ["18 hrs", "en", "18:00", 1080],
      ["2 heures", "fr", "02:00", 120],
      ["14h30min", "pt-BR", "14:30", 870],
      ["3 дня", "ru", "15:00", 4320],
    ]) {
      const said = [read(text, locale).key, offerFor(text, locale).split(" · ")[0], minutesOffered(text, locale)];
      assert.deepEqual(said, ["ambiguous", time, minutes], text);
    }
  });

  it("is not seen in a time of day", () => {
    for (const [meant, locale, ...texts] of [
      ["14:00", "en", "14h", "1400 hrs", "14:00 hours", "every 14:00", "every day 14h", "daily 14 hrs", "2 p"],
      ["08:00", "en", "0800 hours", "every 0800 hours", "08 hrs", "800 hrs", "8h"],
      ["06:30", "en", "6h30"],
      ["06:00, 14:00", "en", "6h + 14h"],
      ["Mon 17:00", "en", "Mon 17 hrs", "Mon+17:00"],
      ["14:00", "fr", "14 heures", "14 h"],
      ["14:00", "es", "14 hrs", "a las 14 hrs"],
      ["14:00", "sk", "o 14h"],
      ["14:00 UTC", "ro", "14 z"],
      ["02:15", "ja", "2時15分"],
    ]) {
      for (const text of texts) assert.equal(saidOf(read(text, locale)), meant, text);
    }
  });

  it("keeps its plus in an embed address", () => {
    const untilOf = (encoded) => read(readEmbedQuery(`?until=${encoded}`).attributes[0][1]);
    for (const encoded of ["+2h", "+2h30", "+2+h", "now+2h", "+00:02", "+0%3A02%3A30", "in+2+hours"])
      assert.equal(untilOf(encoded).key, "lengthOffer", encoded);
    assert.equal(saidOf(untilOf("Mon+14h")), "Mon 14:00");
  });

  it("has the same message each time that a form draws it, and no offer beside a fixed time", () => {
    const faultIn = (config) => new FormModel(clockSections(), config).shown("until").fault;
    nowMs += 1;
    const first = faultIn({ until: "2 hours" });
    nowMs += 50_000;
    assert.deepEqual([first.key, faultIn({ until: "2 hours" })], ["lengthOffer", first]);
    assert.equal(faultIn({ until: "2 hours", time: "2024-01-15" }).key, "length");
  });
});
