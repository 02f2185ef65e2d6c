import type { GetHeader } from "../../base/outage";
import { loadEsri } from "../esri";
import { adaptorFailure, type Failure } from "./faults";
import type { Requests } from "./Requests";

interface RequestError extends Error {
  details?: { httpStatus?: number; raw?: unknown; getHeader?: GetHeader };
}

type Request = (url: string, options: object) => Promise<{ data: { objectIds?: unknown; count?: unknown } | null }>;

const ONLY = { layer: {}, features: {}, ids: { returnIdsOnly: true }, count: { returnCountOnly: true } };

export async function loadRequests4(): Promise<Requests> {
  const [request, config] = await loadEsri<[Request, { request: { timeout: number } }]>("esri/request", "esri/config");
  return {
    get timeoutMs() {
      return config.request.timeout;
    },
    async send(kind, url, parameters, signal, timeout) {
      const query = { ...parameters, ...ONLY[kind], f: "json" };
      const { data } = await request(kind === "layer" ? url : `${url}/query`, { query, signal, timeout });
      if (adaptorFailure(data)) throw data;
      return kind === "ids" ? data?.objectIds : kind === "count" ? data?.count : data;
    },
    explain(thrown) {
      const { name, message, details: { httpStatus: status, raw, getHeader } = {} } = Object(thrown) as RequestError;
      if (/^identity-manager:/.test(name)) return { cause: "signIn" };
      // `raw` is the browser's error, the server's error, or else the body of a response with a bad status.
      if (raw instanceof SyntaxError) return { cause: "notJson" };
      if (
        raw &&
        typeof raw === "object" &&
        !(raw instanceof Error) &&
        !/^Unable to load .* status: \d+$/.test(message)
      ) {
        return { answer: raw as Failure["answer"] };
      }
      return /timeout/i.test(name) || /^timeout exceeded/i.test(message) ? { cause: "timeout" } : { status, getHeader };
    },
  };
}
