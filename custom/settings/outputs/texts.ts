// The texts that the form offers for copying.
import type { MessageKey } from "../../base/Problems";
import { isFluid } from "../../clock/size";
import type { LonLat } from "../../earth/position";
import { withLetters } from "../../earth/swap";
import { writeEmbedQuery } from "../../element/embedQuery";
import { type Configuration, doubtAbout } from "../configuration";
import { toMarkup } from "../markup";
import type { OutputKind } from "../properties";
import type { Preview } from "./differences";

/** Throws the reason if Dashboards cannot show the clock. */
type DashboardsText = (configuration: Configuration, locale: string, placeZone?: string) => string;

/** What the texts need of the rest of the package. */
export interface Package {
  /** The clock's module. */
  clockId: string;
  embedUrl: string;
  dashboards: {
    expression: DashboardsText;
    template: DashboardsText;
    differences(configuration: Configuration, locale: string): string[];
  };
}

/** A text, or the reason why there is none. */
export type Written = string | Error;

export interface OutputText {
  kind: OutputKind;
  /** The key of the string that says where the text goes. */
  steps?: MessageKey<"ClockSettings">;
  write(preview: Preview, home: Package): Written;
}

const forDashboards =
  (text: "expression" | "template") =>
  ({ configuration, locale, placeZone }: Preview, { dashboards }: Package): Written => {
    try {
      return dashboards[text](configuration, locale, placeZone);
    } catch (refusal) {
      return refusal as Error;
    }
  };

function forEmbedding({ configuration }: Preview, { embedUrl }: Package): string {
  const { size, location } = configuration;
  // The page would ask its viewers whether the two numbers are swapped.
  const looksSwapped = !!location && !!doubtAbout("location", `${location}`, location);
  return (
    embedUrl +
    writeEmbedQuery({
      ...configuration,
      // A share of the frame's width says nothing of its height, so such a clock is left to fit the frame.
      size: isFluid(`${size}`) ? undefined : size,
      location: looksSwapped ? withLetters(location as LonLat) : location,
    })
  );
}

/** By the keys of their captions. */
export const TEXTS = {
  json: { kind: "json", write: ({ configuration }) => JSON.stringify(configuration, null, 2) },
  markup: { kind: "markup", write: ({ configuration }, { clockId }) => toMarkup(configuration, clockId) },
  dataExpression: { kind: "dashboards", steps: "expressionSteps", write: forDashboards("expression") },
  listTemplate: { kind: "dashboards", steps: "templateSteps", write: forDashboards("template") },
  embed: { kind: "embed", write: forEmbedding },
} satisfies Record<string, OutputText>;

export type OutputName = keyof typeof TEXTS;
