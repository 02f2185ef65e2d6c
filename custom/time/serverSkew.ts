import { fetchWithin, freshAddress } from "../base/http";
import { notBeforeMs, responseError } from "../base/outage";
import { readAgeMs, readHttpDate } from "./httpTime";
import { mod, SECOND_MS } from "./units";

const PATIENCE_MS = 10 * SECOND_MS;
/** Servers behind one address may disagree by this much. */
const TOLERANCE_MS = SECOND_MS;
/** With samples at least this far apart, a Date that keeps time is sure to advance within a few. */
const LEAST_PAUSE_MS = 500;

/** The answers tell different times, as those of several cache nodes can. */
export class Disagreement extends Error {}

interface Sample {
  sentMs: number;
  receivedMs: number;
  dateMs: number;
  ageMs: number;
}

async function sample(url: string, signal: AbortSignal, method = "HEAD"): Promise<Sample> {
  // The parameter gets past caches that ignore the request's wishes.
  const fresh = freshAddress(url, "_");
  const sentMs = Date.now();
  const response = await fetchWithin(PATIENCE_MS, fresh, { method, cache: "no-store", signal }, (answer) => answer);
  const receivedMs = Date.now();
  const { status, headers, body } = response;
  body?.cancel().catch(() => {});
  const refusal = responseError(response);
  if ([429, 503].includes(status) && notBeforeMs(refusal)) throw refusal;
  const dateMs = readHttpDate(headers.get("Date"), receivedMs);
  // Any answer below 500 has to have the server's Date (RFC 9110, section 6.6.1). Others may come from a gateway or a captive portal.
  if (dateMs !== undefined && status < 500) return { sentMs, receivedMs, dateMs, ageMs: readAgeMs(headers.get("Age")) };
  if (method === "HEAD" && [405, 501].includes(status)) return sample(url, signal, "GET");
  throw new Error(
    status >= 500
      ? `it answered HTTP ${status}`
      : "its Date header is missing, unreadable or, from another origin, not exposed",
  );
}

const wait = (delayMs: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    if (signal.aborted) return reject(signal.reason);
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener("abort", abort);
      resolve();
    }, delayMs);
    signal.addEventListener("abort", abort);
  });

/** What samples say of the skew. A header has whole seconds and is written somewhere within the round trip, so they only bound it. */
interface Bounds {
  leastMs: number;
  mostMs: number;
  /** The server's time was seen to move on. */
  advances: boolean;
}

function boundsOf(samples: Sample[], withAge: boolean): Bounds {
  const timesMs = samples.map(({ dateMs, ageMs }) => dateMs + (withAge ? ageMs : 0));
  const cutMs = withAge ? 2 * SECOND_MS : SECOND_MS;
  return {
    leastMs: Math.max(...samples.map(({ receivedMs }, index) => timesMs[index] - receivedMs)),
    mostMs: Math.min(...samples.map(({ sentMs }, index) => timesMs[index] + cutMs - sentMs)),
    advances: timesMs.some((timeMs) => timeMs !== timesMs[0]),
  };
}

const middleOf = ({ leastMs, mostMs }: Bounds): number => Math.round((leastMs + mostMs) / 2);

const agree = ({ leastMs, mostMs }: Bounds): boolean => leastMs <= mostMs + TOLERANCE_MS;

/**
 * The ways to read the samples under which they keep time, the one nearest to the device first.
 * Some caches keep the stored Date and count Age from it; others write a new Date and still send Age.
 */
function readingsOf(samples: Sample[]): Bounds[] {
  const hasAge = samples.some(({ ageMs }) => ageMs);
  return [boundsOf(samples, false), ...(hasAge ? [boundsOf(samples, true)] : [])]
    .filter(agree)
    .sort((a, b) => +b.advances - +a.advances || Math.abs(middleOf(a)) - Math.abs(middleOf(b)));
}

/** Finds how far the server's clock is ahead of the device's. It rejects unless all `count` answers keep one time. */
export async function measureSkew(url: string, signal: AbortSignal, count: number): Promise<number> {
  const samples = [await sample(url, signal)];
  let [best] = readingsOf(samples);
  while (best && samples.length < count) {
    // A request that arrives as the server's second should turn halves the bounds.
    const { sentMs, receivedMs } = samples[samples.length - 1];
    const arrivalMs = Date.now() + middleOf(best) + (receivedMs - sentMs) / 2;
    await wait(mod(-arrivalMs - LEAST_PAUSE_MS, SECOND_MS) + LEAST_PAUSE_MS, signal);
    samples.push(await sample(url, signal));
    [best] = readingsOf(samples);
  }
  if (!best?.advances) {
    throw boundsOf(samples, true).advances
      ? new Disagreement("its answers tell different times")
      : new Error("its Date header stands still");
  }
  const deviceMayBeRight = best.leastMs <= 0 && best.mostMs >= 0 && best.mostMs - best.leastMs < 2 * SECOND_MS;
  return deviceMayBeRight ? 0 : middleOf(best);
}
