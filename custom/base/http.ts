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
