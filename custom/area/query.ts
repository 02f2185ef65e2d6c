import { zonesAt } from "../earth/manyZones";
import { toLonLat } from "../earth/position";
import { asker, loadRequests, notLoaded, unlessAborted } from "../map/features/ask";
import { describeLayer, idKindOf, ownTimeFields, readAddress, requestedFields } from "../map/features/layer";
import { collectFeatures, contentOf, type Feature, type Source } from "../map/features/paging";
import { pagingOf, sourceOf } from "../map/features/source";
import { plainReference, queryPolygons } from "./geometry";
import { layersAt } from "./mapLayers";
import { toRows } from "./rows";
import { chooseSeparators, popupSeparators } from "./separators";
import { isInSpan, timeFilterOf } from "./timeFilter";
import type { Reference, RunQuery } from "./types";

const MAX_FEATURES = 10_000;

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
    const ask = asker(await loadRequests(), address, options.timeoutMs, signal);
    const json = await ask("layer");
    const layer = describeLayer(json, options, address.url);
    const { objectIdField: idField } = layer;
    const reference = plainReference(
      (map as { spatialReference?: Reference } | null)?.spatialReference ?? area.spatialReference,
    );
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

    const plain = sourceOf(ask, json!, address.url);
    const source: Source = {
      ...plain,
      async features(parameters) {
        const answer = await plain.features({ ...parameters, outFields, outSR: referenceParameter(reference) });
        if (!answer.features.length || toLonLat({ x: 0, y: 0, spatialReference: reference })) return answer;
        // The server projects a page in one request, also for an API that has no projection engine.
        const hasIds = idKind !== "unstable";
        const { features } = await plain.features({
          ...parameters,
          outFields: hasIds ? idField : outFields,
          outSR: 4326,
        });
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
    const { features: sent, ...outcome } = await collectFeatures(source, filters, {
      ...pagingOf(layer, json!, address, { outFields, where, outSR: `${referenceParameter(reference)}` }),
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
