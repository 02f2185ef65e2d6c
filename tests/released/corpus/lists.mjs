// Small lists. Each knows the places that its writer meant, in the words of `list` in askers.mjs.
import { family } from "./family.mjs";
import { writePoints, writeTable } from "./listFormats.mjs";
import { LETTERED, piecesOf, SIGNED, TOWNS, written } from "./positions.mjs";
import { asItIs, DASHES, pickSpelling } from "./spellings.mjs";

const NAME_HEADINGS = ["name", "name", "Name", "City", "Office", "Site", "PLACE_NAME", "Station"];
const ZONE_HEADINGS = ["timeZone", "Time Zone", "tz", "TZID", "zone", "Time zone (IANA)"];
const AXIS_HEADINGS = [
  ["lon", "lat"],
  ["Longitude", "Latitude"],
  ["lng", "lat"],
  ["X", "Y"],
  ["LONG_DD", "LAT_DD"],
  ["Longitude (°)", "Latitude (°)"],
  ["ｌｏｎ", "ｌａｔ"],
];
/** Winter's offsets. */
const OFFSETS = { Denver: -7, Chicago: -6, London: 0, Zürich: 1, 東京: 9, Lima: -5 };

const place = ({ name, zone = "", longitude = "", latitude = "", note }) =>
  [name, zone.toLowerCase(), longitude, latitude, ...(note ? [note] : [])].join("|");
const atPosition = (town) => place({ ...town, zone: "" });
const inZone = ({ name, zone }) => place({ name, zone });

/** A list of a few towns. `cellsOf(town)` gives the cells after the name, which are all in one spelling. */
function list(chance, headings, cellsOf, meantOf, { towns = TOWNS, spell = pickSpelling(chance) } = {}) {
  const chosen = chance.some(towns, 1 + chance.below(3));
  const rows = chosen.map((town) => [town.name, ...cellsOf(town).map((cell) => spell(`${cell}`))]);
  return { input: writeTable(chance, [chance.pick(NAME_HEADINGS), ...headings], rows), meant: chosen.map(meantOf) };
}

const bothAxes = ({ longitude, latitude }, cellsOf) => [
  ...cellsOf(piecesOf(latitude, "NS")),
  ...cellsOf(piecesOf(longitude, "EW")),
];

function twoColumns(chance) {
  const notation = chance.pick([...SIGNED, ...SIGNED, ...LETTERED, ({ sign, amount }) => `'${sign}${amount}`]);
  const order = chance.pick([asItIs, (pair) => [...pair].reverse()]);
  return list(chance, order(chance.pick(AXIS_HEADINGS)), (town) => order(written(town, notation)), atPosition);
}

function oneColumn(chance) {
  const [signed, lettered] = [chance.pick(SIGNED), chance.pick(LETTERED)];
  const latitudeFirst = (town, notation) => written(town, notation).reverse();
  const [headings, write] = chance.pick([
    [["Lat, Long", "LatLng"], (town) => latitudeFirst(town, signed).join(", ")],
    [["Lat, Long", "lat/lon"], (town) => `(${latitudeFirst(town, signed).join("; ")})`],
    [["Coordinates", "Location", "lon_lat"], (town) => written(town, signed).join(", ")],
    [["Coordinates", "Location", "GPS", "Lat, Long"], (town) => latitudeFirst(town, lettered).join(" ")],
    [["Position", "Lat, Long"], (town) => written(town, lettered).join(", ")],
    [["WKT", "geometry"], (town) => `POINT (${town.longitude} ${town.latitude})`],
  ]);
  return list(chance, [chance.pick(headings)], (town) => [write(town)], atPosition);
}

function sideInHeading(chance) {
  const towns = TOWNS.filter(({ longitude }) => longitude < 0);
  const notation = chance.pick([({ amount }) => `${amount}`, SIGNED[0], LETTERED[0]]);
  const cellsOf = (town) => [town.latitude, written(town, notation)[0]];
  return list(chance, ["Latitude", chance.pick(["Longitude (W)", "Long West", "lon_w"])], cellsOf, atPosition, {
    towns,
  });
}

