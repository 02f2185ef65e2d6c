import { family } from "./family.mjs";
import { pickSpelling } from "./spellings.mjs";

/** Each coordinate is a whole number of half minutes, so that it is the same in every notation. */
export const TOWNS = [
  ["Denver", -104.975, 39.725, "America/Denver"],
  ["Lima", -77.025, -12.05, "America/Lima"],
  ["São Paulo", -46.625, -23.55, "America/Sao_Paulo"],
  ["Chicago", -87.625, 41.875, "America/Chicago"],
  ["London", -0.125, 51.5, "Europe/London"],
  ["Quito", -78.525, -0.225, "America/Guayaquil"],
  ["Zürich", 8.55, 47.375, "Europe/Zurich"],
  ["Nairobi", 36.825, -1.275, "Africa/Nairobi"],
  ["東京", 139.7, 35.675, "Asia/Tokyo"],
  ["Sydney", 151.2, -33.875, "Australia/Sydney"],
  ["Honolulu", -157.85, 21.3, "Pacific/Honolulu"],
  ["Winston–Salem", -80.25, 36.1, "America/New_York"],
].map(([name, longitude, latitude, zone]) => ({ name, longitude, latitude, zone }));

/** What a coordinate is written from. `letters` has the positive hemisphere, then the negative. */
export function piecesOf(degrees, letters) {
  const amount = Math.abs(degrees);
  const seconds = Math.round(amount * 3600);
  const [d, m, s] = [Math.floor(amount), Math.floor(seconds / 60) % 60, seconds % 60];
  return { amount, d, m, s, sign: degrees < 0 ? "-" : "", letter: letters[+(degrees < 0)] };
}

export const SIGNED = [
  ({ sign, amount }) => `${sign}${amount}`,
  ({ sign, amount }) => `${sign}${amount}`,
  ({ sign, amount }) => `${sign || "+"}${amount.toFixed(5)}`,
  ({ sign, amount }) => `${sign}${amount}`.replace(".", ","),
  ({ sign, amount }) => `${sign}${amount}°`,
  ({ sign, d, m, s }) => `${sign}${d}°${m}'${s}"`,
  ({ sign, d, m, s }) => `${sign}${d}º${m + s / 60}′`,
];

export const LETTERED = [
  ({ amount, letter }) => `${amount} ${letter}`,
  ({ amount, letter }) => `${amount}° ${letter}`,
  ({ amount, letter }) => `${letter}${amount}`,
  ({ d, m, s, letter }) => `${d}°${m}'${s}"${letter}`,
  ({ d, m, s, letter }) => `${d}° ${m}′ ${s}″ ${letter}`,
  ({ d, m, s, letter }) => `${d}º${m}’${s}”${letter}`,
  ({ d, m, s, letter }) => `${letter} ${d}° ${m + s / 60}'`,
  ({ d, m, s, letter }) => `${d} ${m} ${s} ${letter}`,
  ({ d, m, s, letter }) => `${d}-${m}-${s}${letter}`,
];

/** A town's longitude and latitude in a notation. */
export const written = ({ longitude, latitude }, notation) => [
  notation(piecesOf(longitude, "EW")),
  notation(piecesOf(latitude, "NS")),
];

export const POSITIONS = [
  family("positions as text", "position", 500, (chance) => {
    const { pick } = chance;
    const town = pick(TOWNS);
    const { longitude, latitude } = town;
    const [[x, y], [east, north]] = [written(town, pick(SIGNED)), written(town, pick(LETTERED))];
    const and = pick([", ", ", ", ",", " ", "; ", " / ", "\t"]);
    const text = pick([
      ...[x + and + y, x + and + y, y + and + x, `[${x}, ${y}]`, `(${x}${and}${y})`],
      ...[north + and + east, north + and + east, east + and + north, `lat: ${y}${and}lon: ${x}`],
      ...[`Longitude=${x} Latitude=${y}`, `POINT (${longitude} ${latitude})`, `geo:${latitude},${longitude}`],
      pick([`SRID=4326;POINT(${longitude} ${latitude})`, `{"lat": ${latitude}, "lng": ${longitude}}`]),
      `${(longitude + 360).toFixed(3)}, ${latitude}`,
    ]);
    return { input: pickSpelling(chance)(text) };
  }),
  family("positions as objects", "position", 150, (chance) => {
    const { below, pick } = chance;
    const town = pick(TOWNS);
    const [x, y] = below(3)
      ? written(town, pick([...SIGNED, ...LETTERED])).map(pickSpelling(chance))
      : [town.longitude, town.latitude];
    const point = { type: "Point", coordinates: [x, y] };
    const metres = { x: Math.round(town.longitude * 111_319), y: Math.round(town.latitude * 111_319) };
    const input = pick([
      ...[[x, y], [x, y, 120], { longitude: x, latitude: y }, { lat: y, lng: x }, { Lat: y, Lon: x }],
      ...[point, { type: "Feature", geometry: point }, { x, y, spatialReference: { wkid: 4326 } }],
      { ...metres, spatialReference: { wkid: pick([3857, 102100]) } },
    ]);
    return { input };
  }),
];
