// All dates are past, and all zones have rules that no browser disputes for those years.
import { family } from "./family.mjs";
import { respell, twoDigits } from "./spellings.mjs";

const MONTHS = {
  "en-US": "January February March April May June July August September October November December".split(" "),
  de: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember".split(" "),
  es: "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split(" "),
  fr: "janvier février mars avril mai juin juillet août septembre octobre novembre décembre".split(" "),
  ru: "января февраля марта апреля мая июня июля августа сентября октября ноября декабря".split(" "),
};
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const OFFSETS = ["Z", "+02:00", "-05:00", "+0530", "-0800", "+09", "-03:30", "+00:00"];
const ZONES = [
  ...["UTC", "GMT", "Z", "Zulu", "UTC+2", "UTC-6", "GMT+05:30", "GMT-3", "+02:00", "-05:00", "EST", "CET", "CST"],
  ...["Tokyo", "New York", "Europe/Berlin", "America/Chicago", "(Asia/Tokyo)", "Eastern Time", "Pacific Standard Time"],
];

function pickDate({ below }) {
  const [y, m, d] = [2019 + below(6), 1 + below(12), 1 + below(28)];
  const weekday = WEEKDAYS[new Date(Date.UTC(y, m - 1, d)).getUTCDay()];
  const month = MONTHS["en-US"][m - 1];
  return { y, m, d, mm: twoDigits(m), dd: twoDigits(d), weekday, month, mon: month.slice(0, 3) };
}

function englishDate(chance) {
  const { y, m, d, mm, dd, weekday, month, mon } = pickDate(chance);
  return chance.pick([
    ...[`${y}-${mm}-${dd}`, `${y}-${mm}-${dd}`, `${y}/${m}/${d}`, `${y}.${mm}.${dd}`, `${y}${mm}${dd}`],
    ...[`${m}/${d}/${y}`, `${dd}/${mm}/${y}`, `${dd}.${mm}.${y}`, `${mm}-${dd}-${y}`, `${m}/${d}/${y % 100}`],
    ...[`${d} ${month} ${y}`, `${month} ${d}, ${y}`, `${mon}. ${d} ${y}`, `${dd}-${mon}-${y}`, `${month} ${d}th, ${y}`],
    ...[`${weekday}, ${month} ${d}, ${y}`, `${weekday.slice(0, 3)} ${d} ${mon} ${y}`, `${dd}-${mon}-${y % 100}`],
  ]);
}

export function timeOfDay({ below, pick }) {
  const [h, mm, ss] = [below(24), pick(["00", "00", "05", "15", "30", "59"]), twoDigits(below(60))];
  const [hh, h12, half] = [twoDigits(h), h % 12 || 12, h < 12 ? "a" : "p"];
  return pick([
    ...[`${hh}:${mm}`, `${hh}:${mm}`, `${h}:${mm}`, `${hh}:${mm}:${ss}`, `${hh}:${mm}:${ss}.250`, `${hh}.${mm}`],
    ...[`${h}h${mm}`, `${h}h`, `${hh}${mm}`, `${h12}:${mm} ${half.toUpperCase()}M`, `${h12}${half}m`],
    ...[`${h12} ${half}.m.`, `${h12}.${mm}${half}m`, pick(["noon", "midnight", "24:00", "25:00", "12:60", "0:30 am"])],
  ]);
}

