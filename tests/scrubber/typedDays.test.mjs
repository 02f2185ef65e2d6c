import { BUNDLE_LOCALES } from "../../custom/base/locale.ts";
import { readDateBox, readTimeBox } from "../../custom/scrubber/boxText.ts";

const { describe, it } = intern.getPlugin("interface.bdd");
const { assert } = intern.getPlugin("chai");

const wall = (text) => Date.parse(`${text}Z`);

/** A box's answer as a wall time with its zone, as the dates that it offers, or as "refused". */
function told(reading) {
  if (typeof reading !== "object") return "refused";
  if (reading.key) return reading.values.examples;
  return `${new Date(reading.wallMs).toISOString().slice(0, 16).replace("T", " ")} ${reading.zone ?? ""}`.trim();
}

describe("a date without a year", () => {
  const read = (locale, text, shown) =>
    told(readDateBox(locale, text, wall(`${shown}T08:20`), wall("1999-06-15T12:00")));

  for (const [shown, text, expected, locale = "en"] of [
    ["2024-12-29", "Jan 5", "2025-01-05"],
    ["2024-12-29", "1/5", "2025-01-05"],
    ["2024-12-29", "5.1.", "2025-01-05", "de"],
    ["2024-12-29", "5 Jan", "2025-01-05", "de"],
    ["2024-12-29", "1月5日", "2025-01-05", "ja"],
    ["2024-12-29", "5 มกราคม", "2025-01-05", "th"],
    ["2025-03-18", "۲ فروردین", "2025-03-22", "fa"],
    ["2024-12-29", "۱۰/۱۵", "2025-01-04", "fa"],
    ["2025-01-02", "Dec 30", "2024-12-30"],
    ["2024-12-29", "Dec 29", "2024-12-29"],
    ["2025-01-01", "Jul 2", "2025-07-02"],
    ["2025-01-01", "Jul 3", "2024-07-03"],
    ["2024-01-01", "Jul 2", "2024-07-02"],
    ["2023-12-29", "Feb 29", "2024-02-29"],
    ["2024-12-29", "Feb 29", "2024-02-29"],
    ["2026-02-01", "Feb 29", "2024-02-29"],
    ["2026-04-01", "Feb 29", "2028-02-29"],
    ["2100-06-01", "Feb 29", "2104-02-29"],
    ["9999-12-29", "Jan 5", "9999-01-05"],
    ["0001-01-02", "Dec 30", "0001-12-30"],
    ["2024-12-29", "Sun Jan 5", "2025-01-05"],
    ["2024-12-29", "Fri Jan 5", "2024-01-05"],
    ["2024-12-29", "1/5/24", "2024-01-05"],
  ]) {
    it(`reads ${text} as ${expected} where ${shown} is shown`, () =>
      assert.equal(read(locale, text, shown), `${expected} 08:20`));
  }

  it("takes a time along", () => assert.equal(read("en", "Jan 5 3pm", "2024-12-29"), "2025-01-05 15:00"));

  it("offers both days where the numbers lie nearer in the language's other calendar", () => {
    assert.equal(read("ar", "5/1", "2024-12-29"), "2025-01-05 08:20");
    const offers = read("ar", "5/1 15:00", "2025-06-02").split(" · ");
    assert.deepEqual(
      offers.map((offer) => read("ar", offer, "2025-06-02")),
      ["2025-01-05 15:00", "2025-06-30 15:00"],
    );
  });

  it("takes no year for a day", () => assert.equal(read("th", "มกราคม 2567", "2024-12-29"), "refused"));

  it("does not go to another year for the sake of a wrong weekday", () => {
    for (const text of ["Fri Jul 4", "Tue Jul 4", "Feb 30"]) assert.equal(read("en", text, "2024-07-01"), "refused");
  });
});

