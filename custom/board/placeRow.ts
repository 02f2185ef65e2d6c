import { memo } from "../base/memo";
import { Problem } from "../base/Problems";
import { AMBIGUOUS, plainText, quote } from "../base/text";
import { readDegrees } from "../earth/degrees";
import type { LonLat } from "../earth/position";
import { TIME_ZONE } from "../time/properties";
import { readZone } from "../time/zones";

/** A place has a zone, a position or both. */
export interface Place {
  name: string;
  timeZone?: string;
  longitude?: number;
  latitude?: number;
  /** An absolute URL. */
  image?: string;
  note?: string;
}

type Field = keyof Place;
export type Fields = Partial<Record<Field, unknown>>;

/** The headings of each field. Where a row has several, the earlier in this list wins. */
const HEADINGS: Record<Field, string[]> = {
  name: ["name", "placename", "place", "label", "title", "office", "site", "city"],
  timeZone: ["timezone", "tz", "tzid", "timezoneid", "timezonename", "ianatimezone", "zone"],
  longitude: ["longitude", "lon", "lng", "long", "x", "pointx"],
  latitude: ["latitude", "lat", "y", "pointy"],
  image: ["image", "imageurl", "picture", "pictureurl", "photo", "photourl", "img"],
  note: ["note", "notes", "description", "comment", "comments"],
};

/** "Time Zone", "time_zone" and "Time zone (IANA)" are one heading. */
const plainHeading = memo((heading: string): string =>
  plainText(heading.slice(0, 100)).toLowerCase().replace(/[([].*|[^\p{L}\d]/gu, ""));

const KNOWN_HEADINGS = new Set(Object.values(HEADINGS).flat());

export const isPlaceHeading = (heading: string): boolean => KNOWN_HEADINGS.has(plainHeading(heading));

/** What databases and spreadsheets write for no value. */
const NO_VALUE = /^(<?null>?|#?n\/?a|nan|none|-+)$/i;

function isBlank(field: string, value: unknown): boolean {
  if (typeof value !== "string") return value == null;
  return !value.trim() || (field !== "name" && field !== "note" && NO_VALUE.test(value.trim()));
}

/** Picks a place's fields from a row's headings and values. */
export function pickFields(entries: [heading: string, value: unknown][]): Fields {
  const plain = entries.filter(([heading]) => isPlaceHeading(heading)).map(([heading, value]) => [plainHeading(heading), value] as const);
  return Object.fromEntries(Object.entries(HEADINGS).map(([field, headings]) => {
    const values = headings.flatMap((wanted) => plain.filter(([heading]) => heading === wanted).map(([, value]) => value));
    return [field, values.find((value) => !isBlank(field, value))];
  }));
}

export function isPlaceHeader(cells: string[]): boolean {
  const { name, timeZone, longitude, latitude } = pickFields(cells.map((cell) => [cell, true]));
  return !!(name && (timeZone || (longitude && latitude)));
}

const badValue = (property: string, value: unknown, examples: string, key = "badValue"): Problem =>
  new Problem(key, { property, value: quote(value), examples });

/** A terminal's colour codes, and control characters other than tabs and line breaks. */
const CONTROLS = /\p{Cc}\[[\d;]*m|[^\P{Cc}\t\n]/gu;

export const textOf = (value: unknown): string =>
  (typeof value === "string" || typeof value === "number" ? `${value}`.replace(CONTROLS, "").trim().normalize() : "");

function readPosition({ longitude, latitude }: Fields): LonLat | undefined {
  if (longitude === undefined && latitude === undefined) return undefined;
  if (longitude === undefined || latitude === undefined) {
    throw new Problem("missing", { property: longitude === undefined ? "longitude" : "latitude" });
  }
  const [x, y] = [readDegrees(longitude, "EW"), readDegrees(latitude, "NS")];
  if (Math.abs(x) > 1000 || Math.abs(y) > 1000) throw new Problem("metres", { value: `${quote(longitude)}, ${quote(latitude)}` });
  if (!(Math.abs(x) <= 180)) throw badValue("longitude", longitude, "-180 … 180");
  if (!(Math.abs(y) <= 90)) throw badValue("latitude", latitude, "-90 … 90");
  return [x, y];
}

/** The absolute URL of a picture that is safe to show. */
function readImage(value: unknown, baseUrl: string): string | undefined {
  try {
    const { href, username, password } = new URL(textOf(value), baseUrl);
    return typeof value === "string" && /^(https?:|data:image\/)/i.test(href) && !username && !password ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Makes a place of a row's fields, or throws a `Problem`. A bad picture costs only the picture, and goes to `warn`. */
export function readPlace(fields: Fields, baseUrl: string, warn: (fault: Problem) => void): Place {
  const place: Place = { name: textOf(fields.name) };
  if (!place.name) throw new Problem("missing", { property: "name" });
  if (fields.timeZone !== undefined) {
    const zone = readZone(typeof fields.timeZone === "string" ? fields.timeZone.replace(/^'/, "") : fields.timeZone);
    const examples = TIME_ZONE.hints.join(" · ");
    if (typeof zone !== "string") throw badValue("timeZone", fields.timeZone, examples, zone === AMBIGUOUS ? "ambiguous" : "badValue");
    place.timeZone = zone;
  }
  const position = readPosition(fields);
  if (position) [place.longitude, place.latitude] = position;
  else if (!place.timeZone) throw new Problem("missing", { property: "timeZone / longitude, latitude" });
  if (fields.image !== undefined) {
    const image = readImage(fields.image, baseUrl);
    if (image) place.image = image;
    else warn(badValue("image", fields.image, "https://… · photo.jpg · data:image/…"));
  }
  if (textOf(fields.note)) place.note = textOf(fields.note);
  return place;
}

export const positionOf = ({ longitude, latitude }: Place): LonLat | undefined =>
  (longitude === undefined ? undefined : [longitude, latitude!]);
