import { fetchWithin } from "../base/http";
import { mod, SECOND_MS } from "./units";

const PATIENCE_MS = 10e3;
const MOST_SAMPLES = 5;
const GOOD_ENOUGH_MS = 250;

interface Sample {
  sentMs: number;
  receivedMs: number;
  dateMs: number;
  ageMs: number;
}

async function sample(url: string, signal: AbortSignal, method = "HEAD"): Promise<Sample> {
  // The parameter gets past caches that ignore the request's wishes.
  const fresh = `${url.replace(/#.*/s, "")}${url.includes("?") ? "&" : "?"}_=${Math.random().toString(36).slice(2)}`;
  const sentMs = Date.now();
  const response = await fetchWithin(PATIENCE_MS, fresh, { method, cache: "no-store", signal }, (answer) => answer);
  const receivedMs = Date.now();
  response.body?.cancel().catch(() => {});
  if (method === "HEAD" && [405, 501].includes(response.status)) return sample(url, signal, "GET");
  const dateMs = Date.parse(response.headers.get("Date")!);
  if (!response.ok) throw new Error(`it answered HTTP ${response.status}`);
  if (Number.isNaN(dateMs)) throw new Error("its Date header is missing or, from another origin, not exposed");
  return { sentMs, receivedMs, dateMs, ageMs: (Number(response.headers.get("Age")) || 0) * SECOND_MS };
}

const wait = (delayMs: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    if (signal.aborted) return reject(signal.reason);
    const timer = setTimeout(resolve, delayMs);
    signal.addEventListener("abort", () => (clearTimeout(timer), reject(signal.reason)));
  });

/**
 * Finds how far the server's clock is ahead of the device's, and tells each better estimate.
 * A Date header has whole seconds and is written somewhere within the round trip, so a sample only bounds
 * the skew. Each further one is timed to arrive as the server's second should turn, which halves the bounds.
 */
export async function measureSkew(url: string, signal: AbortSignal, tell: (skewMs: number) => void): Promise<void> {
  let latest = await sample(url, signal);
  let addAge = false;
  if (latest.ageMs) {
    // Some caches keep the stored Date and count Age from it; others write a new Date and still send Age.
    const first = latest;
    await wait(1.1 * SECOND_MS, signal);
    latest = await sample(url, signal);
    addAge = latest.dateMs === first.dateMs;
  }
  let [leastMs, mostMs] = [-Infinity, Infinity];
  for (let count = 1; ; count++) {
    const { sentMs, receivedMs, dateMs, ageMs } = latest;
    const serverMs = dateMs + (addAge ? ageMs : 0);
    // Age is cut to whole seconds too.
    const cutMs = addAge ? 2 * SECOND_MS : SECOND_MS;
    leastMs = Math.max(leastMs, serverMs - receivedMs);
    mostMs = Math.min(mostMs, serverMs + cutMs - sentMs);
    // Servers behind one address can disagree a little.
    if (leastMs > mostMs + SECOND_MS) throw new Error("its Date header does not keep time");
    const skewMs = Math.round((leastMs + mostMs) / 2);
    // A device that may be right is left alone.
    tell(leastMs <= 0 && mostMs >= 0 && mostMs - leastMs < 2 * SECOND_MS ? 0 : skewMs);
    if (count === MOST_SAMPLES || (mostMs - leastMs < GOOD_ENOUGH_MS && mostMs >= leastMs && count > 2)) return;
    await wait(mod(-(Date.now() + skewMs + (receivedMs - sentMs) / 2) - 100, SECOND_MS) + 100, signal);
    latest = await sample(url, signal);
  }
}
