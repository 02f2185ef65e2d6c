// Names of months and weekdays come from the browser, so these keep to English, and to long names in other languages.
import { family } from "./family.mjs";
import { asItIs, pickSpelling } from "./spellings.mjs";

const TIMES = [
  ...["H:mm", "HH:mm", "HH:mm:ss", "h:mm a", "hh:mm:ss a", "K:mm a", "kk:mm", "HH.mm", "HH'h'mm", "HHmm", "H時mm分"],
  ...["HH:mm:ss.SSS", "h 'o''clock'", "HH:mm 'Uhr'", "ddHHmm'Z'", "h:mma", "h a"],
  ...["hh:mm A", "HH:MM", "HH:MM:SS", "%H:%M", "h:mm tt", "HH:mm Uhr", "LT", "HH:mm 'h"],
];
const OFFSETS = ["", "", "", "", " Z", " ZZZZ", "ZZZZZ", " X", "XXX", " xx"];
const DATES = [
  ...["yyyy-MM-dd", "dd/MM/yyyy", "M/d/yy", "d.M.yyyy", "EEEE, d MMMM yyyy", "MMMM d", "LLLL yyyy", "yyyy年M月d日"],
  ...["YYYY-'W'ww-e", "yyyy 'day' DDD", "'week' w", "'Q'Q yyyy", "cccc", "yyyyMMdd"],
  ...["DD/MM/YYYY", "YYYY-MM-DD", "dddd, MMMM Do YYYY", "[Week] W", "yyyy-'W'ww", "%Y-%m-%d", "L", "dd/mm/yyyy"],
];
const ENGLISH_DATES = ["EEE d MMM", "MMM d, yyyy G", "EEEEE MMMMM", "dd-MMM-yy"];

export const PATTERNS = [
  family("patterns", "pattern", 350, (chance) => {
    const { below, pick } = chance;
    const lang = below(4) ? "en-US" : pick(["de", "fr", "ja"]);
    const isEnglish = lang === "en-US";
    const time = pick(isEnglish ? TIMES : TIMES.slice(0, 3)) + (isEnglish ? pick(OFFSETS) : "");
    const date = pick(isEnglish ? [...DATES, ...ENGLISH_DATES] : DATES);
    const spell = isEnglish && below(2) ? pickSpelling(chance) : asItIs;
    return { lang, input: spell(pick([time, date, date + pick([" ", ", ", "'T'", " 'at' ", " – "]) + time])) };
  }),
];
