// The answer is the zone's name, so no rule of a zone plays a part.
import { family } from "./family.mjs";
import { respell, twoDigits } from "./spellings.mjs";

const IANA = `Africa/Cairo Africa/Johannesburg Africa/Lagos Africa/Nairobi Africa/Porto-Novo America/Anchorage
  America/Argentina/Buenos_Aires America/Bogota America/Chicago America/Denver America/Halifax America/Havana
  America/Indiana/Indianapolis America/Lima America/Los_Angeles America/Mexico_City America/New_York America/Nuuk
  America/Phoenix America/Port-au-Prince America/Puerto_Rico America/Santiago America/Sao_Paulo America/St_Johns
  America/Toronto Asia/Calcutta Asia/Dubai Asia/Ho_Chi_Minh Asia/Hong_Kong Asia/Jakarta Asia/Jerusalem Asia/Kathmandu
  Asia/Kolkata Asia/Riyadh Asia/Saigon Asia/Seoul Asia/Shanghai Asia/Singapore Asia/Tehran Asia/Tokyo Asia/Urumqi
  Atlantic/Azores Australia/Adelaide Australia/Lord_Howe Australia/Perth Australia/Sydney Etc/GMT+2 Etc/GMT-9 Etc/UTC
  Europe/Berlin Europe/Dublin Europe/Istanbul Europe/Kiev Europe/Kyiv Europe/Lisbon Europe/London Europe/Moscow
  Europe/Paris Europe/Zurich Pacific/Auckland Pacific/Chatham Pacific/Honolulu US/Eastern US/Pacific`.split(/\s+/);

const WINDOWS = `Pacific,Mountain,US Mountain,Central,Eastern,Atlantic,Alaskan,Hawaiian,GMT,Greenwich,W. Europe,Romance,
  Central Europe,Central European,E. Europe,FLE,Russian,Arab,Arabian,Arabic,India,Nepal,China,Tokyo,Japan,Korea,
  AUS Eastern,New Zealand,Samoa,SA Pacific,E. South America,Cuba`.split(/,\s*/);

const OTHER_NAMES = [
  ...["Eastern Time", "Central Time", "Pacific Time", "Mountain Time", "Central European Time", "British Summer Time"],
  ...["Eastern Daylight Time", "Greenwich Mean Time", "Coordinated Universal Time", "Zulu", "Eastern", "Pacific"],
  ...["São Paulo", "Zürich", "Europe/Zürich", "San Juan", "Beijing", "Mumbai", "Tokio", "Japan", "Cuba", "Texas"],
  ...["EST", "PST", "CET", "IST", "BST", "AEST", "UTC", "GMT", "Z", "EST5EDT"],
  "Eastern Time (US & Canada)",
  "(UTC-05:00) Eastern Time (US & Canada)",
  "(UTC-08:00) Pacific Time (US and Canada)",
  "(UTC-07:00) Arizona",
  "(UTC-03:30) Newfoundland",
  "(UTC+00:00) Dublin, Edinburgh, Lisbon, London",
  "(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna",
  "(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi",
  "(UTC+09:00) Osaka, Sapporo, Tokyo",
  "(GMT+01:00) Central European Time - Berlin",
  "(GMT-06:00) America/Chicago",
  "(UTC) Coordinated Universal Time",
];

export const ZONES = [
  family("IANA names and their cities", "zone", 350, (chance) => {
    const zone = chance.pick(IANA);
    const spaced = zone.replaceAll("_", " ");
    const city = spaced.split("/").pop();
    const forms = [zone, zone, spaced, spaced.replace("/", " / "), zone.replace("/", "\\"), `"${zone}"`, city, city];
    return { input: respell(chance, chance.pick(forms)) };
  }),
  family("offsets", "zone", 200, (chance) => {
    const { below, pick } = chance;
    const [sign, h, mm] = [pick(["+", "-", "-"]), below(16), pick(["00", "00", "30", "45"])];
    const amount = pick([
      h,
      twoDigits(h),
      `${h}:${mm}`,
      `${twoDigits(h)}:${mm}`,
      twoDigits(h) + mm,
      `${h}.5`,
      `${h},5`,
    ]);
    const text = pick(["", "UTC", "UTC", "GMT", "UTC ", "GMT "]) + sign + pick(["", "", "", " "]) + amount;
    return { input: respell(chance, below(8) ? text : `(${text})`) };
  }),
  family("other names of zones", "zone", 250, (chance) => ({
    input: respell(chance, chance.below(2) ? `${chance.pick(WINDOWS)} Standard Time` : chance.pick(OTHER_NAMES)),
  })),
];
