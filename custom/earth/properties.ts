import type { Problem } from "../base/Problems";
import { offer, type Property, text, word } from "../base/property";
import { plainText, type Reading } from "../base/text";
import { borders } from "./borders";
import { plainAngles } from "./degrees";
import { type EsriPoint, type LonLat, toLonLat } from "./position";
import { readWrittenPosition } from "./positionText";
import { doubtPair, isBarePair, withLetters } from "./swap";

type Degrees = number | string | (() => number);

export type LocationInput =
  | readonly (number | string)[]
  | EsriPoint
  | { longitude?: Degrees | null; latitude: Degrees | null | undefined }
  | { lat: Degrees; lng?: Degrees; lon?: Degrees; long?: Degrees }
  | { type: string; coordinates?: unknown; geometry?: unknown }
  | string
  | null;

/** A longitude this many worlds away is a distance in metres. */
const MOST_DEGREES = 10_000;

function pairOf(input: unknown): unknown[] | undefined {
  if (typeof input === "string")
    return plainText(input)
      .replace(/^[[(] ?| ?[\])]$/g, "")
      .split(/ ?[,;] ?| /);
  if (Array.isArray(input)) return input.length === 3 ? input.slice(0, 2) : input;
  const point = input as Partial<EsriPoint> & { longitude?: unknown; latitude?: unknown };
  return typeof point.x === "number" ? toLonLat(point as EsriPoint) : [point.longitude, point.latitude];
}

function readNumbers(input: unknown): LonLat | undefined {
  const pair = pairOf(input);
  if (pair?.length !== 2) return undefined;
  const [x, y] = pair.map((part) => (typeof part === "number" ? part : +(word(part) || NaN)));
  return Math.abs(x) < MOST_DEGREES && Math.abs(y) <= 90 ? toLonLat({ x, y }) : undefined;
}

function readPosition(input: unknown, name: string): Reading<LonLat> | Problem {
  const position = readNumbers(input) ?? readWrittenPosition(input);
  if (position || typeof input !== "string") return position;
  // A pair that works only the other way round is offered, not taken.
  const swapped = readWrittenPosition(plainAngles(input).split(/, ?| /).reverse().join(", "));
  return Array.isArray(swapped) ? offer(name, input, [withLetters(swapped)]) : undefined;
}

export const POSITION: Property<LonLat | null, LocationInput> = {
  initial: null,
  read: readPosition,
  hints: ["[longitude, latitude]"],
  doubt(input, position, tell) {
    if (position && isBarePair(input))
      return borders(({ coarseZoneAt }) => tell(doubtPair(input, position, coarseZoneAt)));
  },
};

const needsProjection = (input: unknown): input is EsriPoint =>
  Number.isFinite((input as EsriPoint).x) && !toLonLat(input as EsriPoint);

/** Also takes a point whose position only a projection can tell, and leaves that as it is. */
export const POSITION_OR_POINT: Property<LonLat | EsriPoint | null, LocationInput> = {
  ...POSITION,
  read: (input, name) => (needsProjection(input) ? input : readPosition(input, name)),
};

export const ZONE_DATA = text("/geo-tz");
