import { QueryFault } from "../map/features/types";
import { type AreaValues, QUERY_PROPERTIES } from "./properties";
import { runQuery } from "./query";
import { carryOver } from "./rows";
import { type TimeFilter, timeFilterOf } from "./timeFilter";
import type { AreaJson, QueryOptions, QueryProgress, QueryResult } from "./types";

export interface SearchHooks {
  /** A result or a fault has come, or rows have gone. */
  answered(): void;
  /** Anything else has changed. */
  changed(): void;
  /** The map's time has left the result behind. */
  askAgain(): void;
}

/** The pause between an answer and the next request for another time, however fast a slider moves. */
const REST_MS = 500;

export const aborted = (): Error => new DOMException("The query was cancelled.", "AbortError");

/** A copy, as the app may change a property while the query runs. */
function optionsOf(values: AreaValues): QueryOptions {
  const names = Object.keys(QUERY_PROPERTIES) as (keyof typeof QUERY_PROPERTIES)[];
  const copy = Object.fromEntries(names.map((name) => [name, values[name]])) as Pick<
    AreaValues,
    (typeof names)[number]
  >;
  return { ...copy, mapTime: values.mapTime, timeoutMs: copy.timeoutMs ?? undefined };
}

/** One area, and what the server has said about it. */
export class AreaSearch {
  area?: AreaJson;
  progress?: QueryProgress;
  /** While `loading`, it is that of an earlier time of the map. */
  result?: QueryResult;
  fault?: QueryFault;
  private request?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;
  private answeredMs = 0;

  /** `values` is the widget, whose properties are read with each query. */
  constructor(
    private values: AreaValues,
    private hooks: SearchHooks,
  ) {}

  get loading(): boolean {
    return !!this.request || this.timer !== undefined;
  }

  /** How the rows relate to the map's time. */
  get timeNote(): TimeFilter["note"] {
    return this.loading ? this.result?.timeFilter.note : this.timeFilter()?.note;
  }

  /** Drops all that belongs to the last area. */
  reset(area?: AreaJson): void {
    this.stop();
    this.result = this.fault = this.progress = undefined;
    this.area = area;
  }

  /** Rows that were about to be replaced go too. */
  cancel(): void {
    const isOutdated = this.loading && this.result;
    this.stop();
    if (!isOutdated) return;
    this.result = undefined;
    this.hooks.answered();
  }

  async run(): Promise<QueryResult> {
    const { hooks } = this;
    this.stop();
    this.progress = undefined;
    const { signal } = (this.request = new AbortController());
    const { map } = this.values;
    const options = optionsOf(this.values);
    const onProgress = (progress: QueryProgress): void => {
      this.progress = progress;
      hooks.changed();
    };
    hooks.changed();
    const answer = await runQuery(map, options, this.area!, { signal, onProgress }).catch((error: Error) =>
      error instanceof QueryFault
        ? error
        : new QueryFault("serverError", { message: `${error?.message ?? error}` }, true),
    );
    if (signal.aborted) throw aborted();
    this.request = undefined;
    this.answeredMs = performance.now();
    if (answer instanceof QueryFault) {
      this.result = undefined;
      this.fault = answer;
      hooks.answered();
      throw answer;
    }
    const result = (this.result = { ...answer, rows: carryOver(this.result?.rows ?? [], answer.rows) });
    this.plan();
    hooks.answered();
    return result;
  }

  /** For each change of the map's time. A request on its way runs to its end, or a playing slider would never see rows. */
  followTime(): void {
    this.plan();
    this.hooks.changed();
  }

  private timeFilter(): TimeFilter | undefined {
    if (!this.result) return undefined;
    const { map, mapTime } = this.values;
    return timeFilterOf(map, this.result.timedLayer, mapTime);
  }

  private plan(): void {
    if (!this.result || this.request) return;
    if (this.timeFilter()!.parameter === this.result.timeFilter.parameter) this.stop();
    else this.timer ??= setTimeout(() => this.hooks.askAgain(), this.answeredMs + REST_MS - performance.now());
  }

  private stop(): void {
    this.request?.abort();
    clearTimeout(this.timer);
    this.request = this.timer = undefined;
  }
}
