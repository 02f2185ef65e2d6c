import { readDateBox, readTimeBox, writeDate, writeTime } from "../../custom/scrubber/boxText.ts";
import { daySpan } from "../../custom/scrubber/daySpan.ts";
import { resolveTime } from "../../custom/time/timeText.ts";
import { BUNDLE_LOCALES } from "../../custom/base/locale.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const wall = (text) => Date.parse(`${text}Z`);
const SHOWN = wall("2024-05-17T08:20");

describe("a day in a zone", () => {
  for (const [zone, instant, start, hours] of [
    ["Asia/Kathmandu", "2024-07-04T12:00", "2024-07-03T18:15", 24],
    ["America/New_York", "2024-03-10T12:00", "2024-03-10T05:00", 23],
    ["America/New_York", "2024-11-03T06:30", "2024-11-03T04:00", 25],
    ["Australia/Lord_Howe", "2024-10-06T00:00", "2024-10-05T13:30", 23.5],
    ["America/Santiago", "2024-09-08T12:00", "2024-09-08T04:00", 23],
    ["America/Santiago", "2024-04-07T03:30", "2024-04-06T03:00", 25],
    ["America/Havana", "2024-11-03T05:30", "2024-11-03T04:00", 25],
    ["America/St_Johns", "2010-11-07T03:00", "2010-11-07T02:30", 25],
    ["Pacific/Apia", "2011-12-30T09:59", "2011-12-29T10:00", 24],
  ]) {
    it(`lasts ${hours} hours around ${instant} UTC in ${zone}`, () =>
      assert.include(daySpan(zone, wall(instant)), { startMs: wall(start), lengthMinutes: hours * 60 }));
  }
});

describe("the scrubber's boxes", () => {
  it("take no length of time for a time of day", () => {
    for (const text of ["2 hours", "+2h", "+00:02", "in 5 min"])
      assert.isUndefined(readTimeBox("en", text, SHOWN, SHOWN), text);
    for (const text of ["18h", "18 hrs", "1800 hours"])
      assert.equal(readTimeBox("en", text, SHOWN, SHOWN).wallMs, wall("2024-05-17T18:00"), text);
  });

  it("read what they write, in every language", () => {
    for (const locale of [
      ...BUNDLE_LOCALES,
      "en",
      "en-GB",
      "en-CA",
      "fr-CA",
      "es-MX",
      "ar-EG",
      "fa",
      "bn",
      "mr",
      "my",
    ]) {
      for (let hour = 0; hour < 24; hour++) {
        const timeMs = Date.UTC(2024, 4, 17, hour, 7);
        assert.equal(
          readTimeBox(locale, writeTime(locale, timeMs), SHOWN)?.wallMs,
          timeMs,
          `${locale} ${writeTime(locale, timeMs)}`,
        );
        const dateMs = new Date(SHOWN).setUTCFullYear(50 + hour * 100, hour % 12, hour + 2);
        assert.equal(
          readDateBox(locale, writeDate(locale, dateMs), SHOWN)?.wallMs,
          dateMs,
          `${locale} ${writeDate(locale, dateMs)}`,
        );
      }
    }
  });

  it("read times as people type them", () => {
    for (const [locale, texts] of Object.entries({
      en: ["15:00", "1500", "15", "3pm", "3p", "3 P.M.", "300pm", "3:00p", "15h", " 15.00 ", "１５：００"],
      de: ["15 Uhr", "15:00 Uhr", "3 pm"],
      fr: ["15 h", "15h00"],
      ko: ["오후 3:00", "오후 3시"],
      ja: ["午後3時"],
      ar: ["٣:٠٠ م"],
    })) {
      for (const text of texts) assert.equal(readTimeBox(locale, text, SHOWN)?.wallMs, wall("2024-05-17T15:00"), text);
    }
  });

  it("read dates as people type them", () => {
    for (const [locale, texts] of Object.entries({
      en: ["7/4/2024", "7/4/24", "7/4", "2024-07-04", "July 4", "4 Jul 2024", "July 4th, 2024", "20240704"],
      de: ["4.7.2024", "4.7.", "4. Juli 2024", "2024-07-04"],
      es: ["4 de julio de 2024"],
      ru: ["4 июля 2024 г."],
      ja: ["2024年7月4日"],
    })) {
      for (const text of texts) assert.equal(readDateBox(locale, text, SHOWN)?.wallMs, wall("2024-07-04T08:20"), text);
    }
  });

  it("read a year of the language's other calendar, and a Gregorian one too", () => {
    for (const [locale, texts] of Object.entries({
      th: [
        "20/12/2569",
        "๒๐/๑๒/๒๕๖๙",
        "20 ธันวาคม 2569",
        "20 ธ.ค. 69",
        "20 ธันวาคม พ.ศ. 2569",
        "20/12/2026",
        "20/12/26",
        "2569-12-20",
      ],
      fa: ["۱۴۰۵/۹/۲۹", "1405-09-29", "۲۹ آذر ۱۴۰۵", "۲۰۲۶/۱۲/۲۰", "۲۰ دسامبر ۲۰۲۶"],
      ar: ["11/7/1448", "٢٠‏/١٢‏/٢٠٢٦"],
      "zh-TW": ["115/12/20", "民國115年12月20日", "2026/12/20"],
    })) {
      for (const text of texts) assert.equal(readDateBox(locale, text, SHOWN)?.wallMs, wall("2026-12-20T08:20"), text);
    }
  });

  it("both read a whole date and time in the language's order", () => {
    for (const [locale, text] of [
      ["de", "05.12.2026 18:00"],
      ["de", "5.12.26, 18 Uhr"],
      ["en", "12/5/2026 6:00 PM"],
      ["vi", "18:00 5/12/2026"],
      ["th", "5/12/2569 18:00"],
    ]) {
      for (const read of [readDateBox, readTimeBox])
        assert.equal(read(locale, text, SHOWN)?.wallMs, wall("2026-12-05T18:00"), text);
    }
  });

  it("both read a timestamp with a zone, and epoch seconds", () => {
    const texts = [
      "2024-07-04T14:30:00+02:00",
      "2024-07-04 21:30 Asia/Tokyo",
      "Thu Jul  4 14:30:00 CEST 2024",
      "1720096200",
      "1720096200000",
    ];
    for (const text of texts) {
      for (const read of [readDateBox, readTimeBox])
        assert.equal(resolveTime(read("de", text, SHOWN), "America/Chicago"), 1_720_096_200_000, text);
    }
  });

  it("refuse what is no date or time", () => {
    for (const text of ["", "25:00", "960", "13pm", "pm", "soon", "3:00 CST", "9:00 - 10:00", "7/4"])
      assert.isNotObject(readTimeBox("en", text, SHOWN, SHOWN), text);
    for (const text of ["", "2/30/2024", "7", "15:00", "7/4/202", "Smarch 4"])
      assert.isNotObject(readDateBox("en", text, SHOWN, SHOWN), text);
  });
});
