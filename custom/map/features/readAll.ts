// Reads a whole layer or table from its service.
import type { Contents } from "./AppLayer";
import { asker, loadRequests } from "./ask";
import { describeTable, type LayerAddress } from "./layer";
import { collectFeatures, type Parameters, type Source } from "./paging";
import { pagingOf, sourceOf } from "./source";
import { QueryFault, type QueryProgress } from "./types";

export interface Reading {
  maxFeatures: number;
  signal: AbortSignal;
  onProgress?(progress: QueryProgress): void;
}

/** About ten metres. Finer outlines would only make the answer larger. */
const TOLERANCE_DEGREES = 0.0001;

/** The layers that this page has read. A browser or a CDN may keep their answers for an hour. */
const known = new Set<string>();

/** The rows are worth having without their count. Asking for them would repeat a dialog or a long wait, though. */
function noCount(error: unknown): number {
  if (error instanceof QueryFault && !["signInRefused", "timedOut"].includes(error.key)) return NaN;
  throw error;
}

/** Geometries come in degrees, if the server can project them. Undefined if there are more than `maxFeatures`. */
export async function readAll(given: LayerAddress, { signal, ...reading }: Reading): Promise<Contents | undefined> {
  const { url, time } = given;
  const where = given.where.trim() || "1=1";
  // Both APIs get past caches with this parameter.
  const address = known.has(url) ? { ...given, parameters: { ...given.parameters, _ts: `${Date.now()}` } } : given;
  known.add(url);
  const ask = asker(await loadRequests(), address, undefined, signal);
  const json = await ask("layer");
  const table = describeTable(json, {}, url);
  const plain = sourceOf(ask, json!, url);
  const filter = { where, ...(time && { time }) };
  const count = await plain.count(filter).catch(noCount);
  if (count > reading.maxFeatures) return undefined;

  const form: Parameters = { outFields: "*", outSR: 4326 };
  if (/poly/i.test(json!.geometryType ?? "")) form.maxAllowableOffset = TOLERANCE_DEGREES;
  const source: Source = {
    ids: plain.ids,
    count: async () => count,
    async features(parameters) {
      const { features, spatialReference, exceededTransferLimit } = await plain.features({ ...parameters, ...form });
      const placed = features.map(({ attributes = {}, geometry }) => ({
        attributes,
        geometry: geometry && { spatialReference, ...geometry },
      }));
      return { features: placed, exceededTransferLimit };
    },
  };
  const paging = { ...pagingOf(table, json!, address, { where }), ...reading };
  const { features, truncated, shortfall } = await collectFeatures(source, [filter], paging);
  if (truncated && !shortfall) return undefined;
  // A server that counts rows and sends none has failed between the two requests.
  if (truncated && !features.length) throw new QueryFault("unreachable", { url }, true);
  return { json: json!, features, exceededTransferLimit: truncated };
}
