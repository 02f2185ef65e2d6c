import { memo } from "../base/memo";
import { plainText } from "../base/text";
import { formatZoneName } from "../time/format";
import { YOUNG_ZONES } from "../time/zoneRules";
import { offsetMs, readOffset, readZone } from "../time/zones";

export interface ZoneEntry {
  zone: string;
  city: string;
  /** "Pacific Daylight Time", or "". */
  name: string;
  offsetMs: number;
  /** What finds it, folded. */
  words: string;
}

/** Today's IANA names of the zones that some browsers list under older ones. */
const RENAMED: Record<string, string> = {
  "Africa/Asmera": "Africa/Asmara",
  "America/Coral_Harbour": "America/Atikokan",
  "America/Godthab": "America/Nuuk",
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Atlantic/Faeroe": "Atlantic/Faroe",
  "Europe/Kiev": "Europe/Kyiv",
  "Pacific/Enderbury": "Pacific/Kanton",
  "Pacific/Ponape": "Pacific/Pohnpei",
  "Pacific/Truk": "Pacific/Chuuk",
};

/** Lower case without accents or punctuation, and a space before each word. */
const fold = (text: string): string =>
  ` ${plainText(text).normalize("NFD").toLowerCase().replace(/[\p{M}'’]/gu, "").replace(/[^\p{L}\p{N}]+/gu, " ").trim()}`;

const allZones = memo((): string[] => {
  const modern = (zone: string): string => (typeof readZone(RENAMED[zone]) === "string" ? RENAMED[zone] : zone);
  return [...new Set(["UTC", ...Intl.supportedValuesOf("timeZone").filter((zone) => !zone.startsWith("Etc/")).map(modern), ...YOUNG_ZONES])];
});

function describe(zone: string, locale: string, epochMs: number): ZoneEntry {
  const city = zone.replace(/^(?!Etc\/).*\//, "").replace(/_/g, " ");
  const year = new Date(epochMs).getUTCFullYear();
  // A zone is looked for by its winter name in summer too.
  const names = [epochMs, Date.UTC(year, 0), Date.UTC(year, 6)].map((atMs) => formatZoneName(locale, zone, atMs));
  const formerly = Object.keys(RENAMED).find((old) => RENAMED[old] === zone) ?? "";
  return { zone, city, name: names[0] === city ? "" : names[0], offsetMs: offsetMs(zone, epochMs), words: fold([zone, formerly, ...names].join(" ")) };
}

/** Every zone as it is at an instant, from west to east. */
export const listZones = (locale: string, epochMs: number): ZoneEntry[] =>
  allZones().map((zone) => describe(zone, locale, epochMs)).sort((a, b) => a.offsetMs - b.offsetMs || a.city.localeCompare(b.city));

export const isCity = (entry: ZoneEntry, query: string): boolean => fold(entry.city) === fold(query) && !/\d/.test(query);

/** Whether each word of `query` starts a word of the folded `words`. Scripts without spaces match anywhere. */
function hasWords(words: string, query: string): boolean {
  const wanted = query.trim().split(" ");
  return wanted.every((word) => word && words.includes(/^[a-z\d]/.test(word) ? ` ${word}` : word));
}

export const matches = (text: string, query: string): boolean => hasWords(fold(text), fold(query));

/** The zones that `query` finds, best first. Any zone that a clock takes is among them, listed or not. */
export function findZones(zones: ZoneEntry[], query: string, locale: string, epochMs: number): ZoneEntry[] {
  const text = plainText(query.slice(0, 200));
  if (!text) return zones;
  const folded = fold(text);
  const offsets = (/^\d/.test(text) ? [`+${text}`, `-${text}`] : [text]).flatMap((offset) => readOffset(offset) ?? []);
  const offsetsMs = offsets.map((offset) => offsetMs(offset, epochMs));
  const found = zones.filter((entry) => (offsets.length ? offsetsMs.includes(entry.offsetMs) : hasWords(entry.words, folded)));
  const zone = readZone(text);
  const typed = typeof zone === "string" ? [zones.find((entry) => entry.zone === zone) ?? describe(zone, locale, epochMs)] : [];
  const cities = found.filter((entry) => fold(entry.city).startsWith(folded));
  return [...new Set([...cities.filter((entry) => isCity(entry, text)), ...typed, ...cities, ...found])];
}
