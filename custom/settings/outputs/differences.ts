// How the clock of each output differs from the form's. A difference is the key of a caption, or a key that the form
// does not know.
import type { KeptValues } from "../../clock/properties";
import { isFluid } from "../../clock/size";
import { unsupportedOf, USED } from "../../dashboards/support";
import { isInEmbed } from "../../element/embedQuery";
import type { Configuration } from "../configuration";

/** The clock that the user sees. */
export interface Preview {
  /** What the outputs are written from. */
  configuration: Configuration;
  /** The values of the form's target, since a configuration holds neither a map nor the position that a map has written. */
  clock?: KeptValues;
  locale: string;
  /** The zone at the configuration's `location`, once it is known. */
  placeZone?: string;
}

type Candidate = string | false | undefined;

const listed = (...candidates: Candidate[]): string[] => [...new Set(candidates.filter(Boolean) as string[])];

const hasMapsPosition = ({ configuration, clock }: Preview): boolean => !!clock?.location && !configuration.location;

/** Whether the preview has its zone from a map, where a clock without one shows the viewer's time. */
export function hasMapsZone(preview: Preview): boolean {
  const { timeZone } = preview.configuration;
  return timeZone === "map" ? !!preview.clock?.map : !timeZone && hasMapsPosition(preview);
}

function placeFromMap(preview: Preview): Candidate {
  const { follow } = preview.configuration;
  return follow !== "none" && (follow || preview.clock?.map) ? "follow" : hasMapsPosition(preview) && "location";
}

/** What a clock lacks in a page without a map. */
export function withoutMap(preview: Preview): string[] {
  const { timeZone, mapTime, showSun, colorScheme } = preview.configuration;
  const losesPosition = hasMapsPosition(preview);
  return listed(
    placeFromMap(preview),
    timeZone === "map" && "mapZone",
    !!mapTime && "mapTime",
    losesPosition && !!showSun && "showSun",
    losesPosition && colorScheme === "sun" && "sun",
  );
}

/** Whether a size is a share of something that the other page has to provide. */
export const needsFrame = ({ size }: Configuration): boolean => size === "fit" || isFluid(`${size}`);

export function withoutInEmbed(preview: Preview): string[] {
  const { configuration } = preview;
  const refused = Object.keys(configuration)
    .filter((name) => name !== "follow" && !isInEmbed(name, configuration[name]))
    .map((name) => (name === "timeZone" ? "mapZone" : name));
  return listed(placeFromMap(preview), ...refused, ...withoutMap(preview), isFluid(`${configuration.size}`) && "size");
}

/** The texts for Dashboards follow these, or the lines below judge them by their values. */
const JUDGED: string[] = [...USED, "time", "until", "follow", "seconds"];

export function withoutInDashboards(preview: Preview): string[] {
  const { configuration, locale } = preview;
  const { timeZone, location, zoneName, colorScheme, until } = configuration;
  const namesZone = !!zoneName && (timeZone ? timeZone !== "map" : !!location);
  return listed(
    hasMapsZone(preview) && "mapZone",
    ...withoutMap(preview),
    ...unsupportedOf(configuration),
    ...Object.keys(configuration).filter((name) => !JUDGED.includes(name)),
    configuration.showDial !== false && configuration.seconds !== "none" && "seconds",
    configuration.showZone !== false && (namesZone ? "zoneOffset" : "showZone"),
    !!until && !configuration.countdownUnit && "countdownSeconds",
    (colorScheme === "auto" || colorScheme === "sun") && "colorScheme",
    // The digits are Western, the halves of the day English, and the names of days and months the viewer's.
    !/^en\b/.test(locale) && "lang",
  );
}
