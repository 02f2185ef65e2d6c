// How a layer's description says that its features are to be asked for.
import type { Ask } from "./ask";
import { idKindOf, isMultipatch, type LayerAddress, type LayerJson, orderFieldsOf } from "./layer";
import type { Paging, Parameters, Source } from "./paging";
import { QueryFault, type TableDescription } from "./types";

/** What ArcGIS Server sends at a time unless it says otherwise. */
const USUAL_PAGE_SIZE = 1000;
/** Larger pages take too long to parse in one go. */
const LARGEST_PAGE_SIZE = 2000;
/** Both APIs send a URL of over 2,000 characters as a POST. This leaves room for a token and the small parameters. */
const URL_CHARACTERS = 1500;
const LEAST_ID_CHARACTERS = 200;

/** The layer's query operation. Its features come with their shapes, if they have any. */
export function sourceOf(ask: Ask, json: LayerJson, url: string): Source {
  const always: Parameters = json.datesInUnknownTimezone ? { timeReferenceUnknownClient: true } : {};
  const shapes = {
    returnGeometry: !!json.geometryType,
    ...(isMultipatch(json) && { multipatchOption: "xyFootprint" }),
  };
  return {
    ids: async (filter) => (await ask("ids", { ...always, ...filter })) ?? [],
    count: (filter) => ask("count", { ...always, ...filter }),
    async features(parameters) {
      const answer = await ask("features", { ...always, ...shapes, ...parameters });
      // The layer has answered before, so this comes from something on the way to it.
      if (!Array.isArray(answer?.features)) throw new QueryFault("unreachable", { url }, true);
      return answer;
    },
  };
}

/** `sent` are the parameters that share a request's URL with a list of ids. */
export function pagingOf(
  layer: TableDescription,
  json: LayerJson,
  { url, parameters }: LayerAddress,
  sent: Record<string, string>,
): Omit<Paging, "maxFeatures"> {
  const idKind = idKindOf(layer, json);
  const { supportsPagination, supportsOrderBy } = json.advancedQueryCapabilities ?? {};
  const otherCharacters = `${new URL(url, document.baseURI)}${new URLSearchParams({ ...parameters, ...sent })}`.length;
  return {
    idField: layer.objectIdField,
    idKind,
    orderFields: orderFieldsOf(layer, json),
    idCharacters: Math.max(LEAST_ID_CHARACTERS, URL_CHARACTERS - otherCharacters),
    pageSize: Math.min(json.maxRecordCount! > 0 ? json.maxRecordCount! : USUAL_PAGE_SIZE, LARGEST_PAGE_SIZE),
    canPage: !!supportsPagination && (supportsOrderBy !== false || idKind === "unstable"),
  };
}
