import type { Config } from "./formModel";
import { Town } from "./Town";
import { isTownAt } from "./zoneTerms";

/** A town brings its position, which goes again with its zone. A position that the user has typed stays. */
export function positionWithZone(input: unknown, before: Config, after: Config): Config {
  if (before.location && !isTownAt(before.timeZone, before.location)) return {};
  if (input instanceof Town) return { location: [...input.position] };
  return after.timeZone === before.timeZone ? {} : { location: undefined };
}