function machineWritten(chance) {
  const { below, pick } = chance;
  const { y, m, d, mm, dd, weekday, mon } = pickDate(chance);
  const [day, clock] = [weekday.slice(0, 3), [24, 60, 60].map((limit) => twoDigits(below(limit))).join(":")];
  const epochMs = Date.UTC(y, m - 1, d, below(24), below(60));
  return pick([
    `${y}-${mm}-${dd}T${clock}${pick(OFFSETS)}`,
    `${y}-${mm}-${dd}T${clock}.123456${pick(OFFSETS)}`,
    `${y}-${mm}-${dd}T${clock.slice(0, 5)}${pick(["", ...OFFSETS])}`,
    `${y}-${mm}-${dd} ${clock}${pick(["", " "])}${pick(OFFSETS)}`,
    `${y}${mm}${dd}T${clock.replaceAll(":", "")}${pick(["", "Z", "+0100"])}`,
    `${y}-${mm}-${dd}T${clock}${pick(["[Asia/Tokyo]", "+09:00[Asia/Tokyo]", "[America/New_York]"])}`,
    `${day}, ${dd} ${mon} ${y} ${clock} ${pick(["GMT", "+0200", "-0500", "PDT"])}`,
    `${day} ${mon} ${dd} ${y} ${clock} GMT+0900 (Japan Standard Time)`,
    `${day} ${mon} ${`${d}`.padStart(2)} ${clock} ${pick(["UTC ", "CEST ", "JST ", "IST ", "-03 ", ""])}${y}`,
    pick([epochMs, `${epochMs}`, epochMs / 1000, `${epochMs / 1000}`, -epochMs, `/Date(${epochMs})/`]),
  ]);
}

function inLanguage(chance) {
  const { y, m, d, mm, dd } = pickDate(chance);
  const [h, min] = [chance.below(24), chance.pick(["00", "30", "45"])];
  const month = (lang) => MONTHS[lang][m - 1];
  const [lang, dates, times] = chance.pick([
    [
      "de",
      [`${d}. ${month("de")} ${y}`, `${dd}.${mm}.${y}`, `${dd}.${mm}.${y % 100}`],
      [`${h} Uhr`, `${h}.${min} Uhr`],
    ],
    ["es", [`${d} de ${month("es")} de ${y}`, `${d}/${m}/${y}`, `1º de ${month("es")} de ${y}`], [`${h}:${min} h`]],
    [
      "fr",
      [`${d} ${month("fr")} ${y}`, `1er ${month("fr")} ${y}`, `${dd}/${mm}/${y}`],
      [`${h} h ${min}`, `à ${h}h${min}`],
    ],
    ["ru", [`${d} ${month("ru")} ${y} г.`, `${dd}.${mm}.${y}`], []],
    ["ja", [`${y}年${m}月${d}日`, `${y}/${mm}/${dd}`], [`${h}時${min}分`, `午後${h % 12}:${min}`]],
    ["ko", [`${y}년 ${m}월 ${d}일`, `${y}. ${m}. ${d}.`], [`오후 ${h % 12 || 12}:${min}`]],
    ["th", [`${d}/${m}/${y + 543}`, `${d}/${m}/${y}`], [`${h}.${min} น.`]],
    ["fa", [`${y - 622}/${m}/${d}`], []],
    ["en-GB", [`${dd}/${mm}/${y}`, `${dd}/${mm}/${y % 100}`], []],
  ]);
  const [date, time] = [chance.pick(dates), chance.pick([`${h}:${min}`, ...times])];
  return { lang, input: respell(chance, chance.pick([date, `${date} ${time}`, `${date}, ${time}`, time])) };
}

export const TIMES = [
  family("times that programs write", "time", 250, (chance) => {
    const input = machineWritten(chance);
    return { input: typeof input === "string" ? respell(chance, input) : input };
  }),
  family("times that people type", "time", 500, (chance) => {
    const [date, time, zone] = [englishDate(chance), timeOfDay(chance), chance.pick(ZONES)];
    const text = chance.pick([
      ...[date, time, `${time} ${zone}`, `${date} ${time}`, `${date}, ${time}`, `${date} at ${time}`],
      ...[`${time} ${date}`, `${date} ${time} ${zone}`, `${date} ${time} ${zone}`],
      chance.pick(["now", "today", `${time}-${timeOfDay(chance)}`, `${time} - ${timeOfDay(chance)}`]),
    ]);
    return { input: respell(chance, text) };
  }),
  family("times in other languages", "time", 250, inLanguage),
];
