// The zone whose name is spelled nearly like some text. Whether that text names another place is not asked here.
import words from "#generated/zoneWords";
import { memo } from "../base/memo";
import { nameFinder, slipsBetween } from "./nearNames";
import { placeKey, splitPlace } from "./placeName";
import { displayedZone, zonesByName } from "./zoneNames";

export interface NearZone {
  zone: string;
  /** The `placeKey` of the name in the text. */
  typed: string;
  /** The text begins with the zone's own area, such as "Asia/". */
  isInArea: boolean;
}

/** "Home" is no slip of Rome, though "Europe/Rom" is. */
const LETTERS_FOR_ONE_SLIP = 5;
const LETTERS_FOR_TWO_SLIPS = 9;

/** "Eastern Time" is not a city. Nor is it two slips from "Western Time". */
const isTimeName = (key: string): boolean => key.endsWith("time");

const zonesByKey = memo(() => new Map([...zonesByName()].map(([name, zone]) => [placeKey(name), zone])));
const namesNear = memo(() => nameFinder([...zonesByKey().keys()]));

export function nearZone(text: string): NearZone | undefined {
  // "London+1" is not London.
  if (/\d/.test(text)) return undefined;
  const { area, name } = splitPlace(text);
  const typed = placeKey(name);
  const isInArea = (zone: string): boolean => slipsBetween(area, splitPlace(zone).area, 1) <= 1;

  function mostSlips(key: string, zone: string): number {
    // "Australia/Eastern Time" is not New York's.
    if (isTimeName(key)) return area ? -1 : 1;
    const letters = Math.min(key.length, placeKey(splitPlace(zone).name).length);
    // A word that is near Troll or Easter is hardly ever meant for it.
    const isFamiliar = letters >= LETTERS_FOR_ONE_SLIP && words.zones.indexOf(zone) < words.wellKnown;
    if (!isFamiliar && !isInArea(zone)) return 0;
    return letters < LETTERS_FOR_TWO_SLIPS ? 1 : 2;
  }

  function nearest(): string | undefined {
    const [best, ...others] = namesNear()(typed, typed.length < LETTERS_FOR_TWO_SLIPS ? 1 : 2)
      .map(({ name: key, slips }) => {
        const zone = zonesByKey().get(key)!;
        // A wrong area is one more slip.
        return { zone, isSlip: slips <= mostSlips(key, zone), allSlips: isInArea(zone) ? slips : slips + 1 };
      })
      .sort((a, b) => a.allSlips - b.allSlips);
    // "Oomsk" is as near to Omsk as to Tomsk.
    const isTie = others.some(({ zone, allSlips }) => allSlips === best.allSlips && zone !== best.zone);
    return best?.isSlip && !isTie ? best.zone : undefined;
  }

  // Windows displays Istanbul with Bucharest too, but a city's own zone comes first.
  const zone = (!zonesByKey().has(typed) && displayedZone(name, true)) || nearest();
  return zone ? { zone, typed, isInArea: isInArea(zone) } : undefined;
}
