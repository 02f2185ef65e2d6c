import { lazy, loadOnce } from "../base/lazy";
import { zonesAt } from "../earth/manyZones";
import { toLonLat } from "../earth/position";
import { esriVersion } from "../map/version";
import { adaptorFailure, toFault } from "./faults";
import { plainReference, queryPolygons } from "./geometry";
import {
  describeLayer,
  idKindOf,
  isMultipatch,
  type LayerAddress,
  orderFieldsOf,
  ownTimeFields,
  readAddress,
  requestedFields,
} from "./layer";
import { layersAt } from "./mapLayers";
import { collectFeatures, contentOf, type Feature, type Page, type Parameters, type Source } from "./paging";
import type { Answers, Requests } from "./Requests";
import { loadRequests3 } from "./requests3";
import { loadRequests4 } from "./requests4";
import { toRows } from "./rows";
import { chooseSeparators, popupSeparators } from "./separators";
import { isInSpan, timeFilterOf } from "./timeFilter";
import { QueryFault, type Reference, type RunQuery } from "./types";

type Ask = <Kind extends keyof Answers>(kind: Kind, parameters?: Parameters) => Promise<Answers[Kind]>;

const MAX_FEATURES = 10_000;
/** What ArcGIS Server sends at a time unless it says otherwise. */
const USUAL_PAGE_SIZE = 1000;
/** Larger pages take too long to parse in one go. */
const LARGEST_PAGE_SIZE = 2000;
/** Both APIs send a URL of over 2,000 characters as a POST. This leaves room for a token and the small parameters. */
const URL_CHARACTERS = 1500;
const LEAST_ID_CHARACTERS = 200;

const esriRequests = lazy(async () => ((await esriVersion()).major === 3 ? loadRequests3() : loadRequests4()));

const notLoaded = (property: string) => (): never => {
  throw new QueryFault("cannotLoad", { property }, true);
};

/** Runs `start`, unless `signal` has aborted, and rejects the moment that it does. */
function unlessAborted<Value>(signal: AbortSignal | undefined, start: () => Promise<Value>): Promise<Value> {
  let abort: () => void;
  return new Promise<Value>((resolve, reject) => {
    abort = () => reject(new DOMException("The query was cancelled.", "AbortError"));
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort);
    start().then(resolve, reject);
  }).finally(() => signal?.removeEventListener("abort", abort));
}

