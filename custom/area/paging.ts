import { type GeometryJson, QueryFault, type QueryProgress } from "./types";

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
}

/** The three questions that a layer's query operation answers. */
export interface Source {
  features(parameters: Parameters): Promise<Page>;
  ids(parameters: Parameters): Promise<Id[]>;
  count(parameters: Parameters): Promise<number>;
}

export interface Paging {
  idField: string;
  pageSize: number;
  canPage: boolean;
  maxFeatures: number;
  onProgress?(progress: QueryProgress): void;
}

/** Some databases take no more than 1,000 values in one list. */
const MOST_IDS = 1000;

const compareIds = (a: Id, b: Id): number => (a < b ? -1 : +(a > b));

/** A refusal of the request as it was put. Another way of asking may still work. */
const isRefusal = (error: unknown): boolean =>
  error instanceof QueryFault && (/pagina/i.test(error.message) || (!error.retry && ["serverError", "httpError"].includes(error.key)));

/** The distinct features that match any of `filters`, in the order of their ids. */
export async function collectFeatures(source: Source, filters: Parameters[], paging: Paging): Promise<{ features: Feature[]; truncated: boolean }> {
  const { idField, pageSize, maxFeatures, onProgress } = paging;
  const found = new Map<Id, Feature>();
  const idOf = (feature: Feature): Id => (feature.attributes[idField] as Id | undefined) ?? JSON.stringify(feature);
  let total: number | undefined;
  let leftOut = false;

  function add(features: Feature[]): void {
    for (const feature of features) {
      if (found.size < maxFeatures) found.set(idOf(feature), feature);
      else leftOut ||= !found.has(idOf(feature));
    }
    onProgress?.({ loaded: found.size, total: total && Math.min(maxFeatures, Math.max(total, found.size)) });
  }

  const isFull = (): boolean => leftOut && found.size >= maxFeatures;

  /** Reads a filter's pages. Resolves to false as soon as they cannot be trusted to hold every match. */
  async function byPages(filter: Parameters, count: () => Promise<number>): Promise<boolean> {
    const seen = new Set<Id>();
    let expected = 0;
    while (!isFull()) {
      const resultOffset = seen.size;
      // One row past the limit tells whether there are more.
      const resultRecordCount = Math.min(pageSize, maxFeatures + 1 - resultOffset);
      const { features, exceededTransferLimit } = await source.features({ ...filter, orderByFields: idField, resultOffset, resultRecordCount });
      const more = exceededTransferLimit ?? features.length >= resultRecordCount;
      if (more && !resultOffset) expected = await count();
      add(features);
      features.forEach((feature) => seen.add(idOf(feature)));
      if (seen.size !== resultOffset + features.length) return isFull();
      if (!more) return seen.size >= expected || isFull();
      // After a short page, servers differ on where the next one starts.
      if (features.length < resultRecordCount) return isFull();
    }
    return true;
  }

  async function byIds(filter: Parameters, count: () => Promise<number>): Promise<void> {
    const ids = [...new Set(await source.ids(filter))].sort(compareIds);
    // A list as long as a page may have been cut off like one.
    if (ids.length >= pageSize && (await count()) > ids.length) leftOut = true;
    const missing = ids.filter((id) => !found.has(id));
    let wanted = missing.slice(0, maxFeatures - found.size);
    total = found.size + wanted.length;
    while (wanted.length) {
      const batch = new Set(wanted.slice(0, Math.min(pageSize, MOST_IDS)));
      const features = (await source.features({ objectIds: [...batch].join(",") })).features.filter((feature) => batch.has(idOf(feature)));
      add(features);
      // What a batch leaves out is asked for again, until a batch brings nothing.
      wanted = wanted.filter((id) => (features.length ? !found.has(id) : !batch.has(id)));
    }
    leftOut ||= missing.some((id) => !found.has(id));
  }

  const unlessRefused = <Value>(fallback: Value) => (error: unknown): Value => {
    if (isRefusal(error)) return fallback;
    throw error;
  };

  for (const filter of filters) {
    if (isFull()) break;
    const before = found.size;
    let counted: Promise<number> | undefined;
    const count = (): Promise<number> => (counted ??= source.count(filter).catch(unlessRefused(0)).then((matches) => {
      total = matches ? before + matches : undefined;
      return matches || 0;
    }));
    if (!idField) {
      // Without ids there is neither an order to page in nor a list to ask for.
      const page = await source.features(filter);
      add(page.features);
      leftOut ||= !!page.exceededTransferLimit;
    } else if (!paging.canPage || !(await byPages(filter, count).catch(unlessRefused(false)))) {
      await byIds(filter, count);
    }
  }
  return { features: [...found].sort(([a], [b]) => compareIds(a, b)).map(([, feature]) => feature), truncated: leftOut };
}
