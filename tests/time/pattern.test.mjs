import fc from "fast-check";
import moment from "moment-timezone";
import { BUNDLE_LOCALES } from "../../custom/base/locale.ts";
import { check } from "../../custom/base/property.ts";
import { DATE_FORMAT, formatPattern, hasSeconds, TIME_FORMAT } from "../../custom/time/pattern.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

describe("a date pattern", () => {
  const FRIDAY_MS = Date.UTC(2027, 2, 12, 15, 5, 9, 987);
  const SEEDED = { seed: 20, numRuns: 500 };
  const read = (input) => check("dateFormat", DATE_FORMAT, input);
  const shown = (pattern, locale = "en", zone = "UTC", epochMs = FRIDAY_MS) => {
    assert.deepEqual(read(pattern), pattern);
    return formatPattern(pattern, locale, zone, epochMs);
  };

  it("shows its fields, and its quoted words as they are", () => {
    for (const [pattern, text] of Object.entries({
      "h:mm": "3:05",
      "ddHHmm'Z' MMM yy": "121505Z Mar 27",
      "EEE d MMM, 'week' w": "Fri 12 Mar, week 10",
      "EEE d MMM yyyy, 'week' w": "Fri 12 Mar 2027, week 10",
      "yyyy 'day' DDD": "2027 day 071",
      "d MMM, 'day' D": "12 Mar, day 71",
      "YYYY-'W'ww-e": "2027-W10-5",
      "h 'o''clock' a, ''yy G": "3 o'clock PM, '27 AD",
      "yyyy-MM-dd'T'HH:mm:ss.SSX": "2027-03-12T15:05:09.98Z",
      "HH'h'mm (h:mma)": "15h05 (3:05PM)",
      yyyyMMddHHmmss: "20270312150509",
    }))
      assert.equal(shown(pattern), text);
    for (const hint of [...TIME_FORMAT.hints, ...DATE_FORMAT.hints]) assert.equal(read(hint), hint);
  });

  it("agrees with moment on every number, in any zone", () => {
    const zones = fc.constantFrom("UTC", "America/St_Johns", "Asia/Kathmandu", "Australia/Lord_Howe", "Europe/Paris");
    const nearNewYear = fc
      .tuple(fc.integer({ min: 1990, max: 2020 }), fc.integer({ min: -4e8, max: 4e8 }))
      .map(([year, shiftMs]) => Date.UTC(year, 0) + shiftMs);
    fc.assert(
      fc.property(zones, fc.oneof(nearNewYear, fc.integer({ min: 6e11, max: 16e11 })), (zone, epochMs) => {
        assert.equal(
          formatPattern("yyyy yy Q MM d DDD YYYY ww e EEE h H k mm ss SSS a Z xxx", "en", zone, epochMs),
          moment.tz(epochMs, zone).format("YYYY YY Q MM D DDDD GGGG WW E ddd h H k mm ss SSS A ZZ Z"),
        );
      }),
      SEEDED,
    );
  });

  it("has names and digits in the language, and always the Gregorian calendar", () => {
    assert.equal(shown("d MMMM, LLLL", "ru"), "12 марта, март");
    assert.equal(shown("d MMMM, LLLL", "pl"), "12 marca, marzec");
    assert.equal(shown("d MMMM, LLLL", "el"), "12 Μαρτίου, Μάρτιος");
    assert.equal(shown("d. MMM", "cs"), "12. bře");
    assert.equal(shown("MMMd日 ah:mm", "ja"), "3月12日 午後3:05");
    assert.equal(shown("d MMMM yyyy", "th"), "12 มีนาคม 2027");
    assert.equal(shown("dd MMMM yyyy", "ar-EG"), "١٢ مارس ٢٠٢٧");
    for (const locale of BUNDLE_LOCALES)
      for (const pattern of ["MMM", "MMMM", "LLL", "LLLL", "EEE", "cccc", "a", "G"])
        assert.match(shown(pattern, locale), /\p{L}/u, `${pattern} in ${locale}`);
  });

  it("names the zone, or else its offset", () => {
    assert.equal(shown("z, zzzz", "en", "America/Chicago", Date.UTC(2020, 0)), "CST, Central Standard Time");
    assert.equal(shown("z ZZZZ X", "en", "+05:45"), "UTC+5:45 GMT+05:45 +0545");
  });

  it("writes a military date-time group with its zone's letter, or with an offset that has none", () => {
    const group = (zone, locale = "en") => shown("ddHHmmzzzzz MMM yy", locale, zone, Date.UTC(2020, 11, 25, 2, 56));
    assert.include(TIME_FORMAT.hints, "ddHHmmzzzzz MMM yy");
    assert.equal(group("America/Chicago"), "242056S DEC 20");
    assert.equal(group("Europe/London"), "250256Z DEC 20");
    assert.equal(group("Asia/Kolkata"), "250826+0530 DEC 20");
    assert.equal(group("America/St_Johns"), "242326-0330 DEC 20");
    assert.equal(group("+13:00"), "251556+1300 DEC 20");
    assert.equal(shown("zzzzz MMMM", "tr", "UTC", Date.UTC(2020, 9)), "Z EKİM");
    assert.equal(shown("HHmmzzzzz", "en", "America/Chicago", Date.UTC(2020, 6, 1, 12)), "0700R");
    // ACP 121 has A to M, without J, eastwards, and N to Y westwards.
    for (const [sign, letters] of Object.entries({ "+": "ABCDEFGHIKLM", "-": "NOPQRSTUVWXY" }))
      [...letters].forEach((letter, index) =>
        assert.equal(shown("zzzzz", "en", `${sign}${`${index + 1}`.padStart(2, "0")}:00`), letter),
      );
  });

  it("has seconds only outside quotes", () => {
    assert.deepEqual(["HH:mm:ss", "HH:mm 'hrs'", ""].map(hasSeconds), [true, false, false]);
  });

  it("is refused if it is another library's, with the one that was meant", () => {
    for (const [given, meant] of Object.entries({
      "DD/MM/YYYY": "dd/MM/yyyy",
      "YYYY-MM-DD": "yyyy-MM-dd",
      "YYYY-MM-dd 'week' w": "yyyy-MM-dd 'week' w",
      "dddd, MMMM Do YYYY": "EEEE, MMMM d yyyy",
      "ddd D": "EEE d",
      "MMM D, Y": "MMM d, yyyy",
      "hh:mm A": "hh:mm a",
      "h:mmtt": "h:mma",
      "h:mm AM/PM": "h:mm a",
      "HH:MM:SS": "HH:mm:ss",
      "dd-mmm-yy": "dd-MMM-yy",
      "[Week] W": "'Week' w",
      "GGGG-[W]WW": "YYYY-'W'ww",
      "HH\\hmm": "HH'h'mm",
      HHhmm: "HH'h'mm",
      "HH:mm h": "HH:mm 'h'",
      "%H:%M": "HH:mm",
      "%Y%m%d": "yyyyMMdd",
      "%a %-d %b": "EEE d MMM",
      "yyyy day DDD": "yyyy 'day' DDD",
      "d de MMMM": "d 'de' MMMM",
      "yyyy-'W'ww": "YYYY-'W'ww",
      "d MMM, yyyy-'W'ww": "d MMM, YYYY-'W'ww",
      "'week' w 'of' yyyy": "'week' w 'of' YYYY",
    }))
      assert.deepEqual([read(given).key, read(given).values?.examples], ["foreignPattern", meant], given);
  });

  it("is refused for an unknown letter, by name", () => {
    assert.deepEqual([read("hh:nn").key, read("hh:nn").values.letter], ["strayLetter", "n"]);
    assert.equal(read("HH:mm Uhr").key, "unknownLetter");
    assert.include(read("HH:mm Uhr").values, { letter: "U", examples: "HH:mm 'Uhr'" });
    assert.include(read("yyyy-MM-ddTHH:mm").values, { letter: "T", examples: "yyyy-MM-dd'T'HH:mm" });
  });

  it("is refused with an open quote, without a field, and when it is too long", () => {
    for (const input of ["h 'o", "12:00", "'noon'", "LL", "d ".repeat(51), 5, {}])
      assert.equal(read(input).key, "badValue");
  });

  it("may have curled quotes and spaces around it", () => {
    assert.equal(read(" ‘week’ w "), "'week' w");
  });

  it("is either accepted and shown, or refused with patterns that are accepted", () => {
    const pieces = fc.constantFrom(..."yYMLdDEecawWhHKkmsSzZXGQAtoT'[]%:/- ", "yyyy", "MM", "dd", "HH", "mm");
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 8 }), (parts) => {
        const reading = read(parts.join(""));
        for (const pattern of typeof reading === "string" ? [reading] : reading.values.examples.split(" · "))
          assert.notMatch(shown(pattern), /undefined|NaN/);
      }),
      SEEDED,
    );
  });
});