describe("a day by its name", () => {
  const SHOWN = wall("2019-03-10T08:20");
  const WEDNESDAY = "2024-05-15";
  function read(locale, text, today = WEDNESDAY) {
    const [inDate, inTime] = [readDateBox, readTimeBox].map((box) =>
      told(box(locale, text, SHOWN, wall(`${today}T23:59`))),
    );
    assert.equal(inTime, inDate, `both boxes read ${text} alike`);
    return inDate;
  }
  const readsAs = (expected, byLocale) => {
    for (const [locale, texts] of Object.entries(byLocale))
      for (const text of texts) assert.equal(read(locale, text), expected, `${locale}: ${text}`);
  };

  it("counts from today, whatever is shown, and keeps the time of day", () => {
    readsAs("2024-05-13 08:20", { en: ["the day before yesterday"], de: ["vorgestern"], fr: ["avant-hier"] });
    readsAs("2024-05-14 08:20", { en: ["yesterday"], ru: ["Вчера"], ar: ["امس"], sv: ["i går", "igår"] });
    readsAs("2024-05-15 08:20", { en: [" TODAY "], fr: ["aujourd'hui", "today"], th: ["วันนี้"], hi: ["आज"] });
    readsAs("2024-05-16 08:20", { en: ["tomorrow"], es: ["manana"], ja: ["明日"], he: ["מחר"], tr: ["YARIN"] });
    readsAs("2024-05-17 08:20", { en: ["day after tomorrow"], es: ["pasado mañana"], "zh-CN": ["后天"] });
  });

  it("takes a weekday as the coming one, which may be today", () => {
    readsAs("2024-05-15 08:20", { en: ["Wednesday", "this Wed"], sk: ["st"] });
    readsAs("2024-05-16 08:20", { en: ["thurs"], sk: ["št"], de: ["Do."] });
    readsAs("2024-05-21 08:20", {
      en: ["Tuesday", "tue", "Tues.", "on Tuesday"],
      de: ["Di", "am Dienstag", "Tuesday"],
      es: ["mar", "el martes"],
      "pt-BR": ["terça", "terca-feira"],
      ko: ["화요일"],
      vi: ["thứ 3", "thu ba"],
    });
  });

  it("reads the names that Intl writes, in every language", () => {
    for (const locale of BUNDLE_LOCALES) {
      for (let ahead = 0; ahead < 7; ahead++) {
        const day = new Date(Date.UTC(2024, 4, 15 + ahead));
        const names = ["long", "short"].map((weekday) => day.toLocaleDateString(locale, { weekday, timeZone: "UTC" }));
        if (ahead < 3 && locale !== "hi")
          names.push(new Intl.RelativeTimeFormat(locale, { numeric: "auto" }).format(ahead, "day"));
        const time = new Date(wall("2024-05-15T15:45")).toLocaleTimeString(locale, {
          timeStyle: "short",
          timeZone: "UTC",
        });
        readsAs(`2024-05-${15 + ahead} 08:20`, { [locale]: names });
        readsAs(`2024-05-${15 + ahead} 15:45`, { [locale]: names.map((name) => `${name} ${time}`) });
      }
    }
  });

  it("reads next and last where all would mean the same day", () => {
    readsAs("2024-05-21 08:20", {
      en: ["next Tuesday", "Tuesday next"],
      de: ["nächsten Dienstag", "nächster Di"],
      fr: ["mardi prochain"],
      es: ["el próximo martes"],
      it: ["martedì prossimo"],
      ru: ["в следующий вторник"],
      pl: ["w przyszły wtorek"],
      fi: ["ensi tiistaina"],
    });
    readsAs("2024-05-10 08:20", { en: ["last Friday"], fr: ["vendredi dernier"], nl: ["vorige vrijdag"] });
    readsAs("2024-05-22 08:20", { en: ["next Wednesday"] });
    readsAs("2024-05-08 08:20", { en: ["last Wednesday"] });
  });

  it("reads a weekday of another week", () =>
    readsAs("2024-05-24 08:20", {
      en: ["Friday next week", "next week, Fri"],
      de: ["nächste Woche Freitag"],
      ja: ["来週の金曜日"],
      ko: ["다음 주 금요일"],
      "zh-CN": ["下周五"],
      "zh-HK": ["下星期五"],
    }));

  it("offers both days where people differ", () => {
    assert.equal(read("en", "next Friday"), "5/17/2024 · 5/24/2024");
    assert.equal(read("en", "last Monday"), "5/6/2024 · 5/13/2024");
    assert.equal(read("en", "this Monday"), "5/13/2024 · 5/20/2024");
    assert.equal(read("en", "Tuesday next week", "2024-05-19"), "5/21/2024 · 5/28/2024");
    assert.equal(read("hi", "कल"), "14/5/2024 · 16/5/2024");
  });

  it("offers only what reads back, in every language", () => {
    for (const locale of BUNDLE_LOCALES) {
      for (const [typed, time] of [
        ["15:45", "15:45"],
        ["0:05 Asia/Tokyo", "00:05 Asia/Tokyo"],
        ["9:00 UTC+2", "09:00 +02:00"],
      ]) {
        const offers = read(locale, `next Friday ${typed}`).split(" · ");
        assert.deepEqual(
          offers.map((offer) => read(locale, offer)),
          [`2024-05-17 ${time}`, `2024-05-24 ${time}`],
          `${offers}`,
        );
      }
    }
  });

  it("takes a time before or after it", () => {
    readsAs("2024-05-16 15:00", {
      en: ["tomorrow 3pm", "Tomorrow at 15:00", "3 PM tomorrow", "thu, 3:00 p.m.", "tomorrow 1500"],
      de: ["morgen um 15 Uhr", "morgen 15.00"],
      es: ["mañana a las 15:00"],
      fr: ["demain à 15h"],
      ja: ["明日15時", "明日午後3時"],
      ko: ["내일 오후 3시"],
    });
    readsAs("2024-05-18 15:00", { en: ["3pm Sat"] });
    readsAs("2024-05-16 12:00", { en: ["tomorrow noon", "tomorrow at noon"] });
    readsAs("2024-05-16 15:00 Asia/Tokyo", { en: ["tomorrow 15:00 Asia/Tokyo"] });
  });

  it("refuses what only looks like one", () =>
    readsAs("refused", {
      en: [
        "Tue 5",
        "Tue 2025",
        "tomorrow 3",
        "tomorrow +2h",
        "tomorrow -2h",
        "third Tuesday",
        "next week",
        "tomorrow Friday",
        "to",
      ],
      de: ["Di 12.05", "heute morgen", "ab Dienstag"],
      id: ["minggu depan"],
      sr: ["следећа недеља"],
      tr: ["salı gece"],
      "zh-CN": ["下下周二", "下周"],
      ja: ["来月"],
    }));
});
