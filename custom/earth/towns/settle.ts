// What follows from all the towns and areas that an address can mean.
import type { LonLat } from "../position";
import type { Area, Town, Zone } from "./Gazetteer";
import { nameKey } from "./nameKey";

export interface Found {
  kind: "found";
  /** Such as "Portland, Oregon, US". It names only the area where the town is not known. */
  label: string;
  /** Two where they overlap, the one in use first. */
  zones: string[];
  position?: LonLat;
  /** About how many live in the town, or 0 where there is none. */
  people: number;
  /** Far smaller towns with other times fit the address too. */
  hasNamesakes?: true;
}

export type Finding =
  | Found
  /** Each of the `choices`, as an address, is one of the places. The largest come first. */
  | { kind: "ambiguous"; choices: string[] }
  /** The town is not known, and its `area` has several times. */
  | { kind: "severalTimes"; area: string }
  | { kind: "unknownTown" | "unknownCountry" };

/** A town is the one that is meant if it has this many times the people of a namesake. */
const LEAD = {
  /** No address can tell these two apart. */
  inRegion: 2,
  inTime: 8,
  /** "Perth, Australia" is not the village in Tasmania. The user is told all the same. */
  acrossTimes: 100,
};
/** Two entries this near are one town, or a town and its district. */
const SAME_PLACE_DEGREES = 0.15;

const join = (...names: string[]): string => names.filter(Boolean).join(", ");
const areaLabel = ({ region, country }: Area): string => join(region, country);
const fullLabel = ({ name, area }: Town): string => join(name, areaLabel(area));

/** "Kyoto, Kyoto, Japan" and "Berlin, State of Berlin, Germany" say no more with their regions than without. */
function shortLabel({ name, area: { region, country } }: Town): string {
  if (name === country) return name;
  const isRepeat = region === country || nameKey(region).includes(nameKey(name));
  return join(name, isRepeat ? "" : region, country);
}

const isNear = ({ position: [x, y] }: Town, { position }: Town): boolean =>
  Math.hypot(x - position[0], y - position[1]) < SAME_PLACE_DEGREES;

const largestFirst = (towns: Town[]): Town[] => [...towns].sort((a, b) => b.people - a.people);

/** An area that has a town's name, and namesakes in one region, can only be told apart by their zones. */
function choicesOf(towns: Town[], areas: Area[]): string[] {
  const hasTwin = (town: Town): boolean =>
    towns.some((other) => fullLabel(other) === fullLabel(town) && other.zone[1] !== town.zone[1]);
  const ofTowns = largestFirst(towns).map((town) => (hasTwin(town) ? town.zone[0].split(" ")[0] : fullLabel(town)));
  const ofAreas = areas.map((area) => (towns.length && area.zones.length === 1 ? area.zones[0][0] : areaLabel(area)));
  return [...new Set([...ofAreas, ...ofTowns])];
}

/** What several towns with one time have in common. */
function commonLabel([first, ...others]: Town[]): string {
  const shared = (key: "region" | "country"): string =>
    others.every(({ area }) => area[key] === first.area[key]) ? first.area[key] : "";
  return join(first.name, shared("region"), shared("country"));
}

/** The town among namesakes with one time. Where none stands out, there is only the time. */
function choose(namesakes: Town[]): Found {
  const ranked = largestFirst(namesakes);
  const [best] = ranked;
  const { position, people, zone } = best;
  const leads = (other: Town): boolean =>
    people >= (other.area === best.area ? LEAD.inRegion : LEAD.inTime) * other.people;
  const zones = zone[0].split(" ");
  return ranked.every((other) => isNear(best, other) || leads(other))
    ? { kind: "found", label: shortLabel(best), zones, position, people }
    : { kind: "found", label: commonLabel(ranked), zones: zones.slice(0, 1), people };
}

const isOneTime = (zones: Zone[]): boolean => zones.every(([, time]) => time === zones[0][1]);

/** `likeliest` are those of `towns` among which the position is looked for. There must be a town or an area. */
export function settle(towns: Town[], areas: Area[], likeliest = towns): Finding {
  const zonesWith = (some: Town[]): Zone[] => [...areas.flatMap(({ zones }) => zones), ...some.map(({ zone }) => zone)];
  const zones = zonesWith(towns);
  if (isOneTime(zones))
    return likeliest.length
      ? choose(likeliest)
      : { kind: "found", label: areaLabel(areas[0]), zones: [zones[0][0]], people: 0 };

  const [largest] = largestFirst(likeliest);
  const rivals = towns.filter(({ people }) => !largest || people * LEAD.acrossTimes > largest.people);
  if (largest && isOneTime(zonesWith(rivals))) return { ...choose([largest]), hasNamesakes: true };
  const choices = choicesOf(towns, areas);
  return choices.length > 1 ? { kind: "ambiguous", choices } : { kind: "severalTimes", area: choices[0] };
}
