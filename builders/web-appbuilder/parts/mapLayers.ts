// The layers of the app's web map that Area query and World clocks can ask, and their filters.
import { quote } from "../../../custom/base/text";
import { readAddress } from "../../../custom/map/features/layer";
import type { Config } from "../../../custom/settings/formModel";

interface Filtered {
  layerDefinition?: { definitionExpression?: string | null } | null;
}

/** A web map's layer. `layerObject` is what the API has made of it. */
export interface OperationalLayer extends Filtered {
  id?: string;
  title?: string;
  url?: string;
  layers?: (Filtered & { id: number })[];
  /** A file that was added to the web map has its layers here. */
  featureCollection?: { layers?: { layerObject?: OperationalLayer["layerObject"] }[] } | null;
  layerObject?: {
    id?: string;
    name?: string;
    layerInfos?: { id: number; name: string; subLayerIds?: number[] | null }[];
    layerDefinitions?: (string | undefined)[] | null;
    getDefinitionExpression?(): string | null | undefined;
  } | null;
}

/** The app's map, as far as it carries its web map. */
export interface WebMapHolder {
  itemInfo?: { itemData?: { operationalLayers?: OperationalLayer[]; tables?: OperationalLayer[] } };
}

/** A feature layer, or a sublayer of a map service, which has the id of that service's layer. */
export interface MapLayer {
  id: string;
  url: string;
  title: string;
  filter: string;
}

/** Whether a URL ends in a layer's number, as that of a whole service does not. */
export const isLayerUrl = (url: string): boolean => /\/\d+(\/query)?\/?([?#]|$)/i.test(url);

const savedFilter = (layer?: Filtered): string | null | undefined => layer?.layerDefinition?.definitionExpression;

/** The API starts a layer with its saved filter, and widgets such as Filter change it there. */
export function queryable(layer: OperationalLayer): MapLayer[] {
  const { id = "", url = "", title = "", layers, layerObject: live } = layer;
  if (isLayerUrl(url)) {
    const filter = live?.getDefinitionExpression ? live.getDefinitionExpression() : savedFilter(layer);
    return [{ id, url, title, filter: filter ?? "" }];
  }
  const [, service, search = ""] = /^([^?]*\/MapServer)\/?(\?.*)?$/i.exec(url) ?? [];
  const leaves = service ? (live?.layerInfos ?? []).filter(({ subLayerIds }) => !subLayerIds?.length) : [];
  return leaves.map(({ id: number, name }) => {
    const filter = live?.layerDefinitions
      ? live.layerDefinitions[number]
      : savedFilter(layers?.find((sublayer) => sublayer.id === number));
    return { id, url: `${service}/${number}${search}`, title: `${title} – ${name}`, filter: filter ?? "" };
  });
}

/** The layers with their filters as they are now. */
export const layersOf = (map?: WebMapHolder): MapLayer[] =>
  (map?.itemInfo?.itemData?.operationalLayers ?? []).flatMap(queryable);

/** The app upgrades addresses to HTTPS, and ArcGIS Server takes them in any case. */
const plainUrl = (url: string): string =>
  url
    .trim()
    .toLowerCase()
    .replace(/^https?:|(\/query)?\/*([?#].*)?$/g, "");

/** The layer that a config means: that with its URL and `layerId`, or else the only one with its URL. */
export function findLayer<Layer extends MapLayer>(layers: Layer[], { url, layerId }: Config): Layer | undefined {
  const atUrl = layers.filter((layer) => plainUrl(layer.url) === plainUrl(`${url}`));
  return atUrl.length === 1 ? atUrl[0] : atUrl.find(({ id }) => id === layerId);
}

/** The caption of each layer in a list. Its filter tells a layer from another of the same title. */
export const captionsOf = (layers: MapLayer[]): string[] =>
  layers.map(({ title, filter }) => {
    const isShared = layers.filter((other) => other.title === title).length > 1;
    return isShared && filter ? `${title} (${quote(filter)})` : title;
  });

/** A config's `where`, narrowed by the filter of its layer. */
export function whereOf(config: Config, map?: WebMapHolder): string {
  const where = `${config.where ?? ""}`.trim();
  const filter = findLayer(layersOf(map), config)?.filter.trim();
  if (!filter) return where;
  // A pasted query's own filter counts only while the dijit has no other.
  const own = where || readAddress(`${config.url}`).where;
  return own ? `(${filter}) AND (${own})` : filter;
}
