// The query string of embed.html: a clock's attributes.
import { distance } from "fastest-levenshtein";
import { CLOCK_PROPERTIES, type PropertyName } from "../clock/properties";
import { kebab } from "./plumbing";

/** The first two would have the page fetch a URL, and the others need a map. */
const LEFT_OUT: PropertyName[] = ["zoneData", "timeServer", "map", "follow", "mapTime"];

const NAMES = (Object.keys(CLOCK_PROPERTIES) as PropertyName[]).filter((name) => !LEFT_OUT.includes(name));

export const EMBED_ATTRIBUTES = NAMES.map(kebab);

const squeezed = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, "");

/** In a query, "+" is a space. Whoever types "UTC+2" or "14:30+02:00" means a plus. */
const OFFSET_SIGN = /(^|utc|gmt|(?::|%3A)\d\d(?:\.\d+)?)\+(?=\d\d?(?:(?::|%3A)?\d\d|\.\d+)?$)/i;
/** So does whoever types "+2h" or "+0:02:30", which would be a time of day without it. */
const LENGTH_SIGN = /^(now)?\+(?=\d\d?(?:(?:\+|%20)?h|(?:(?::|%3A)\d\d){2}$))/i;
const WITH_OFFSETS = ["time", "until", "time-zone"];

const withSigns = (encoded: string): string => encoded.replace(OFFSET_SIGN, "$1%2B").replace(LENGTH_SIGN, "$1%2B");

const REAL_NAMES = [...Object.keys(CLOCK_PROPERTIES), "referenceElement"].map(kebab);

/** Words that people try in place of a real name. Each word of a real name counts too, as "zone" does. */
const GUESSES = [
  ..."tz offset utc city place lat lon lng latitude longitude coordinates datetime countdown language".split(" "),
  ...REAL_NAMES.flatMap((name) => name.split("-")).filter((word) => !/^(data|name|reference|server)$/.test(word)),
];

/** Mailers and hosts add these, though they look like a slip. */
const FOREIGN = /^(utm_.*|amp|site)$/i;

const sortedLetters = (name: string): string => [...name].sort().join("");

/** Whether a name that the page cannot take was meant for the clock, and not added by a mailer or a host. */
function isMeantForClock(given: string): boolean {
  if (FOREIGN.test(given)) return false;
  // As in "time-zone:Asia/Tokyo", or where the "=" was encoded.
  const name = squeezed(given.split(/[:=]/)[0]);
  const isNear = (real: string): boolean =>
    distance(name, real) <= (real.length > 5 ? 2 : 1) || sortedLetters(name) === sortedLetters(real);
  const isZone = /zone|^[a-z]+\/[a-z]/.test(name);
  return isZone || GUESSES.includes(name) || REAL_NAMES.map(squeezed).some(isNear);
}

/** Only in these can a "?" be part of the value. Elsewhere it begins a query that was appended to this one. */
const FREE_TEXT = /^\?*(label|messages)=/i;

function pairsIn(query: string): [name: string, encoded: string][] {
  return query
    .split(/&(?:amp(?:;|%3B))*/i)
    .flatMap((part) => (FREE_TEXT.test(part) ? part : part.split("?")))
    .map((pair) => /^\?*([^=]*)=?(.*)/s.exec(pair)!)
    .filter(([, name]) => name)
    .map(([, name, encoded]) => [decoded(name), encoded]);
}

/** Unlike `decodeURIComponent`, this leaves a stray "%" as it is. */
const decoded = (text: string): string => new URLSearchParams(`text=${text}`).get("text")!;

/** The attributes that an address sets, and what in it was meant for the clock but sets none. */
export function readEmbedQuery(
  search: string,
  hash = "",
): { attributes: [name: string, text: string][]; unknown: string[] } {
  const attributes: [string, string][] = [];
  const unknown: string[] = [];
  for (const [given, encoded] of pairsIn(search)) {
    const name = EMBED_ATTRIBUTES.find((attribute) => squeezed(attribute) === squeezed(given));
    if (name) attributes.push([name, decoded(WITH_OFFSETS.includes(name) ? withSigns(encoded) : encoded)]);
    else if (isMeantForClock(given)) unknown.push(given);
  }
  // A "#" in a label cuts off the rest of the query.
  if (pairsIn(hash.slice(1)).some(([given, encoded]) => encoded && isMeantForClock(given)))
    unknown.push(decoded(hash.replace(/&/g, "%26")));
  return { attributes, unknown };
}

/** Whether the page can take a setting. The zone "map" is a view's. */
export const isInEmbed = (name: string, value: unknown): boolean =>
  NAMES.includes(name as PropertyName) && !(name === "timeZone" && value === "map");

/** The query for a clock's configuration, with its "?" unless it is empty. */
export function writeEmbedQuery(configuration: Record<string, unknown>): string {
  const asText = (value: unknown): string =>
    typeof value === "object" && !Array.isArray(value) ? JSON.stringify(value) : `${value}`;
  const pairs = NAMES.filter((name) => configuration[name] !== undefined && isInEmbed(name, configuration[name])).map(
    (name) => [kebab(name), asText(configuration[name])],
  );
  // Where the page is pasted, a "+" for a space may be taken for a plus.
  return pairs.length ? `?${new URLSearchParams(pairs)}`.replace(/\+/g, "%20") : "";
}
