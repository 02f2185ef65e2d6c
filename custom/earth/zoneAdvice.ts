import type { Handle } from "../base/handle";
import { lazy, loadOnce } from "../base/lazy";
import type { Problem } from "../base/Problems";
import { offer } from "../base/property";
import { AMBIGUOUS, plainText } from "../base/text";
import { zonesAbbreviated } from "../time/zoneInput";
import { borders } from "./borders";

/** The names of the world's towns, which are far too many for a clock whose zone is good. */
const places = lazy(async () => (await loadOnce(borders)).loadPlaceZones());

const PLACE_NAME = /^[\p{sc=Latin}\p{M} /\\_.,'‘’"“”()-]{3,60}$/u;

/** Offers the zones of the places that a refused zone names. The refusal says enough, so a failure to load is not told. */
export function adviseOnZone(input: unknown, name: string, tell: (problem: Problem) => void): Handle | void {
  const text = typeof input === "string" ? plainText(input) : "";
  if (!PLACE_NAME.test(text) || zonesAbbreviated(text).length) return;
  return places((zonesOfPlace) => {
    const zones = zonesOfPlace(text);
    if (zones.length) tell(offer(name, input, zones, zones.length > 1 && AMBIGUOUS));
  });
}
