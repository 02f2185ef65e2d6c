// How the clock of each output differs from the form's. A difference is the key of a caption, or a key that the form
// does not know.
import type { KeptValues } from "../../clock/properties";
import { isFluid } from "../../clock/size";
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

/** `own` is what Dashboards lacks whether or not there is a map. */
export const withoutInDashboards = (preview: Preview, own: string[]): string[] =>
  listed(hasMapsZone(preview) && "mapZone", ...withoutMap(preview), ...own);
