// Finds the layers of a map that show the features of a URL, and reads their popups and how they take the map's time.
import { isView } from "../map/adapt";
import type { ExportOptions } from "../map/features/timeInfo";
import { urlOf4 } from "../map/layerUrl4";

export interface FieldInfo {
  fieldName?: string;
  format?: { digitSeparator?: boolean; places?: number | null } | null;
}

/** A `TimeExtent` of either API. */
export interface EsriExtent {
  start?: Date | null;
  end?: Date | null;
  startTime?: Date | null;
  endTime?: Date | null;
  isEmpty?: boolean;
  offset(value: number, unit: string): EsriExtent;
}

/** A feature layer, or one layer of a map service. */
export interface MapLayer {
  url?: string | null;
  filter?: string | null;
  fieldInfos?: FieldInfo[] | null;
  usesMapTime: boolean;
  /** How far the layer moves its features in time. The unit is as the host's API spells it. */
  offset?: { value?: number | null; unit?: string | null } | null;
  /** The span to which the app has limited the layer, in the times of its data. */
  ownExtent?: EsriExtent | null;
  /** Only a map service has them. They win over the server's own. */
  exportOptions?: ExportOptions;
}

interface Template3 {
  /** A `PopupTemplate` has the web map's `popupInfo` here. A plain `InfoTemplate` has no formats. */
  info?: { fieldInfos?: FieldInfo[] | null };
}

interface Layer3 {
  url?: string | null;
  infoTemplate?: Template3 | null;
  /** A map service has one for each of its layers, by id. */
  infoTemplates?: Record<string, { infoTemplate?: Template3 | null; layerUrl?: string | null } | null> | null;
  layerInfos?: { id: number }[] | null;
  layerTimeOptions?: Record<string, ExportOptions | undefined> | null;
  useMapTime?: boolean;
  /** `setTimeOffset` has no getter. */
  _timeOffset?: number;
  _timeOffsetUnits?: string;
  getDefinitionExpression?(): string | undefined;
  getTimeDefinition?(): EsriExtent | undefined;
}

interface Map3 {
  layerIds?: string[];
  graphicsLayerIds?: string[];
  getLayer(id: string): Layer3 | undefined;
}

export interface Layer4 {
  url?: string | null;
  layerId?: number | null;
  definitionExpression?: string | null;
  popupTemplate?: { fieldInfos?: FieldInfo[] | null; content?: unknown } | null;
  allSublayers?: { toArray(): Layer4[] };
  useViewTime?: boolean;
  timeOffset?: { value: number; unit: string } | null;
  timeExtent?: EsriExtent | null;
}

interface View4 {
  map?: { allLayers?: { toArray(): Layer4[] } } | null;
}

function sublayers3({ url, infoTemplates, layerInfos, layerTimeOptions, useMapTime }: Layer3): MapLayer[] {
  const ids = new Set([...Object.keys(infoTemplates ?? {}), ...(layerInfos ?? []).map(({ id }) => `${id}`)]);
  return [...ids].flatMap((id) =>
    [`${url?.split("?")[0]}/${id}`, infoTemplates?.[id]?.layerUrl].map((layerUrl) => ({
      url: layerUrl,
      fieldInfos: infoTemplates?.[id]?.infoTemplate?.info?.fieldInfos,
      // A service of tiles has no such setting, and no time.
      usesMapTime: !!useMapTime,
      exportOptions: { ...layerTimeOptions?.[id] },
    })),
  );
}

function layers3(map: Map3): MapLayer[] {
  const layers = [...(map.layerIds ?? []), ...(map.graphicsLayerIds ?? [])].flatMap((id) => map.getLayer(id) ?? []);
  return layers.flatMap((layer) => [
    {
      url: layer.url,
      filter: layer.getDefinitionExpression?.(),
      fieldInfos: layer.infoTemplate?.info?.fieldInfos,
      usesMapTime: !!layer.useMapTime,
      offset: { value: layer._timeOffset, unit: layer._timeOffsetUnits },
      ownExtent: layer.getTimeDefinition?.(),
    },
    ...sublayers3(layer),
  ]);
}

function layers4({ map }: View4): MapLayer[] {
  return (map?.allLayers?.toArray() ?? []).flatMap((parent) =>
    [parent, ...(parent.allSublayers?.toArray() ?? [])].map((layer) => {
      const { content, fieldInfos } = layer.popupTemplate ?? {};
      const elements: Pick<MapLayer, "fieldInfos">[] = Array.isArray(content) ? content : [];
      const { useViewTime, timeOffset, timeExtent } = parent;
      return {
        url: urlOf4(layer),
        filter: layer.definitionExpression,
        fieldInfos: [...elements.flatMap((element) => element.fieldInfos ?? []), ...(fieldInfos ?? [])],
        usesMapTime: !!useViewTime,
        offset: timeOffset,
        ownExtent: timeOffset ? timeExtent?.offset(-timeOffset.value, timeOffset.unit) : timeExtent,
        exportOptions: layer === parent ? undefined : {},
      };
    }),
  );
}

/** The same for every spelling of a layer's URL. */
function keyOf(url: string): string {
  const { host, pathname } = Object.assign(document.createElement("a"), { href: url });
  return (host + pathname).replace(/\/+/g, "/").replace(/\/$/, "").toLowerCase();
}

export const isSameUrl = (one: string | null | undefined, other: string): boolean =>
  !!one && keyOf(one) === keyOf(other);

/** A service can offer one layer both to be drawn and to be queried. */
export const isSameData = (one: string, other: string): boolean =>
  isSameUrl(...([one, other].map((url) => url.replace(/\/MapServer\//i, "/FeatureServer/")) as [string, string]));

/** The map's layers with this URL: first those whose filter is `where`, and among equals the topmost. */
export function layersAt(map: object | null, url: string, where: string): MapLayer[] {
  const all = !map ? [] : isView(map) ? layers4(map as View4) : layers3(map as Map3);
  const hasFilter = ({ filter }: MapLayer): number => +((filter?.trim() || "1=1") === where);
  return all
    .filter((layer) => isSameUrl(layer.url, url))
    .reverse()
    .sort((a, b) => hasFilter(b) - hasFilter(a));
}
