// Puts single questions to a layer, and turns each failure into a `QueryFault`.
import { freshValue } from "../../base/http";
import { lazy, loadOnce } from "../../base/lazy";
import { esriVersion } from "../version";
import { adaptorFailure, type Failure, toFault } from "./faults";
import type { LayerAddress } from "./layer";
import type { Parameters } from "./paging";
import type { Answers, Requests } from "./Requests";
import { loadRequests3 } from "./requests3";
import { loadRequests4 } from "./requests4";
import { QueryFault } from "./types";

export type Ask = <Kind extends keyof Answers>(kind: Kind, parameters?: Parameters) => Promise<Answers[Kind]>;

const esriRequests = lazy(async () => ((await esriVersion()).major === 3 ? loadRequests3() : loadRequests4()));

/** The layers that have answered with a web page. The browser may keep that page, so their addresses have to differ. */
const withPageInCache = new Set<string>();

export const notLoaded = (property: string) => (): never => {
  throw new QueryFault("cannotLoad", { property }, true);
};

export const loadRequests = (): Promise<Requests> => loadOnce(esriRequests).catch(notLoaded("url"));

/** Runs `start`, unless `signal` has aborted, and rejects the moment that it does. */
export function unlessAborted<Value>(signal: AbortSignal | undefined, start: () => Promise<Value>): Promise<Value> {
  let abort: () => void;
  return new Promise<Value>((resolve, reject) => {
    abort = () => reject(new DOMException("The query was cancelled.", "AbortError"));
    if (signal?.aborted) return abort();
    signal?.addEventListener("abort", abort);
    start().then(resolve, reject);
  }).finally(() => signal?.removeEventListener("abort", abort));
}

export function asker(requests: Requests, address: LayerAddress, ownLimitMs?: number, signal?: AbortSignal): Ask {
  const limitMs = ownLimitMs || requests.timeoutMs;
  return async (kind, parameters) => {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    // The API's own limit does not count the time that a user takes to sign in, but older tasks take no other.
    const timer = ownLimitMs ? setTimeout(abort, ownLimitMs) : undefined;
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
    try {
      const all = {
        ...address.parameters,
        ...parameters,
        ...(withPageInCache.has(address.url) && { _ts: freshValue() }),
      };
      const answer = await unlessAborted(controller.signal, () =>
        requests.send(kind, address.url, all, controller.signal, limitMs),
      );
      if (adaptorFailure(answer)) throw answer;
      return answer as Answers[typeof kind];
    } catch (error) {
      if (signal?.aborted) throw error;
      const failure: Failure = controller.signal.aborted
        ? { cause: "timeout" }
        : (adaptorFailure(error) ?? requests.explain(error));
      if (failure.cause === "notJson") withPageInCache.add(address.url);
      throw toFault(failure, address.url, limitMs, kind === "layer");
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  };
}
