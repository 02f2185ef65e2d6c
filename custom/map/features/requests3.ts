import type { GeometryJson } from "../../earth/pointOn";
import { loadEsri } from "../esri";
import type { Page } from "./paging";
import type { Requests } from "./Requests";

interface Deferred<Value> {
  then(resolve: (value: Value) => void, reject: (error: unknown) => void): unknown;
  cancel(): void;
}

interface FeatureSet {
  features: { attributes?: Record<string, unknown>; geometry?: { toJson(): GeometryJson } | null }[];
  exceededTransferLimit?: boolean;
}

interface QueryTask {
  requestOptions?: object;
  setNormalization(on: boolean): void;
  execute(query: object): Deferred<FeatureSet>;
  executeForIds(query: object): Deferred<unknown>;
  executeForCount(query: object): Deferred<unknown>;
}

interface RequestError extends Error {
  code?: unknown;
  details?: unknown;
  status?: number;
  dojoType?: string;
  response?: { status?: number };
}

type Modules = [
  (request: object) => Deferred<unknown>,
  new (url: string) => QueryTask,
  new () => object,
  { defaults: { io: { timeout: number } } },
];

const settle = <Value>(deferred: Deferred<Value>, signal: AbortSignal): Promise<Value> =>
  new Promise((resolve, reject) => {
    deferred.then(resolve, reject);
    signal.addEventListener("abort", () => deferred.cancel());
  });

const toPage = ({ features, exceededTransferLimit }: FeatureSet): Page => ({
  features: features?.map(({ attributes = {}, geometry }) => ({ attributes, geometry: geometry?.toJson() })),
  exceededTransferLimit,
});

export async function loadRequests3(): Promise<Requests> {
  const [request, Task, Query, config] = await loadEsri<Modules>(
    "esri/request",
    "esri/tasks/QueryTask",
    "esri/tasks/query",
    "esri/config",
  );
  return {
    get timeoutMs() {
      return config.defaults.io.timeout;
    },
    async send(kind, url, parameters, signal, timeout) {
      if (kind === "layer") {
        return settle(
          request({
            url,
            content: { ...parameters, f: "json" },
            handleAs: "json",
            callbackParamName: "callback",
            timeout,
          }),
          signal,
        );
      }
      const task = new Task(url);
      task.requestOptions = { timeout };
      // The area is already cut at the antimeridian, for which the task would want a geometry service.
      task.setNormalization(false);
      // A 3.x query has no property for newer parameters, such as timeReferenceUnknownClient.
      const query = Object.assign(new Query(), { toJson: () => parameters });
      if (kind === "features") return toPage(await settle(task.execute(query), signal));
      return settle(kind === "ids" ? task.executeForIds(query) : task.executeForCount(query), signal);
    },
    explain(thrown) {
      const error = Object(thrown) as RequestError;
      // The identity manager's errors, for a dialog that was cancelled and for a user without access.
      if (error.message === "ABORTED" || /^IdentityManager/.test(`${error.code}`)) return { cause: "signIn" };
      if ("httpCode" in error) return { answer: error };
      if (error.dojoType === "timeout" || /timeout/i.test(error.name)) return { cause: "timeout" };
      const status = error.status ?? error.response?.status;
      return error.name === "SyntaxError" && !(status! >= 300) ? { cause: "notJson" } : { status };
    },
  };
}