function signInHeading(chance) {
  const minus = chance.pick(["-", "negative", ...DASHES]);
  const headings = [`Latitude (S = ${minus})`, `Longitude (W = ${minus})`];
  return list(chance, headings, (town) => [town.latitude, town.longitude], atPosition, { spell: asItIs });
}

function pieces(chance) {
  const WORDS = { N: "North", S: "South", E: "East", W: "West" };
  const [headings, cellsOf] = chance.pick([
    ["Latitude,NS,Longitude,EW", ({ amount, letter }) => [amount, letter]],
    ["Latitude,N/S,Longitude,E/W", ({ sign, amount, letter }) => [sign + amount, letter]],
    ["lat,lat_dir,lon,lon_dir", ({ amount, letter }) => [amount, WORDS[letter]]],
    ["lat,lat_sign,lon,lon_sign", ({ amount, sign }) => [amount, sign || "+"]],
    ["lat,NS,lon,EW", ({ amount, sign }) => [amount, sign ? "−" : "+"]],
    ["Lat,Lat Min,N/S,Long,Long Min,E/W", ({ d, m, s, letter }) => [d, m + s / 60, letter]],
    ["LatD,LatM,LatS,NS,LonD,LonM,LonS,EW", ({ d, m, s, letter }) => [d, m, s, letter]],
    ["lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec", ({ sign, d, m, s }) => [sign + d, m, s]],
    ["Lat,Min,Long,Min.", ({ sign, d, m, s }) => [sign + d, `${m + s / 60}'`]],
  ]);
  return list(chance, headings.split(","), (town) => bothAxes(town, cellsOf), atPosition);
}

/** The first town lies north and east, which its writer has not thought worth saying. */
function dashAmongLetters(chance) {
  const isNorthEast = ({ longitude, latitude }) => longitude > 0 && latitude > 0;
  const towns = [
    chance.pick(TOWNS.filter(isNorthEast)),
    ...chance.some(
      TOWNS.filter((town) => !isNorthEast(town)),
      2,
    ),
  ];
  const none = chance.pick(["-", "-", "–", "—", "--", ""]);
  const rows = towns.map((town, index) => [
    town.name,
    ...bothAxes(town, ({ amount, letter }) => [`${amount}`, index ? letter : none]),
  ]);
  return { input: writeTable(chance, ["name", "lat", "N/S", "lon", "E/W"], rows), meant: towns.map(atPosition) };
}

function zones(chance) {
  const { pick } = chance;
  const [heading, none] = [pick(ZONE_HEADINGS), pick(["", "-", "—", "N/A", "NULL", "\\N", "#N/A"])];
  const withBoth = [heading, "lat", "lon"];
  const towns = TOWNS.filter(({ name }) => name in OFFSETS);
  const offset = ({ name }) => `${OFFSETS[name] < 0 ? "" : "+"}${OFFSETS[name]}`;
  const atOffset = (town) => inZone({ ...town, zone: offset(town).replace(/\d/, "0$&:00").replace("+00:00", "UTC") });
  return pick([
    () => list(chance, [heading], ({ zone }) => [zone], inZone),
    () => list(chance, [heading], ({ zone }) => [zone.split("/")[1].replace("_", " ")], inZone),
    () => list(chance, withBoth, (town) => [town.zone, town.latitude, town.longitude], place),
    () => list(chance, withBoth, (town) => [town.zone, none, none], inZone),
    () => list(chance, withBoth, (town) => [none, town.latitude, town.longitude], atPosition),
    () => list(chance, withBoth, (town) => [offset(town), town.latitude, town.longitude], atPosition, { towns }),
    () => list(chance, [heading], (town) => [pick(["UTC", "GMT", "'"]) + offset(town)], atOffset, { towns }),
  ])();
}

