// Gets all features that match, in the way that the layer's ids allow, and checks them against the server's count.
import type { GeometryJson } from "../../earth/pointOn";
import { QueryFault, type QueryProgress, type Shortfall } from "./types";

export type Parameters = Record<string, string | number | boolean>;
type Id = number | string;

export interface Feature {
  attributes: Record<string, unknown>;
  geometry?: GeometryJson | null;
  /** The geometry once more, where the map's projection does not tell the position. */
  inDegrees?: GeometryJson | null;
}

export interface Page {
  features: Feature[];
  exceededTransferLimit?: boolean;
  /** That of the geometries which name none. */
  spatialReference?: GeometryJson["spatialReference"];
}

/** The three questions that a layer's query operation answers. */
export interface Source {
  features(parameters: Parameters): Promise<Page>;
  ids(parameters: Parameters): Promise<Id[]>;
  count(parameters: Parameters): Promise<number>;
}

/** What a layer's object ids are good for. Those of a join are `repeated`; `unstable` ones are made anew for each request, or lacking. */
export type IdKind = "unique" | "repeated" | "unstable";

export interface Paging {
  idField: string;
  idKind?: IdKind;
  /** Fields that give the rows an order where the ids do not. */
  orderFields?: string[];
  pageSize: number;
  canPage: boolean;
  /** How long a list of ids may be in a URL. */
  idCharacters?: number;
  maxFeatures: number;
  onProgress?(progress: QueryProgress): void;
}

/** One filter's features so far, and whether the server has held any back. */
interface Harvest {
  features: Feature[];
  isPartial: boolean;
}

/** Asks about one filter. */
interface Job extends Paging {
  source: Source;
  filter: Parameters;
  /** The server's count; NaN if it gives none. */
  count(): Promise<number>;
  progress(loaded: number): void;
}

/** Some databases take no more than 1,000 values in one list. */
const MOST_IDS = 1000;
const ENCODED_COMMA = "%2C";

const compareIds = (a: Id, b: Id): number => (a < b ? -1 : +(a > b));

/** A row by what it holds, but for its id. */
export const contentOf = ({ attributes }: Feature, idField: string): string =>
  JSON.stringify({ ...attributes, [idField]: undefined });

function keyOf(feature: Feature, { idField, idKind }: Paging): string {
  return idKind === "unstable"
    ? contentOf(feature, idField) + JSON.stringify(feature.geometry)
    : `${feature.attributes[idField]}`;
}

/** A refusal of the request as it was put. Another way of asking may still work. */
function unlessRefused(error: unknown): undefined {
  const isRefusal =
    error instanceof QueryFault &&
    (/pagina/i.test(error.message) || (!error.retry && ["serverError", "httpError"].includes(error.key)));
  if (!isRefusal) throw error;
}

/** Reads page after page, for as long as each follows on from the last. */
async function byPages(job: Job, order: string[]): Promise<Harvest> {
  const { source, filter, pageSize, maxFeatures, idKind } = job;
  const features: Feature[] = [];
  const seen = new Set<string>();
  while (features.length <= maxFeatures) {
    // One row past the limit tells whether there are more.
    const resultRecordCount = Math.min(pageSize, maxFeatures + 1 - features.length);
    const orderBy: Parameters = order.length ? { orderByFields: order.join(",") } : {};
    const page = await source.features({ ...filter, ...orderBy, resultOffset: features.length, resultRecordCount });
    const hasMore = page.exceededTransferLimit ?? page.features.length >= resultRecordCount;
    const keys = page.features.map((feature) => keyOf(feature, job));
    // Rows without ids can be alike, and then lie side by side. Any other row that comes again has taken the place of one that never will.
    if (idKind === "unstable" && features.length) seen.delete(keyOf(features[features.length - 1], job));
    if (keys.some((key) => seen.has(key))) return { features, isPartial: true };
    if (hasMore) await job.count();
    features.push(...page.features);
    for (const key of keys) seen.add(key);
    job.progress(features.length);
    if (!hasMore) return { features, isPartial: features.length < (await job.count()) };
    // After a short page, servers differ on where the next one starts. Only a layer without ids has to try.
    const isShort = page.features.length < (idKind === "unstable" ? 1 : resultRecordCount);
    if (isShort) return { features, isPartial: !(features.length >= (await job.count())) };
  }
  return { features, isPartial: false };
}

/** The first of `ids` that fit into one request. A server without CORS takes no POST, so the URL has to stay short. */
function firstBatch(ids: Id[], most: number, characters = Infinity): Id[] {
  let used = 0;
  return ids.slice(0, most).filter((id, index) => (used += `${id}${ENCODED_COMMA}`.length) <= characters || !index);
}

