/** Fetches `url` and reads the response, or rejects if both together take longer than `limitMs`. */
export async function fetchWithin<Result>(
  limitMs: number,
  url: string,
  init: RequestInit,
  read: (response: Response) => Result | Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, limitMs);
  init.signal?.addEventListener("abort", abort);
  try {
    return await read(await fetch(url, { ...init, signal: controller.signal }));
  } finally {
    clearTimeout(timer);
    init.signal?.removeEventListener("abort", abort);
  }
}

/** What the browser's timing of a request tells. The status is 0 if there was no answer, or it is another origin's secret. */
export interface Timing {
  responseStatus?: number;
  contentType?: string;
}

/**
 * A script that fails does not tell why, but the browser's timing of it may. The function that this returns ends the
 * watch, and gives the timing of a request since.
 */
export function watchTimings(): (url?: string) => Timing {
  const entries: (PerformanceEntry & Timing)[] = [];
  const observer = new PerformanceObserver((list) => entries.push(...list.getEntries()));
  observer.observe({ type: "resource" });
  return (url) => {
    entries.push(...observer.takeRecords());
    observer.disconnect();
    return entries.find(({ name }) => name === url) ?? {};
  };
}

/** A value for a parameter that no cache has seen, and no request that is under way has. */
export const freshValue = (): string => Math.random().toString(36).slice(2);

/** The address for a request that has to reach the server. */
export function freshAddress(url: string, parameter = "retry"): string {
  const [address] = url.split("#");
  return `${address}${address.includes("?") ? "&" : "?"}${parameter}=${freshValue()}`;
}