function namesBesideOffsets(chance) {
  const towns = TOWNS.filter(({ name }) => name in OFFSETS);
  const headings = chance.pick([
    ["tz", "tzone"],
    ["timezone", "Tz database time zone"],
    ["Time Zone", "Region"],
  ]);
  const cellsOf = ({ name, zone }) => [`UTC${OFFSETS[name] < 0 ? "" : "+"}${OFFSETS[name]}`, zone];
  return list(chance, headings, cellsOf, inZone, { towns });
}

/** Names and notes are shown as they are written, whatever they have in them. */
function namesAndNotes(chance) {
  const { pick, some } = chance;
  const names = some(
    ["Ｔｏｋｙｏ　１", "Nº 5 – yard", "Pump ①", "None", "'t Zand", 'R&D, "north"', "٣ شارع", "007"],
    2,
  );
  const notes = some(["9–17 h", "20 m²", "½ day", "—", "N/A", "two\nlines", "می\u200cروم", "２階", "<b>Gate</b>"], 2);
  const places = some(TOWNS, 2).map((town, index) => ({ ...town, zone: "", name: names[index], note: notes[index] }));
  const rows = places.map(({ name, latitude, longitude, note }) => [name, `${latitude}`, `${longitude}`, note]);
  const header = [pick(NAME_HEADINGS), "lat", "lon", pick(["note", "Description", "Comments"])];
  return { input: writeTable(chance, header, rows), meant: places.map(place) };
}

function withSums(chance) {
  const towns = chance.some(TOWNS, 2);
  const rows = towns.map(({ name, latitude, longitude }) => [name, `${latitude}`, `${longitude}`]);
  const sums = ["latitude", "longitude"].map((axis) => (towns[0][axis] + towns[1][axis]).toFixed(3));
  const total = chance.pick(["Total", "Grand total", "Summe:", "合計", "合計：", "Ｔｏｔａｌ", "Grand\u00a0Total"]);
  return {
    input: writeTable(chance, ["name", "lat", "lon"], [...rows, [total, ...sums]]),
    meant: towns.map(atPosition),
  };
}

function repeatedCity(chance) {
  const [town, heading] = [chance.pick(TOWNS), chance.pick(["FACILITY_NAME", "Station", "Branch Name"])];
  const names = ["Pump 4", "Pump 5"];
  const rows = names.map((name) => [name, town.name, town.zone]);
  return {
    input: writeTable(chance, [heading, "CITY", "tz"], rows),
    meant: names.map((name) => inZone({ ...town, name })),
  };
}

function metresBesideDegrees(chance) {
  const cellsOf = ({ longitude: x, latitude: y }) => [Math.round(x * 111_319), Math.round(y * 111_319), y, x];
  return list(chance, ["X", "Y", "LAT_DD", "LONG_DD"], cellsOf, atPosition);
}

function points(chance) {
  const [towns, spell] = [chance.some(TOWNS, 1 + chance.below(3)), pickSpelling(chance)];
  const given = towns.map(({ name, longitude, latitude }) => ({
    name,
    x: spell(`${longitude}`),
    y: spell(`${latitude}`),
  }));
  return { input: writePoints(chance, given), meant: towns.map(atPosition) };
}

export const LISTS = [
  family("lists with two columns of degrees", "list", 220, twoColumns),
  family("lists with one column of positions", "list", 120, oneColumn),
  family("lists with a hemisphere in a heading", "list", 50, sideInHeading),
  family("lists with a sign in a heading", "list", 25, signInHeading),
  family("lists with columns of hemispheres and minutes", "list", 160, pieces),
  family("lists with a dash among hemispheres", "list", 20, dashAmongLetters),
  family("lists with zones", "list", 130, zones),
  family("lists with zone names beside offsets", "list", 25, namesBesideOffsets),
  family("lists with unusual names and notes", "list", 30, namesAndNotes),
  family("lists with a row of sums", "list", 25, withSums),
  family("lists with a city that repeats", "list", 10, repeatedCity),
  family("lists with metres beside degrees", "list", 20, metresBesideDegrees),
  family("lists of points", "list", 110, points),
];
