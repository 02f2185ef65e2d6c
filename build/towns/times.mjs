// The zones of towns, and the times that a region or a country has.
import { createRequire } from "node:module";
import { groupBy } from "../groupBy.mjs";
import { inOrderOfUse } from "./shared.mjs";
import { nearest } from "./source.mjs";

const require = createRequire(import.meta.url);
const moment = require("moment-timezone");
const { version, zones: listed } = require("moment-timezone/data/meta/latest.json");

const YEARS_COMPARED = 3;
const DAY_MS = 86_400_000;

/** The nearest town to these zones lies in another region. */
const REGION_OF_ZONE = { "Australia/Eucla": "AU.08" };

const [times, timeByZone] = [[], new Map()];

/** A number that two zones share if they keep the same time, from the year of the tz database on. */
export function timeOf(zones) {
  const [zone] = zones.split(" ");
  if (!timeByZone.has(zone)) {
    const offsetOn = (_, day) => moment.tz.zone(zone).utcOffset(Date.UTC(parseInt(version), 0) + day * DAY_MS);
    const offsets = Array.from({ length: 366 * YEARS_COMPARED }, offsetOn).join();
    if (!times.includes(offsets)) times.push(offsets);
    timeByZone.set(zone, times.indexOf(offsets));
  }
  return timeByZone.get(zone);
}

const listedZones = (country) => Object.values(listed).filter(({ countries }) => countries.includes(country));

/** Gives each town its `zone`, by the exact borders. Overlapping zones have a space between them. */
export function addZones(towns) {
  const { find } = require("geo-tz/all");
  for (const town of towns) town.zone = inOrderOfUse(find(town.latitude, town.longitude).join(" ")).join(" ");
  // A position on a small island can miss the land.
  const atSea = towns.filter(({ zone }) => zone.startsWith("Etc/"));
  for (const town of atSea) {
    const ashore = towns.filter(({ country, zone }) => country === town.country && !zone.startsWith("Etc/"));
    town.zone = nearest(ashore, town)?.zone ?? listedZones(town.country)[0].name;
  }
}

/** One zone for each time of these places, that of most people first. */
export function zonesOf(places) {
  const people = (group) => group.reduce((sum, place) => sum + place.people, 0);
  const byZone = [...groupBy(places, ({ zone }) => zone.split(" ")[0])].sort(([, a], [, b]) => people(b) - people(a));
  const zones = byZone.map(([zone]) => zone);
  return zones.filter((zone, at) => zones.findIndex((other) => timeOf(other) === timeOf(zone)) === at);
}

/**
 * The places that tell which times a country and its regions have. A town whose position is just over the frontier does
 * not count. A zone without a town, such as Eucla's, counts in the region of the nearest one.
 */
export function witnessesOf(country, towns) {
  const own = listedZones(country);
  const isOwn = ({ zone }) => own.some(({ name }) => zone.split(" ").includes(name) || timeOf(name) === timeOf(zone));
  const used = new Set(towns.flatMap(({ zone }) => zone.split(" ")));
  const unused = own
    // The tz database also lists a zone for the countries that merely keep its time somewhere.
    .filter(({ name, countries }) => !used.has(name) && (countries[0] === country || !towns.length))
    .map(({ name, lat, long }) => ({
      zone: name,
      people: 0,
      region: REGION_OF_ZONE[name] ?? nearest(towns, { longitude: long, latitude: lat })?.region,
    }));
  // The tz database does not list Kosovo.
  return own.length ? [...towns.filter(isOwn), ...unused] : towns;
}

/**
 * A town in a zone that is not its country's has wrong coordinates, or is ruled from elsewhere. It gets a twin in its
 * country's zone, so that the board asks which is meant.
 */
export function withTwins(towns, witnesses) {
  const own = new Set(witnesses);
  const settled = towns.filter((town) => own.has(town));
  const twins = towns.filter((town) => !own.has(town)).map((town) => ({ ...town, zone: nearest(settled, town).zone }));
  return [...towns, ...twins];
}
