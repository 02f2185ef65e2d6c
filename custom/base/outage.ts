// Which failures are outages, and so worth another attempt, and what the server has said of when to make it.

/** A request that takes longer than this counts as failed, though its answer may yet come. */
export const PATIENCE_MS = 15e3;

/** A server's `Retry-After` counts up to this. */
const LONGEST_ASKED_PAUSE_MS = 3600e3;

/** A wrong address or a bad file. It is no outage, so asking again would not help. */
export class LastingError extends Error {}

export const isLasting = (error: unknown): boolean => error instanceof LastingError || error instanceof SyntaxError;

/** Whether a failure with this status may pass. That includes 200, if the answer was not what had been asked for. */
export const mayPass = (status: number): boolean =>
  !(status >= 400 && status < 500) || status === 408 || status === 429;

/** What a response tells of itself. */
export type GetHeader = (name: string) => string | null | undefined;

/** When the server wants the next request, by `performance.now()`. A date counts from the server's own time. */
function readRetryAfter(getHeader: GetHeader): number | undefined {
  const text = getHeader("Retry-After") ?? "";
  const waitMs = /^\d+$/.test(text)
    ? Number(text) * 1e3
    : Date.parse(text) - (Date.parse(getHeader("Date") ?? "") || Date.now());
  return waitMs > 0 ? performance.now() + Math.min(waitMs, LONGEST_ASKED_PAUSE_MS) : undefined;
}

/** The error for a failed request. The status is 0 if there was no answer, or if the browser does not tell it. */
export function httpError(status = 0, getHeader?: GetHeader): Error {
  const error = new (mayPass(status) ? Error : LastingError)(`HTTP ${status}`);
  return Object.assign(error, { status, notBeforeMs: getHeader && readRetryAfter(getHeader) });
}

/** The status of an `httpError`. A request that is overdue has none. */
export const statusOf = (error: unknown): number | undefined => Object(error).status;

/** The time that the server has asked to wait for, or 0. An error that wraps another has that as its `cause`. */
export const notBeforeMs = (error: unknown): number =>
  error ? (Object(error).notBeforeMs ?? notBeforeMs(Object(error).cause)) : 0;

/** Whether an answer of this type is a page for people, as a guest network or a server under maintenance sends. */
export const isPageType = (type?: string | null): boolean => /html/i.test(type ?? "");

/** The error for a response that has failed. */
export const responseError = ({ status, headers }: Response): Error => httpError(status, (name) => headers.get(name));

/** Throws unless the response can be a file of code or data. */
export function checkFileResponse(response: Response): void {
  if (!response.ok || isPageType(response.headers.get("Content-Type"))) throw responseError(response);
}
