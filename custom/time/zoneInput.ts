// Zones as people and other programs name them.
import lookalikes from "#generated/lookalikes";
import words from "#generated/zoneWords";
import { memo } from "../base/memo";
import { Problem } from "../base/Problems";
import { offer } from "../base/property";
import { AMBIGUOUS, plainText } from "../base/text";
import { cityOf } from "./format";
import { nearZone } from "./nearZone";
import { placeKey } from "./placeName";
import { displayedZone, nameKey, zonesByName } from "./zoneNames";
import { offsetMs, readOffset, readZone } from "./zones";

const LONGEST_TEXT = 100;

/** A displayed offset can be that of a law which has since changed. */
const LAW_YEARS = [2010, 2013, 2016, 2019, 2022, 2025];

const isZone = (zone: string | undefined): zone is string => typeof readZone(zone) === "string";

const zonesByAbbreviation = memo(
  () =>
    new Map(Object.entries(words.abbreviations).map(([abbreviation, zones]) => [abbreviation.toLowerCase(), zones])),
);

/** The zones that an abbreviation is likely to mean; none for other text. "East" and "Galt" are one only in capitals. */
export function zonesAbbreviated(text: string): string[] {
  const key = placeKey(text);
  const zones = zonesByAbbreviation().get(key) ?? [];
  return zones.length && text !== text.toUpperCase() && lookalikes.anywhere.includes(key) ? [] : zones;
}

/** The zones that text names: one, or several if it is ambiguous. */
function zonesNamed(text: string, hasOffset: boolean): string[] {
  const zone = zonesByName().get(nameKey(text));
  const rivals = zone && nameKey(text) === nameKey(cityOf(zone)) ? (words.rivals[zone] ?? []) : [];
  const found = zone ? [zone, ...rivals] : [displayedZone(text, hasOffset)];
  return found.filter(isZone);
}

/** Reads "(UTC-05:00) Eastern Time (US & Canada)", and Google's "(GMT+01:00) Central European Time - Berlin". */
function readDisplayed(offset: string, text: string): string | undefined {
  if (!text || /^coordinated universal time[+-]?\d*$/i.test(text)) return offset;
  const hasHadOffset = (zone: string): boolean =>
    LAW_YEARS.some((year) => [0, 6].some((month) => offsetMs(zone, Date.UTC(year, month, 15)) === offsetMs(offset, 0)));
  const plain = readZone(text);
  const named = [text, text.replace(/.* - /, "")].flatMap((name) => [
    ...zonesNamed(name, true),
    displayedZone(name, true),
  ]);
  return [...named, typeof plain === "string" ? plain : undefined].filter(isZone).find(hasHadOffset);
}

/** The zone of which text is a slip. "Dali" is no slip of Dili, as it is a city too. */
function zoneMeant(text: string): string | undefined {
  const near = nearZone(text);
  if (!near) return undefined;
  const otherPlaces = near.isInArea ? lookalikes.inArea : lookalikes.anywhere;
  return otherPlaces.includes(near.typed) ? undefined : near.zone;
}

/** Gives the IANA name or offset, a `Problem` that offers what was probably meant, or undefined if nothing is near. */
export function readZoneInput(input: unknown, name: string): string | Problem | undefined {
  if (typeof input !== "string" || input.length > LONGEST_TEXT) return undefined;
  const text = plainText(input).replace(/^["'“](.*)["'”]$/, "$1");
  const plain = readZone(text);
  if (typeof plain === "string") return plain;
  if (/^zulu( time)?$/i.test(text)) return "UTC";

  const [, offsetText = "", rest] = /^\(([^)]+)\) ?(.*)/.exec(text) ?? [];
  const offset = readOffset(offsetText);
  const displayed = offset && readDisplayed(offset, rest);
  if (displayed) return displayed;
  // Markup and the like is no name, whatever letters it has.
  const named = /^[\p{L}\p{M} /\\_.,;'’&()-]+$/u.test(text) ? zonesNamed(text, false) : [];
  if (named.length === 1) return named[0];

  const meanings = named.length ? named : zonesAbbreviated(text);
  if (meanings.length) return offer(name, input, meanings, AMBIGUOUS);
  const meant = zoneMeant(offset ? rest : text);
  return meant ? offer(name, input, [meant]) : undefined;
}
