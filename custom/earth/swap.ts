// Web maps copy a pair with the latitude first, and the clock reads the longitude first.
import { Problem } from "../base/Problems";
import { quote } from "../base/text";
import { plainAngles } from "./degrees";
import type { PlaceZone } from "./placeZone";
import type { LonLat } from "./position";

type ZoneAt = (position: LonLat) => PlaceZone;

/** Hardly anyone lives beyond these latitudes. */
const ANTARCTICA_DEGREES = -60;
const HIGH_ARCTIC_DEGREES = 72;

/** As text that can be read in one way only. */
export const withLetters = ([longitude, latitude]: LonLat): string =>
  `${+Math.abs(latitude).toFixed(6)} ${latitude < 0 ? "S" : "N"}, ` +
  `${+Math.abs(longitude).toFixed(6)} ${longitude < 0 ? "W" : "E"}`;

const isLand = (position: LonLat, zoneAt: ZoneAt): boolean =>
  position[1] > ANTARCTICA_DEGREES && !/^(Etc|Antarctica)\//.test(zoneAt(position).zone);

export const isInhabited = (position: LonLat, zoneAt: ZoneAt): boolean =>
  position[1] <= HIGH_ARCTIC_DEGREES && isLand(position, zoneAt);

/** Whether input is text with numbers alone. Letters would say which number is which. */
export const isBarePair = (input: unknown): boolean =>
  typeof input === "string" && /^[^a-z\d]*\d[^a-z]*$/i.test(plainAngles(input));

export const swapDoubt = (input: unknown, [longitude, latitude]: LonLat): Problem =>
  new Problem("swapped", {
    value: quote(input),
    examples: `${withLetters([latitude, longitude])} · ${withLetters([longitude, latitude])}`,
  });

/** What to say of a bare pair that lies at sea, and the other way round on land. */
export function doubtPair(input: unknown, position: LonLat, zoneAt: ZoneAt): Problem | undefined {
  const looksSwapped =
    isBarePair(input) && !isLand(position, zoneAt) && isInhabited([position[1], position[0]], zoneAt);
  return looksSwapped ? swapDoubt(input, position) : undefined;
}
