import { fold } from "../base/fold";
import { plainText } from "../base/text";
import type { LonLat } from "../earth/position";
import { cityOf, formatZoneName } from "../time/format";
import { readZoneInput } from "../time/zoneInput";
import { offsetMs, readOffset } from "../time/zones";
import { allTerms, countryCodeTerms, FOREMOST, knownPlaces, searchKey, type Term } from "./zoneTerms";

/** A row of the list. */
export interface ZoneEntry {
  zone: string;
  city: string;
  /** Why it was found, such as "Mumbai, India"; else its name, such as "Pacific Daylight Time". */
  detail: string;
  offsetMs: number;
  /** That of the town by which it was found. */
  position?: LonLat;
  /** The query is the whole name of one of its places. */
  isNamed?: boolean;
  /** The query has a town that is not listed, and this is one of the zones of the region or country after it. */
  isGuess?: boolean;
}

function describe(zone: string, locale: string, epochMs: number, detail?: string): ZoneEntry {
  const city = zone.startsWith("Etc/") ? zone : cityOf(zone);
  detail ??= formatZoneName(locale, zone, epochMs);
  return { zone, city, detail: detail === city ? "" : detail, offsetMs: offsetMs(zone, epochMs) };
}

const allZones = (): string[] => ["UTC", ...knownPlaces().map(({ zone }) => zone)];

/** Whether each word of `query` is a word of `text` or, unless `whole`, starts one. Scripts without spaces match anywhere. */
function hasWords(text: string, query: string, whole = false): boolean {
  return query
    .split(" ")
    .every((word) => word && ` ${text} `.includes(/^[a-z\d]/.test(word) ? ` ${word}${whole ? " " : ""}` : word));
}

export const matches = (text: string, query: string): boolean => hasWords(fold(text), fold(query));

const isInContext = ({ text, context }: Term, query: string, whole: boolean): boolean =>
  query.startsWith(`${text} `) && hasWords(context, query.slice(text.length + 1), whole);

/** From the best way in which a term can match to the worst. */
const MATCHES = {
  exact: ({ text }: Term, query: string) => text === query,
  address: (term: Term, query: string) => isInContext(term, query, true),
  startOfAddress: (term: Term, query: string) => isInContext(term, query, false),
  words: ({ text }: Term, query: string) => hasWords(text, query, true),
  start: ({ text }: Term, query: string) => text.startsWith(query),
  startsOfWords: ({ text }: Term, query: string) => hasWords(text, query),
};
const TESTS = Object.values(MATCHES);
const rankOf = (match: keyof typeof MATCHES): number => Object.keys(MATCHES).indexOf(match);

/** The terms that match, best first. */
function rankTerms(terms: Term[], query: string): { term: Term; rank: number }[] {
  return (
    terms
      .map((term) => ({ term, rank: TESTS.findIndex((test) => test(term, query)) }))
      .filter(({ rank }) => rank >= 0)
      // Being the very meaning of a word counts only for the whole word.
      .map(({ term, rank }) => ({ term, rank, people: rank < rankOf("start") ? term.people : term.people % FOREMOST }))
      .sort((a, b) => a.rank - b.rank || b.people - a.people)
  );
}

/** The regions, and then the countries, that the longest possible end of "Bozeman, Montana, USA" names. */
function areasAtEnd(terms: Term[], text: string): Term[] {
  const areas = terms.filter(({ area }) => area);
  const [town, ...rest] = text.split(",");
  const words = searchKey(text).split(" ");
  const firstWord = rest.length ? searchKey(town).split(" ").length : 1;
  for (let start = firstWord; start < words.length; start++) {
    const end = words.slice(start).join(" ");
    const found = rankTerms(areas, end).flatMap(({ term, rank }) => (rank <= rankOf("address") ? term : []));
    if (found.length) return ["region", "country"].flatMap((kind) => found.filter(({ area }) => area === kind));
  }
  return [];
}

function findByWords(text: string, locale: string, epochMs: number): ZoneEntry[] {
  // A postcode may end an address.
  const address = text.replace(/(,.*\S) \d{4,5}(-\d{3,4})?$/, "$1");
  const query = searchKey(address);
  if (!query) return [];
  const terms = allTerms(locale, new Date(epochMs).getUTCFullYear());
  const found = rankTerms(terms, query);
  // "Jackson, MI" is not in Mississippi, but "New Me" is the start of a name and no town in Maine.
  const isFound = found.some(
    ({ rank }) => rank <= rankOf("address") || (rank > rankOf("startOfAddress") && !address.includes(",")),
  );
  const areas = isFound ? [] : areasAtEnd([...terms, ...countryCodeTerms(locale)], address);
  const best = new Map<string, ZoneEntry>();
  const offer = ({ zone, detail, position }: Term, facts: Partial<ZoneEntry>): void => {
    if (!best.has(zone)) best.set(zone, { ...describe(zone, locale, epochMs, detail), position, ...facts });
  };
  for (const term of areas) offer(term, { isGuess: true });
  for (const { term, rank } of found)
    offer(term, { isNamed: !areas.length && rank <= rankOf("startOfAddress") && term.isPlace });
  // Singapore is a country first, and a town too.
  for (const { term, rank } of found) if (rank === rankOf("exact")) best.get(term.zone)!.position ??= term.position;
  return [...best.values()];
}

/** The zones that `query` finds, best first; without one, all from west to east. Any zone that a clock takes is among them, listed or not. */
export function findZones(query: string, locale: string, epochMs: number): ZoneEntry[] {
  const text = plainText(query.slice(0, 200));
  const describeAll = (zones: string[]): ZoneEntry[] => zones.map((zone) => describe(zone, locale, epochMs));
  if (!text) return describeAll(allZones()).sort((a, b) => a.offsetMs - b.offsetMs || a.city.localeCompare(b.city));

  const offsets = (/^\d/.test(text) ? [`+${text}`, `-${text}`] : [text]).flatMap((offset) => readOffset(offset) ?? []);
  const offsetsMs = offsets.map((offset) => offsetMs(offset, epochMs));
  const found = offsets.length
    ? describeAll(allZones().filter((zone) => offsetsMs.includes(offsetMs(zone, epochMs))))
    : findByWords(text, locale, epochMs);
  const zone = readZoneInput(text, "");
  if (typeof zone !== "string" || (found[0]?.isNamed && !text.includes("/"))) return found;
  return [
    found.find((entry) => entry.zone === zone) ?? describe(zone, locale, epochMs),
    ...found.filter((entry) => entry.zone !== zone),
  ];
}
