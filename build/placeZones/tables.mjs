import { groupBy } from "../groupBy.mjs";
import { nameKey } from "../towns/shared.mjs";
import { timeOf } from "../towns/times.mjs";
import { namedPlaces } from "./places.mjs";

/** A town of 15,000 has this many people in the board's files, which round to a power of two. */
const NOTABLE_PEOPLE = 2 ** 14;
/** A place that is not notable counts beside a namesake unless that has this many times its people. */
const LEAD = 100;
/** A zone's own city gives way only to a namesake with at least half its people. */
const RIVAL = 2;
/** The name of such a place is never taken for a slip. */
const LARGE_PEOPLE = 2 ** 16;
/** Such a city is found by its other names too, as Bombay is. */
const FAMOUS_PEOPLE = 2 ** 21;
/** Who writes "East" does not mean the EAST of Easter Island. */
const ABBREVIATED_WORDS = ["east", "west"];

const isNotable = ({ people, isCountry, isAlias }) => !isAlias && (isCountry || people >= NOTABLE_PEOPLE);
const areaOf = (zone) => zone.split("/")[0];
const sorted = (names) => [...new Set(names)].sort();

/** The first zone for each time in each area, as "Africa/Tripoli" asks for the one in Africa. */
const distinct = (zones) =>
  [...groupBy(zones, (zone) => `${areaOf(zone)} ${timeOf(zone)}`).values()].map(([zone]) => zone);

function zonesMeant(namesakes) {
  const ranked = [...namesakes].sort((a, b) => b.people - a.people);
  const largestOwn = ranked.find(({ isAlias }) => !isAlias)?.people ?? 0;
  const likely = ranked
    // GeoNames has Delhi as another name of Dili.
    .filter(({ isAlias, people }) => !isAlias || people >= largestOwn)
    .filter((place) => isNotable(place) || place.people * LEAD > ranked[0].people);
  return likely.flatMap(({ zones }) => zones);
}

/** Each way to type the name of one of `places` for which `nearZone` finds a zone with another time. */
function misreadings({ name, mostPeople }, places, { nearZone, placeKey, splitPlace, timeNames }) {
  return places.flatMap(({ zones, people, isArea }) => {
    // "Amercia/Los_Angeles" is not the town in Chile, and "Georgia Time" is the name of a zone.
    const isZonesOwn = ({ zone, typed, isInArea }) =>
      timeNames.has(typed) || (isInArea && typed === placeKey(splitPlace(zone).name) && people * RIVAL < mostPeople);
    return [name, `${areaOf(zones[0])}/${name}`, ...(isArea ? [`${name} Time`, `${name} Standard Time`] : [])]
      .map(nearZone)
      .filter((near) => near && !isZonesOwn(near) && zones.some((zone) => timeOf(zone) !== timeOf(near.zone)));
  });
}

/** Each spelling of a name, with all the places that bear it. "St. Petersburg" and "Saint Petersburg" have the same. */
function namesIn(towns, { placeKey, unpack }) {
  const places = namedPlaces(towns, unpack).filter(({ name }) => /^[a-z]{3,}$/.test(placeKey(name)));
  return [...groupBy(places, ({ name }) => nameKey(name)).values()].flatMap((namesakes) =>
    [...groupBy(namesakes, ({ name }) => placeKey(name))].map(([key, [{ name }]]) => ({
      key,
      name,
      namesakes,
      notable: namesakes.filter(isNotable),
      mostPeople: Math.max(...namesakes.map(({ people }) => people)),
    })),
  );
}

function lookalikesOf(names, code) {
  const found = names.flatMap((named) => misreadings(named, named.notable, code));
  const typedWhere = (inArea) => found.filter(({ isInArea }) => isInArea === inArea).map(({ typed }) => typed);
  const abbreviations = new Set(Object.keys(code.words.abbreviations).map(code.placeKey));
  // Only towns count, as "est" is far more often EST than a region in Africa.
  const abbreviated = names.filter(
    ({ key, notable }) => abbreviations.has(key) && notable.some(({ isArea }) => !isArea),
  );
  return {
    anywhere: sorted([...typedWhere(false), ...abbreviated.map(({ key }) => key), ...ABBREVIATED_WORDS]),
    inArea: sorted(typedWhere(true)),
  };
}

/** A name's entries in the table that loads late, each a key and its zones. */
function entriesOf(named, code) {
  const { key, namesakes, notable, mostPeople } = named;
  // "Asia/Duba" is a small town, and as likely a slip of Dubai, so both are offered.
  const slips = mostPeople < LARGE_PEOPLE || !notable.length ? misreadings(named, namesakes, code) : [];
  const slipWhere = (inArea) => slips.find(({ typed, isInArea }) => typed === key && isInArea === inArea)?.zone;
  const zonesWith = (slip) => distinct(zonesMeant(namesakes).concat(slip ?? [])).join(" ");
  const [alone, inArea] = [slipWhere(false), slipWhere(true)];
  return [
    ...(notable.length || alone || mostPeople >= FAMOUS_PEOPLE ? [[key, zonesWith(alone)]] : []),
    ...(inArea ? [[`${code.splitPlace(inArea).area}/${key}`, zonesWith(inArea)]] : []),
  ];
}

/** The `lookalikes` and the `placeZones`. `shared` is the code of the package, with the zones' `words`. */
export function tablesOf(towns, shared) {
  const timeNames = new Set(Object.keys(shared.words.names).map(shared.placeKey));
  const code = { ...shared, timeNames };
  const names = namesIn(towns, code);
  const byZones = groupBy(
    names.flatMap((named) => entriesOf(named, code)),
    ([, zones]) => zones,
  );
  const keysOf = (entries) => sorted(entries.map(([key]) => key)).join(" ");
  return {
    lookalikes: lookalikesOf(names, code),
    placeZones: Object.fromEntries([...byZones].map(([zones, entries]) => [zones, keysOf(entries)])),
  };
}