/** Asks for the list of ids, then for their rows. An id may have several. */
async function byIds(job: Job): Promise<Harvest> {
  const { source, filter, idField, idKind, pageSize, maxFeatures } = job;
  let wanted = [...new Set(await source.ids(filter))].sort(compareIds);
  await job.count();
  // The ids stand for the area, but not for which rows of a join match.
  const conditions =
    idKind === "repeated" ? Object.entries(filter).filter(([name]) => name === "where" || name === "time") : [];
  const harvest: Harvest = { features: [], isPartial: false };
  let most = Math.min(pageSize, MOST_IDS);
  while (wanted.length && harvest.features.length <= maxFeatures) {
    const batch = firstBatch(wanted, Math.min(most, maxFeatures + 1 - harvest.features.length), job.idCharacters);
    const page = await source.features({ ...Object.fromEntries(conditions), objectIds: batch.join(",") });
    const asked = new Set(batch);
    const features = page.features.filter(({ attributes }) => asked.has(attributes[idField] as Id));
    const answered = new Set(features.map(({ attributes }) => attributes[idField]));
    const mayBeCut =
      (idKind === "repeated" || answered.size < features.length) &&
      (page.exceededTransferLimit ?? features.length >= pageSize);
    if (mayBeCut && batch.length > 1) {
      most = Math.ceil(batch.length / 2);
      continue;
    }
    harvest.features.push(...features);
    harvest.isPartial ||= mayBeCut || !features.length;
    job.progress(harvest.features.length);
    // What a batch leaves out is asked for again, until a batch brings nothing.
    wanted = wanted.filter((id) => !(features.length ? answered : asked).has(id));
  }
  return harvest;
}

async function inOneRequest({ source, filter }: Job): Promise<Harvest> {
  const { features, exceededTransferLimit } = await source.features(filter);
  return { features, isPartial: !!exceededTransferLimit };
}

async function harvestOf(job: Job): Promise<Harvest> {
  const { idField, idKind, orderFields = [], canPage } = job;
  if (idKind === "unstable") {
    // Not every database sorts by every kind of field.
    for (const order of canPage ? [orderFields, []] : []) {
      const paged = await byPages(job, order).catch(unlessRefused);
      if (paged) return paged;
    }
    return inOneRequest(job);
  }
  // The rows of one id have no order, so pages would cut them at random.
  const paged = canPage && idKind !== "repeated" ? await byPages(job, [idField]).catch(unlessRefused) : undefined;
  return paged && !paged.isPartial ? paged : byIds(job);
}

export interface Collected {
  /** In the order of their ids, if those are stable. */
  features: Feature[];
  /** More match than `features` holds. */
  truncated: boolean;
  shortfall?: Shortfall;
}

/** The features that match any of `filters`. */
export async function collectFeatures(source: Source, filters: Parameters[], paging: Paging): Promise<Collected> {
  const { idField, idKind, maxFeatures, onProgress } = paging;
  let found: Feature[] = [];
  let missing = 0;
  let isDoubtful = false;

  for (const filter of filters) {
    if (found.length > maxFeatures) break;
    let counting: Promise<number> | undefined;
    let counted = NaN;
    // The rows are worth having without their count.
    const noCount = (error: unknown): number | Promise<never> =>
      error instanceof QueryFault ? NaN : Promise.reject(error);
    const count = (): Promise<number> =>
      (counting ??= source
        .count(filter)
        .catch(noCount)
        .then((matches) => (counted = matches ?? NaN)));
    const progress = (loaded: number): void =>
      onProgress?.({
        loaded: Math.min(maxFeatures, found.length + loaded),
        total: counted ? Math.min(maxFeatures, found.length + Math.max(loaded, counted)) : undefined,
      });
    const { features, isPartial } = await harvestOf({ ...paging, source, filter, count, progress });

    if (features.length <= maxFeatures) {
      await count();
      // A server may count a join by its rows or by its ids.
      const agrees = [
        features.length,
        idKind === "repeated" && new Set(features.map((feature) => keyOf(feature, paging))).size,
      ].includes(counted);
      const differs = !agrees && !Number.isNaN(counted);
      if (differs) missing += counted - features.length;
      isDoubtful ||= differs || (isPartial && counted !== features.length);
    }
    // The parts of an area can overlap.
    const known = new Set(found.map((feature) => keyOf(feature, paging)));
    found = found.concat(features.filter((feature) => !known.has(keyOf(feature, paging))));
  }

  if (idKind !== "unstable") found.sort((a, b) => compareIds(a.attributes[idField] as Id, b.attributes[idField] as Id));
  const shortfall = isDoubtful ? { counted: missing ? found.length + missing : undefined } : undefined;
  return {
    features: found.slice(0, maxFeatures),
    truncated: found.length > maxFeatures || (isDoubtful && missing >= 0),
    shortfall,
  };
}
