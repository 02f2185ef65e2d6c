import type { MessageKey, Say } from "../base/Problems";
import type { KeptValues } from "../clock/properties";
import { isInEmbed } from "../element/embedQuery";
import { type Configuration, FIELD_NAMES } from "./configuration";

/**
 * The captions of what the address for embedding leaves out. `clock` has the values of the form's target, since a
 * configuration holds neither a map nor the position that a map has written.
 */
export function leftOutOfEmbed(
  configuration: Configuration,
  clock: KeptValues | undefined,
  say: Say<MessageKey<"ClockSettings">>,
): string[] {
  const { follow, location } = configuration;
  const followsMap = follow !== "none" && !!(follow || clock?.map);
  const captionOf = (name: string): string => {
    if (name === "timeZone") return say("mapZone");
    const field = FIELD_NAMES.find((each) => each === name);
    return field ? say(field) : name;
  };
  const names = Object.keys(configuration).filter((name) => name !== "follow" && !isInEmbed(name, configuration[name]));
  if (followsMap) names.unshift("follow");
  else if (clock?.location && !location) names.unshift("location");
  return names.map(captionOf);
}