function asker(requests: Requests, address: LayerAddress, ownLimitMs?: number, signal?: AbortSignal): Ask {
  const limitMs = ownLimitMs || requests.timeoutMs;
  return async (kind, parameters) => {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    // The API's own limit does not count the time that a user takes to sign in, but older tasks take no other.
    const timer = ownLimitMs ? setTimeout(abort, ownLimitMs) : undefined;
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
    try {
      const all = { ...address.parameters, ...parameters };
      const answer = await unlessAborted(controller.signal, () =>
        requests.send(kind, address.url, all, controller.signal, limitMs),
      );
      if (adaptorFailure(answer)) throw answer;
      return answer as Answers[typeof kind];
    } catch (error) {
      if (signal?.aborted) throw error;
      throw toFault(
        controller.signal.aborted ? { cause: "timeout" } : (adaptorFailure(error) ?? requests.explain(error)),
        address.url,
        limitMs,
        kind === "layer",
      );
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  };
}

const referenceParameter = (reference: Reference): string | number => reference.wkid ?? JSON.stringify(reference);

/** Pairs features with the same ones in degrees. Those that are alike are paired in their order. */
function withDegrees(features: Feature[], inDegrees: Feature[], keyOf: (feature: Feature) => unknown): Feature[] {
  const alike = new Map<unknown, Feature[]>();
  for (const feature of inDegrees) alike.set(keyOf(feature), [...(alike.get(keyOf(feature)) ?? []), feature]);
  return features.map((feature) => ({ ...feature, inDegrees: alike.get(keyOf(feature))?.shift()?.geometry }));
}

export const runQuery: RunQuery = (map, options, area, { signal, onProgress } = {}) =>
  unlessAborted(signal, async () => {
    const polygons = queryPolygons(area);
    const address = readAddress(options.url ?? "");
    const requests = await loadOnce(esriRequests).catch(notLoaded("url"));
    const ask = asker(requests, address, options.timeoutMs, signal);
    const json = await ask("layer");
    const layer = describeLayer(json, options, address.url);
    const { objectIdField: idField } = layer;
    const reference = plainReference(
      (map as { spatialReference?: Reference } | null)?.spatialReference ?? area.spatialReference,
    );
    const always: Parameters = layer.datesInUnknownZone ? { timeReferenceUnknownClient: true } : {};
    const where = options.where?.trim() || address.where || "1=1";
    const timedLayer = {
      url: address.url,
      where,
      pasted: address.time,
      timeInfo: json!.timeInfo,
      inUnknownZone: layer.datesInUnknownZone,
    };
    const timeFilter = timeFilterOf(map, timedLayer, !!options.mapTime);
    const { parameter: time, span } = timeFilter;
    const timeFields = span ? ownTimeFields(json!) : [];
    const outFields = requestedFields(layer, json!, timeFields);
    const idKind = idKindOf(layer, json!);
    const about = { layer, hasStableIds: idKind !== "unstable", timedLayer, timeFilter };
    if (time === null) return { ...about, rows: [], truncated: false };
    const shapes: Parameters = isMultipatch(json)
      ? { returnGeometry: true, multipatchOption: "xyFootprint" }
      : { returnGeometry: true };

    async function page(parameters: Parameters): Promise<Page> {
      const answer = await ask("features", { ...always, ...shapes, ...parameters });
      // The layer has answered before, so this comes from something on the way to it.
      if (!Array.isArray(answer?.features)) throw new QueryFault("unreachable", { url: address.url }, true);
      return answer;
    }

    const source: Source = {
      ids: async (filter) => (await ask("ids", { ...always, ...filter })) ?? [],
      count: (filter) => ask("count", { ...always, ...filter }),
      async features(parameters) {
        const answer = await page({ ...parameters, outFields, outSR: referenceParameter(reference) });
        if (!answer.features.length || toLonLat({ x: 0, y: 0, spatialReference: reference })) return answer;
        // The server projects a page in one request, also for an API that has no projection engine.
        const hasIds = idKind !== "unstable";
        const { features } = await page({ ...parameters, outFields: hasIds ? idField : outFields, outSR: 4326 });
        return {
          ...answer,
          features: withDegrees(answer.features, features, (feature) =>
            hasIds ? feature.attributes[idField] : contentOf(feature, idField),
          ),
        };
      },
    };
    const filters = polygons.map((polygon) => ({
      where,
      ...(time && { time }),
      geometry: JSON.stringify(polygon),
      geometryType: "esriGeometryPolygon",
      spatialRel: "esriSpatialRelIntersects",
      inSR: referenceParameter(polygon.spatialReference!),
    }));
    const { supportsPagination, supportsOrderBy } = json!.advancedQueryCapabilities ?? {};
    const otherCharacters =
      `${new URL(address.url, document.baseURI)}${new URLSearchParams({ ...address.parameters, outFields, where })}`
        .length + encodeURIComponent(referenceParameter(reference)).length;
    const { features: sent, ...outcome } = await collectFeatures(source, filters, {
      idField,
      idKind,
      orderFields: orderFieldsOf(layer, json!),
      idCharacters: Math.max(LEAST_ID_CHARACTERS, URL_CHARACTERS - otherCharacters),
      pageSize: Math.min(json!.maxRecordCount! > 0 ? json!.maxRecordCount! : USUAL_PAGE_SIZE, LARGEST_PAGE_SIZE),
      canPage: !!supportsPagination && (supportsOrderBy !== false || idKind === "unstable"),
      maxFeatures: options.maxFeatures! >= 1 ? Math.floor(options.maxFeatures!) : MAX_FEATURES,
      onProgress: (progress) => signal?.aborted || onProgress?.(progress),
    });
    const features = sent.filter(
      ({ attributes }) =>
        !span ||
        isInSpan(
          timeFields.map((name) => attributes[name]),
          span,
        ),
    );
    if (!features.length) return { ...about, rows: [], ...outcome };
    chooseSeparators(layer, features, popupSeparators(layersAt(map, address.url, where)));
    const rows = await toRows(
      layer,
      features,
      reference,
      (positions) => zonesAt(positions, options.zoneData ?? "", signal).catch(notLoaded("timeZone")),
      signal,
    );
    return { ...about, rows, ...outcome };
  });
