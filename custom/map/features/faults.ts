import { type GetHeader, httpError, mayPass } from "../../base/outage";
import { QueryFault } from "./types";

/** What either API tells of a failed request. */
export interface Failure {
  /** The error that the server put in its answer. */
  answer?: { code?: unknown; message?: unknown; details?: unknown };
  status?: number;
  getHeader?: GetHeader;
  cause?: "timeout" | "signIn" | "notJson";
}

const SIGN_IN_CODES = [401, 403, 498, 499];
const MOST_CHARACTERS = 300;

const LAYER_URL = /\/(Feature|Map)Server\/\d+$/i;

/** What a Web Adaptor without its server answers, inside HTTP 200. Some versions of the API throw it, and 4.x wraps it then. */
export function adaptorFailure(answer: unknown): Failure | undefined {
  const { details } = Object(answer);
  const { messages } =
    [answer, details?.raw].map(Object).find((body) => body.status === "error" && Array.isArray(body.messages)) ?? {};
  return messages && { answer: { code: 503, details: messages } };
}

/** The fault to show for a failed request. `describing` is true for the one that asks what the layer is. */
export function toFault(
  { answer, status, getHeader, cause }: Failure,
  url: string,
  timeoutMs: number,
  describing: boolean,
): QueryFault {
  const code = Number(answer ? answer.code : status);
  if (cause === "timeout") return new QueryFault("timedOut", { seconds: timeoutMs / 1000 }, true);
  if (cause === "signIn" || SIGN_IN_CODES.includes(code)) return new QueryFault("signInRefused", { url }, true);
  // At a layer's address, a page in place of JSON comes from something on the way to it, such as a Web Adaptor.
  const isOnTheWay = !describing || LAYER_URL.test(url);
  if (cause === "notJson") return new QueryFault(isOnTheWay ? "unreachable" : "notALayer", { url }, isOnTheWay);
  const texts = [answer?.message, answer?.details].flat().filter((text) => text && typeof text === "string");
  const message = [...new Set(texts)].join(" ");
  // ArcGIS Server answers a wrong layer number with 400, and a wrong service with 404 or 500.
  if (describing && (code === 400 || code === 404 || /not found|does not exist/i.test(message))) {
    return new QueryFault("notALayer", { url }, false);
  }
  if (answer) {
    const shown = message.length > MOST_CHARACTERS ? `${message.slice(0, MOST_CHARACTERS)}…` : message;
    return new QueryFault("serverError", { message: shown || `${answer.code ?? "?"}` }, mayPass(code));
  }
  return status && status >= 300
    ? Object.assign(new QueryFault("httpError", { status }, mayPass(status)), { cause: httpError(status, getHeader) })
    : new QueryFault("unreachable", { url }, true);
}
