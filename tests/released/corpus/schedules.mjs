import { family } from "./family.mjs";
import { respell } from "./spellings.mjs";
import { timeOfDay } from "./times.mjs";

const ZONES = ["", "", "", " UTC", " UTC+2", " Tokyo", " America/Chicago", " Eastern Time"];
const DAYS = {
  "en-US": [
    ...["Mon-Fri", "Mon - Fri", "Monday to Friday", "Tuesday", "Tue", "Tues.", "Sat, Sun", "Sat & Sun", "Fri-Mon"],
    ...["weekdays", "weekends", "daily", "every day", "every Monday", "Mondays", "Mon/Wed/Fri", "Thursday at"],
  ],
  de: ["Mo-Fr", "Montag", "Montag bis Freitag", "Sa, So", "Di.", "Mon-Fri"],
  fr: ["lundi", "lun.-ven.", "samedi, dimanche"],
  es: ["lunes", "lun-vie", "sábado"],
  ja: ["月曜日", "月-金", "月〜金"],
};

export const SCHEDULES = [
  family("countdowns to a date", "until", 80, (chance) => {
    const date = chance.pick(["2024-07-04", "2024-12-31", "July 5, 2024", "25.12.2024", "2023/01/31"]);
    return { input: respell(chance, `${date} ${timeOfDay(chance)}${chance.pick(ZONES)}`) };
  }),
  family("daily countdowns", "until", 100, (chance) => ({
    input: respell(chance, timeOfDay(chance) + chance.pick(ZONES)),
  })),
  family("schedules", "until", 300, (chance) => {
    const { below, pick } = chance;
    const lang = below(4) ? "en-US" : pick(Object.keys(DAYS));
    const time = () => (below(2) ? pick(["06:00", "14:00", "22:00", "9:30", "17:00"]) : timeOfDay(chance));
    const slot = () => `${pick(DAYS[lang])} ${time()}`;
    const and = pick([", ", ", ", ",", "; ", " ", " and ", " / "]);
    const slots = pick([
      () => [time(), time()],
      () => [time(), time(), time()],
      () => [slot()],
      () => [slot()],
      () => [slot(), time()],
      () => [slot(), slot()],
      () => [`${time()} ${pick(DAYS[lang])}`],
    ])();
    return { lang, input: respell(chance, slots.join(and) + pick(ZONES)) };
  }),
];
