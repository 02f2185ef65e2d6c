// Text that may name a place, such as "Durban" or "Africa/Durban". The build uses the same keys.
import { fold } from "../base/fold";

export interface PlaceName {
  /** The `placeKey` of what stands before the name, or "". */
  area: string;
  name: string;
}

/** "Los_Angeles" and "LosAngeles" have one key. */
export const placeKey = (text: string): string => fold(text).replace(/ /g, "");

/** A continent needs no slash after it. */
const AREA_THEN_NAME = /^(?:(.*?)[/\\](?:.*[/\\])?|(africa|america|asia|australia|europe)[ _.,:-]+)(?=.)/i;

export function splitPlace(text: string): PlaceName {
  const [start = "", area, continent] = AREA_THEN_NAME.exec(text) ?? [];
  return { area: placeKey(area ?? continent ?? ""), name: text.slice(start.length) };
}
